//! Phi_p(j, x) over a prime field, from the q-expansion of j. No complex number is involved.
//!
//! Let J_n be the polynomial in j with the expansion q^-n + O(q). The Hecke operator T_p says that
//! the values of J_n at the roots of Phi_p(j, x) add up to J_pn(j) + p J_(n/p)(j), and these sums
//! fix the polynomial as power sums do.

use crate::arithmetic::{
    algebra::{
        Ring,
        poly::{reversed, series_quotient},
    },
    finite::Fp,
};

/// 1 + c times the sum of sigma_k(n) q^n.
fn eisenstein(field: &Fp, k: u64, c: u32, length: usize) -> Vec<u32> {
    let mut series = vec![0; length];
    for d in 1..length {
        let term = field.mul(&c, &field.pow(&(d as u32), k));
        series[d..]
            .iter_mut()
            .step_by(d)
            .for_each(|x| *x = field.add(x, &term));
    }
    series[0] = 1;
    series
}

/// Delta/q, as the eighth power of Jacobi's series for eta^3.
fn discriminant(field: &Fp, length: usize) -> Vec<u32> {
    let mut series = vec![0; length];
    for n in (0..).take_while(|n| n * (n + 1) / 2 < length) {
        let sign = if n % 2 == 0 { 1 } else { -1 };
        series[n * (n + 1) / 2] = field.integer(sign * (2 * n as i64 + 1));
    }
    for _ in 0..3 {
        series = field.product(&series, &series, 0..length);
    }
    series
}

/// The coefficients of Phi_p(j, x). The characteristic must exceed 691 and p^2 + p.
pub(crate) fn modular_polynomial(field: &Fp, p: usize, j: u32) -> Vec<u32> {
    let over = |x: u32, n: usize| field.divided_by(&x, n as i64);
    let length = p * (p + 1) + 1;
    let delta = discriminant(field, length);
    let e12 = eisenstein(field, 11, over(field.integer(65520), 691), length);
    // (j(q) - value) Delta, since E_4^3 = E_12 + 432000/691 Delta.
    let difference = |value: u32| -> Vec<u32> {
        let c = field.sub(&over(field.integer(432_000), 691), &value);
        let terms = e12[1..]
            .iter()
            .zip(&delta)
            .map(|(e, d)| field.add(e, &field.mul(&c, d)));
        [1].into_iter().chain(terms).collect()
    };
    // Asai, Kaneko and Ninomiya: the J_n(j) are the coefficients of E_14/((j(q) - j) Delta).
    let values = series_quotient(
        field,
        &eisenstein(field, 13, field.integer(-24), length),
        &difference(j),
        length,
    );
    let mut sums: Vec<u32> = (0..=p + 1).map(|n| values[p * n]).collect();
    sums[p] = field.add(&sums[p], &field.mul(&(p as u32), &values[1]));

    // The expansion of q^(p+1) Phi_p(j, j(q)) is the exponential of minus the sum of sums[n] q^n/n.
    let mut expansion = vec![1];
    for n in 1..=p + 1 {
        expansion.push(field.neg(&over(field.dot(&sums[1..], &reversed(&expansion)), n)));
    }
    let qj = series_quotient(field, &difference(0)[..p + 2], &delta[..p + 2], p + 2);
    let mut powers = vec![vec![1]];
    for n in 0..=p {
        powers.push(field.product(&powers[n], &qj, 0..p + 2));
    }
    for (i, power) in powers.iter().rev().enumerate() {
        let c = field.neg(&expansion[i]);
        field.add_multiple(&mut expansion[i + 1..], &c, &power[1..]);
    }
    reversed(&expansion)
}
