//! The prime ideals above l, and reduction modulo one of them.

use std::fmt;

use super::{
    Algebraic, NumberField,
    order::Order,
    subspace::{Subspace, Vector, unit_vector},
};
use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, Seeded, poly},
    arithmetic::finite::{Finite, Fp, Fq},
};

/// A prime ideal (l, g) of a number field.
#[derive(Clone, Debug)]
pub struct PrimeIdeal {
    order: Order,
    /// Its image in O/lO.
    ideal: Subspace,
    generator: Algebraic,
    /// It is 1 modulo this prime, and l divides it at the others above l.
    idempotent: Algebraic,
    residue_field: Fq,
    /// The residues of the basis of O.
    residues: Vec<Vector>,
}

impl PrimeIdeal {
    /// The prime (l, `generator`). The generator may be left out if only one prime lies above l.
    ///
    /// # Errors
    /// If l is not a prime below 2^31, or the two do not name one prime ideal. The message
    /// then lists the primes above l.
    pub fn new(field: &NumberField, l: u64, generator: Option<&Algebraic>) -> Result<Self> {
        let order = Order::maximal_at(field, Fp::checked(l)?);
        let mut primes: Vec<Self> = order
            .idempotents()
            .iter()
            .map(|e| Self::of_idempotent(field, &order, e))
            .collect();
        primes.sort_by_cached_key(|prime| (prime.degree(), prime.generator.coefficients()));
        let names: Vec<String> = primes
            .iter()
            .map(|prime| format!("'{}'", prime.generator))
            .collect();
        let refuse = |cause: String| {
            let choices = names.join(" or ");
            Error::BadInput(format!("{cause}; pick a prime ({l}, g) with g = {choices}"))
        };
        let Some(generator) = generator else {
            return match primes.len() {
                1 => Ok(primes.swap_remove(0)),
                n => Err(refuse(format!("{n} primes of {field} lie above {l}"))),
            };
        };
        if generator.field() != field {
            return Err(refuse(format!("the generator does not lie in {field}")));
        }
        let not_prime = |why| refuse(format!("({l}, {generator}) is not a prime ideal: {why}"));
        let class = order
            .reduce(generator)
            .ok_or_else(|| not_prime("it is not integral"))?;
        let ideal = order.ideal([&class]);
        match primes.into_iter().find(|prime| prime.ideal == ideal) {
            Some(prime) => Ok(Self {
                generator: generator.clone(),
                ..prime
            }),
            None if ideal.dimension() == field.degree() => Err(not_prime("it is the whole ring")),
            None => Err(not_prime("it is a product of several")),
        }
    }

    /// The prime at which the idempotent is 1. It is made of the radical and of 1 - idempotent.
    fn of_idempotent(field: &NumberField, order: &Order, idempotent: &Vector) -> Self {
        let base = order.prime_field;
        let n = order.degree();
        let radical = order.radical();
        let rest = order.sub(&order.one(), idempotent);
        let ideal = order.ideal(radical.basis().chain([&rest]));
        let degree = n - ideal.dimension();
        let mut seeded = Seeded::default();
        let mut random = || Vec::from_iter((0..n).map(|_| seeded.below(base.modulus())));

        // The residue field is F_l(z), where z is the field's own generator if that will do.
        let powers_of = |z: &Algebraic| {
            let powers = order.powers(&order.reduce(z)?, degree + 1).into_iter();
            let powers = Vec::from_iter(powers.map(|x| ideal.remainder(x)));
            (Subspace::kernel(&base, &powers[..degree]).dimension() == 0).then_some(powers)
        };
        let mut z = field.generator();
        let powers = loop {
            match powers_of(&z) {
                Some(powers) => break powers,
                None => z = order.lift(&random()),
            }
        };
        let residue =
            |x| Subspace::solve(&base, &powers[..degree], ideal.remainder(x)).expect("z generates");
        let modulus = [residue(order.neg(&powers[degree])), vec![1]].concat();

        // The minimal polynomial at z is Dedekind's generator. Failing that, draw from the ideal.
        let lifted = Vec::from_iter(modulus.iter().map(|&c| field.integer(base.centred(c))));
        let mut generator = match ideal.dimension() {
            0 => field.integer(base.modulus()),
            _ => poly::evaluate(field, &lifted, &z),
        };
        while order.ideal(&order.reduce(&generator)) != ideal {
            let x = random();
            generator = order.lift(&order.sub(&x, &ideal.remainder(x.clone())));
        }
        Self {
            order: order.clone(),
            generator,
            idempotent: order.lift(idempotent),
            residues: (0..n).map(|i| residue(unit_vector(n, i))).collect(),
            residue_field: if degree == 1 {
                Fq::trivial(base)
            } else {
                Fq::new(base, modulus)
            },
            ideal,
        }
    }

    /// The number field.
    pub fn field(&self) -> &NumberField {
        self.generator.field()
    }

    /// The rational prime below it.
    pub fn l(&self) -> u32 {
        self.order.prime_field.modulus()
    }

    /// An element that generates it together with l.
    pub fn generator(&self) -> &Algebraic {
        &self.generator
    }

    /// The degree of the residue field over F_l.
    pub fn degree(&self) -> usize {
        self.residue_field.degree()
    }

    pub(crate) fn residue_field(&self) -> &Fq {
        &self.residue_field
    }

    /// The residue of x, or `None` if x has a pole.
    pub(crate) fn residue(&self, x: &Algebraic) -> Option<Vec<u32>> {
        // A power of the idempotent clears the poles at the other primes above l.
        let (exponent, _) = self.order.split_denominator(x);
        let class = self
            .order
            .reduce(&(x * &self.idempotent.pow(exponent as u32)))?;
        let mut sum = vec![0; self.degree()];
        for (c, residue) in class.iter().zip(&self.residues) {
            self.order.prime_field.add_multiple(&mut sum, c, residue);
        }
        Some(self.residue_field.element(&sum))
    }

    /// The residue of x/y, or `None` if that is undefined or has a pole.
    pub(crate) fn ratio(&self, x: &Algebraic, y: &Algebraic) -> Option<Vec<u32>> {
        self.residue(&(x * &y.inverse()?))
    }
}

/// `7` over Q or for an inert prime, and otherwise `(7, a + 3)`.
impl fmt::Display for PrimeIdeal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.ideal.dimension() {
            0 => write!(f, "{}", self.l()),
            _ => write!(f, "({}, {})", self.l(), self.generator),
        }
    }
}
