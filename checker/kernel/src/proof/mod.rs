//! The check of each kind of witness, and the fact that it gives.

pub(crate) mod cm_points;
pub(crate) mod count;
mod curves;
mod endomorphism;
pub(crate) mod fibre;
mod forms;
pub(crate) mod gamma;
mod involution;
pub(crate) mod rational_necklace;
pub(crate) mod rational_points;
pub(crate) mod standard;
mod torsion;

use alloc::{boxed::Box, vec::Vec};

use crate::arith::is_prime;
use crate::claim::*;
use crate::error::{Error, ErrorKind, Result, Step};
use crate::limits::{MAX_CHARACTERISTIC, MAX_P};
use crate::witness::*;
pub use curves::CmCurves;
use fibre::CmClasses;

/// What one witness has shown. Only the checks below make one.
#[derive(Clone, Debug)]
pub struct Fact(pub(crate) Shown);

#[derive(Clone, Debug)]
pub(crate) enum Shown {
    /// These are all the sporadic collisions.
    Forms(Vec<SporadicClaim>),
    Meeting(MeetingClaim),
    /// Which CM points of a fibre meet, with the whole fibre if the witness had it.
    Fibre(CmClasses, Option<Box<FibreClaim>>),
    Count(CountClaim, Vec<FibreCountClaim>),
    Necklace(NecklaceClaim),
    /// The bounds of a witness, apart from any that counts CM points.
    Bounds(RationalPointsClaim),
    Endomorphism(EndomorphismClaim),
}

impl Fact {
    /// Checks a ternary form for each sporadic collision.
    pub fn of_forms(witnesses: &[TernaryWitness]) -> Result<Self> {
        forms::check(witnesses).map(Shown::Forms).map(Self)
    }

    /// Checks the primes at which two CM divisors meet.
    pub fn of_meeting(p: u32, witness: &Meeting) -> Result<Self> {
        check_level(p)?;
        forms::meeting::check(p, witness)
            .map(Shown::Meeting)
            .map(Self)
    }

    /// Checks the pearls and points of a curve over a finite field.
    pub fn of_fibre(p: u32, witness: &FibreWitness, curves: &CmCurves) -> Result<Self> {
        check_level(p)?;
        let (classes, whole) = fibre::check(curves, p, witness)?;
        Ok(Self(Shown::Fibre(classes, whole.map(Box::new))))
    }

    /// Checks the number of points over a prime field.
    pub fn of_count(p: u32, witness: &Count) -> Result<Self> {
        check_level(p)?;
        let (count, fibre_counts) = count::check(p, witness)?;
        Ok(Self(Shown::Count(count, fibre_counts)))
    }

    /// Checks the rational necklace of a curve over Q.
    pub fn of_necklace(p: u32, witness: &RationalNecklace) -> Result<Self> {
        check_level(p)?;
        rational_necklace::check(p, witness)
            .map(Shown::Necklace)
            .map(Self)
    }

    /// Checks bounds on the points above j in a number field.
    pub fn of_bounds(p: u32, witness: &PointBounds) -> Result<Self> {
        check_level(p)?;
        rational_points::check(p, witness)
            .map(Shown::Bounds)
            .map(Self)
    }

    /// Checks an endomorphism of a curve over a number field.
    pub fn of_endomorphism(witness: &EndomorphismWitness) -> Result<Self> {
        rational_points::curve::check_endomorphism(witness)
            .map(Shown::Endomorphism)
            .map(Self)
    }
}

/// Checks that the *level* p is an odd prime within the limit, on which every bound in p rests.
pub fn check_level(p: u32) -> Result<()> {
    ensure!(p <= MAX_P, PastLimit: Obligations, "p is past the limit of {MAX_P}");
    ensure!(p != 2 && is_prime(p), Obligations, "p is not an odd prime");
    Ok(())
}

/// Checks that q is a prime at which X has good reduction and every curve has a short model.
fn check_auxiliary_prime(p: u32, q: u32, step: Step) -> Result<()> {
    if q > MAX_CHARACTERISTIC {
        let message = format!("q is past the limit of {MAX_CHARACTERISTIC}");
        return Err(Error::new(ErrorKind::PastLimit, step, message));
    }
    if q < 5 || q == p || !is_prime(q) {
        let message = "q is not a prime of at least 5 other than p";
        return Err(Error::new(ErrorKind::Rejected, step, message));
    }
    Ok(())
}
