//! The fibre above every j of a small field.

use std::collections::{BTreeMap, BTreeSet};

use dashu_int::IBig;

use super::{
    FieldSize, MAX_FIBRES_Q, OddPrime,
    frobenius::{Frobenius, cusps},
    logarithms::{Code, Tables},
    mass, traces,
};
use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, poly},
    elliptic::cm::Classes,
};

/// The numbers of points of X(F_q) above each j in F_q = F_l\[z\]/(modulus), and of cusps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fibres {
    l: u32,
    modulus: Vec<u32>,
    /// #X_j, at the index that is the code of j.
    sizes: Vec<u64>,
    cusps: u64,
}

impl Fibres {
    pub(crate) fn new(p: OddPrime, size: FieldSize) -> Result<Self> {
        let q = size.get();
        if q > MAX_FIBRES_Q {
            return Err(Error::PastLimit(format!(
                "q = {q} is past the limit of {MAX_FIBRES_Q} for listing fibres; \
                 ask for the total alone, or take a smaller field such as q = 2^10"
            )));
        }
        size.check_prime_to(p)?;
        let field = Tables::new(size);
        let traces = traces::by_j(&field);
        let scalars = Scalars::new(p, &field, &traces)?;
        let fibre = |(j, traces): (Code, &Vec<i32>)| {
            if traces.is_empty() {
                // In characteristic 2 and 3, j = 0 is the only supersingular invariant.
                return mass::supersingular_points(p, size);
            }
            let fixed = |&a: &i32| {
                let frobenius = Frobenius { q, trace: a.into() };
                frobenius.fixed_necklaces(p, scalars.holds(j, frobenius))
            };
            Ok(traces.iter().map(fixed).sum::<u64>() / traces.len() as u64)
        };
        let fibres = Self {
            l: field.characteristic(),
            modulus: field.modulus().to_vec(),
            sizes: (0..).zip(&traces).map(fibre).collect::<Result<_>>()?,
            cusps: cusps(p.get(), q),
        };
        mass::confirm(p, size, fibres.total())?;
        Ok(fibres)
    }

    /// The characteristic l.
    pub fn characteristic(&self) -> u32 {
        self.l
    }

    /// The Conway polynomial of F_q, constant term first.
    pub fn modulus(&self) -> &[u32] {
        &self.modulus
    }

    /// Each j with #X_j. An element is given by its coefficients on 1, z, ..., z^(n-1), and the
    /// constant term runs fastest.
    pub fn iter(&self) -> impl Iterator<Item = (Vec<u32>, u64)> {
        let n = self.modulus.len() as u32 - 1;
        let coefficients =
            move |code: Code| (0..n).map(|i| code / self.l.pow(i) % self.l).collect();
        (0..).map(coefficients).zip(self.sizes.iter().copied())
    }

    /// The number of cusps that are defined over F_q.
    pub fn cusps(&self) -> u64 {
        self.cusps
    }

    /// #X(F_q).
    pub fn total(&self) -> u64 {
        self.sizes.iter().sum::<u64>() + self.cusps
    }
}

/// Decides whether Frobenius is a scalar on `E[p]`, with no extension of the field.
struct Scalars<'a> {
    p: OddPrime,
    field: &'a Tables,
    /// For each N/p^2, the polynomial mod l whose roots are the invariants of the curves on
    /// which the order of that discriminant acts.
    polynomials: BTreeMap<u64, Vec<Code>>,
}

impl<'a> Scalars<'a> {
    fn new(p: OddPrime, field: &'a Tables, traces: &[Vec<i32>]) -> Result<Self> {
        let q = field.size().into();
        let l = IBig::from(field.characteristic());
        let scalar_abs_d = |&a: &i32| Frobenius { q, trace: a.into() }.scalar_abs_d(p);
        let sizes = traces.iter().flatten().filter_map(scalar_abs_d);
        let sizes: BTreeSet<u64> = sizes.filter(|&size| size > 0 && p.get() > 3).collect();
        let reduce = |c: &IBig| field.integer(i64::try_from(c % &l).expect("smaller than l"));
        let polynomial = |size| {
            Ok((
                size,
                Classes::containing(size)
                    .polynomial()?
                    .iter()
                    .map(reduce)
                    .collect(),
            ))
        };
        let polynomials = crate::parallel::map::<_, _, Result<_>>(sizes, polynomial)?;
        Ok(Self {
            p,
            field,
            polynomials,
        })
    }

    fn holds(&self, j: Code, frobenius: Frobenius) -> bool {
        let field = self.field;
        match (frobenius.scalar_abs_d(self.p), self.p.get()) {
            (None, _) => false,
            (Some(0), _) => true,
            // The discriminant is -3f^2, and the question is whether 3 divides f.
            (Some(size), 3) if j == 0 => size % 3 == 0,
            // An element of order 3 in PGL_2(F_3) moves the cube roots of j.
            (Some(_), 3) => field.log(j).is_multiple_of(3),
            (Some(size), _) => poly::evaluate(field, &self.polynomials[&size], &j) == 0,
        }
    }
}
