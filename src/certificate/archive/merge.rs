//! Unites the certificates of several archives, and new ones.

use std::collections::BTreeMap;

use necklace_check::format::{Certificate, Count, Encoding, PointBounds, Records};
use serde::Serialize;

use super::{accepted::Accepted, draft::Draft};
use crate::{Result, certificate::prove::renew, parallel, progress};

/// One of the certificates that go into a file. Those on disk are read only when it is their turn.
enum Part<'a> {
    Stored(&'a Accepted, &'a str),
    New(Certificate),
}

/// Writes one file for each kind and level that `archives` or `new` hold.
pub(super) fn write_union(
    draft: &Draft,
    archives: &[Accepted],
    new: Vec<Certificate>,
) -> Result<()> {
    let stem = |name: &str| name.split('.').next().unwrap_or(name).to_owned();
    let mut files: BTreeMap<String, Vec<Part>> = BTreeMap::new();
    for archive in archives {
        for name in archive.certificate_names() {
            let parts = files.entry(stem(name)).or_default();
            parts.push(Part::Stored(archive, name));
        }
    }
    for certificate in new {
        let parts = files.entry(stem(&certificate.file_name(Encoding::Json)));
        parts.or_default().push(Part::New(certificate));
    }
    let curves = files.remove("curves").unwrap_or_default();
    let foreign = with_foreign_curves(&curves)?;
    let write = |parts: Vec<Part>| {
        let certificates = parts.into_iter().map(|part| match part {
            Part::Stored(archive, name) if foreign.contains(&archive.audit().digest) => {
                renew(archive.certificate(name)?)
            }
            Part::Stored(archive, name) => archive.certificate(name),
            Part::New(certificate) => Ok(certificate),
        });
        let united = certificates.reduce(|first, second| Ok(unite(first?, second?)));
        draft.add(&united.expect("each file has a part")?)
    };
    progress::stage("merging", Some(files.len() as u64));
    parallel::map::<_, _, Result<()>>(files.into_values(), |parts| {
        write(parts).inspect(|()| progress::step())
    })?;
    // A better bound may have replaced the only claim that rested on the curves.
    if !curves.is_empty() && draft.needs_curves() {
        write(curves)?;
    }
    Ok(())
}

/// The digests of the archives whose fibres must be proved again. If the files of `curves`
/// differ, those are the archives that do not have this prover's.
fn with_foreign_curves(parts: &[Part]) -> Result<Vec<String>> {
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
    let foreign = parts
        .iter()
        .zip(files)
        .filter_map(|(part, file)| match part {
            Part::Stored(archive, _) if file != own => Some(archive.audit().digest.clone()),
            _ => None,
        });
    Ok(foreign.collect())
}

/// The union of two certificates of the same kind and level.
fn unite(first: Certificate, second: Certificate) -> Certificate {
    use Certificate::{
        Classification, Comparisons, Counts, Fibres, Injectivity, Meetings, Necklaces,
        RationalPoints,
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
