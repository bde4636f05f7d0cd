//! A basis of `E[p]`, which labels the pearls, and their kernel polynomials.

mod splitting;
mod supersingular;

use std::{
    cell::OnceCell,
    collections::{BTreeMap, HashSet},
};

use super::{Curve, Point, Twist};
use crate::{
    arithmetic::algebra::{
        Quotient, Ring,
        poly::{self, Poly},
    },
    arithmetic::finite::{Finite, Fp, Fq, Subfield, Tower},
    arithmetic::necklace::{Matrix, cycles},
    progress,
};

/// A basis P, Q of the p-torsion of a curve over the field `R`, in a ring over `R`.
///
/// The ring holds the isogeny field L, and each abscissa of a point of order p generates the ring
/// over L. It need not be a field, and can have degree far below that of `E[p]`.
pub(crate) struct Torsion<R: Finite> {
    /// The twist through the abscissa of P.
    pub(crate) curve: Twist<Quotient<R>>,
    pub(crate) basis: [Point<Quotient<R>>; 2],
    /// The Frobenius of `R`, up to a scalar.
    pub(crate) frobenius: Matrix,
    /// L, by its Conway polynomial when it has degree 2 over F_l.
    pub(crate) isogeny_field: Fq,
    /// The generator of L in the ring.
    pub(crate) embedding: Poly<R>,
    /// F_p.
    level: Fp,
    /// The multiples of P and of Q, up to p/2.
    multiples: [OnceCell<BTreeMap<u32, Point<Quotient<R>>>>; 2],
}

/// The isogeny field L, as it lies inside the ring of a [`Torsion`].
pub(crate) struct IsogenyField<'a, R: Finite, L: Finite> {
    field: &'a L,
    method: Method<'a, R, L>,
}

enum Method<'a, R: Finite, L: Finite> {
    Subfield(Subfield<'a, Quotient<R>, L>),
    Tower(Tower<'a, R, L>),
}

impl<R: Finite, L: Finite> IsogenyField<'_, R, L> {
    /// An element of the ring that lies in L, in the coordinates of L.
    pub(crate) fn retract(&self, a: &Poly<R>) -> L::Element {
        match &self.method {
            Method::Subfield(subfield) => subfield.retract(a),
            Method::Tower(tower) => tower.retract(a),
        }
    }

    fn minimal_polynomial(&self, x: &Poly<R>) -> Poly<L> {
        match &self.method {
            Method::Subfield(subfield) => subfield.minimal_polynomial(x),
            Method::Tower(tower) => tower.minimal_polynomial(x),
        }
    }
}

impl Torsion<Fp> {
    /// For a curve over F_l with this trace of Frobenius.
    pub(crate) fn over_prime_field(curve: &Curve<Fp>, level: Fp, trace: i64) -> Self {
        match trace {
            0 => supersingular::torsion(curve, level, -i64::from(curve.ring().modulus())),
            trace => splitting::torsion(curve, level, Some(trace)),
        }
    }

    /// For a curve over Conway's F_{l^2} whose trace is 2l or -2l.
    pub(crate) fn with_integer_frobenius(curve: &Curve<Fq>, level: Fp, trace: i64) -> Self {
        supersingular::torsion(curve, level, trace / 2)
    }
}

impl Torsion<Fq> {
    /// For a curve over any finite field. Its trace need not be known.
    pub(crate) fn over_extension(curve: &Curve<Fq>, level: Fp, trace: Option<i64>) -> Self {
        let base = curve.ring();
        let mut torsion = splitting::torsion(curve, level, trace);
        if base.degree() > 2 && torsion.isogeny_field.degree() == base.degree() {
            torsion.isogeny_field = base.clone();
            torsion.embedding = vec![base.generator()];
        }
        torsion
    }
}

impl<R: Finite> Torsion<R> {
    fn multiples(&self, which: usize) -> &BTreeMap<u32, Point<Quotient<R>>> {
        let table = || {
            self.curve
                .multiples(&self.basis[which], 0..=self.level.modulus() / 2)
        };
        self.multiples[which].get_or_init(table)
    }

    /// The multiple by any residue mod p, from a table of the lesser of n and -n.
    fn signed(&self, table: &BTreeMap<u32, Point<Quotient<R>>>, n: u32) -> Point<Quotient<R>> {
        match self.level.neg(&n) {
            minus if minus < n => self.curve.neg(&table[&minus]),
            _ => table[&n].clone(),
        }
    }

    /// The a with aP = `point`, if there is one.
    fn logarithm(&self, point: &Point<Quotient<R>>) -> Option<u32> {
        let opposite = self.curve.neg(point);
        self.multiples(0)
            .iter()
            .find_map(|(&a, multiple)| match multiple {
                _ if multiple == point => Some(a),
                _ if *multiple == opposite => Some(self.level.neg(&a)),
                _ => None,
            })
    }

