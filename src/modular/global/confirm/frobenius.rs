//! The primes of degree one of a curve, and what their Frobenius elements say about necklaces.

use std::fmt;

use crate::{
    EllipticCurve,
    arithmetic::algebra::{Ring, integers::legendre, poly},
    arithmetic::finite::{Fp, Fq},
    arithmetic::necklace::Level,
    arithmetic::number_field::{Algebraic, DegreeOnePrime},
    elliptic::curve::{Curve, trace},
    progress,
};

/// A prime of degree one, at which the model has good reduction and no new automorphism.
#[derive(Clone, Debug)]
pub(crate) struct GoodPrime {
    prime: DegreeOnePrime,
    /// The short form of the curve, and the shift of x that leads to it.
    pub(crate) curve: Curve<Fp>,
    pub(crate) shift: u32,
}

impl GoodPrime {
    /// Those above the primes among `numbers`, other than 2, 3 and p.
    pub(crate) fn among(
        curve: &EllipticCurve,
        p: u32,
        numbers: impl Iterator<Item = u32>,
    ) -> impl Iterator<Item = Self> {
        let field = curve.field();
        let short_form = curve.short_form();
        let automorphisms = curve.model().automorphisms_up_to_sign();
        DegreeOnePrime::among(field, p, numbers)
            .filter(|prime| prime.base.big_residue(field.leading()) != 0)
            .filter_map(move |prime| {
                let [a, b, shift] = short_form.each_ref().map(|x| prime.reduce(x));
                let curve = Curve::short(prime.base, [a?, b?])?;
                (curve.automorphisms_up_to_sign() == automorphisms).then_some(Self {
                    prime,
                    curve,
                    shift: shift?,
                })
            })
    }

    /// A kernel polynomial on the short form, on the curve's own model.
    pub(crate) fn unshifted(&self, field: &Fq, kernel: &[Vec<u32>]) -> Vec<Vec<u32>> {
        progress::checkpoint();
        poly::compose(field, kernel, &[field.constant(&self.shift), field.one()])
    }

    pub(crate) fn field(&self) -> Fp {
        self.prime.base
    }

    /// The residue of x, unless q divides its denominator.
    pub(crate) fn reduce(&self, x: &Algebraic) -> Option<u32> {
        self.prime.reduce(x)
    }

    pub(crate) fn reduce_all(&self, coefficients: &[Algebraic]) -> Option<Vec<u32>> {
        coefficients.iter().map(|c| self.reduce(c)).collect()
    }

    pub(crate) fn frobenius(&self, curve: &EllipticCurve) -> Frobenius {
        let field = curve.field();
        let root = self
            .reduce(&field.generator())
            .expect("q is prime to the leading coefficient");
        Frobenius {
            q: self.prime.q(),
            root: (field.degree() > 1).then(|| (field.variable().to_owned(), root)),
            trace: trace(&self.curve),
        }
    }
}

/// A prime of degree one and good reduction, with the curve's trace of Frobenius there.
///
/// It prints as the prime: `17`, or `(17, a - 6)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frobenius {
    q: u32,
    /// The generator of the field and its residue, unless the field is Q.
    root: Option<(String, u32)>,
    trace: i64,
}

impl Frobenius {
    /// The norm of the prime, which is the rational prime below it.
    pub fn q(&self) -> u32 {
        self.q
    }

    /// The residue of the field's generator, which tells the primes above q apart. Over Q there
    /// is none.
    pub fn root(&self) -> Option<u32> {
        self.root.as_ref().map(|(_, root)| *root)
    }

    /// The trace a_q of the curve's own model.
    pub fn trace(&self) -> i64 {
        self.trace
    }

    /// Whether it turns a necklace by one pearl, that is, whether a^2/q = t^2/n mod p.
    pub fn is_turn(&self, level: &Level) -> bool {
        let [t, n] = level.gamma().map(i128::from);
        let difference = i128::from(self.trace).pow(2) * n - t * t * i128::from(self.q);
        difference % i128::from(level.p()) == 0
    }

    /// Why it lies in no normaliser of a non-split Cartan subgroup, if its trace shows that.
    pub(crate) fn obstruction(&self, p: u32) -> Option<String> {
        let a = self.trace;
        if !rules_out(self.q, a, p) {
            return None;
        }
        let kind = match legendre(a * a - 4 * i64::from(self.q), p) {
            0 => format!("has order {p} in PGL_2(F_{p})"),
            _ => format!("is split and of order above 2 in PGL_2(F_{p})"),
        };
        Some(format!(
            "Frobenius at {self} has trace {a}, so it {kind} and lies in no normaliser of a \
             non-split Cartan subgroup"
        ))
    }
}

/// Whether a Frobenius of norm q and trace a lies in no normaliser of a non-split Cartan subgroup.
pub(crate) fn rules_out(q: u32, a: i64, p: u32) -> bool {
    let level = i64::from(p);
    let discriminant = a * a - 4 * i64::from(q);
    match legendre(discriminant, p) {
        1 => a % level != 0,
        // A scalar Frobenius would have (Frobenius - a/2)/p among the endomorphisms.
        0 => discriminant % (level * level) != 0,
        _ => false,
    }
}

impl fmt::Display for Frobenius {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.root {
            None => write!(f, "{}", self.q),
            Some((variable, 0)) => write!(f, "({}, {variable})", self.q),
            Some((variable, root)) => write!(f, "({}, {variable} - {root})", self.q),
        }
    }
}
