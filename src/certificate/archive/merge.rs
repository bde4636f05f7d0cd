//! Unites the certificates of several archives, and new ones.

use std::collections::BTreeMap;

use necklace_check::format::{Certificate, Count, Encoding, PointBounds, Records, first_part};
use serde::Serialize;

use super::{accepted::Opened, draft::Draft};
use crate::{Result, certificate::prove::renew, parallel, progress};

/// One of the certificates that go into a file. Those on disk are read only when it is their turn.
enum Part<'a> {
    Stored(&'a Opened, &'a str),
    New(Certificate),
}

/// What becomes of a stored file whose kind and level no other file has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Untouched {
    /// It is decoded, and written as this prover writes it.
    Rewritten,
    /// It keeps its bytes, and the draft carries its rows.
    Copied,
}

/// Writes the records of each kind and level that `archives` or `new` hold.
pub(super) fn write_union(
    draft: &Draft,
    archives: &[&Opened],
    new: Vec<Certificate>,
    untouched: Untouched,
) -> Result<()> {
    let stem = |name: &str| {
        first_part(name)
            .split('.')
            .next()
            .unwrap_or(name)
            .to_owned()
    };
    let mut files: BTreeMap<String, Vec<Part>> = BTreeMap::new();
    for opened in archives {
        for name in opened.archive.certificate_names() {
            let parts = files.entry(stem(name)).or_default();
            parts.push(Part::Stored(opened, name));
        }
    }
    for certificate in new {
        let parts = files.entry(stem(&certificate.file_name(Encoding::Json)));
        parts.or_default().push(Part::New(certificate));
    }
    let foreign = with_foreign_curves(files.get("curves").map_or(&[], Vec::as_slice))?;
    let is_foreign = |opened: &Opened| foreign.iter().any(|&other| std::ptr::eq(other, opened));
    let write = |(stem, parts): (String, Vec<Part>)| {
        let is_stored =
            |part: &Part| matches!(part, Part::Stored(opened, _) if !is_foreign(opened));
        // The draft decides last whether the curves are still needed.
        if untouched == Untouched::Copied && stem != "curves" && parts.iter().all(is_stored) {
            return parts.iter().try_for_each(|part| match part {
                Part::Stored(opened, name) => draft.add_file(name, &opened.bytes(name)?),
                Part::New(_) => unreachable!("all are stored"),
            });
        }
        let certificates = parts.into_iter().map(|part| match part {
            Part::Stored(opened, name) if is_foreign(opened) => renew(opened.certificate(name)?),
            Part::Stored(opened, name) => opened.certificate(name),
            Part::New(certificate) => Ok(certificate),
        });
        let united = certificates.reduce(|first, second| Ok(unite(first?, second?)));
        draft.add(&united.expect("each file has a part")?)
    };
    progress::stage("merging", Some(files.len() as u64));
    parallel::map(files, |file| write(file).inspect(|()| progress::step()))
}

/// The archives whose fibres must be proved again. If the files of `curves` differ, those are the
/// archives that do not have this prover's. Each is audited, since only a true fibre can be renewed.
fn with_foreign_curves<'a>(parts: &[Part<'a>]) -> Result<Vec<&'a Opened>> {
    let mut files = Vec::new();
    for part in parts {
        files.push(match part {
            Part::Stored(archive, name) => archive.certificate(name)?,
            Part::New(certificate) => certificate.clone(),
        });
    }
    if files.iter().all(|file| *file == files[0]) {
        return Ok(Vec::new());
    }
    let own = renew(files[0].clone())?;
    let mut foreign = Vec::new();
    for (part, file) in parts.iter().zip(files) {
        if let Part::Stored(opened, _) = *part
            && file != own
        {
            opened.audit()?;
            foreign.push(opened);
        }
    }
    Ok(foreign)
}

/// The union of two certificates of the same kind and level.
fn unite(first: Certificate, second: Certificate) -> Certificate {
    use Certificate::{
        Classification, Comparisons, Counts, Endomorphisms, Fibres, Injectivity, Meetings,
        Necklaces, RationalPoints,
    };
    match (first, second) {
        (first, second) if first == second => first,
        (Classification(a), Classification(b)) => Classification(either(a, b)),
        (Injectivity(a), Injectivity(b)) => Injectivity(union(a, b, |r| (r.l, r.j), either)),
        (Counts(a), Counts(b)) => Counts(union(a, b, |r| r.q, both_counts)),
        (Comparisons(a), Comparisons(b)) => Comparisons(union(a, b, |r| (r.l, r.points), either)),
        (Necklaces(a), Necklaces(b)) => Necklaces(union(a, b, |r| (r.j.clone(), r.gamma), either)),
        (Fibres(a), Fibres(b)) => Fibres(union(a, b, |r| r.claim(0), either)),
        (RationalPoints(a), RationalPoints(b)) => {
            RationalPoints(union(a, b, |r| (r.field.clone(), r.j.clone()), both_bounds))
        }
        (Meetings(a), Meetings(b)) => Meetings(union(a, b, |r| r.points, either)),
        (Endomorphisms(a), Endomorphisms(b)) => {
            let [a, b] = [a, b].map(|records| Records { p: 0, records });
            Endomorphisms(union(a, b, |r| (r.field.clone(), r.j.clone(), r.d), either).records)
        }
        _ => unreachable!("a file has one kind, and the curves were made equal"),
    }
}

/// The records of both by increasing `key`, with `settle` for two that share it.
fn union<T, K: Ord>(
    first: Records<T>,
    second: Records<T>,
    key: impl Fn(&T) -> K,
    settle: impl Fn(T, T) -> T,
) -> Records<T> {
    let mut united = BTreeMap::new();
    for record in first.records.into_iter().chain(second.records) {
        let record = match united.remove(&key(&record)) {
            Some(earlier) => settle(earlier, record),
            None => record,
        };
        united.insert(key(&record), record);
    }
    let p = first.p;
    let records = united.into_values().collect();
    Records { p, records }
}

/// One of two proofs of a claim, chosen so that their order does not matter.
fn either<T: Serialize>(first: T, second: T) -> T {
    std::cmp::min_by_key(first, second, |record| serde_json::to_vec(record).ok())
}

/// Two counts over one field may single out different fibres.
fn both_counts(mut first: Count, mut second: Count) -> Count {
    let mut fibres = std::mem::take(&mut first.fibres);
    fibres.append(&mut second.fibres);
    fibres.sort_unstable();
    fibres.dedup();
    Count {
        fibres,
        ..either(first, second)
    }
}

/// The better lower bound of two proofs, with the better upper bound.
fn both_bounds(first: PointBounds, second: PointBounds) -> PointBounds {
    let mut proofs = [first, second];
    proofs.sort_by_key(|record| serde_json::to_vec(record).ok());
    // An exact number may rest on one function for both bounds, so it is kept whole.
    let exact = proofs.iter().filter(|record| record.least == record.most);
    if let Some(record) = exact.max_by_key(|record| record.by_cm) {
        return record.clone();
    }
    // A bound by CM points is kept where it ties, so that its claim stays as it was.
    let from_below = proofs
        .iter()
        .max_by_key(|record| (record.least, record.by_cm));
    let from_above = proofs.iter().min_by_key(|record| record.most);
    let (Some(from_below), Some(from_above)) = (from_below, from_above) else {
        unreachable!("there are two proofs");
    };
    PointBounds {
        most: from_above.most,
        upper: from_above.upper.clone(),
        ..from_below.clone()
    }
}
