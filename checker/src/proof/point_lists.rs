//! That some fibres, with the cusps, are all of X(F_q).

use std::collections::BTreeMap;

use crate::arith::increases;
use crate::error::Result;
use crate::format::{CountClaim, FibreClaim};
use crate::proof::counts::cusps;

/// Checks that each claimed list has a fibre for every j, and that its count is right. The
/// caller has proved the `fibres`, which are in order.
pub(crate) fn check(claimed: &[CountClaim], fibres: &[FibreClaim]) -> Result<()> {
    ensure!(
        increases(claimed.iter().map(|row| (row.p, row.q))),
        Statement,
        "the rows of `point_lists` do not increase"
    );
    // For each presentation of a field, the number of points above each j.
    let mut fields: BTreeMap<_, BTreeMap<&[u32], u64>> = BTreeMap::new();
    for row in fibres {
        let sizes = fields.entry((row.p, row.q, &row.modulus)).or_default();
        sizes.insert(&row.j, row.points.into());
    }
    let mut counts = BTreeMap::new();
    for ((p, q, _), sizes) in fields {
        if sizes.len() == q as usize {
            let affine: u64 = sizes.values().sum();
            counts.insert((p, q), affine + u64::from(cusps(p, q)));
        }
    }
    for &CountClaim { p, q, count } in claimed {
        let Some(&proved) = counts.get(&(p, q)) else {
            let error = refuse!(Rejected, Obligations, "some j has no fibre");
            return Err(error.at_p(Some(p)).at_q(q));
        };
        ensure!(
            count == proved,
            Count,
            "for p = {p} and q = {q}, the number of points is {proved}"
        );
    }
    Ok(())
}
