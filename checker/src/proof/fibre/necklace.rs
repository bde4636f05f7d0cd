//! That the listed order of the pearls is the necklace of a CM point.
//!
//! Every label and residue here is at most p <= 2^9.

use super::setting::Setting;
use crate::arith::{Matrix, column, determinant, modulo};
use crate::error::Result;
use crate::format::ReducedPoint;

/// Checks that the record's *turn*, a matrix with the characteristic polynomial of gamma, takes
/// each pearl to the next. Here `psi` is the checked matrix of an endomorphism that generates the
/// order. The turn must commute with it for a Heegner point, and their trace-free parts must
/// anticommute for `-3r`.
pub(super) fn check(setting: &Setting, psi: Matrix, point: &ReducedPoint) -> Result<()> {
    let Setting { p, fibre, .. } = *setting;
    let labels = &point.necklace;
    check_labels(p, labels)?;
    check_cross_ratios(p, fibre.xi, labels)?;

    let Some(turn) = Matrix::read(p, point.turn) else {
        return Err(refuse!(Rejected, Necklace, "the turn is not reduced mod p"));
    };
    let is_gamma = [turn.trace(), turn.determinant()] == fibre.gamma;
    ensure!(
        is_gamma,
        Necklace,
        "the turn does not have the characteristic polynomial of gamma"
    );
    if point.name.ramified {
        ensure!(
            turn.anticommutes(psi),
            Necklace,
            "sqrt(-3) is not a reflection of the necklace"
        );
    } else {
        // Only the matrices a + b psi commute with psi, since it is not a scalar.
        let commutes = turn.times(psi) == psi.times(turn);
        ensure!(commutes, Necklace, "the turn is not a + b psi");
    }
    for (i, &label) in labels.iter().enumerate() {
        let next = labels[(i + 1) % labels.len()];
        ensure!(
            turn.apply(label) == next,
            Necklace,
            "the turn does not take each pearl to the next"
        );
    }
    Ok(())
}

fn check_labels(p: u32, labels: &[u32]) -> Result<()> {
    let mut sorted = labels.to_vec();
    sorted.sort_unstable();
    ensure!(
        sorted.into_iter().eq(0..=p),
        Necklace,
        "the labels are not 0 to p, each once"
    );
    ensure!(
        labels[0] == 0,
        Necklace,
        "the necklace does not start with 0"
    );
    Ok(())
}

/// Any four consecutive pearls a, b, c, d have (a - c)(b - d) = xi (a - d)(b - c). Beside the turn,
/// this is a second proof that the order is a necklace.
fn check_cross_ratios(p: u32, xi: u32, labels: &[u32]) -> Result<()> {
    for i in 0..labels.len() {
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| column(labels[(i + k) % labels.len()], p));
        let left = determinant(a, c) * determinant(b, d);
        let right = i64::from(xi) * determinant(a, d) * determinant(b, c);
        ensure!(
            modulo(left - right, p) == 0,
            Necklace,
            "the cross-ratio at position {i} is not xi"
        );
    }
    Ok(())
}
