//! The simple factors of the Jacobian over Q, and a lower bound on its rank.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{combination, refuse_certificate, strings};
use crate::{
    CmDivisor, Level, Result,
    arithmetic::algebra::formula::write_polynomial,
    modular::{count::hecke_fields, jacobian::Independence},
    question::{
        Answer, Answered, Caller, Format, Outcome, Question, View, shared::abbreviate::brief,
    },
};

/// The dimension and the Hecke field of each simple factor.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct JacobianFactors {
    /// The level.
    pub p: u64,
    /// Whether also to look for Heegner divisors whose classes are independent in J(Q).
    pub rank: bool,
}

/// The answer to [`JacobianFactors`].
#[derive(Debug, Serialize)]
pub struct Splitting {
    p: u64,
    genus: usize,
    factors: Vec<Factor>,
    #[serde(flatten)]
    rank: Option<Rank>,
    basis: &'static str,
}

#[derive(Debug, Serialize)]
struct Factor {
    dimension: usize,
    field: String,
}

#[derive(Debug, Serialize)]
struct Rank {
    rank_at_least: usize,
    divisors: Vec<String>,
    degrees: Vec<usize>,
    /// Each has an entry for each divisor.
    independent: Vec<Vec<i64>>,
    primes: Vec<u64>,
    modulus: Option<u64>,
    torsion_prime: Option<u64>,
}

impl Question for JacobianFactors {
    type Answer = Splitting;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Splitting>>> {
        refuse_certificate(cert)?;
        let independence = self.rank.then(|| Independence::new(&Level::new(self.p)?));
        let rank = independence.transpose()?.map(Rank::new);
        let factors = Vec::from_iter(hecke_fields(self.p)?.iter().map(|field| Factor {
            dimension: field.len() - 1,
            // Every rational eigenvalue gives the same field.
            field: match field.len() {
                2 => "x".into(),
                _ => write_polynomial(strings(field), "x"),
            },
        }));
        let splitting = Splitting {
            p: self.p,
            genus: factors.iter().map(|factor| factor.dimension).sum(),
            factors,
            rank,
            basis: "computation",
        };
        Ok(Outcome::new(splitting, None))
    }
}

impl Rank {
    fn new(found: Independence) -> Self {
        let degrees = Vec::from_iter(found.divisors.iter().map(CmDivisor::degree));
        let combination = |i: usize| {
            let mut row = vec![0; degrees.len()];
            (row[0], row[i]) = (-(degrees[i] as i64), 1);
            row
        };
        Self {
            rank_at_least: found.rank(),
            divisors: strings(&found.divisors),
            independent: (1..degrees.len()).map(combination).collect(),
            degrees,
            primes: found.primes,
            modulus: found.torsion.map(|[m, _]| m),
            torsion_prime: found.torsion.map(|[_, l]| l),
        }
    }

    fn lines(&self, genus: usize) -> Vec<String> {
        let rank = self.rank_at_least;
        let mut lines = vec![format!("J(Q) has rank at least {rank}")];
        if let Some((m, l)) = self.modulus.zip(self.torsion_prime) {
            lines.push("independent classes:".into());
            let class =
                |row: &Vec<i64>| format!("  {}", combination(&strings(row), &self.divisors));
            lines.extend(self.independent.iter().map(class));
            let each = if self.primes.len() > 1 {
                "each of "
            } else {
                ""
            };
            lines.push(format!(
                "J(Q) has no {m}-torsion, since {m} does not divide #J(F_{l}), and a relation that \
                 holds modulo {each}{} is a multiple of {m}",
                strings(&self.primes).join(", ")
            ));
        }
        if rank < genus {
            lines.push(
                "this is less than the genus: the divisors and the primes that were tried show no \
                 more"
                    .into(),
            );
        }
        lines
    }
}

impl Splitting {
    fn text(&self, full: bool) -> String {
        let Self { p, genus, .. } = self;
        let mut lines = vec![match genus {
            0 => format!("X_ns^+({p}) has genus 0, so its Jacobian is trivial"),
            _ => format!(
                "X_ns^+({p}) has genus {genus}, and these are the simple factors of its Jacobian over Q"
            ),
        }];
        for Factor { dimension, field } in &self.factors {
            let field = match dimension {
                1 => "Q".into(),
                _ => brief(field.clone(), full),
            };
            lines.push(format!("  dimension {dimension}, Hecke field {field}"));
        }
        lines.extend(self.rank.iter().flat_map(|rank| rank.lines(*genus)));
        lines.push(
            "rests on: an exact computation and published theorems, with no certificate".into(),
        );
        lines.join("\n")
    }
}

impl Answer for Splitting {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text => Ok(self.text(false)),
            Format::FullText => Ok(self.text(true)),
            Format::Json => Ok(serde_json::to_string(self).expect("it is plain data")),
            format => format.refuse("the factors of the Jacobian"),
        }
    }
}
