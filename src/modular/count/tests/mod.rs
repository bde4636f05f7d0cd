//! Each route to a count against a plain one, the paper, or a model of the curve.

mod appendix;
mod lemmas;
mod models;
mod tables;

use super::FieldSize;
use crate::arithmetic::algebra::integers::is_prime;

fn primes(range: std::ops::Range<u64>) -> impl Iterator<Item = u64> {
    range.filter(|&n| is_prime(n))
}

fn fields(range: std::ops::Range<u64>) -> impl Iterator<Item = FieldSize> {
    range.filter_map(|q| FieldSize::new(q).ok())
}
