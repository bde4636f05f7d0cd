//! An order O that is maximal at l, and the finite ring O/lO.

use dashu_int::{IBig, UBig, ops::UnsignedAbs};

use super::{
    Algebraic, NumberField,
    subspace::{Subspace, Vector, unit_vector},
};
use crate::arithmetic::{algebra::Ring, finite::Fp};

/// An order that contains `Z[theta]`. Elements of O/lO are vectors on its basis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Order {
    pub(crate) prime_field: Fp,
    /// The index of `Z[theta]` in it is l to this power.
    pub(super) index_exponent: usize,
    basis: Vec<Algebraic>,
    /// The coordinates of 1, theta, ..., theta^(n-1).
    powers: Vec<Vec<IBig>>,
    /// The products of the basis vectors, in O/lO.
    table: Vec<Vec<Vector>>,
}

impl Order {
    /// Enlarges `Z[theta]` by the Round 2 algorithm of Pohst and Zassenhaus.
    pub(crate) fn maximal_at(field: &NumberField, prime_field: Fp) -> Self {
        let n = field.degree();
        let row = |i| {
            unit_vector(n, i)
                .into_iter()
                .map(IBig::from)
                .collect::<Vec<_>>()
        };
        let basis = (0..n)
            .map(|i| Algebraic::new(field, row(i), IBig::ONE))
            .collect();
        let mut order = Self::new(prime_field, basis, (0..n).map(row).collect());
        let l = prime_field.modulus();
        let mut index_exponent = 0;
        loop {
            let multipliers = order.multipliers();
            if multipliers.dimension() == 0 {
                return Self {
                    index_exponent,
                    ..order
                };
            }
            index_exponent += multipliers.dimension();
            let element = |v: &Vector| order.lift(v).divided_by(l.into());
            let power = |x: &Vec<IBig>| {
                multipliers.lattice_coordinates(&x.iter().map(|c| c * l).collect::<Vec<_>>())
            };
            let basis = multipliers.lattice_basis().iter().map(element).collect();
            order = Self::new(prime_field, basis, order.powers.iter().map(power).collect());
        }
    }

    fn new(prime_field: Fp, basis: Vec<Algebraic>, powers: Vec<Vec<IBig>>) -> Self {
        let mut order = Self {
            prime_field,
            index_exponent: 0,
            basis,
            powers,
            table: Vec::new(),
        };
        let product = |x: &Algebraic, y| order.reduce(&(x * y)).expect("an order is a ring");
        let row = |x| order.basis.iter().map(|y| product(x, y)).collect();
        order.table = order.basis.iter().map(row).collect();
        order
    }

    /// The x with x I inside l I, where I is the radical. Divided by l they form the next order.
    fn multipliers(&self) -> Subspace {
        let radical = self.radical();
        let generators: Vec<Algebraic> = radical
            .lattice_basis()
            .iter()
            .map(|v| self.lift(v))
            .collect();
        let image = |x: &Algebraic| -> Vector {
            let products = generators.iter().map(|y| x * y);
            let coordinates = products.flat_map(|product| {
                let on_basis = self
                    .numerator(&product)
                    .into_iter()
                    .map(|c| c / product.denominator());
                radical.lattice_coordinates(&on_basis.collect::<Vec<_>>())
            });
            coordinates
                .map(|c| self.prime_field.big_residue(&c))
                .collect()
        };
        Subspace::kernel(
            &self.prime_field,
            &self.basis.iter().map(image).collect::<Vec<_>>(),
        )
    }

    /// The coordinates of x times its denominator.
    fn numerator(&self, x: &Algebraic) -> Vec<IBig> {
        let terms = |k: usize| {
            x.numerator()
                .iter()
                .zip(&self.powers)
                .map(move |(c, row)| c * &row[k])
        };
        (0..self.degree()).map(|k| terms(k).sum()).collect()
    }

    pub(crate) fn degree(&self) -> usize {
        self.basis.len()
    }

    /// The power of l in the denominator of x, and the rest of it.
    pub(crate) fn split_denominator(&self, x: &Algebraic) -> (usize, IBig) {
        let mut rest = x.denominator().unsigned_abs();
        let exponent = rest.remove(&UBig::from(self.prime_field.modulus()));
        (exponent.expect("not zero"), rest.into())
    }

