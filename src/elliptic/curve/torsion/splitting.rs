//! The p-torsion of any curve, from its division polynomial.
//!
//! Only the pearls are split apart, never their points: the ring is `F_q[x]/(g)`, where g is the
//! product of the kernel polynomials in one orbit of Frobenius.

use super::Torsion;
use crate::{
    arithmetic::algebra::{
        Quotient, Ring, Seeded, euclid,
        poly::{self, Poly},
        recurrence,
    },
    arithmetic::finite::{Finite, Fp, Fq, Powers, conway, factor},
    arithmetic::necklace::Matrix,
    elliptic::curve::{Curve, DivisionPolynomials, Point, Twist},
    progress,
};

/// The pearls of one orbit of Frobenius.
struct Orbit<R: Finite> {
    ring: Quotient<R>,
    /// The field of definition of each.
    field: Fq,
    /// Its generator in the ring.
    generator: Poly<R>,
}

/// Knowing the trace of Frobenius saves a discrete logarithm.
pub(super) fn torsion<R: Finite>(curve: &Curve<R>, level: Fp, trace: Option<i64>) -> Torsion<R> {
    let base = curve.ring();
    let p = level.modulus() as usize;
    progress::stage("splitting the pearls apart", None);
    let division = DivisionPolynomials::new(curve, level.modulus());
    let multiples: Vec<_> = (1..=p / 2).map(|k| division.multiplication(k)).collect();
    let mut rest = poly::monic(base, &division.polynomial(p));
    let mut rational = Vec::new();
    let mut seeded = Seeded::default();
    // Frobenius fixes three pearls only if it is a scalar. An integer is one, and then two do.
    let is_integer = trace.is_some_and(|a| base.size() * 4_u8 == a.unsigned_abs().pow(2).into());
    while rational.len() < if is_integer { 2 } else { 3 } {
        let orbit = find_orbit(base, rest.clone(), &multiples, &mut seeded);
        if orbit.ring.degree() > p / 2 {
            return from_moving_pearl(curve, level, orbit, trace);
        }
        [rest, _] = euclid::div_rem(base, &rest, orbit.ring.modulus());
        rational.push(orbit);
    }
    from_rational_pearls(curve, level, &rational[0], &rational[1])
}

/// P is the generic point of the orbit, and Q its image under Frobenius.
fn from_moving_pearl<R: Finite>(
    curve: &Curve<R>,
    level: Fp,
    orbit: Orbit<R>,
    trace: Option<i64>,
) -> Torsion<R> {
    let ring = &orbit.ring;
    let x = orbit.ring.generator();
    let q = level.big_residue(&curve.ring().size().into());
    let curve = curve
        .extend(ring.clone(), |c| ring.constant(c))
        .through(&x)
        .expect("P has odd order");
    let first = curve.point.clone();
    let frobenius = curve.frobenius();
    let second = frobenius(&first);
    let trace = trace.unwrap_or_else(|| {
        // Frobenius takes Q to aQ - qP.
        let multiple = curve.add(&frobenius(&second), &curve.multiple(&first, q));
        logarithm(&curve, &second, &multiple, level.modulus())
    });
    drop(frobenius);
    Torsion {
        curve,
        basis: [first, second],
        frobenius: Matrix::companion(level, trace, q),
        isogeny_field: orbit.field,
        embedding: orbit.generator,
        level,
        multiples: Default::default(),
    }
}

/// An a for which `multiple` is a times `point`, whose order is p. In a large ring each sum is dear,
/// so this takes baby steps and giant steps.
fn logarithm<R: Finite>(curve: &Twist<R>, point: &Point<R>, multiple: &Point<R>, p: u32) -> i64 {
    let step = p.isqrt() + 1;
    let giants = || (0..p.div_ceil(step)).map(|i| i * step);
    let table = curve.multiples(point, (0..step).chain(giants()));
    let pairs = Vec::from_iter((0..step).map(|baby| [multiple, &table[&baby]]));
    let sums = curve.sums(&pairs);
    let mut steps = giants().flat_map(|giant| (0..step).map(move |baby| (giant, baby)));
    let found = steps.find(|(giant, baby)| sums[*baby as usize] == table[giant]);
    let (giant, baby) = found.expect("Frobenius has a trace");
    i64::from(giant) - i64::from(baby)
}

