//! Reads curves, fields and numbers as people paste them from the LMFDB, a PDF, LaTeX, Sage,
//! PARI, Magma or Oscar.
//!
//! A text is understood whole, or refused with the place and the cause. A curve may bring its
//! own field: [`field_of`] and [`finite_field_of`] find it, and the readers that take a field
//! refuse a text that lies over another. A curve over Q is read over any field.
//!
//! ```
//! use necklaces::input;
//!
//! let field = input::field("φ² − φ − 1")?;
//! assert_eq!(
//!     input::point("y^2 + xy + φy = x³ + (φ + 1)x² + φx", &field)?,
//!     input::point("[1, phi + 1, phi, phi, 0]", &field)?,
//! );
//! assert!(input::element("1/2φ", &field).is_err());
//! # Ok::<(), necklaces::Error>(())
//! ```

mod curves;
mod fault;
mod fields;
mod ideal;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod text;
mod values;

use crate::{Algebraic, Error, NumberField, Point, PrimeIdeal, Result};
use curves::point;
use fault::{Parsed, past_limit};
use fields::{constructor, definitions::Script};
use text::glyph;
pub use values::finite::FiniteField;
use values::{field::Field, value::Value};

/// The most characters in a text.
const MAX_LENGTH: usize = 100_000;
/// The most digits in a number.
const MAX_DIGITS: usize = 10_000;
/// The deepest nesting of brackets.
const MAX_DEPTH: usize = 32;
/// The largest exponent, in absolute value.
const MAX_EXPONENT: u32 = 100_000;
/// The most bits in a coefficient of a value, times the degree of the field.
const MAX_BITS: usize = 1 << 16;

const POINTS: &str = "cm:-67, j:-3375, [0,0,1,-1,0] or 'y^2 + y = x^3 - x'";
const FINITE_CURVES: &str = "[1,4], 'y^2 + xy = x^3 + z' or 'EllipticCurve(GF(49), [z,1])'";

/// Reads a point: `cm:-67`, `j:-3375`, a-invariants, a Weierstrass equation, or the Cremona
/// label of one of the 13 CM curves. Coefficients are elements of `field`.
///
/// # Errors
/// If the text is unreadable, ambiguous or too large, or the curve is singular or lies over
/// another field.
pub fn point(text: &str, field: &NumberField) -> Result<Point> {
    read(text, "point", POINTS, |text| point::read(text, field))
}

/// The number field other than Q that the texts of some points bring, if any does, as in
/// `EllipticCurve(QuadraticField(5), [a, 1])`.
///
/// # Errors
/// If a text is unreadable or brings a finite field, or two bring different fields.
pub fn field_of(points: &[&str]) -> Result<Option<NumberField>> {
    let mut common: Option<NumberField> = None;
    for text in points {
        let own = read(text, "point", POINTS, |text| {
            point::field(text)?
                .map(|(at, field)| field.number(at))
                .transpose()
        })?;
        match (&common, own) {
            (None, own) => common = own,
            (Some(first), Some(own)) if *first != own => {
                return Err(Error::BadInput(format!(
                    "one curve lies over {first} and another over {own}; give both over one field"
                )));
            }
            _ => {}
        }
    }
    Ok(common)
}

/// Reads a number field: the polynomial of its generator in any variable, as in `a^2 - 2`, or a
/// name, command or printed form such as `Q(i)` and `K.<a> = QuadraticField(5)`.
///
/// # Errors
/// If the text is unreadable, ambiguous or too large, or [`NumberField::new`] refuses the
/// polynomial.
pub fn field(text: &str) -> Result<NumberField> {
    let example = "'a^2 - 2', 'Q(i)' or 'QuadraticField(5)'";
    read(text, "field", example, |text| {
        constructor::read(text, false)?.number(0)
    })
}

/// Reads an element of `field`, as a formula in its generator: `3/7*a + 1`.
///
/// # Errors
/// If the text is unreadable, ambiguous or too large, or divides by zero.
pub fn element(text: &str, field: &NumberField) -> Result<Algebraic> {
    let example = match field.degree() {
        1 => "-3375 or 9938375/21952".into(),
        _ => format!("'3/7*{} + 1'", field.variable()),
    };
    read(text, "number", &example, |text| {
        number(text, Field::Number(field.clone())).map(Value::exact)
    })
}

