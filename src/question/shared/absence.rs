//! The answer that there is no such object.

use serde::Serialize;

use super::reading;
use crate::{
    Error, Level, Point, arithmetic::algebra::integers::legendre, elliptic::cm,
    modular::global::obstruction, question::Certification,
};

/// Why a question has no answer, with what a reader needs in order to confirm that.
#[derive(Clone, Debug, Serialize)]
pub struct Absence {
    p: u32,
    reason: String,
    witness: Witness,
    #[serde(skip)]
    read: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) certificate: Option<Box<Certification>>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Witness {
    /// At this prime of degree one, Frobenius lies in no normaliser of a non-split Cartan subgroup.
    Frobenius {
        point: String,
        field: String,
        curve: String,
        /// Whether the program chose the twist, on which the sign of the trace depends.
        our_model: bool,
        q: u32,
        root: Option<u32>,
        trace: i64,
    },
    /// The Legendre symbol of the discriminant is not -1.
    NotInert {
        point: String,
        discriminant: i64,
        symbol: i32,
    },
    /// `-3r` is this many necklaces, and automorphisms permute at most three.
    Orbit { point: String, necklaces: u32 },
    /// There is no short witness: the answer rests on the computation that the reason names.
    Computation,
}

impl Absence {
    /// For a question about the rational points that these name.
    pub(crate) fn of_points(level: &Level, points: &[Point], reason: &str, read: String) -> Self {
        let p = level.p();
        let witness = |point: &Point| match point {
            Point::Curve(curve) if !curve.model().has_extra_automorphisms() => {
                let (frobenius, _) = obstruction(curve, p)?;
                Some(Witness::Frobenius {
                    point: reading::name(point),
                    field: curve.field().to_string(),
                    curve: curve.to_string(),
                    our_model: curve.is_our_model(),
                    q: frobenius.q(),
                    root: frobenius.root(),
                    trace: frobenius.trace(),
                })
            }
            Point::Curve(_) => None,
            _ => missing_divisor(level, point),
        };
        Self::new(level, reason, read, points.iter().find_map(witness))
    }

    /// For a question about the Heegner divisors that these name.
    pub(crate) fn of_divisors(level: &Level, points: &[Point], reason: &str, read: String) -> Self {
        let witness = |point: &Point| {
            let is_special = point
                .divisor(level)
                .is_ok_and(|x| x.require_classical().is_err());
            missing_divisor(level, point).or_else(|| not_inert(level, point).filter(|_| is_special))
        };
        Self::new(level, reason, read, points.iter().find_map(witness))
    }

    /// For an object whose absence needs no witness.
    #[cfg(feature = "cli")]
    pub(crate) fn of_picture(level: &Level, reason: &str) -> Self {
        Self::new(level, reason, String::new(), None)
    }

    fn new(level: &Level, reason: &str, read: String, witness: Option<Witness>) -> Self {
        Self {
            p: level.p(),
            reason: reason.to_owned(),
            witness: witness.unwrap_or(Witness::Computation),
            read,
            certificate: None,
        }
    }

    /// The reason in words.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// What the archive proves of it, if a proof was asked for.
    pub fn certificate(&self) -> Option<&Certification> {
        self.certificate.as_deref()
    }

    /// The absence as an error with this message. If it was to be proved and the proof is only
    /// partial, that is an [`Error::PastLimit`], and otherwise an [`Error::NoSuchObject`].
    pub fn error(&self, message: &str) -> Error {
        match self.certificate().map(Certification::require_complete) {
            Some(Err(shortfall)) => Error::PastLimit(format!("{message}\n{shortfall}")),
            _ => Error::NoSuchObject(message.into()),
        }
    }

    /// The reason, a line that says what was read, and the model if the program chose it.
    pub fn text(&self) -> String {
        let mut text = format!("{}\n{}", self.reason, self.read);
        if let Witness::Frobenius {
            curve,
            our_model: true,
            ..
        } = &self.witness
        {
            let curve = reading::shortened(curve);
            text += &format!("\ncurve: {curve}\n{}", reading::OUR_MODEL);
        }
        text
    }

    /// One object, with `p`, `reason`, `witness` and any `certificate`.
    pub fn json(&self) -> String {
        serde_json::to_string(self).expect("it is plain data")
    }
}

fn missing_divisor(level: &Level, point: &Point) -> Option<Witness> {
    match point {
        _ if point.divisor(level).is_ok() => None,
        Point::Cm(cm) if cm.is_ramified() && level.p() == 3 => None,
        Point::Cm(cm) if cm.is_ramified() => {
            let symbol = legendre(-3, level.p());
            Some(Witness::Orbit {
                point: reading::name(point),
                necklaces: level.p().wrapping_add_signed(-symbol) / 2,
            })
        }
        _ => not_inert(level, point),
    }
}

fn not_inert(level: &Level, point: &Point) -> Option<Witness> {
    let discriminant = match point {
        Point::Cm(point) => point.discriminant().into(),
        Point::Divisor(d) => *d,
        Point::Curve(curve) => cm::discriminant_of(curve.j()).ok()??,
    };
    Some(Witness::NotInert {
        point: reading::name(point),
        discriminant,
        symbol: legendre(discriminant, level.p()),
    })
}
