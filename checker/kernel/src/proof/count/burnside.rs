//! The number #X_j of points above one j in a prime field, from traces of Frobenius.
//!
//! By Burnside's lemma it is the mean, over the twists, of the number of necklaces that Frobenius
//! fixes. Here p <= 2^9, and a trace a has |a| < q < 2^20.

use alloc::vec::Vec;
use core::slice;

use super::scalar;
use crate::arith::{PointCounter, is_non_square};
use crate::error::{Result, Step};
use crate::proof::{check_auxiliary_prime, standard};
use crate::witness::ScalarWitness;

/// Counts fibres over F_q, and uses up the witnesses in order.
pub(crate) struct FibreCounter<'a> {
    p: u32,
    q: u32,
    points: PointCounter,
    witnesses: slice::Iter<'a, ScalarWitness>,
}

impl<'a> FibreCounter<'a> {
    pub(crate) fn new(p: u32, q: u32, witnesses: &'a [ScalarWitness]) -> Result<Self> {
        check_auxiliary_prime(p, q, Step::Obligations)?;
        Ok(Self {
            p,
            q,
            points: PointCounter::new(q),
            witnesses: witnesses.iter(),
        })
    }

    /// #X_j, if `traces` are those of the standard curves with invariant j.
    pub(crate) fn size(&mut self, j: u32, traces: &[i32]) -> Result<u32> {
        let models = standard::curves(j, self.q);
        let counted: Vec<i32> = models
            .iter()
            .map(|&model| self.points.trace(model))
            .collect();
        ensure!(
            counted == traces,
            Traces,
            "counting gives the traces {counted:?}"
        );
        let mut necklaces = 0;
        let mut twists = 0;
        for (model, trace) in models.into_iter().zip(counted) {
            necklaces += self.fixed_necklaces(j, twists, model, trace.into())?;
            twists += 1;
        }
        Ok(necklaces / twists)
    }

    /// Checks that every witness was used.
    pub(crate) fn finish(mut self) -> Result<()> {
        let are_used = self.witnesses.next().is_none();
        ensure!(are_used, Scalar, "there are witnesses that no curve needs");
        Ok(())
    }

    /// The table under "Counts" in `trust.md`, for the standard curve at this index, of trace a.
    fn fixed_necklaces(&mut self, j: u32, index: u32, model: [u32; 2], a: i64) -> Result<u32> {
        let Self { p, q, .. } = *self;
        let discriminant = a * a - 4 * i64::from(q);
        // Frobenius can be a scalar c only if (Frobenius - c)/p is an endomorphism.
        if discriminant % i64::from(p * p) == 0 {
            let is_its_own = |witness: &&ScalarWitness| witness.j == j && witness.index == index;
            let Some(witness) = self.witnesses.next().filter(is_its_own) else {
                return Err(refuse!(
                    Rejected,
                    Scalar,
                    "the witness for curve {index} is missing"
                ));
            };
            scalar::check(p, q, model, a, witness)?;
            return Ok(if witness.scalar { p * (p - 1) / 2 } else { 0 });
        }
        let has_order_two = a % i64::from(p) == 0;
        let is_non_split = is_non_square(discriminant, p);
        Ok(match (has_order_two, is_non_split) {
            (true, true) => (p + 3) / 2,
            (true, false) => (p - 1) / 2,
            (false, true) => 1,
            (false, false) => 0,
        })
    }
}