/// Reads a prime of `field`: `(7, a + 3)`, `Fractional ideal (a + 3)` or `K.ideal(7, a + 3)`.
/// If `l` is given, the prime must lie above it, and a bare element g stands for (l, g).
///
/// # Errors
/// If the text is unreadable, or the ideal is not prime, or not above `l`, or
/// [`PrimeIdeal::new`] refuses it.
pub fn prime(text: &str, field: &NumberField, l: Option<u64>) -> Result<PrimeIdeal> {
    let example = format!(
        "'(7, {0} + 3)' or 'Fractional ideal ({0} + 3)'",
        field.variable()
    );
    read(text, "prime", &example, |text| ideal::read(text, field, l))?.prime()
}

/// Reads a finite field: `49`, `7^2`, `GF(49)`, `F.<a> = GF(7^2)` or a printed form.
///
/// # Errors
/// If the text is unreadable, or the size is not a prime power below 2^31.
pub fn finite_field(text: &str) -> Result<FiniteField> {
    read(text, "finite field", "49, 7^2 or 'GF(49)'", |text| {
        constructor::read(text, true)?.finite(0)
    })
}

/// The finite field that the text of a curve brings, if any, as in `ellinit([1, 4], 13)`.
///
/// # Errors
/// If the text is unreadable, or brings a number field other than Q.
pub fn finite_field_of(curve: &str) -> Result<Option<FiniteField>> {
    read(curve, "curve", FINITE_CURVES, |text| {
        point::field(text)?
            .map(|(at, field)| field.finite(at))
            .transpose()
    })
}

/// Reads an element of a finite field, as its n coefficients on 1, z, ..., z^(n-1).
///
/// # Errors
/// If the text is unreadable, ambiguous or too large, or divides by zero.
pub fn finite_element(text: &str, field: &FiniteField) -> Result<Vec<u32>> {
    let example = if field.degree() == 1 {
        "5 or 1/2"
    } else {
        "'3*z + 1'"
    };
    read(text, "number", example, |text| {
        field.coefficients(0, &number(text, Field::Finite(field.clone()))?)
    })
}

/// Reads a curve over a finite field, in any form of [`point`], as its a-invariants in the form
/// of [`finite_element`]. The curve may be singular.
///
/// ```
/// use necklaces::input;
///
/// let text = "Elliptic Curve defined by y^2 + x*y = x^3 + z2^2 over Finite Field in z2 of size 2^2";
/// let field = input::finite_field_of(text)?.unwrap();
/// assert_eq!((field.characteristic(), field.degree()), (2, 2));
/// assert_eq!(input::finite_curve(text, &field)?, [[1, 0], [0, 0], [0, 0], [0, 0], [1, 1]]);
/// # Ok::<(), necklaces::Error>(())
/// ```
///
/// # Errors
/// If the text is unreadable, ambiguous or too large, or the curve lies over another field.
pub fn finite_curve(text: &str, field: &FiniteField) -> Result<[Vec<u32>; 5]> {
    read(text, "curve", FINITE_CURVES, |text| {
        point::read_finite(text, field)
    })
}

/// The j-invariant of a curve over a finite field, if its text gives no more than that. The
/// equation from [`finite_curve`] is then this library's choice among the twists.
///
/// # Errors
/// As for [`finite_curve`].
pub(crate) fn finite_j(text: &str, field: &FiniteField) -> Result<Option<Vec<u32>>> {
    read(text, "curve", FINITE_CURVES, |text| {
        point::read_finite_j(text, field)
    })
}

fn number(text: &[char], field: Field) -> Parsed<Value> {
    let (script, last) = Script::read(text)?;
    let evaluator = script.evaluator(&last, field)?;
    evaluator.constant(&last.parse(&evaluator.variables())?)
}

/// Whether `name` is one of the words.
fn among(words: &str, name: &str) -> bool {
    words.split(' ').any(|word| word == name)
}

/// The number in a name such as `F_7` or `zeta5`, which starts with one of the stems.
fn index(name: &str, stems: &str) -> Option<u64> {
    let (stem, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    among(stems, stem.trim_end_matches('_')).then(|| digits.parse().ok())?
}

/// Hands the plain characters of a text to `reader`, and explains a refusal.
fn read<T>(
    text: &str,
    what: &str,
    example: &str,
    reader: impl FnOnce(&[char]) -> Parsed<T>,
) -> Result<T> {
    let plain: Vec<char> = text
        .chars()
        .take(MAX_LENGTH + 1)
        .map(glyph::plain)
        .collect();
    let result = if plain.len() > MAX_LENGTH {
        past_limit(
            MAX_LENGTH,
            format!("the text is past the limit of {MAX_LENGTH} characters"),
        )
    } else {
        reader(&plain)
    };
    result.map_err(|fault| fault.explain(text, what, example))
}
