//! The traces of the Hecke operators T_n on the differentials of X, for n prime to p.

use std::collections::HashMap;

use num_integer::Integer;

use super::super::{OddPrime, frobenius::Frobenius, hurwitz::ClassNumbers};
use crate::progress;

/// The traces that were asked for so far, and the class numbers behind them.
pub(super) struct Traces {
    p: OddPrime,
    /// 6 H(N) at the index N, for every positive N that is needed.
    sixths: Vec<u32>,
    known: HashMap<u64, i64>,
}

impl Traces {
    pub(super) fn new(p: OddPrime) -> Self {
        Self {
            p,
            sixths: vec![0],
            known: HashMap::new(),
        }
    }

    /// Prepares the traces up to T_n. Class numbers are far cheaper in bulk than one by one.
    pub(super) fn reserve(&mut self, n: u64) {
        let known = self.sixths.len() as u64;
        if 4 * n < known {
            return;
        }
        let end = (4 * n + 1).max(known + known / 2);
        let is_size = |size: &u64| matches!(size % 4, 0 | 3);
        let class_numbers = ClassNumbers::new((known..end).filter(is_size).collect());
        for size in known..end {
            let sixths = is_size(&size).then(|| class_numbers.sixths(size));
            self.sixths.push(sixths.unwrap_or(0) as u32);
        }
    }

    /// The trace of T_m T_n, which is the sum of d T_(mn/d^2) over the common divisors d.
    pub(super) fn of_product(&mut self, m: u64, n: u64) -> i64 {
        let common = m.gcd(&n);
        let mut sum = 0;
        for d in (1..=common).filter(|&d| common.is_multiple_of(d)) {
            sum += d as i64 * self.of(m * n / (d * d));
        }
        sum
    }

    /// The trace of T_r T_m T_n, for a prime r.
    pub(super) fn of_triple(&mut self, r: u64, m: u64, n: u64) -> i64 {
        let mut sum = self.of_product(r * m, n);
        if m.is_multiple_of(r) {
            sum += r as i64 * self.of_product(m / r, n);
        }
        sum
    }

    /// The trace of T_n: sigma(n), less the fixed points of T_n on curves and at the cusps.
    pub(super) fn of(&mut self, n: u64) -> i64 {
        if let Some(&trace) = self.known.get(&n) {
            return trace;
        }
        progress::checkpoint();
        self.reserve(n);
        let p = self.p.get() as i64;
        let mut sigma = 0;
        let mut at_cusps = 0;
        for d in (1..=n.isqrt()).filter(|&d| n.is_multiple_of(d)) {
            let small = d as i64;
            let large = (n / d) as i64;
            let divisors = if small == large { 1 } else { 2 };
            sigma += divisors * (small + large) / 2;
            if (large * large - small * small) % p == 0 {
                at_cusps += divisors * small;
            }
        }
        let mut on_curves = 0;
        for a in 0..=(4 * n).isqrt() as i64 {
            let signs = if a == 0 { 1 } else { 2 };
            on_curves += signs * self.fixed_points(Frobenius { q: n, trace: a });
        }
        let trace = sigma - (on_curves + 6 * (p - 1) * at_cusps) / 24;
        self.known.insert(n, trace);
        trace
    }

    /// In 24ths, the mass of the necklaces that an endomorphism of this degree and trace fixes.
    fn fixed_points(&self, endomorphism: Frobenius) -> i64 {
        let scalar_abs_d = endomorphism.scalar_abs_d(self.p);
        let fixed = endomorphism.fixed_necklaces(self.p, scalar_abs_d.is_some()) as i64;
        match scalar_abs_d.unwrap_or(endomorphism.abs_d()) {
            // H(0) is -1/12.
            0 => -fixed,
            size => 2 * fixed * i64::from(self.sixths[size as usize]),
        }
    }
}