/// When Frobenius is a scalar, the field of one abscissa holds them all.
fn from_rational_pearls<R: Finite>(
    curve: &Curve<R>,
    level: Fp,
    first: &Orbit<R>,
    second: &Orbit<R>,
) -> Torsion<R> {
    let base = curve.ring();
    let [f, g] = [first, second]
        .map(|pearl| factor::irreducible_factors(base, pearl.ring.modulus()).remove(0));
    let field = Quotient::new(base.clone(), f);
    let x1 = field.generator();
    let x2 = factor::root_in(&field, &g);
    let curve = curve
        .extend(field.clone(), |c| field.constant(c))
        .through(&x1)
        .expect("P has odd order");
    Torsion {
        basis: [
            curve.point.clone(),
            Some(curve.lift(&x2).expect("one twist has all of E[p]")),
        ],
        curve,
        frobenius: Matrix::new(level, [[1, 0], [0, 1]]),
        isogeny_field: first.field.clone(),
        embedding: first.generator.clone(),
        level,
        multiples: Default::default(),
    }
}

/// Cuts a product `g` of kernel polynomials down to one orbit, a long one by preference.
fn find_orbit<R: Finite>(
    base: &R,
    g: Poly<R>,
    multiples: &[[Poly<R>; 2]],
    seeded: &mut Seeded,
) -> Orbit<R> {
    let prime_field = base.prime_field();
    let mut ring = Quotient::new(base.clone(), g);
    // The dimension over F_l of the functions that are constant on each pearl.
    let invariants = |ring: &Quotient<R>| ring.dimension() / multiples.len();
    for attempt in 0.. {
        let phi: Poly<R> = (0..=attempt / 3).map(|_| base.random(seeded)).collect();
        let s = invariant(&ring, &phi, multiples);

        // s has one value on each pearl. A random form nearly always finds its whole equation.
        let count = 2 * ring.degree() / multiples.len();
        let powers = Powers::new(&ring, &s, count);
        let terms = powers.top_coefficients(&ring.random(seeded), count);
        let equation = recurrence::minimal_polynomial(base, &terms);
        let Some(m) = factor_of_norm(base, &equation, &terms) else {
            continue;
        };
        if m.len() <= invariants(&ring) {
            let lifted = Vec::from_iter(m.iter().map(|&c| base.element(&[c])));
            let value = powers.evaluate(&euclid::gcd(base, &lifted, &equation));
            ring = Quotient::new(base.clone(), euclid::gcd(base, ring.modulus(), &value));
        }
        // Then those functions are the field F_l(s), so the pearls that are left are conjugate.
        if invariants(&ring) == m.len() - 1 {
            return Orbit::new(Fq::new(prime_field, m), ring.reduce(s), ring);
        }
    }
    unreachable!("the invariants take every value as the degree of phi grows")
}

/// The minimal polynomial over F_l of one root of `equation`, which is the least recurrence of
/// these terms.
fn factor_of_norm<R: Finite>(
    base: &R,
    equation: &[R::Element],
    terms: &[R::Element],
) -> Option<Vec<u32>> {
    if equation.len() == 1 {
        return None;
    }
    let ring = Quotient::new(base.clone(), equation.to_vec());
    let weight = ring.with_top_coefficients(terms);
    let annihilator = ring.annihilator(&ring.generator(), &weight);
    factor::large_factor(base.prime_field(), &annihilator, base.dimension())
}

/// The product over the generic pearl of the monic polynomial with lower coefficients `phi`.
fn invariant<R: Finite>(
    ring: &Quotient<R>,
    phi: &[R::Element],
    multiples: &[[Poly<R>; 2]],
) -> Poly<R> {
    let base = ring.base();
    let factor = |[top, bottom]: &[Poly<R>; 2]| {
        let mut value = ring.one();
        let mut power = ring.one();
        for c in phi {
            power = ring.mul(&power, bottom);
            value = ring.add(&ring.mul(&value, top), &poly::scale(base, &power, c));
        }
        [value, power]
    };
    let product = |[a, b]: [Poly<R>; 2], [c, d]: [Poly<R>; 2]| [ring.mul(&a, &c), ring.mul(&b, &d)];
    let [numerator, denominator] =
        poly::balanced(multiples.iter().map(factor).collect(), product).expect("p > 2");
    ring.div(&numerator, &denominator)
        .expect("the points have order p")
}

impl<R: Finite> Orbit<R> {
    /// Puts a field of degree 1 or 2 in its usual presentation.
    fn new(field: Fq, s: Poly<R>, ring: Quotient<R>) -> Self {
        if field.degree() > 2 {
            return Self {
                ring,
                field,
                generator: s,
            };
        }
        let usual = conway::field(field.characteristic(), field.degree() as u32);
        let root = factor::root_in(&field, usual.modulus());
        let lifted = Vec::from_iter(root.iter().map(|&c| ring.base().element(&[c])));
        let generator = ring.evaluate(&lifted, &s);
        Self {
            ring,
            field: usual,
            generator,
        }
    }
}
