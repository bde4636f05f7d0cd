//! The structure of subgroups, against a list of all their elements.

use std::collections::HashSet;

use dashu_int::ops::RemEuclid;

use super::*;
use crate::arithmetic::algebra::{Seeded, integers::factor};

/// The product of the cyclic groups of these orders.
struct Product(Vec<u32>);

impl Group for Product {
    type Element = Vec<u32>;

    fn zero(&self) -> Vec<u32> {
        vec![0; self.0.len()]
    }

    fn third(&self, a: &Vec<u32>, b: &Vec<u32>) -> Vec<u32> {
        let each = self.0.iter().zip(a.iter().zip(b));
        each.map(|(n, (a, b))| (2 * n - a - b) % n).collect()
    }
}

fn span(group: &Product, elements: &[Vec<u32>]) -> usize {
    let mut found = HashSet::from([group.zero()]);
    let mut waiting = vec![group.zero()];
    while let Some(x) = waiting.pop() {
        let sums = elements.iter().map(|a| group.add(&x, a));
        waiting.extend(sums.filter(|sum| found.insert(sum.clone())));
    }
    found.len()
}

#[test]
fn a_subgroup_has_the_order_and_the_relations_that_are_found() {
    let mut seeded = Seeded::new(7);
    let shapes: [&[u32]; 5] = [
        &[2, 4, 8, 16],
        &[9, 27, 6],
        &[101, 101],
        &[1, 10_007],
        &[5, 25, 5, 7],
    ];
    for round in 0..60 {
        let group = Product(shapes[round % shapes.len()].to_vec());
        let mut element = || {
            let multiple = 1 + seeded.below(6);
            Vec::from_iter(group.0.iter().map(|&n| seeded.below(n) * multiple % n))
        };
        let elements = Vec::from_iter((0..1 + round % 6).map(|_| element()));
        let order: u64 = group.0.iter().map(|&n| u64::from(n)).product();
        let factors = Vec::from_iter(factor(order).into_iter().map(|(r, e)| (r, e.into())));
        let parts = sylow_subgroups(&group, &elements, &factors, &IBig::ONE);
        let summands = Vec::from_iter(parts.into_iter().flat_map(|part| part.unwrap().summands));

        let size: IBig = summands.iter().map(|(order, _)| order).product();
        assert_eq!(size, span(&group, &elements).into(), "{elements:?}");
        // The coordinates vanish on exactly the combinations that are zero.
        for _ in 0..200 {
            let scale = IBig::from([1, 2, 5, 9, 101][seeded.below(5) as usize]);
            let factors = Vec::from_iter(
                elements
                    .iter()
                    .map(|_| &scale * seeded.below(9) - 4 * &scale),
            );
            let vanishes = summands.iter().all(|(order, form)| {
                let value: IBig = form.iter().zip(&factors).map(|(a, b)| a * b).sum();
                value.rem_euclid(order).is_zero()
            });
            assert_eq!(
                vanishes,
                group.combination(&elements, &factors) == group.zero()
            );
        }
    }
}

#[test]
fn an_order_that_does_not_kill_the_elements_is_noticed() {
    let parts = sylow_subgroups(
        &Product(vec![12]),
        &[vec![1]],
        &[(2, 1), (3, 1)],
        &IBig::ONE,
    );
    assert_eq!(parts[0].as_ref().unwrap_err(), &Failure::NotKilled);
}
