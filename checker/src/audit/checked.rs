//! How much an audit has checked.

use serde::Serialize;

use crate::format::Certificate;

/// How many obligations of each kind an audit discharged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// Certificate files.
    pub certificates: usize,
    /// Fibres (p, l, j) of the injectivity claim with two or more Heegner points.
    pub fibres: usize,
    /// Pairs of Heegner points with the same j mod l.
    pub pairs: usize,
    /// Further fibres, in which `-3r` lies beside a single Heegner point.
    pub ramified_fibres: usize,
    /// Pairs of `-3r` and a Heegner point of another discriminant with the same j mod l.
    pub ramified_pairs: usize,
    /// Values of #X(F_q).
    pub counts: usize,
    /// Single comparisons.
    pub comparisons: usize,
    /// Rational necklaces over Q.
    pub necklaces: usize,
    /// Ternary forms, one for each sporadic collision of the classification.
    pub forms: usize,
    /// Fibres with all their rational points.
    pub whole_fibres: usize,
    /// Pairs of bounds on the points above a j-invariant in a number field.
    pub rational_points: usize,
    /// Pairs of CM divisors.
    pub meetings: usize,
    /// Endomorphisms of curves over number fields.
    pub endomorphisms: usize,
    /// Models of the curves of tables.
    pub named_curves: usize,
}

impl Checked {
    pub(super) fn count(&mut self, certificate: &Certificate) {
        self.certificates += 1;
        match certificate {
            Certificate::Curves(_) => {}
            Certificate::Fibres(file) => self.whole_fibres += file.records.len(),
            Certificate::RationalPoints(file) => self.rational_points += file.records.len(),
            Certificate::Meetings(file) => self.meetings += file.records.len(),
            Certificate::Classification(records) => self.forms += records.len(),
            Certificate::Endomorphisms(records) => self.endomorphisms += records.len(),
            Certificate::Counts(file) => self.counts += file.records.len(),
            Certificate::Comparisons(file) => self.comparisons += file.records.len(),
            Certificate::Necklaces(file) => self.necklaces += file.records.len(),
            Certificate::Injectivity(file) => {
                for fibre in &file.records {
                    let pairs = fibre.pairs.iter().map(|pair| pair.points);
                    let pairs = pairs.filter(|[a, b]| a.abs_d != b.abs_d);
                    let heegner = pairs
                        .clone()
                        .filter(|[a, b]| !a.ramified && !b.ramified)
                        .count();
                    self.pairs += heegner;
                    self.ramified_pairs += pairs.count() - heegner;
                    self.fibres += usize::from(heegner > 0);
                    self.ramified_fibres += usize::from(heegner == 0);
                }
            }
        }
    }
}
