//! The 30 rows of the table in the paper's appendix, numbered from the top.

use std::collections::BTreeSet;

use super::primes;
use crate::{
    arithmetic::algebra::integers::legendre,
    modular::count::{fibres, points_above},
};

const MISPRINTED: u32 = 23;

/// The row and the printed value for a curve of trace a above j, or `None` for the last two.
fn printed(p: i64, l: i64, j: i64, a: i64) -> Option<(u32, i64)> {
    let delta = legendre(a * a - 4 * l, p as u32);
    // The least k among 0, 1, 3 and 4 with a^2 = kl mod p.
    let k = [0, 1, 3, 4].into_iter().find(|k| (a * a - k * l) % p == 0);
    let is_zero = k == Some(0);
    Some(if j == 0 {
        match (l % 3, p % 3, k) {
            (2, ..) if delta == 1 => (3, (p - 1) / 2),
            (2, ..) => (4, (p + 3) / 2),
            (_, 1, Some(0)) => (5, (p - 1) / 6),
            (_, 1, Some(3)) => (6, (p - 1) / 6),
            (_, 1, Some(1)) => (7, p * (p - 1) / 6),
            (_, 1, Some(4)) => (8, p * (p - 1) / 6),
            (_, 1, _) => (9, 0),
            (.., Some(0)) => (10, (p + 7) / 6),
            (.., Some(3)) => (11, (p + 7) / 6),
            (.., Some(1)) => (12, (p * p - p + 4) / 6),
            (.., Some(4)) => (13, (p * p - p + 4) / 6),
            _ => (14, 1),
        }
    } else if j == 1728 % l {
        match (p % 4, is_zero, delta, l % 4) {
            (1, false, 0, _) => (15, (p * p - 1) / 4),
            (1, false, 1, _) => (16, 0),
            (1, true, -1, _) => (17, (p + 3) / 2),
            (1, true, 1, 1) => (18, (p * p - 1) / 4),
            (1, ..) => (19, (p - 1) / 2),
            (_, false, 0, _) => (20, (p * p + 3) / 4),
            (_, false, ..) => (21, 1),
            (_, true, 1, _) => (22, (p - 1) / 2),
            (_, true, -1, 3) => (MISPRINTED, (p + 3) / 4),
            _ => (24, (p * p + 3) / 4),
        }
    } else {
        match (is_zero, delta) {
            (true, 1) => (25, (p - 1) / 2),
            (true, _) => (26, (p + 3) / 2),
            (false, 1) => (27, 0),
            (false, -1) => (28, 1),
            _ => return None,
        }
    })
}

/// y^2 = x^3 + Ax + B with invariant j. Above 0 and 1728 the twist varies with `seed`.
fn model(l: i64, j: i64, seed: i64) -> [i64; 2] {
    match (j, (1728 - j) % l) {
        (0, _) => [0, seed % (l - 1) + 1],
        (_, 0) => [seed % (l - 1) + 1, 0],
        (_, k) => [3 * j * k % l, 2 * j * k * k % l],
    }
}

fn trace(l: i64, [a, b]: [i64; 2]) -> i64 {
    -(0..l)
        .map(|x| i64::from(legendre(x * x * x + a * x + b, l as u32)))
        .sum::<i64>()
}

#[test]
fn every_row_holds_but_the_misprinted_one() {
    let mut seen = BTreeSet::new();
    for l in primes(5..200).map(|l| l as i64) {
        let traces: Vec<i64> = (0..l).map(|j| trace(l, model(l, j, 0))).collect();
        for p in primes(5..32).map(|p| p as i64).filter(|&p| p != l) {
            let fibres = fibres(p as u64, l as u64).unwrap();
            let (row, cusps) = if (l * l) % p == 1 {
                (1, (p - 1) / 2)
            } else {
                (2, 0)
            };
            assert_eq!(fibres.cusps() as i64, cusps, "p = {p}, l = {l}");
            seen.insert(row);
            for (j, (_, points)) in (0..).zip(fibres.iter()) {
                let is_special = j == 0 || j == 1728 % l;
                let a = if is_special {
                    trace(l, model(l, j, p))
                } else {
                    traces[j as usize]
                };
                let (row, value) = printed(p, l, j, a).unwrap_or_else(|| {
                    // There are p + 1 rational isogenies exactly when a basis of E[p] says so.
                    match points_above(p as u32, l as u32, j as u32) {
                        0 => (30, 0),
                        _ => (29, p * (p - 1) / 2),
                    }
                });
                let right = if row == MISPRINTED {
                    (p + 3) / 2
                } else {
                    value
                };
                assert_eq!(points as i64, right, "row {row}: p = {p}, l = {l}, j = {j}");
                assert_eq!(points as i64 == value, row != MISPRINTED);
                seen.insert(row);
            }
        }
    }
    assert_eq!(seen, (1..=30).collect());
}
