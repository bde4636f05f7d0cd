//! The witness that shows to which point of a fibre a rational CM point reduces.

use necklace_check::format::{CmReduction, ReducedIsogeny};

use super::{affine_map, basis::Basis, cartan};
use crate::{
    CmPoint, Level, Pearls,
    arithmetic::algebra::{Ring, integers::legendre},
    arithmetic::finite::{Finite, Fl2, Fq, Homomorphism, factor},
    arithmetic::necklace::{Matrix, Necklace},
    certificate::prove::shared_fibre::name,
    elliptic::cm::ReducedEndomorphism,
    elliptic::curve::{Curve, Isomorphism, Point},
    modular::local::combination::Automorphisms,
};

/// What the witnesses refer to, in the order of the certificate.
pub(super) struct Fibre<'a> {
    pub(super) level: &'a Level,
    pub(super) pearls: &'a Pearls,
    pub(super) basis: &'a Basis,
    pub(super) automorphisms: Automorphisms,
    pub(super) points: &'a [Necklace],
}

impl Fibre<'_> {
    /// `point` lies above the curve's j.
    pub(super) fn reduce(&self, point: CmPoint) -> CmReduction {
        let l = self.pearls.l();
        let d = point.discriminant();
        let mut witness = CmReduction {
            name: name(point),
            point: 0,
            combination: None,
            frobenius: None,
            isogeny: None,
        };
        let generator = if matches!(d, -3 | -4) || (l <= 3 && self.pearls.j().is_empty()) {
            let (coefficients, matrix) = self.automorphisms.generator(d.into(), l.into());
            witness.combination = Some(coefficients);
            matrix
        } else if l <= 3 {
            let (map, matrix) = self.frobenius();
            witness.frobenius = Some(affine_map(self.pearls.field(), &map));
            matrix
        } else {
            let (isogeny, matrix) = self.isogeny(point);
            witness.isogeny = Some(isogeny);
            matrix
        };
        witness.point = self.locate(point, generator) as u32;
        witness
    }

    /// The index of the point that `generator` turns, or else reflects.
    fn locate(&self, point: CmPoint, generator: Matrix) -> usize {
        // No necklace need be looked at, which spares the case of -3 at p = 3.
        if self.points.len() == 1 {
            return 0;
        }
        let is_inert = legendre(point.discriminant().into(), self.level.p()) == -1;
        let root = generator.trace_free();
        let is_its_own = |necklace: &Necklace| {
            let other = cartan(self.level, necklace).trace_free();
            if is_inert && !point.is_ramified() {
                root.mul(other) == other.mul(root)
            } else {
                root.mul(other).trace() == 0
            }
        };
        let automorphisms = self.pearls.automorphisms();
        let has_it = |necklace: &Necklace| necklace.orbit(automorphisms).iter().any(is_its_own);
        let index = self.points.iter().position(has_it);
        index.expect("a rational point reduces to a rational point")
    }

    /// The map that follows x -> x^l back to the curve, and the matrix of the two up to a scalar.
    fn frobenius(&self) -> (Isomorphism<Fq>, Matrix) {
        let field = self.pearls.field();
        let power = Homomorphism::frobenius(field, 1);
        let curve = self.pearls.extended();
        let conjugate = curve.extend(field.clone(), |c| power.apply(c));
        let map = conjugate.isomorphisms(&curve).swap_remove(0);
        let kernels = self.pearls.kernels();
        let conjugated = |h: &Vec<Vec<u32>>| h.iter().map(|c| power.apply(c)).collect();
        let conjugates: Vec<Vec<_>> = kernels.iter().map(conjugated).collect();
        let labels = map.labels(field, &conjugates, kernels);
        let matrix = Matrix::of_permutation(self.level.prime_field(), &labels);
        (map, matrix)
    }

    /// The endomorphism psi is known on a short model over F_l, so the basis is carried there.
    fn isogeny(&self, point: CmPoint) -> (ReducedIsogeny, Matrix) {
        let small = self.pearls.field();
        let prime_field = small.prime_field();
        let quadratic = Fl2::conway(prime_field);
        let model = Curve::from_j(prime_field, &prime_field.integer(point.j()));
        let psi = ReducedEndomorphism::new(point.curve(), &model, quadratic);
        let over = |field: &Fq| model.extend(field.clone(), |c| field.constant(c));
        let curve = self.pearls.extended();
        let map = curve.isomorphisms(&over(small)).swap_remove(0);

        // The isogeny field can lack F_{l^2} only if the curve is ordinary, and then F_l is enough.
        let conway = quadratic.to_fq();
        let conway = Vec::from_iter(conway.modulus().iter().map(|c| small.constant(c)));
        let theta = factor::roots(small, &conway).pop().unwrap_or_default();
        let embed = |a: &[u32; 2]| small.evaluate(a, &theta);

        let large = self.basis.field();
        let [scale, shift, image] = [&map.scale, &map.shift, &theta].map(|c| self.basis.embed(c));
        let there = |[x, y]: [Vec<u32>; 2]| [large.add(&large.mul(&scale, &x), &shift), y];
        let back = |[x, y]: [Vec<u32>; 2]| Some([large.div(&large.sub(&x, &shift), &scale)?, y]);
        let column = |generator: &Point<Fq>| {
            let moved = psi.apply(&over(large), &image, &generator.clone().map(there));
            self.basis.column(&moved.and_then(back))
        };
        let [first, second] = self.basis.points().each_ref().map(column);
        let matrix = Matrix::from_columns(self.level.prime_field(), first, second);

        let u = psi.isomorphism.expect("only D = -3 and -4 can lack it");
        let witness = ReducedIsogeny {
            sqrt_d: small.coordinates(&embed(&psi.sqrt_d)),
            scale: small.coordinates(&small.mul(&map.scale, &embed(&quadratic.square(&u)))),
            matrix: matrix.rows(),
        };
        (witness, matrix)
    }
}
