//! What one run of `prove` certifies.

use std::ops::Range;

use necklace_check::{
    format::{Certificate, CmFibreRecord, Records},
    limits::MAX_P,
};

use super::{
    classification, count, curves, necklace::necklace, shared_fibre::SharedFibre, whole_fibre,
};
use crate::{
    EllipticCurve, Error, Level, NumberField, Result, arithmetic::algebra::integers::is_prime,
    parallel, progress,
};

/// The primes p of the paper's proposition, and both p and l in its table of counts.
const PAPER: Range<u32> = 5..50;

/// What a new archive is to prove.
#[derive(Clone, Debug)]
pub struct Plan {
    /// By increasing p.
    levels: Vec<Level>,
    /// Whether to claim every p, and to certify the classification, the paper's counts and its
    /// examples too.
    pub(crate) whole_paper: bool,
}

impl Plan {
    /// Everything that is archived with the paper: where the rational CM points meet, for every
    /// p and l; the table of counts; and the examples.
    pub fn paper() -> Self {
        let level = |p: u32| Level::new(p.into()).expect("p is a small odd prime");
        Self {
            levels: paper_primes().map(level).collect(),
            whole_paper: true,
        }
    }

    /// Where the rational CM points meet modulo primes l >= 5, at these levels alone.
    ///
    /// # Errors
    /// If there is no level, a p is 3 or past the checker's limit, or has two choices of gamma.
    pub fn injectivity(levels: &[Level]) -> Result<Self> {
        let mut levels = levels.to_vec();
        levels.sort_by_key(Level::p);
        levels.dedup();
        let bad = |cause: &str| Err(Error::BadInput(format!("injectivity needs {cause}")));
        match levels.last().map(Level::p) {
            None => bad("at least one level"),
            Some(p) if p > MAX_P => Err(Error::PastLimit(format!(
                "p = {p} is past the limit of {MAX_P} for a certificate"
            ))),
            _ if levels[0].p() < 5 => bad("p >= 5"),
            _ if levels.windows(2).any(|two| two[0].p() == two[1].p()) => {
                bad("one gamma for each p")
            }
            _ => Ok(Self {
                levels,
                whole_paper: false,
            }),
        }
    }

    /// Hands each certificate to `write` as soon as it is whole, from any thread.
    pub(crate) fn run(&self, write: impl Fn(&Certificate) -> Result<()> + Sync) -> Result<()> {
        // The largest level takes longest, so it starts first.
        let levels = self.levels.iter().rev();
        let levels = Vec::from_iter(levels.map(|level| (level, SharedFibre::all(level.p()))));
        let fibres = levels.iter().map(|(_, meetings)| meetings.len() as u64);
        progress::stage("proving", Some(fibres.sum()));

        let certify = |(level, meetings): (&Level, Vec<SharedFibre>)| {
            let records: Vec<CmFibreRecord> = parallel::map(meetings, |meeting| {
                let fibre = meeting.certify(level);
                progress::step();
                fibre
            });
            let p = level.p();
            if self.whole_paper {
                write(&counts(p, &records)?)?;
                let records = whole_fibre::of_paper(level)?;
                if !records.is_empty() {
                    write(&Certificate::Fibres(Records { p, records }))?;
                }
            }
            write(&Certificate::Injectivity(Records { p, records }))
        };
        let rest = || {
            if self.whole_paper {
                write(&classification::certify())?;
                write(&first_example()?)?;
            }
            write(&curves::certify())
        };
        let (levels, rest): (Result<()>, _) =
            parallel::join(|| parallel::map(levels, certify), rest);
        levels.and(rest)
    }
}

fn paper_primes() -> impl Iterator<Item = u32> {
    PAPER.filter(|&p| is_prime(p.into()))
}

/// The rational necklace of y^2 = x^3 - 3x + 6 for p = 3.
fn first_example() -> Result<Certificate> {
    let a_invariants = [0, 0, 0, -3, 6].map(|a| NumberField::rationals().integer(a));
    necklace(&Level::new(3)?, &EllipticCurve::new(a_invariants)?)
}

/// One row of the paper's table, with #X_j for each fibre in which points collide.
fn counts(p: u32, fibres: &[CmFibreRecord]) -> Result<Certificate> {
    let collides = |fibre: &&CmFibreRecord| fibre.pairs.iter().any(|pair| pair.collision.is_some());
    let certify = |l| {
        let here = fibres.iter().filter(collides).filter(|fibre| fibre.l == l);
        count::certify(p, l, &Vec::from_iter(here.map(|fibre| fibre.j)))
    };
    let records = paper_primes()
        .filter(|&l| l != p)
        .map(certify)
        .collect::<Result<_>>()?;
    Ok(Certificate::Counts(Records { p, records }))
}
