//! `fibre`: the pearls and points above one j in a finite field.

mod answer;

use std::path::Path;

use serde::Deserialize;

use super::{Answered, Caller, Certification, LevelName, Outcome, Question, shared::certify};
use crate::{
    Error, Level, Pearls, Result,
    arithmetic::algebra::{formula::write_residues, integers::prime_power, poly},
    arithmetic::finite::{Finite, Fq},
    certificate::prove::whole_fibre::screen,
    elliptic::curve::Curve,
    input::{self, FiniteField},
    modular::local::{self, check_l},
};
use answer::ListedFibre;

/// The fibre above a j-invariant, or that of a curve.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fibre {
    /// The level.
    pub level: LevelName,
    /// The field, if it is given as a prime.
    pub l: Option<u64>,
    /// The field, if it is given as a text for [`input::finite_field`].
    pub field: Option<String>,
    /// The j-invariant, or `oo` for the cusps.
    pub j: Option<String>,
    /// The curve, which may bring its field. If `j` is given too, the two must agree.
    pub curve: Option<String>,
    /// Whether to list the points that are not rational too.
    pub all: bool,
    /// Whether to show the curve as y^2 = x^3 + Ax + B from l = 5 on. A certificate is always on
    /// the model that was given.
    #[serde(default)]
    pub shorten: bool,
    /// Whether to refuse a curve that brings a field of another size than the given one.
    #[serde(default)]
    pub require_same_field: bool,
    /// Whether the text says what was read.
    #[serde(default)]
    pub echo: bool,
}

/// What the texts name.
enum Subject {
    J(Vec<u32>),
    Curve([Vec<u32>; 5]),
}

impl Question for Fibre {
    type Answer = ListedFibre;

    fn ask(&self, caller: Caller, cert: Option<&Path>) -> Result<Outcome<Answered<ListedFibre>>> {
        let level = self.level.read()?;
        let field = self.read_field(&level, caller)?;
        if self.j.as_deref().is_some_and(is_infinity) {
            return Ok(Outcome::new(self.cusps(level, field.size(), cert)?, None));
        }
        let ((fibre, mut certification), read) = match self.read_subject(&level, &field, caller)? {
            Subject::J(j) => {
                let read = format!("read: j = {} in {field}", write_residues(&j, "z"));
                if cert.is_some() {
                    screen(&level, &local::Fibre::our_model(&level, field.size(), &j)?)?;
                }
                let fibre = local::Fibre::above(&level, field.size(), &j)?;
                let certify = |dir| certify::fibre(dir, &level, fibre.pearls());
                let certification = cert.map(certify).transpose()?;
                ((fibre, certification), read)
            }
            Subject::Curve(a_invariants) => {
                let curve = local::Fibre::curve(&level, field.size(), &a_invariants)?;
                let written = curve.a().each_ref().map(|a| write_residues(a, "z"));
                let read = format!("read: [{}] over {field}", written.join(", "));
                (of_curve(&level, &curve, self.shorten, cert)?, read)
            }
        };
        let read = self.echo.then_some(read);
        let all = self.all;
        if let Some(certification) = certification.as_mut().filter(|_| all) {
            certification.leave_out("The points that are not rational are not proved.");
        }
        let listing = ListedFibre::Curve { fibre, all, read };
        Ok(Outcome::new(listing, certification))
    }
}

impl Fibre {
    fn cusps(&self, level: Level, q: u64, cert: Option<&Path>) -> Result<ListedFibre> {
        let refusal = if self.curve.is_some() {
            "no curve has j = oo; leave the curve out"
        } else if cert.is_some() {
            "the cusps rest on a published theorem, and have no certificate of their own; \
             certify the list of all points instead"
        } else if self.all {
            "only the rational cusps can be listed; all are rational where q is 1 or -1 mod p"
        } else {
            let cusps = local::cusps(&level, q)?;
            return Ok(ListedFibre::Cusps { level, q, cusps });
        };
        Err(Error::BadInput(refusal.into()))
    }

