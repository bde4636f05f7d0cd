//! The answer of `compare` for scripts.

use serde::Serialize;

use crate::{
    ClosedPoint, Comparison, Level, Reduction,
    modular::local::{
        Reason,
        schema::{Header, Location},
    },
    question::shared::scene::json::{ClosedEntry, Curve, closed_entry, location, write},
};

#[derive(Serialize)]
struct ComparisonAnswer {
    #[serde(flatten)]
    verdict: Option<Verdict>,
    meet: bool,
    #[serde(flatten)]
    header: Header,
    common: Vec<CommonEntry>,
}

#[derive(Serialize)]
struct Verdict {
    equal: bool,
    reason: &'static str,
    permutation: Option<Vec<usize>>,
    points: [ComparedEntry; 2],
}

#[derive(Serialize)]
struct ComparedEntry {
    #[serde(flatten)]
    location: Location,
    necklace: Option<Vec<usize>>,
}

#[derive(Serialize)]
struct CommonEntry {
    #[serde(flatten)]
    closed: ClosedEntry,
    multiplicities: [usize; 2],
}

pub(super) fn comparison(
    level: &Level,
    l: u32,
    points: Option<(&[Reduction; 2], &Comparison)>,
    common: &[(ClosedPoint, usize)],
) -> String {
    let curve = if points.is_some() {
        Curve::LeftOut
    } else {
        Curve::Included
    };
    let common_entry = |(closed, second): &(ClosedPoint, usize)| CommonEntry {
        closed: closed_entry(closed, curve),
        multiplicities: [closed.multiplicity, *second],
    };
    write(&ComparisonAnswer {
        verdict: points.map(|(points, comparison)| verdict(points, comparison)),
        meet: !common.is_empty(),
        header: Header::new(level, l),
        common: common.iter().map(common_entry).collect(),
    })
}

fn verdict(points: &[Reduction; 2], comparison: &Comparison) -> Verdict {
    Verdict {
        equal: comparison.is_equal(),
        reason: match comparison.reason {
            Reason::Cusps(_) => "cusps",
            Reason::OneCusp => "one_cusp",
            Reason::Curves => "different_j",
            Reason::Invariants(_) => "quotients",
            Reason::Kernels(_) => "kernels",
        },
        permutation: comparison.permutation().map(|places| places.to_vec()),
        points: points.each_ref().map(|point| ComparedEntry {
            location: location(point),
            necklace: point.necklaces().into_iter().next(),
        }),
    }
}
