//! The group law on the divisor classes of any curve over F_l. It knows only vector spaces.
//!
//! The curve is given by a complete linear system, as series at a rational point O. Write A for the
//! ring of the functions whose only pole is at O. A class is D - (deg D) O, for the one effective
//! divisor D of least degree, which is at most g. We hold D twice: as the linear conditions that a
//! function of A vanishes on it, and as a function u whose poles away from O are exactly D. The
//! first is a normal form. From the second, h vanishes on D exactly when hu lies in A.
//!
//! As in Khuri-Makdisi's method, two divisors determine a third. It is the rest of the zeros of the
//! function with the lowest pole that vanishes on both. Riemann-Roch gives the rank of every set of
//! conditions, so a random choice that is not good enough is always noticed.

use std::hash::{Hash, Hasher};

use super::series::{Series, Space};
use crate::arithmetic::{
    abelian::Group,
    algebra::Seeded,
    finite::{Echelon, Fp},
};

/// At least one function in 2^12 is good enough, even over F_2 and in the largest genus.
const MOST_ATTEMPTS: usize = 1 << 18;

/// A divisor class of degree 0.
#[derive(Clone, Debug)]
pub(super) struct Class {
    /// On the basis of `Law::ring`, in normal form.
    conditions: Echelon,
    u: Series,
}

impl PartialEq for Class {
    fn eq(&self, other: &Self) -> bool {
        self.conditions == other.conditions
    }
}

impl Eq for Class {}

impl Hash for Class {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.conditions.rows().hash(state);
    }
}

/// The sections of a line bundle, as series at O.
#[derive(Clone, Debug)]
pub(super) struct System {
    /// All the sections, or all up to some pole. A zero at O counts as a negative pole.
    pub(super) sections: Space,
    /// Those with a pole of at most a are the sections of a bundle of this degree plus a.
    pub(super) degree: isize,
}

#[derive(Debug)]
pub(super) struct Law {
    genus: usize,
    /// A, up to poles of order 4g.
    ring: System,
    /// A function with poles of degree d away from O lies in A if it meets the first g + d of these.
    equations: Vec<Series>,
}

/// How many terms every series has. A product of two u has a pole of up to 4g, as has a function
/// of `Law::ring`, and the last equation reads the term in z^2g.
pub(super) fn precision(genus: usize) -> usize {
    10 * genus + 1
}

impl Law {
    /// The system must be complete, and of degree at least 7g.
    pub(super) fn new(genus: usize, system: &System) -> Self {
        let (field, g) = (system.sections.field, genus as isize);
        let mut ring = functions(g, system);
        let low = ring.clone();
        // Every order from 2g on occurs, so products give the rest.
        for i in 1..=4 * genus {
            let [first, second] = [genus, genus + i].map(|place| &ring.basis[place]);
            let product = first.times(field, second, precision(genus));
            ring.basis.push(product);
        }
        Self {
            genus,
            equations: ring.equations(2 * g),
            ring: System {
                sections: low,
                degree: 0,
            },
        }
    }

    /// A function of A whose pole has order 2g.
    pub(super) fn function(&self) -> &Series {
        &self.ring.sections.basis[self.genus]
    }

    fn field(&self) -> Fp {
        self.ring.sections.field
    }

    fn no_conditions(&self) -> Echelon {
        Echelon::new(self.field(), self.ring.sections.basis.len())
    }

    /// The class of the system's bundle less a divisor, which is given by its conditions. What is
    /// left of the bundle must have degree at least 2g.
    pub(super) fn residual(&self, system: &System, divisor: &Echelon) -> Class {
        let System { sections, .. } = system;
        let free = divisor.free_columns();
        let s = sections.element(&divisor.kernel_vector(&[(free[0], 1)]));
        let degree = (s.pole + system.degree) as usize - divisor.rank();
        if degree == 0 {
            return self.zero();
        }
        // These sections make up a bundle of degree 2g, which has no base point. So for most of
        // them t/s has the poles that it should, and nearly always the first will do.
        let others = &free[1..=self.genus];
        let mut seeded = Seeded::default();
        let mut entries = vec![(others[0], 1)];
        for _ in 0..MOST_ATTEMPTS {
            let t = sections.element(&divisor.kernel_vector(&entries));
            let u = t.over(self.field(), &s);
            let mut conditions = self.no_conditions();
            if self.impose(&mut conditions, &u, degree) {
                conditions.normalise();
                return Class { conditions, u };
            }
            entries.clear();
            while entries.is_empty() {
                let l = self.field().modulus();
                let drawn = others.iter().map(|&column| (column, seeded.below(l)));
                entries.extend(drawn.filter(|&(_, c)| c != 0));
            }
        }
        panic!("a bundle of degree 2g has a base point");
    }

    /// Adds the conditions that hu lies in A until there are `degree` in all, if there are so many.
    fn impose(&self, conditions: &mut Echelon, u: &Series, degree: usize) -> bool {
        for equation in &self.equations[..self.genus + degree] {
            if conditions.rank() == degree {
                break;
            }
            conditions.insert(self.ring.sections.condition(u, equation));
        }
        conditions.rank() == degree
    }
}

impl Group for Law {
    type Element = Class;

    fn zero(&self) -> Class {
        Class {
            conditions: self.no_conditions(),
            u: Series::one(precision(self.genus)),
        }
    }