    /// The one field that is given or that the curve brings.
    fn read_field(&self, level: &Level, caller: Caller) -> Result<FiniteField> {
        let (flag, given) = match self.l {
            Some(l) => ("--l", Some(prime_field(level, l, caller)?)),
            None => (
                "--q",
                self.field.as_deref().map(input::finite_field).transpose()?,
            ),
        };
        let own = match &self.curve {
            Some(text) if given.is_none() || self.require_same_field => {
                input::finite_field_of(text)?
            }
            _ => None,
        };
        match (given, own) {
            (Some(given), Some(own)) if given.size() != own.size() => Err(caller.refusal(
                &format!("the curve lies over {own}, but {flag} gives {given}; leave {flag} out"),
                &format!("the curve lies over {own}, but the field given is {given}"),
            )),
            (Some(field), _) | (None, Some(field)) => Ok(field),
            (None, None) => Err(caller.refusal(
                "the field is missing; give it as in --l 13 or --q 49",
                "the field is missing; give it as in fibre(5, 13, j=5)",
            )),
        }
    }

    fn read_subject(&self, level: &Level, field: &FiniteField, caller: Caller) -> Result<Subject> {
        match (&self.j, &self.curve) {
            (Some(j), None) => Ok(Subject::J(input::finite_element(j, field)?)),
            (None, Some(curve)) => read_curve(curve, field),
            (Some(j), Some(curve)) => {
                let j = input::finite_element(j, field)?;
                require_invariant(level, field, curve, j, caller)?;
                read_curve(curve, field)
            }
            (None, None) => Err(Error::BadInput(
                "give either j or a curve, as in j=5 or curve=[1, 4]".into(),
            )),
        }
    }
}

/// The fibre on the model that is shown. The certificate is on the one that was given.
fn of_curve(
    level: &Level,
    given: &Curve<Fq>,
    shorten: bool,
    cert: Option<&Path>,
) -> Result<(local::Fibre, Option<Certification>)> {
    if cert.is_some() {
        screen(level, given)?;
    }
    let mut shown = given.clone();
    if shorten && given.ring().characteristic() > 3 {
        (shown, _) = given.shortened();
    }
    let fibre = local::Fibre::of_model(level, &shown)?;
    let certification = match cert {
        Some(dir) if shown == *given => Some(certify::fibre(dir, level, fibre.pearls())?),
        Some(dir) => {
            let mut certification = certify::fibre(dir, level, &Pearls::new(level, given)?)?;
            certification.leave_out(
                "The kernel polynomials on the short model are not proved: the certificate has \
                 those on the model that was given.",
            );
            Some(certification)
        }
        None => None,
    };
    Ok((fibre, certification))
}

/// Whether this is infinity, as Sage, PARI or Magma writes it.
fn is_infinity(text: &str) -> bool {
    let text = text.trim().to_lowercase();
    let name = text.strip_prefix('+').unwrap_or(&text);
    ["oo", "inf", "infinity", "infinity()", "\u{221e}"].contains(&name)
}

fn prime_field(level: &Level, l: u64, caller: Caller) -> Result<FiniteField> {
    let mut checked = check_l(level, l);
    if prime_power(l).is_some_and(|(_, exponent)| exponent > 1) {
        checked = checked.map_err(caller.advise("For a prime power, give --q"));
    }
    input::finite_field(&checked?.modulus().to_string())
}

/// The text of a curve may give no more than its j-invariant.
fn read_curve(text: &str, field: &FiniteField) -> Result<Subject> {
    match input::finite_j(text, field)? {
        Some(j) => Ok(Subject::J(j)),
        None => input::finite_curve(text, field).map(Subject::Curve),
    }
}

/// Refuses a curve whose invariant is not j.
fn require_invariant(
    level: &Level,
    field: &FiniteField,
    text: &str,
    j: Vec<u32>,
    caller: Caller,
) -> Result<()> {
    let curve = local::Fibre::curve(level, field.size(), &input::finite_curve(text, field)?)?;
    if poly::trim(curve.ring().base(), j.clone()) == curve.j() {
        return Ok(());
    }
    let [own, given] = [curve.j(), j].map(|j| write_residues(&j, "z"));
    let cause = format!("the curve has j = {own} in {field}, not {given}");
    Err(caller.refusal(
        &format!("{cause}; give --j '{own}', or leave --j out"),
        &cause,
    ))
}
