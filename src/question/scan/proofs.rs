//! The certificates of a whole table.

use std::collections::{BTreeMap, BTreeSet};

use dashu_int::{IBig, ops::BitTest};
use necklace_check::{
    format::{
        Certificate, Coordinates, EndomorphismWitness, Integer, NamedCurveClaim, PointBounds,
        Rational, RationalPointsClaim, Records,
    },
    limits::{MAX_DIGITS, MAX_MODEL_DENOMINATOR_BITS},
};

use super::scanner::Scanned;
use crate::{
    Algebraic, EllipticCurve, Error, Result,
    certificate::prove::{
        curves,
        rational_points::{coordinates, polynomial},
    },
};

/// A field and a j-invariant in it.
type Subject = (Vec<Integer>, Vec<Rational>);

/// What an archive has on one row, apart from its bounds.
pub(crate) struct RowProof {
    pub(crate) curve: NamedCurveClaim,
    /// It is there if the curve has CM and a point.
    pub(crate) endomorphism: Option<EndomorphismWitness>,
}

/// The row of `named_curves`. JSON would need an escape for a control character, so that becomes
/// a space.
pub(crate) fn name(label: Option<&str>, curve: &EllipticCurve) -> Result<NamedCurveClaim> {
    // Each byte may need a backslash.
    let longest = MAX_DIGITS / 2;
    if label.is_some_and(|label| label.len() > longest) {
        return Err(Error::PastLimit(format!(
            "the label is past the limit of {longest} bytes for a certificate"
        )));
    }
    let denominators = curve.a_invariants().iter().map(Algebraic::denominator);
    if denominators.product::<IBig>().bit_len() as u64 > MAX_MODEL_DENOMINATOR_BITS {
        return Err(Error::PastLimit(format!(
            "the denominators of the model are past the limit of {MAX_MODEL_DENOMINATOR_BITS} bits \
             for a certificate"
        )));
    }
    let [a1, a2, a3, a4, a6] = curve.a_invariants().each_ref().map(coordinates);
    Ok(NamedCurveClaim {
        field: polynomial(curve.field())?,
        label: label.map(|label| label.replace(char::is_control, " ")),
        model: [a1?, a2?, a3?, a4?, a6?].map(Coordinates),
        j: coordinates(curve.j())?,
    })
}

/// One record for each level, field and j. Twists share it.
#[derive(Default)]
pub(crate) struct Proofs {
    levels: BTreeMap<u32, BTreeMap<Subject, PointBounds>>,
    endomorphisms: BTreeMap<Subject, EndomorphismWitness>,
    curves: Vec<NamedCurveClaim>,
    /// The lines of the table, by the level and subject at which their bounds differ.
    open: BTreeMap<(u32, Subject), Vec<u64>>,
}

impl Proofs {
    pub(crate) fn insert(&mut self, row: Scanned) {
        let Some(proof) = row.proof else { return };
        let subject = (proof.curve.field.clone(), proof.curve.j.clone());
        for finding in row.findings.into_iter().flatten() {
            let Some(bounds) = finding.proof else {
                continue;
            };
            if bounds.gap.is_some() {
                let lines = self.open.entry((finding.p, subject.clone()));
                lines.or_default().push(row.line);
            }
            // Twists can differ in height, and so in what can be proved of them.
            let width = |record: &PointBounds| record.most - record.least;
            let records = self.levels.entry(finding.p).or_default();
            let known = records.get(&subject);
            if known.is_none_or(|known| width(&bounds.record) < width(known)) {
                records.insert(subject.clone(), bounds.record);
            }
        }
        if let Some(witness) = proof.endomorphism {
            self.endomorphisms.entry(subject).or_insert(witness);
        }
        self.curves.push(proof.curve);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    /// The lines whose number of points these accepted claims leave open.
    pub(crate) fn unproved_lines(&self, claims: &[RationalPointsClaim]) -> BTreeSet<u64> {
        let open = claims.iter().filter(|row| row.least < row.most);
        let lines =
            open.filter_map(|row| self.open.get(&(row.p, (row.field.clone(), row.j.clone()))));
        lines.flatten().copied().collect()
    }

    pub(crate) fn take_curves(&mut self) -> Vec<NamedCurveClaim> {
        std::mem::take(&mut self.curves)
    }

    /// The archive leaves out the 13 CM curves, unless a record needs them.
    pub(crate) fn take_certificates(&mut self) -> Vec<Certificate> {
        let mut records = self.levels.values().flat_map(BTreeMap::values);
        let has_cm_point = records.any(|record| record.by_cm);
        let mut certificates = Vec::from_iter(has_cm_point.then(curves::certify));
        let witnesses = Vec::from_iter(std::mem::take(&mut self.endomorphisms).into_values());
        if !witnesses.is_empty() {
            certificates.push(Certificate::Endomorphisms(witnesses));
        }
        for (p, records) in std::mem::take(&mut self.levels) {
            let records = records.into_values().collect();
            certificates.push(Certificate::RationalPoints(Records { p, records }));
        }
        certificates
    }
}
