//! An endomorphism of a given discriminant, as an integer combination of automorphisms.

use crate::{
    algebra::{Ring, integers::is_discriminant},
    finite::{Fp, factor},
    necklace::Matrix,
};

/// The matrices of a curve's automorphisms up to sign, with the signs that the format chooses.
pub(super) struct Automorphisms {
    field: Fp,
    matrices: Vec<Matrix>,
}

impl Automorphisms {
    pub(super) fn new<'a>(field: Fp, permutations: impl Iterator<Item = &'a Vec<usize>>) -> Self {
        let matrix = |permutation: &Vec<usize>| {
            let m = Matrix::of_permutation(field, permutation);
            let scalar = factor::sqrt(&field, &m.det()).and_then(|root| field.inverse(&root));
            lesser_sign(field, m.affine(0, scalar.expect("its degree is 1")))
        };
        Self {
            field,
            matrices: permutations.map(matrix).collect(),
        }
    }

    /// The coefficients and the matrix of a generator of the order of discriminant `d` mod `l`,
    /// where no larger order of its field consists of endomorphisms.
    pub(super) fn generator(&self, d: i64, l: i64) -> (Vec<i16>, Matrix) {
        // By Deuring's reduction theorem, the power of l is dropped from the conductor.
        let mut d = d;
        while divides_conductor(l, d) {
            d /= l * l;
        }
        let pairing = |g: &Matrix| {
            let with = |h: &Matrix| self.trace(g.mul(h.adjugate()));
            Vec::from_iter(self.matrices.iter().map(with))
        };
        let gram = Vec::from_iter(self.matrices.iter().map(pairing));
        let traces = Vec::from_iter(self.matrices.iter().map(|&g| self.trace(g)));
        let (one, others) = self.basis();

        let attempt = |chosen: Vec<i64>| {
            let mut c = vec![0; self.matrices.len()];
            for (&index, coefficient) in others.iter().zip(chosen) {
                c[index] = coefficient;
            }
            // Adding an integer keeps the discriminant, and brings the trace to 0 or 1.
            c[one] = -dot(&c, &traces).div_euclid(2);
            let t = dot(&c, &traces);
            let pairings = Vec::from_iter(gram.iter().map(|row| dot(&c, row)));
            // If (x - m)/f were an endomorphism, its pairings would be integers.
            let is_divisible = |f: i64, m: i64| {
                let mut pairs = pairings.iter().zip(&traces);
                pairs.all(|(pairing, trace)| (pairing - m * trace) % f == 0)
            };
            let is_optimal = |f| !divides_conductor(f, d) || !(0..f).any(|m| is_divisible(f, m));
            (t * t - 2 * dot(&c, &pairings) == d && is_optimal(2) && is_optimal(3)).then_some(c)
        };
        // No coefficient on the basis is as large as this.
        let radius = (-d).isqrt() + 1;
        let found = cube(others.len(), radius).find_map(attempt);
        let coefficients = found.expect("the reduced order embeds optimally");
        let matrix = self.sum(&coefficients);
        (coefficients.iter().map(|&c| c as i16).collect(), matrix)
    }

    /// The index of 1, and of those among w, i and wi that the curve has, where w has order 3 or
    /// 6 and i has order 4. They are a basis of the ring that the automorphisms generate.
    fn basis(&self) -> (usize, Vec<usize>) {
        let with_trace = |t| self.matrices.iter().position(|&g| self.trace(g).abs() == t);
        let [i, w, one] = [0, 1, 2].map(with_trace);
        let product = w.zip(i).and_then(|(w, i)| {
            let product = lesser_sign(self.field, self.matrices[w].mul(self.matrices[i]));
            self.matrices.iter().position(|&g| g == product)
        });
        let others = [w, i, product].into_iter().flatten().collect();
        (one.expect("1 is an automorphism"), others)
    }

    /// The integer trace of an automorphism. Only for p = 3 does its residue not tell 1 from -2.
    fn trace(&self, g: Matrix) -> i64 {
        if g.is_scalar() {
            2 * self.field.centred(g.rows()[0][0])
        } else {
            self.field.centred(g.trace())
        }
    }

    fn sum(&self, coefficients: &[i64]) -> Matrix {
        let entry = |row: usize, column: usize| {
            let entries = self.matrices.iter().map(|g| g.rows()[row][column].into());
            dot(coefficients, &Vec::from_iter(entries))
        };
        Matrix::new(self.field, [0, 1].map(|i| [0, 1].map(|k| entry(i, k))))
    }
}

fn lesser_sign(field: Fp, m: Matrix) -> Matrix {
    std::cmp::min_by_key(m, m.affine(0, field.neg(&1)), |m| m.rows())
}

fn divides_conductor(f: i64, d: i64) -> bool {
    d % (f * f) == 0 && is_discriminant(d / (f * f))
}

fn dot(x: &[i64], y: &[i64]) -> i64 {
    x.iter().zip(y).map(|(a, b)| a * b).sum()
}

/// Every vector of this length with no entry beyond `radius`, short entries first.
fn cube(length: usize, radius: i64) -> impl Iterator<Item = Vec<i64>> {
    let side = 2 * radius + 1;
    let signed = |digit: i64| (digit + 1) / 2 * if digit % 2 == 1 { 1 } else { -1 };
    let places = 0..length as u32;
    (0..side.pow(places.end)).map(move |code| {
        let digits = places.clone().map(|place| code / side.pow(place) % side);
        digits.map(signed).collect()
    })
}
