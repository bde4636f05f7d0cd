//! The p-torsion of a supersingular curve over F_l or F_{l^2}, with no polynomial factored.
//!
//! Here the Frobenius of F_{l^2} is an integer s, which is l or -l. So if s^k = e mod p with e = 1
//! or -1, the curve or its twist has the group (Z/(s^k - e))^2 over the field of degree 2k.

use dashu_int::{IBig, ops::UnsignedAbs};

use super::Torsion;
use crate::{
    arithmetic::algebra::{Ring, Seeded, integers, poly},
    arithmetic::finite::{Finite, Fp, Fq, Homomorphism, conway, factor},
    arithmetic::necklace::Matrix,
    elliptic::curve::Curve,
};

/// The curve's field is F_l, or F_{l^2} with the Conway polynomial.
pub(super) fn torsion<R: Finite>(curve: &Curve<R>, level: Fp, s: i64) -> Torsion<Fp> {
    let base = curve.ring().prime_field();
    let p = level.modulus();
    let quadratic = conway::field(base.modulus(), 2);
    let k = integers::order_up_to_sign(s, p);
    let (field, theta) = tower(&quadratic, k as usize);
    let embedding = Homomorphism::new(&field, &theta, 2);
    let extended = curve.extend(field.clone(), |c| {
        embedding.apply(&curve.ring().coordinates(c))
    });
    let sign = level.centred(level.pow(&level.integer(s), k.into())) as i32;
    let cofactor = (IBig::from(s).pow(k as usize) - sign).unsigned_abs() / p;

    let mut seeded = Seeded::default();
    let mut abscissae = (0..).filter_map(|attempt| {
        // The ladder multiplies by x at each step, and that is cheap while x is short.
        let length = field.degree().min(2 + attempt / 8);
        let x = field.element(&Vec::from_iter(
            (0..length).map(|_| base.random(&mut seeded)),
        ));
        (extended.character(&x) == sign).then(|| extended.ladder(&x, &cofactor))?
    });
    loop {
        let twist = abscissae
            .next()
            .and_then(|x| extended.through(&x))
            .expect("P has odd order");
        let (second, frobenius) = if curve.ring().dimension() == 1 {
            // Q is the image of P under Frobenius, with the sign that the archive format asks for.
            let image = twist.frobenius()(&twist.point);
            let second = twist.neg(&image).min(image.clone());
            let e = if second == image { 1 } else { -1 };
            (second, [[0, s * e], [e, 0]])
        } else {
            (
                abscissae.next().and_then(|x| twist.lift(&x)),
                [[1, 0], [0, 1]],
            )
        };
        let torsion = Torsion {
            basis: [twist.point.clone(), second],
            curve: twist,
            frobenius: Matrix::new(level, frobenius),
            isogeny_field: quadratic.clone(),
            embedding: theta.clone(),
            level,
            multiples: Default::default(),
        };
        if torsion.logarithm(&torsion.basis[1]).is_none() {
            return torsion;
        }
    }
}

/// A field of degree k over F_{l^2}, and theta in it.
///
/// theta is z^k plus a few low terms. So the embedding needs no root to be found, and the
/// modulus is sparse, which speeds up the checker too.
fn tower(quadratic: &Fq, k: usize) -> (Fq, Vec<u32>) {
    let base = *quadratic.base();
    let mut seeded = Seeded::default();
    let mut theta = [vec![0; k], vec![1]].concat();
    for attempt in 0.. {
        let field = Fq::new(base, poly::compose(&base, quadratic.modulus(), &theta));
        if factor::is_field(&field, 2) {
            return (field, theta);
        }
        let terms = k.min(3 + attempt / (2 * k));
        theta[..terms].fill_with(|| base.random(&mut seeded));
    }
    unreachable!("about one modulus in k is irreducible")
}
