//! What the LMFDB's labels say of a field and of a curve, and whether that fits what was read.

use std::fmt;

use dashu_int::{IBig, UBig, ops::UnsignedAbs};

use crate::{
    Algebraic, EllipticCurve, Error, NumberField, Result,
    arithmetic::algebra::big::{exact_root, gcd},
    input,
};

/// The label of a number field, such as 2.2.5.1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldLabel {
    degree: usize,
    real_places: usize,
    abs_d: UBig,
    index: u64,
}

/// The norm of a curve's conductor.
#[derive(Clone, Debug)]
pub(crate) struct ConductorNorm(UBig);

impl FieldLabel {
    pub(super) fn new(text: &str) -> Option<Self> {
        let [degree, real_places, abs_d, index] = Vec::from_iter(text.split('.'))[..] else {
            return None;
        };
        Some(Self {
            degree: degree.parse().ok()?,
            real_places: real_places.parse().ok()?,
            abs_d: natural(abs_d)?,
            index: index.parse().ok()?,
        })
        // The labels of Galois images, such as 5.24.0.1, have four numbers too.
        .filter(|label| label.real_places <= label.degree && label.abs_d >= label.degree.into())
    }

    /// The field in a label such as 2.2.5.1-31.1-a1 or in the address of its page, and the rest.
    pub(super) fn leading(text: &str) -> Option<(Self, &str)> {
        let pages = ["EllipticCurve/", "NumberField/"];
        let address = pages.iter().find_map(|page| text.split_once(page));
        let text = address.map_or(text, |(_, path)| path);
        let mut parts = text.splitn(2, |c: char| !c.is_ascii_digit() && c != '.');
        Some((Self::new(parts.next()?)?, parts.next().unwrap_or_default()))
    }

    /// The field. A label of degree above 2 does not give its polynomial, and needs the `default`.
    pub(super) fn read(&self, default: &NumberField) -> Result<NumberField> {
        let d = IBig::from(self.abs_d.clone()) * if self.real_places == 0 { -1 } else { 1 };
        let field = match self.degree {
            1 => NumberField::rationals(),
            2 if &self.abs_d % 2_u8 == 1 => input::field(&format!("a^2 - a - ({})", (d - 1) / 4))?,
            2 => input::field(&format!("a^2 - ({})", d / 4))?,
            _ if default.degree() > 1 => default.clone(),
            _ => {
                return Err(Error::BadInput(
                    "the label of a field of degree above 2 does not give its polynomial; give \
                     the one that the LMFDB lists, as in --field 'a^3 - a^2 + 1'"
                        .into(),
                ));
            }
        };
        self.confirm(field)
    }

    /// The field, if it has the degree, the signature and the discriminant of this label.
    pub(super) fn confirm(&self, field: NumberField) -> Result<NumberField> {
        let real_places = field.places().iter().filter(|root| root.is_real()).count();
        let fits = field.degree() == self.degree
            && real_places == self.real_places
            && field.has_discriminant(&self.abs_d)?;
        if !fits {
            return Err(Error::BadInput(format!(
                "the label {self} does not fit the degree, signature or discriminant of {field}"
            )));
        }
        Ok(field)
    }
}

impl fmt::Display for FieldLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            degree,
            real_places,
            abs_d,
            index,
        } = self;
        write!(f, "{degree}.{real_places}.{abs_d}.{index}")
    }
}

impl ConductorNorm {
    pub(super) fn new(text: &str) -> Option<Self> {
        natural(text).map(Self)
    }

    /// The norm in 2.2.5.1-31.1-a1, in the short label 31.1-a1, or in the old `[31,12,1]-a1`.
    pub(super) fn of_label(label: &str) -> Option<Self> {
        let short = match FieldLabel::leading(label) {
            Some((_, rest)) => rest,
            None if is_short_label(label) => label,
            None => return None,
        };
        let (norm, _) = short.trim_start_matches('[').split_once(['.', ','])?;
        Self::new(norm)
    }

    /// Refuses a curve that cannot have this conductor. No test depends on a minimal model.
    pub(crate) fn confirm(&self, curve: &EllipticCurve) -> Result<()> {
        let field = curve.field();
        let fits = if curve.is_our_model() {
            // A rational j is the same for every polynomial.
            curve.j().to_rational().is_some() || self.fits_j(curve.j())
        } else {
            self.fits_j(curve.j()) && self.fits_equation(curve)
        };
        if fits {
            return Ok(());
        }
        Err(Error::BadInput(format!(
            "the curve, read over {field}, cannot have the conductor that its row names; the \
             polynomial must be the one whose root the row uses, which is the LMFDB's for its data"
        )))
    }

    /// At a prime of good reduction, j is integral, and is a cube times a unit.
    fn fits_j(&self, j: &Algebraic) -> bool {
        // The denominator of an algebraic integer divides the discriminant of the polynomial.
        let poles = prime_to(j.denominator(), &j.field().polynomial_discriminant());
        let [top, bottom] = self.good_part_of_norm(j);
        prime_to(&poles.into(), &self.0).is_one() && bottom.is_one() && is_power(&top, 3)
    }

    /// At a prime of good reduction, the discriminant of any equation is a twelfth power times a
    /// unit. The conductor divides the discriminant of an integral equation.
    fn fits_equation(&self, curve: &EllipticCurve) -> bool {
        let discriminant = curve.model().discriminant();
        let denominators = curve.a_invariants().iter().map(Algebraic::denominator);
        let scale = denominators.product::<IBig>().pow(12);
        let integral = discriminant.scaled(&scale, &IBig::ONE);
        let good_part = self.good_part_of_norm(&discriminant);
        good_part.iter().all(|part| is_power(part, 12))
            && (integral.norm_of_numerator().unsigned_abs() % &self.0).is_zero()
    }

    /// The numerator and the denominator of the norm of x, without the primes of the conductor.
    fn good_part_of_norm(&self, x: &Algebraic) -> [UBig; 2] {
        let top = x.norm_of_numerator();
        let bottom = x.denominator().pow(x.field().degree());
        let common = gcd(&top, &bottom);
        [top, bottom].map(|part| prime_to(&(part / &common), &self.0))
    }
}

/// Whether it is a label such as 31.1-a1, which is a curve's over some field other than Q.
fn is_short_label(text: &str) -> bool {
    text.split_once('-').is_some_and(|(ideal, curve)| {
        let class = curve.trim_end_matches(|c: char| c.is_ascii_digit());
        ideal.contains('.')
            && ideal.split('.').all(|number| natural(number).is_some())
            && (1..curve.len()).contains(&class.len())
            && class.chars().all(|c| c.is_ascii_alphabetic())
    })
}

/// A positive integer of a length that a label can have.
fn natural(text: &str) -> Option<UBig> {
    let is_plain = text.len() <= 1000 && text.bytes().all(|c| c.is_ascii_digit());
    is_plain
        .then(|| text.parse().ok())?
        .filter(|n: &UBig| !n.is_zero())
}

/// The largest divisor of n that is prime to m, or zero for zero.
fn prime_to(n: &IBig, m: &UBig) -> UBig {
    let mut n = n.clone();
    let mut common = gcd(&n, &m.clone().into());
    while !n.is_zero() && !common.is_one() {
        n /= &common;
        common = gcd(&n, &common.pow(2));
    }
    n.unsigned_abs()
}

fn is_power(n: &UBig, k: usize) -> bool {
    exact_root(n, k).is_some()
}