    fn third(&self, a: &Class, b: &Class) -> Class {
        let degree = a.conditions.rank() + b.conditions.rank();
        let mut both = a.conditions.clone();
        if a != b {
            both.extend(&b.conditions);
        }
        if both.rank() < degree {
            // Where the two divisors meet, the product of their functions has the sum as its pole.
            let product = a.u.times(self.field(), &b.u, precision(self.genus));
            let is_whole = self.impose(&mut both, &product, degree);
            assert!(is_whole, "a sum of divisors has too few conditions");
        }
        self.residual(&self.ring, &both)
    }
}

/// A up to poles of order 4g.
///
/// Divide the system by its section with the highest zero at O. That gives the functions with poles
/// at O and along a divisor R of degree at most g. Such a function h has no pole on R exactly when
/// hu is again one of them, for all u up to the order 2g.
fn functions(g: isize, system: &System) -> Space {
    let Space { field, basis } = &system.sections;
    let needed = system.sections.up_to(basis[0].pole + 6 * g).basis;
    let quotients = Space {
        field: *field,
        basis: needed.iter().map(|t| t.over(*field, &basis[0])).collect(),
    };
    let equations = quotients.equations(2 * g);
    let candidates = quotients.up_to(4 * g);
    let degree_of_r = (basis[0].pole + system.degree) as usize;
    let mut conditions = Echelon::new(*field, candidates.basis.len());
    for u in &quotients.up_to(2 * g).basis {
        for equation in &equations {
            if conditions.rank() < degree_of_r {
                conditions.insert(candidates.condition(u, equation));
            }
        }
    }
    let function = |column| candidates.element(&conditions.kernel_vector(&[(column, 1)]));
    let basis = Vec::from_iter(conditions.free_columns().into_iter().map(function));
    assert_eq!(
        basis.len() as isize,
        3 * g + 1,
        "Riemann-Roch gives the dimension"
    );
    Space {
        field: *field,
        basis,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use dashu_int::IBig;

    use super::*;
    use crate::arithmetic::algebra::Ring;

    /// The curve y^2 + y = x^(2g + 1) at its point (0, 0), where x is a parameter. The system is
    /// that of 8g times its point at infinity, and its basis is that of the x^i and the x^i y.
    /// The second value has the values of that basis at each affine point.
    fn hyperelliptic(l: u32, genus: usize) -> (System, Vec<Echelon>) {
        let (field, n) = (Fp::new(l), 8 * genus);
        let length = n + precision(genus);
        let mut y = vec![0; length];
        for _ in 0..length {
            y = field.multiple(&(l - 1), &field.product(&y, &y, 0..length));
            y[2 * genus + 1] = field.add(&y[2 * genus + 1], &1);
        }
        let monomials = (0..=n / 2).flat_map(|i| [(i, 0), (i, 1)]);
        let monomials = Vec::from_iter(monomials.filter(|(i, k)| 2 * i + k * (2 * genus + 1) <= n));
        let points = (0..l).flat_map(|x| (0..l).map(move |y| (x, y))).skip(1);
        let is_on_it =
            |&(x, y): &(u32, u32)| (y * y + y) % l == field.pow(&x, 2 * genus as u64 + 1);
        let points = Vec::from_iter(points.filter(is_on_it));

        let mut rows = Echelon::new(field, length);
        for &(i, k) in &monomials {
            let factor = if k == 0 {
                Series::one(length).terms
            } else {
                y.clone()
            };
            let mut row = [vec![0; i], factor[..length - i].to_vec()].concat();
            let value = |&(x, y): &(u32, u32)| {
                field.mul(&field.pow(&x, i as u64), &field.pow(&y, k as u64))
            };
            row.extend(points.iter().map(value));
            rows.insert(row);
        }
        rows.normalise();
        let rows = Vec::from_iter(rows.rows().iter().rev());
        let series = |(zero, row): &&(usize, Vec<u32>)| Series {
            pole: -(*zero as isize),
            terms: row[..precision(genus)].to_vec(),
        };
        let basis = rows.iter().map(series).collect();
        let condition = |point: usize| {
            let mut condition = Echelon::new(field, rows.len());
            condition.insert(
                rows.iter()
                    .map(|(zero, row)| row[length - zero + point])
                    .collect(),
            );
            condition
        };
        let system = System {
            sections: Space { field, basis },
            degree: n as isize,
        };
        (system, (0..points.len()).map(condition).collect())
    }

    /// The orders come from counting the points over F_l to F_(l^g) in PARI.
    #[test]
    fn it_is_a_group_of_the_right_order() {
        for (l, genus, order) in [
            (2, 4, 27),
            (3, 2, 10),
            (3, 3, 28),
            (5, 1, 6),
            (5, 3, 126),
            (11, 2, 125),
        ] {
            let (system, points) = hyperelliptic(l, genus);
            let law = Law::new(genus, &system);
            let classes = Vec::from_iter(points.iter().map(|point| law.residual(&system, point)));
            assert_eq!(HashSet::<&Class>::from_iter(&classes).len(), points.len());

            let mut seeded = Seeded::new(l.into());
            let mut random = || {
                let factors = Vec::from_iter(classes.iter().map(|_| IBig::from(seeded.below(50))));
                law.combination(&classes, &factors)
            };
            for _ in 0..20 {
                let [a, b, c] = [random(), random(), random()];
                assert!(law.add(&a, &b) == law.add(&b, &a));
                assert!(law.add(&law.add(&a, &b), &c) == law.add(&a, &law.add(&b, &c)));
                assert!(law.add(&a, &law.zero()) == a && law.add(&a, &law.neg(&a)) == law.zero());
                assert!(law.times(&a, &IBig::from(order + 1)) == a, "{l}, {genus}");
            }
            assert!((0..20).any(|_| random() != law.zero()));
        }
    }
}