    /// `[a, b]` with aP + bQ = `point`, which has order dividing p.
    pub(crate) fn coordinates(&self, point: &Point<Quotient<R>>) -> [u32; 2] {
        let abscissa = |point: &Point<Quotient<R>>| point.as_ref().map(|[x, _]| x.clone());
        let line: HashSet<_> = self.multiples(0).values().map(abscissa).collect();
        let residues = Vec::from_iter(0..self.level.modulus());
        // Small batches stop early, and large ones share an inversion.
        let found = residues.chunks(12).find_map(|batch| {
            let steps: Vec<_> = batch
                .iter()
                .map(|&b| self.signed(self.multiples(1), b))
                .collect();
            let pairs: Vec<_> = steps.iter().map(|step| [point, step]).collect();
            let i = self
                .curve
                .abscissae(&pairs)
                .iter()
                .position(|x| line.contains(x))?;
            let a = self.logarithm(&self.curve.add(point, &steps[i]))?;
            Some([a, self.level.neg(&batch[i])])
        });
        found.expect("P and Q generate the p-torsion")
    }

    /// The isogeny field inside the ring. `field` is that field, with the same coordinates.
    pub(crate) fn subfield<'a, L: Finite>(&'a self, field: &'a L) -> IsogenyField<'a, R, L> {
        let ring = self.curve.ring();
        let modulus = self.isogeny_field.modulus();
        let r = field.dimension();
        let permutation = self.frobenius.permutation();
        let orbits = cycles(&permutation, 0..permutation.len()).len();
        let abscissae = orbits * (self.level.modulus() as usize / 2) * r / ring.dimension();
        // A tower costs about sqrt r products for each abscissa, and saves r of them once.
        let method = if r >= 8 && abscissae.pow(2) < r {
            Method::Tower(Tower::new(ring, field, modulus, &self.embedding))
        } else {
            Method::Subfield(Subfield::new(ring, field, modulus, &self.embedding))
        };
        IsogenyField { field, method }
    }

    /// The kernel polynomials over the isogeny field, by label. `conjugate` is the Frobenius of
    /// `R` on that field, which gives all but one pearl of each orbit.
    pub(crate) fn kernels<L: Finite>(
        &self,
        subfield: &IsogenyField<R, L>,
        conjugate: impl Fn(&L::Element) -> L::Element,
    ) -> Vec<Poly<L>> {
        let field = subfield.field;
        let level = self.level;
        let frobenius = self.frobenius.permutation();
        let orbits = cycles(&frobenius, (0..frobenius.len()).rev());

        // An abscissa has k conjugates over L: its multiples by the subgroup of order k in
        // F_p^*/{1, -1}. One multiple for each coset gives the factors of a kernel polynomial.
        let k = self.curve.ring().dimension() / field.dimension();
        let mut seen = HashSet::new();
        let is_new = |c: &u32| seen.insert(level.pow(c, 2 * k as u64));
        let cosets: Vec<_> = (1..=level.modulus() / 2).filter(is_new).collect();
        let columns = orbits.iter().map(|orbit| Matrix::column(level, orbit[0]));
        let multiples =
            |column: [u32; 2]| cosets.iter().map(move |c| column.map(|x| level.mul(&x, c)));
        let abscissae = self.abscissae(&Vec::from_iter(columns.flat_map(multiples)));

        let mut kernels = vec![Vec::new(); frobenius.len()];
        for (orbit, abscissae) in orbits.iter().zip(abscissae.chunks(cosets.len())) {
            let factors = abscissae.iter().map(|x| subfield.minimal_polynomial(x));
            kernels[orbit[0]] = poly::product(field, factors);
            for step in orbit.windows(2) {
                progress::checkpoint();
                kernels[step[1]] = kernels[step[0]].iter().map(&conjugate).collect();
            }
        }
        kernels
    }

    /// x(aP + bQ) for each column `[a, b]`, which is not zero.
    fn abscissae(&self, columns: &[[u32; 2]]) -> Vec<Poly<R>> {
        let [first, second] = [0, 1].map(|which| {
            let scalars = columns.iter().map(|column| column[which]);
            let signed = |table| {
                scalars
                    .clone()
                    .map(|n| self.signed(table, n))
                    .collect::<Vec<_>>()
            };
            match self.multiples[which].get() {
                Some(table) => signed(table),
                // In a large ring few multiples are needed, and each is dear.
                None => {
                    let needed = scalars.clone().map(|n| n.min(self.level.neg(&n)));
                    signed(&self.curve.multiples(&self.basis[which], needed))
                }
            }
        });
        let pairs: Vec<_> = first.iter().zip(&second).map(|(a, b)| [a, b]).collect();
        self.curve.abscissae(&pairs).into_iter().flatten().collect()
    }
}
