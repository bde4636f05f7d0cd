//! Rules out levels by Frobenius elements, from tables that serve every curve.
//!
//! Away from j = 0 and 1728, the class of Frobenius in PGL_2(F_p) depends only on j. So the points
//! of each curve over a small field are counted once, for all rows and all levels.

use dashu_int::IBig;

use crate::{
    Level, NumberField,
    arithmetic::{algebra::integers::is_prime, finite::Fp, number_field::DegreeOnePrime},
    elliptic::curve::{Curve, trace},
    modular::global::rules_out,
};

/// The auxiliary primes lie below this.
const BOUND: u32 = 230;

/// Some of the levels of a scan, with one bit for each. There are fewer than 64.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Levels(u64);

impl Levels {
    pub(super) fn contains(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }
}

/// For each auxiliary prime q and each j mod q, the levels at which that fibre is empty.
pub(super) struct Screen {
    all: Levels,
    tables: Vec<(Fp, Vec<Levels>)>,
}

/// The primes of degree one of a field, each with the index of its table.
pub(super) struct Primes(Vec<(usize, DegreeOnePrime)>);

impl Screen {
    pub(super) fn new(levels: &[Level]) -> Self {
        let ruled_out = |field: Fp, j: u32| {
            let curve = Curve::from_j(field, &j);
            let mut set = Levels::default();
            if curve.automorphisms_up_to_sign() == 1 {
                let q = field.modulus();
                let a = trace(&curve);
                for (i, level) in levels.iter().enumerate() {
                    set.0 |= u64::from(q != level.p() && rules_out(q, a, level.p())) << i;
                }
            }
            set
        };
        let fields = (5..BOUND).filter(|&q| is_prime(q.into())).map(Fp::new);
        let table = |field: Fp| (0..field.modulus()).map(|j| ruled_out(field, j)).collect();
        Self {
            all: Levels((1 << levels.len()) - 1),
            tables: fields.map(|field| (field, table(field))).collect(),
        }
    }

    pub(super) fn primes_of(&self, field: &NumberField) -> Primes {
        let mut primes = Vec::new();
        for (index, (base, _)) in self.tables.iter().enumerate() {
            primes.extend(DegreeOnePrime::above(field, *base).map(|prime| (index, prime)));
        }
        Primes(primes)
    }

    /// The levels at which X has no point above this j, whose numerator is a polynomial in theta.
    pub(super) fn ruled_out(
        &self,
        primes: &Primes,
        numerator: &[IBig],
        denominator: &IBig,
    ) -> Levels {
        let mut found = Levels::default();
        for &(index, prime) in &primes.0 {
            let (_, table) = &self.tables[index];
            if let Some(j) = prime.reduce_fraction(numerator, denominator) {
                found.0 |= table[j as usize].0;
            }
            if found == self.all {
                break;
            }
        }
        found
    }

    pub(super) fn is_all(&self, levels: Levels) -> bool {
        levels == self.all
    }
}

/// A numerator and a denominator of the j of `[a1, a2, a3, a4, a6]`. The second is the discriminant.
pub(super) fn j_invariant([a1, a2, a3, a4, a6]: &[IBig; 5]) -> [IBig; 2] {
    let b2 = a1 * a1 + 4 * a2;
    let b4 = a1 * a3 + 2 * a4;
    let b6 = a3 * a3 + 4 * a6;
    let c4: IBig = &b2 * &b2 - 24 * &b4;
    let c6: IBig = (36 * b4 - &b2 * &b2) * b2 - 216 * b6;
    let cube = c4.pow(3);
    let discriminant = (&cube - c6.pow(2)) / 1728;
    [cube, discriminant]
}