    /// The class of x in O/lO, if x is integral at every prime above l.
    pub(crate) fn reduce(&self, x: &Algebraic) -> Option<Vector> {
        let field = self.prime_field;
        let (_, rest) = self.split_denominator(x);
        let power = x.denominator() / &rest;
        let unit = field.inverse(&field.big_residue(&rest))?;
        let coordinate = |c: &IBig| {
            (c % &power)
                .is_zero()
                .then(|| field.mul(&field.big_residue(&(c / &power)), &unit))
        };
        self.numerator(x).iter().map(coordinate).collect()
    }

    /// The element of O with these coordinates.
    pub(crate) fn lift(&self, v: &[u32]) -> Algebraic {
        let terms = self.basis.iter().zip(v).map(|(x, &c)| x.times(c.into()));
        terms
            .reduce(|sum, term| sum + term)
            .expect("a positive degree")
    }

    /// The images of the basis vectors.
    fn images(&self, map: impl Fn(&Vector) -> Vector) -> Vec<Vector> {
        (0..self.degree())
            .map(|i| map(&unit_vector(self.degree(), i)))
            .collect()
    }

    /// The ideal of O/lO that these elements generate.
    pub(crate) fn ideal<'a>(&self, generators: impl IntoIterator<Item = &'a Vector>) -> Subspace {
        let multiples = generators
            .into_iter()
            .flat_map(|x| self.images(|y| self.mul(x, y)));
        Subspace::span(&self.prime_field, self.degree(), multiples)
    }

    /// The nilpotent elements of O/lO. Raising to a power of l is linear, and kills them all once
    /// that power passes the degree.
    pub(crate) fn radical(&self) -> Subspace {
        let l = u64::from(self.prime_field.modulus());
        let power = l.pow((self.degree() as u64).ilog(l) + 1);
        Subspace::kernel(&self.prime_field, &self.images(|x| self.pow(x, power)))
    }

    /// The primitive idempotents of O/lO: one for each prime above l (Berlekamp).
    pub(crate) fn idempotents(&self) -> Vec<Vector> {
        let l = u64::from(self.prime_field.modulus());
        // They span what Frobenius fixes. Its elements are split by where they are squares.
        let images = self.images(|x| self.sub(&self.pow(x, l), x));
        let fixed = Subspace::kernel(&self.prime_field, &images);
        let mut shifts =
            (0..).flat_map(|c| fixed.basis().map(move |x| self.add(x, &self.integer(c))));
        let mut idempotents = vec![self.one()];
        while idempotents.len() < fixed.dimension()
            && let Some(x) = shifts.next()
        {
            let others = self.pow(&self.sub(&self.pow(&x, l / 2), &self.one()), l - 1);
            let split = |e: &Vector| [self.mul(e, &others), self.sub(e, &self.mul(e, &others))];
            idempotents = idempotents
                .iter()
                .flat_map(split)
                .filter(|e| !self.is_zero(e))
                .collect();
        }
        idempotents
    }
}

/// The ring O/lO.
impl Ring for Order {
    type Element = Vector;

    fn integer(&self, n: i64) -> Vector {
        self.powers[0]
            .iter()
            .map(|c| self.prime_field.big_residue(&(c * n)))
            .collect()
    }

    fn is_zero(&self, x: &Vector) -> bool {
        x.iter().all(|&c| c == 0)
    }

    fn add(&self, x: &Vector, y: &Vector) -> Vector {
        x.iter()
            .zip(y)
            .map(|(a, b)| self.prime_field.add(a, b))
            .collect()
    }

    fn sub(&self, x: &Vector, y: &Vector) -> Vector {
        x.iter()
            .zip(y)
            .map(|(a, b)| self.prime_field.sub(a, b))
            .collect()
    }

    fn mul(&self, x: &Vector, y: &Vector) -> Vector {
        let field = self.prime_field;
        let mut product = vec![0; self.degree()];
        for (a, row) in x.iter().zip(&self.table) {
            for (b, entry) in y.iter().zip(row) {
                field.add_multiple(&mut product, &field.mul(a, b), entry);
            }
        }
        product
    }

    fn inverse(&self, x: &Vector) -> Option<Vector> {
        Subspace::solve(
            &self.prime_field,
            &self.images(|y| self.mul(x, y)),
            self.one(),
        )
    }
}
