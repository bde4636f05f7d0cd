//! That a list of labels is a necklace. Every number here is at most p <= 2^9.

use crate::arith::{Matrix, column, determinant, divide, modulo};
use crate::error::Result;

/// xi = t^2/(t^2 - n), for a checked gamma of trace t and norm n.
pub(crate) fn xi(p: u32, gamma: [u32; 2]) -> u32 {
    let [t, n] = gamma.map(i64::from);
    divide(modulo(t * t, p), modulo(t * t - n, p), p)
}

/// Checks that the turn is a conjugate of gamma and takes each pearl to the next, and gives it.
pub(crate) fn check(
    p: u32,
    gamma: [u32; 2],
    turn: [[u32; 2]; 2],
    labels: &[u32],
) -> Result<Matrix> {
    check_labels(p, labels)?;
    check_cross_ratios(p, xi(p, gamma), labels)?;
    let Some(turn) = Matrix::read(p, turn) else {
        return Err(refuse!(Rejected, Necklace, "the turn is not reduced mod p"));
    };
    let is_gamma = [turn.trace(), turn.determinant()] == gamma;
    ensure!(
        is_gamma,
        Necklace,
        "the turn does not have the characteristic polynomial of gamma"
    );
    for (i, &label) in labels.iter().enumerate() {
        let next = labels[(i + 1) % labels.len()];
        ensure!(
            turn.apply(label) == next,
            Necklace,
            "the turn does not take each pearl to the next"
        );
    }
    Ok(turn)
}

fn check_labels(p: u32, labels: &[u32]) -> Result<()> {
    let mut sorted = labels.to_vec();
    sorted.sort_unstable();
    ensure!(
        sorted.into_iter().eq(0..=p),
        Necklace,
        "the labels are not 0 to p, each once"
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
