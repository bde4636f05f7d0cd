//! Finite fields as texts name them.

use std::fmt;

use super::value::Value;
use crate::{
    arithmetic::algebra::{formula::write_residues, integers::prime_power, poly},
    arithmetic::finite::{Finite, Fp, Fq, conway, factor, standard},
    elliptic::curve::Curve,
    input::fault::{Parsed, past_limit, refuse},
};

/// The field of l^n < 2^31 elements, as `F_l[z]` modulo the Conway polynomial.
///
/// It remembers the generator of the text that it was read from. That is z, unless the text gave
/// its own modulus: then it is one root of that modulus, and z has no meaning in formulas.
#[derive(Clone, Debug)]
pub struct FiniteField {
    pub(in crate::input) ring: Fq,
    /// The spellings of the text's generator; none if that is not known.
    pub(in crate::input) generators: Vec<String>,
    /// The text's generator, as a polynomial in z.
    pub(in crate::input) root: Vec<u32>,
}

impl FiniteField {
    /// The prime l.
    pub fn characteristic(&self) -> u32 {
        self.ring.prime_field().modulus()
    }

    /// The degree n over F_l.
    pub fn degree(&self) -> u32 {
        self.ring.degree() as u32
    }

    /// The number q of elements.
    pub fn size(&self) -> u64 {
        u64::from(self.characteristic()).pow(self.degree())
    }

    /// Sage calls z by the name z2 in degree 2, and Oscar by the name o.
    pub(in crate::input) fn conway(at: usize, q: u64, name: Option<&str>) -> Parsed<Self> {
        if q > Fp::MAX_L.into() {
            return past_limit(at, "the size of the field is past the limit of 2^31");
        }
        let Some((l, n)) = prime_power(q) else {
            return refuse(at, format!("{q} is not a prime power"));
        };
        let ring = conway::field(l as u32, n);
        let generators = match n {
            1 => Vec::new(),
            _ => [name.unwrap_or("z"), "z", &format!("z{n}"), "o"]
                .map(String::from)
                .into(),
        };
        let root = ring.generator();
        Ok(Self {
            ring,
            generators,
            root,
        })
    }

    /// The extension of this prime field by a root, called `name`, of a polynomial.
    pub(in crate::input) fn extension(
        &self,
        at: usize,
        modulus: &[Value],
        name: &str,
    ) -> Parsed<Self> {
        let base = self.ring.prime_field();
        let residues = modulus.iter().map(|c| Ok(self.coefficients(at, c)?[0]));
        let f = poly::monic(&base, &poly::trim(&base, residues.collect::<Parsed<_>>()?));
        if self.degree() > 1 || f.len() < 3 || !factor::is_irreducible(&base, &f) {
            return refuse(
                at,
                "a modulus must be irreducible over a prime field, and not linear",
            );
        }
        let mut field = Self::conway(
            at,
            self.size().saturating_pow(f.len() as u32 - 1),
            Some(name),
        )?;
        if f != field.ring.modulus() {
            field.root = standard::image(&f, &field.ring);
            field.generators.truncate(1);
        }
        Ok(field)
    }

    pub(in crate::input) fn is_conway(&self) -> bool {
        self.root == self.ring.generator()
    }

    pub(in crate::input) fn residue(&self, at: usize, x: &Value) -> Parsed<Vec<u32>> {
        let base = self.ring.prime_field();
        match x {
            Value::Residue(x) => Ok(x.clone()),
            Value::Exact(x) => match x.to_rational().and_then(|x| base.rational_residue(&x)) {
                Some(x) => Ok(self.ring.constant(&x)),
                None => refuse(
                    at,
                    format!(
                        "a number has {} in its denominator, so it does not lie in {self}",
                        base.modulus()
                    ),
                ),
            },
        }
    }

    pub(in crate::input) fn coefficients(&self, at: usize, x: &Value) -> Parsed<Vec<u32>> {
        Ok(self.ring.coordinates(&self.residue(at, x)?))
    }

    /// The a-invariants of a curve with invariant j.
    pub(in crate::input) fn curve_with_j(&self, j: &Vec<u32>) -> [Value; 5] {
        Curve::from_j(self.ring.clone(), j)
            .a()
            .clone()
            .map(Value::Residue)
    }
}

/// `F_49`, and with another generator than z, `F_49 (its a is taken as 2*z + 6)`.
impl fmt::Display for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "F_{}", self.size())?;
        match self.generators.first().filter(|_| !self.is_conway()) {
            Some(name) => write!(
                f,
                " (its {name} is taken as {})",
                write_residues(&self.root, "z")
            ),
            None => Ok(()),
        }
    }
}
