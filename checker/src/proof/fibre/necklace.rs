//! That the listed order of the pearls is the necklace of a CM point.

use super::setting::Setting;
use crate::arith::{Matrix, column, modulo};
use crate::error::Result;
use crate::format::ReducedPoint;

/// Here `psi` is the checked matrix of an endomorphism that generates the order. The necklace
/// of a Heegner point is the one that the order turns (the paper's Lemma 5). The cross-ratios are a
/// second route to its being a necklace (section 2.1). Every number is below p <= 2^9.
pub(super) fn check(setting: &Setting, psi: Matrix, point: &ReducedPoint) -> Result<()> {
    let (p, fibre, labels) = (setting.p, setting.fibre, &point.necklace);
    let mut sorted = labels.clone();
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
    let label = |i: usize| labels[i % labels.len()];

    for i in 0..labels.len() {
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| column(label(i + k), p));
        let minus = |[x1, y1]: [i64; 2], [x2, y2]: [i64; 2]| x1 * y2 - x2 * y1;
        let defect = minus(a, c) * minus(b, d) - i64::from(fibre.xi) * minus(a, d) * minus(b, c);
        ensure!(
            modulo(defect, p) == 0,
            Necklace,
            "the cross-ratio at position {i} is not xi"
        );
    }

    let turn = Matrix::read(p, point.turn)
        .ok_or_else(|| refuse!(Rejected, Necklace, "the turn is not reduced mod p"))?;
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
        ensure!(
            turn.times(psi) == psi.times(turn),
            Necklace,
            "the turn is not a + b psi"
        );
    }
    let turns = (0..labels.len()).all(|i| turn.apply(label(i)) == label(i + 1));
    ensure!(
        turns,
        Necklace,
        "the turn does not take each pearl to the next"
    );
    Ok(())
}
