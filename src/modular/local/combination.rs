//! An endomorphism of a given discriminant, as an integer combination of automorphisms.

use num_integer::Integer;

use crate::{
    arithmetic::algebra::{Ring, integers::is_discriminant},
    arithmetic::finite::{Fp, factor},
    arithmetic::necklace::Matrix,
    progress,
};

/// The matrices of a curve's automorphisms up to sign, with the signs that the format chooses.
pub(crate) struct Automorphisms {
    field: Fp,
    matrices: Vec<Matrix>,
}

impl Automorphisms {
    pub(crate) fn new<'a>(field: Fp, permutations: impl Iterator<Item = &'a Vec<usize>>) -> Self {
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

    /// The coefficients and the matrix of the first of the [`Self::generators`].
    pub(crate) fn generator(&self, d: i64, l: i64) -> (Vec<i16>, Matrix) {
        let coefficients = self.generators(d, l).next();
        let coefficients = coefficients.expect("the reduced order embeds optimally");
        let matrix = self.sum(&coefficients);
        (coefficients.iter().map(|&c| c as i16).collect(), matrix)
    }

    /// The coefficients of every generator of trace 0 or 1 of the order of discriminant `d` mod `l`,
    /// where no larger order of its field consists of endomorphisms.
    pub(super) fn generators(&self, d: i64, l: i64) -> impl Iterator<Item = Vec<i64>> {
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
        // The Gram matrix of minus the discriminant, which adding an integer does not change.
        let entry = |i: usize, k: usize| 2 * gram[i][k] - traces[i] * traces[k];
        let form = others
            .iter()
            .map(|&i| others.iter().map(|&k| entry(i, k)).collect());

        // A common factor f of the coefficients would make some (x - m)/f an endomorphism.
        let is_optimal = |chosen: &Vec<i64>| chosen.iter().fold(0, |gcd, c| c.gcd(&gcd)) == 1;
        vectors(form.collect(), -d)
            .filter(is_optimal)
            .map(move |chosen| {
                let mut c = vec![0; traces.len()];
                for (&index, coefficient) in others.iter().zip(chosen) {
                    c[index] = coefficient;
                }
                c[one] = -dot(&c, &traces).div_euclid(2);
                c
            })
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

    pub(super) fn sum(&self, coefficients: &[i64]) -> Matrix {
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

/// The vectors at which the form with this Gram matrix has this value. Later entries vary more
/// slowly, and each runs through 0, 1, -1, 2, -2, ....
fn vectors(gram: Vec<Vec<i64>>, value: i64) -> impl Iterator<Item = Vec<i64>> {
    // On the bases that occur, no entry is as large as this.
    let side = 2 * (value.isqrt() + 1) + 1;
    let signed = |digit: i64| (digit + 1) / 2 * if digit % 2 == 1 { 1 } else { -1 };
    let n = gram.len();
    (0..side.pow(n as u32 - 1)).flat_map(move |code| {
        if code % side == 0 {
            progress::checkpoint();
        }
        let x = [0, signed(code % side), signed(code / side)];
        // The first entry t is a root of a t^2 + 2bt + c.
        let a = gram[0][0];
        let b = dot(&gram[0], &x);
        let c = gram
            .iter()
            .zip(x)
            .map(|(row, entry)| entry * dot(row, &x))
            .sum::<i64>()
            - value;
        let square = b * b - a * c;
        let mut roots = Vec::new();
        if let Some(root) = square.checked_isqrt().filter(|root| root * root == square) {
            roots.extend([root - b, -root - b].into_iter().filter(|top| top % a == 0));
            roots.sort_by_key(|&top| (top.abs(), top < 0));
            roots.dedup();
        }
        roots
            .into_iter()
            .map(move |top| [top / a, x[1], x[2]][..n].to_vec())
    })
}
