//! The group that some CM divisors generate in J(F_l).

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{combination, refuse_certificate, strings};
use crate::{
    CmDivisor, CmPoint, Error, Jacobian, Level, NumberField, Result, progress,
    question::{
        Absence, Answer, Answered, Caller, Format, Outcome, Question, View,
        shared::{parts::read_divisors, reading},
    },
};

/// The logarithms and the lattice of relations grow with the number of divisors.
const MAX_DIVISORS: usize = 100;

/// The structure of that group, its index, and all the relations among the divisors.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Relations {
    /// The level.
    pub p: u64,
    /// The prime of reduction.
    pub l: u64,
    /// Each as `cm:D`. With none, they are the rational CM points.
    pub divisors: Vec<String>,
}

/// The answer to [`Relations`].
#[derive(Debug, Serialize)]
pub struct Generated {
    p: u64,
    l: u64,
    genus: usize,
    order: String,
    divisors: Vec<String>,
    degrees: Vec<usize>,
    invariants: Vec<String>,
    index: String,
    relations: Vec<Vec<String>>,
    cofactor: String,
    basis: &'static str,
}

impl Question for Relations {
    type Answer = Generated;

    fn ask(&self, _: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<Generated>>> {
        refuse_certificate(cert)?;
        let level = Level::new(self.p)?;
        if self.divisors.len() > MAX_DIVISORS {
            return Err(Error::PastLimit(format!(
                "the divisors are past the limit of {MAX_DIVISORS}"
            )));
        }
        let points = read_divisors(&self.divisors)?;
        let jacobian = Jacobian::new(&level, self.l)?;
        let answer = || {
            let named = points.iter().map(|point| point.divisor(&level));
            let rational = CmPoint::on_level(level.p()).into_iter();
            let divisors: Result<Vec<CmDivisor>> = match points.is_empty() {
                true => rational
                    .map(|point| CmDivisor::of_point(&level, point))
                    .collect(),
                false => named.collect(),
            };
            Ok((Generated::new(&jacobian, &divisors?)?, None))
        };
        Outcome::of(answer(), None, |reason| {
            let read = reading::points(&points, &NumberField::rationals());
            Absence::of_divisors(&level, &points, reason, read)
        })
    }
}

impl Generated {
    fn new(jacobian: &Jacobian, divisors: &[CmDivisor]) -> Result<Self> {
        progress::stage("reducing the divisors", None);
        let subgroup = jacobian.subgroup(&jacobian.classes_of_divisors(divisors)?)?;
        Ok(Self {
            p: jacobian.zeta().p,
            l: jacobian.zeta().l,
            genus: jacobian.zeta().genus(),
            order: jacobian.zeta().jacobian().to_string(),
            divisors: strings(divisors),
            degrees: divisors.iter().map(CmDivisor::degree).collect(),
            invariants: strings(&subgroup.invariants),
            index: subgroup.index.to_string(),
            relations: subgroup.relations.iter().map(|row| strings(row)).collect(),
            cofactor: subgroup.cofactor.to_string(),
            basis: "computation",
        })
    }

    fn text(&self) -> String {
        let Self {
            p,
            l,
            genus,
            order,
            index,
            cofactor,
            ..
        } = self;
        let mut lines = Vec::new();
        let mut relations = "a basis of the relations:";
        if cofactor != "1" {
            lines.push(format!(
                "This answer is partial. It leaves out the factor {cofactor} of the order, whose \
                 primes are past the limits for logarithms: 2^24, or less for a prime at which the \
                 group is not cyclic. The group and its index are their parts at the other primes."
            ));
            relations = "a basis of the combinations that this factor kills:";
        }
        let divisor = |(name, degree): (&String, &usize)| match degree {
            1 => format!("[{name}]"),
            _ => format!("[{name}] of degree {degree}"),
        };
        let divisors = Vec::from_iter(self.divisors.iter().zip(&self.degrees).map(divisor));
        let cyclic = Vec::from_iter(self.invariants.iter().map(|n| format!("Z/{n}")));
        let group = if cyclic.is_empty() {
            "0".into()
        } else {
            cyclic.join(" x ")
        };
        lines.extend([
            format!("X_ns^+({p}) has genus {genus}, and #J(F_{l}) = {order}"),
            format!("divisors: {}", divisors.join(", ")),
            format!("their combinations of degree 0 generate {group}, of index {index}"),
        ]);
        lines.extend((!self.relations.is_empty()).then(|| relations.into()));
        let relation = |row: &Vec<String>| format!("  {}", combination(row, &self.divisors));
        lines.extend(self.relations.iter().map(relation));
        lines.push("rests on: an exact computation, with no certificate".into());
        if self.divisors.len() > 1 {
            lines.push("confirmed: the order from the zeta function kills that group".into());
        }
        lines.join("\n")
    }
}

impl Answer for Generated {
    fn write(&self, view: View) -> Result<String> {
        match view.format {
            Format::Text | Format::FullText => Ok(self.text()),
            Format::Json => Ok(serde_json::to_string(self).expect("it is plain data")),
            format => format.refuse("a group of classes"),
        }
    }
}
