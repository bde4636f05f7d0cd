//! A basis P, Q of the p-torsion that gives the pearls the labels that they already have.

use necklace_check::format;

use crate::{
    Pearls,
    arithmetic::algebra::{Quotient, Ring, Seeded, poly},
    arithmetic::finite::{Finite, Fq, Homomorphism, Subfield, factor},
    elliptic::curve::{Curve, Point, Twist},
};

/// The basis lies on a quadratic twist, over the least field that has its abscissae.
pub(super) struct Basis {
    p: u32,
    /// The pearls' curve, over that field.
    curve: Curve<Fq>,
    twist: Twist<Fq>,
    points: [Point<Fq>; 2],
    /// From the isogeny field to that field.
    embedding: Homomorphism<Fq>,
}

impl Basis {
    pub(super) fn new(p: u32, pearls: &Pearls) -> Self {
        let small = pearls.field();
        let kernels = pearls.kernels();
        // Frobenius is a scalar over the isogeny field, so all factors have the same degree.
        let [first, second] = [p as usize, 0]
            .map(|label| factor::irreducible_factors(small, &kernels[label]).swap_remove(0));
        let tower = Quotient::new(small.clone(), first);
        let (field, generator) = flatten(&tower);
        let flat = Subfield::new(&tower, &field, field.modulus(), &generator);
        let theta = flat.retract(&tower.constant(&small.generator()));
        let x_p = flat.retract(&tower.generator());
        let x_q = flat.retract(&factor::root_in(&tower, &second));

        let embedding = Homomorphism::new(&field, &theta, small.degree());
        let extended = pearls.extended();
        let curve = extended.extend(field.clone(), |c| embedding.apply(c));
        let twist = curve.through(&x_p).expect("P has odd order");
        let kernel = Vec::from_iter(kernels[1].iter().map(|c| embedding.apply(c)));
        // Three labels fix the rest, so it remains to put P + Q on the pearl with label 1.
        let fits = |q: &Point<Fq>| {
            let sum = twist.add(&twist.point, q);
            sum.is_some_and(|[x, _]| field.is_zero(&poly::evaluate(&field, &kernel, &x)))
        };
        let multiples = twist.multiples(&twist.lift(&x_q), 1..p);
        let q = multiples.into_values().find(fits);
        Self {
            p,
            points: [twist.point.clone(), q.expect("the pearls are distinct")],
            curve,
            twist,
            embedding,
        }
    }

    pub(super) fn field(&self) -> &Fq {
        self.curve.ring()
    }

    /// An element of the isogeny field, in the field of the basis.
    pub(super) fn embed(&self, a: &[u32]) -> Vec<u32> {
        self.embedding.apply(a)
    }

    /// P and Q. In odd characteristic their ordinates are a fixed multiple of 2y + h(x).
    pub(super) fn points(&self) -> &[Point<Fq>; 2] {
        &self.points
    }

    /// The a and b for which this point of order 1 or p is aP + bQ.
    pub(super) fn column(&self, point: &Point<Fq>) -> [u32; 2] {
        let multiples = |generator| self.twist.multiples(generator, 0..self.p);
        let [of_p, of_q] = self.points.each_ref().map(multiples);
        let column = |(&b, multiple): (&u32, &Point<Fq>)| {
            let rest = self.twist.add(point, &self.twist.neg(multiple));
            let (&a, _) = of_p.iter().find(|(_, other)| **other == rest)?;
            Some([a, b])
        };
        let found = of_q.iter().find_map(column);
        found.expect("P and Q generate the p-torsion")
    }

    /// The basis on y^2 + hy = f + delta (h^2 + 4f).
    pub(super) fn witness(&self) -> format::Torsion {
        let field = self.field();
        let w = self.twist.w();
        let is_binary = field.characteristic() == 2;
        let delta = if is_binary {
            self.twist.delta().clone()
        } else {
            field.divided_by(&field.sub(w, &field.one()), 4)
        };
        let on_long_model = |[x, y]: &[Vec<u32>; 2]| {
            let y = if is_binary {
                y.clone()
            } else {
                // This undoes the completion of the square, on the twist by 1 + 4 delta = w.
                field.sub(&field.mul(w, y), &field.divided_by(&self.curve.h(x), 2))
            };
            [field.coordinates(x), field.coordinates(&y)]
        };
        format::Torsion {
            modulus: field.modulus().to_vec(),
            twist: field.coordinates(&delta),
            points: self.points.iter().flatten().map(on_long_model).collect(),
        }
    }
}

/// The same field as a simple extension of F_l, and the element that generates it.
fn flatten(tower: &Quotient<Fq>) -> (Fq, Vec<Vec<u32>>) {
    let small = tower.base();
    if tower.degree() == 1 {
        return (small.clone(), tower.constant(&small.generator()));
    }
    let mut seeded = Seeded::default();
    loop {
        let generator = tower.random(&mut seeded);
        let weight = tower.random(&mut seeded);
        let modulus = tower.annihilator(&generator, &weight);
        if modulus.len() > tower.dimension() {
            return (Fq::new(tower.prime_field(), modulus), generator);
        }
    }
}
