//! Lattices of integer vectors: short bases, and congruences.

use dashu_int::{
    IBig,
    ops::{Abs, DivEuclid, RemEuclid},
};

use crate::progress;

pub(crate) fn dot(x: &[IBig], y: &[IBig]) -> IBig {
    x.iter().zip(y).map(|(a, b)| a * b).sum()
}

/// Takes `multiple` times row `from` off row `to`.
fn subtract_row(rows: &mut [Vec<IBig>], to: usize, multiple: &IBig, from: usize) {
    for (i, entry) in rows[from].clone().into_iter().enumerate() {
        rows[to][i] -= multiple * entry;
    }
}

/// Replaces a basis by one of the sublattice on which the linear form is 0 mod m.
pub(crate) fn impose_congruence(basis: &mut [Vec<IBig>], form: &[IBig], m: &IBig) {
    let residue = |x: &Vec<IBig>| IBig::from(dot(x, form).rem_euclid(m));
    let values = basis.iter().map(residue).collect();
    let index = m / super::big::gcd(&gather(basis, values), m);
    basis[0].iter_mut().for_each(|entry| *entry *= &index);
}

/// The rows of the identity matrix.
pub(crate) fn standard_basis(n: usize) -> Vec<Vec<IBig>> {
    let unit = |i| Vec::from_iter((0..n).map(|k| IBig::from(k == i)));
    (0..n).map(unit).collect()
}

/// A basis of the integer vectors on which the linear form is 0.
pub(crate) fn kernel(form: &[IBig]) -> Vec<Vec<IBig>> {
    let mut basis = standard_basis(form.len());
    if form.iter().any(|c| !c.is_zero()) {
        gather(&mut basis, form.to_vec());
        basis.remove(0);
    }
    basis
}

/// Changes a basis on which a form has these values, until only the first is not 0, and gives that.
fn gather(basis: &mut [Vec<IBig>], mut values: Vec<IBig>) -> IBig {
    // Euclid's algorithm gathers the greatest common divisor of the values in the first vector.
    for i in 1..basis.len() {
        while !values[i].is_zero() {
            let quotient = &values[0] / &values[i];
            values[0] = &values[0] - &quotient * &values[i];
            subtract_row(basis, 0, &quotient, i);
            basis.swap(0, i);
            values.swap(0, i);
        }
    }
    values.swap_remove(0)
}

/// Makes a basis LLL-reduced for the length of the first `measured` coordinates, in which it must
/// be independent. The other coordinates are carried along.
///
/// This is de Weger's variant in integers (Cohen, A course in computational algebraic number
/// theory, 2.6.3).
pub(crate) fn reduce(basis: &mut [Vec<IBig>], measured: usize) {
    let n = basis.len();
    // minor[i] is the Gram determinant of the first i vectors, and lambda[k][j] is minor[j + 1]
    // times their Gram-Schmidt coefficient.
    let mut minor = vec![IBig::ONE; n + 1];
    let mut lambda = vec![vec![IBig::ZERO; n]; n];
    for k in 0..n {
        for j in 0..=k {
            let mut u = dot(&basis[k][..measured], &basis[j][..measured]);
            for i in 0..j {
                u = (&minor[i + 1] * u - &lambda[k][i] * &lambda[j][i]) / &minor[i];
            }
            lambda[k][j] = u;
        }
        minor[k + 1] = lambda[k][k].clone();
    }
    let mut k = 1;
    while k < n {
        progress::checkpoint();
        for j in (0..k).rev() {
            if (&lambda[k][j]).abs() * 2 > minor[j + 1] {
                let nearest = (&lambda[k][j] * IBig::from(2) + &minor[j + 1])
                    .div_euclid(&minor[j + 1] * IBig::from(2));
                subtract_row(basis, k, &nearest, j);
                lambda[k][j] -= &nearest * &minor[j + 1];
                let (earlier, later) = lambda.split_at_mut(k);
                for (entry, other) in later[0].iter_mut().zip(&earlier[j][..j]) {
                    *entry -= &nearest * other;
                }
            }
        }
        let mu = lambda[k][k - 1].clone();
        let swapped_minor = (&minor[k - 1] * &minor[k + 1] + &mu * &mu) / &minor[k];
        // Lovász's condition, with the constant 3/4.
        if &swapped_minor * 4 >= &minor[k] * 3 {
            k += 1;
            continue;
        }
        basis.swap(k, k - 1);
        let (upper, lower) = lambda.split_at_mut(k);
        upper[k - 1][..k - 1].swap_with_slice(&mut lower[0][..k - 1]);
        for row in &mut lambda[k + 1..] {
            let old = row[k].clone();
            row[k] = (&minor[k + 1] * &row[k - 1] - &mu * &old) / &minor[k];
            row[k - 1] = (&swapped_minor * old + &mu * &row[k]) / &minor[k + 1];
        }
        minor[k] = swapped_minor;
        k = (k - 1).max(1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prime_is_found_as_a_sum_of_two_squares() {
        // 1000000009 = 31400^2 + 3747^2, and 430477711 is a square root of -1 modulo it.
        let mut basis = [[1, 0], [0, 1]].map(|row| row.map(IBig::from).to_vec());
        impose_congruence(
            &mut basis,
            &[430_477_711.into(), 1.into()],
            &1_000_000_009.into(),
        );
        reduce(&mut basis, 2);
        assert_eq!(dot(&basis[0], &basis[0]), 1_000_000_009.into());
    }
}
