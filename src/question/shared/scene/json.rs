//! The answers of `fibre`, `reduce` and `compare` for scripts.

use serde::Serialize;

use super::{Scene, Shown};
use crate::{
    ClosedPoint, Comparison, Fibre, Level, Reduction,
    arithmetic::{algebra::Ring, finite::Finite},
    modular::local::{
        Place, Reason, Route,
        schema::{
            AutomorphismEntry, CurveEntry, FibreFacts, Header, Location, OrbitEntry, PearlEntry,
            Presentation, Residue,
        },
    },
    progress,
};

#[derive(Serialize)]
struct FibreAnswer {
    #[serde(flatten)]
    header: Header,
    j: Residue,
    #[serde(flatten)]
    curve: CurveEntry,
    #[serde(flatten)]
    facts: FibreFacts,
    count: usize,
    points: Vec<OrbitEntry>,
    other_points: Vec<OrbitEntry>,
}

#[derive(Serialize)]
struct PointEntry {
    residue_field: Presentation,
    #[serde(flatten)]
    location: Location,
    #[serde(flatten)]
    curve: Option<CurveEntry>,
    #[serde(flatten)]
    orbit: Option<OrbitEntry>,
}

#[derive(Serialize)]
struct ClosedEntry {
    degree: usize,
    multiplicity: usize,
    #[serde(flatten)]
    point: PointEntry,
}

#[derive(Serialize)]
struct ReductionAnswer {
    #[serde(flatten)]
    header: Header,
    #[serde(flatten)]
    point: Option<PointEntry>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    divisor: Vec<ClosedEntry>,
}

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

/// Whether the entry of a point has its curve, or leaves that to the answer around it.
#[derive(Clone, Copy, PartialEq)]
enum Curve {
    Included,
    LeftOut,
}

pub(crate) fn fibre(fibre: &Fibre, scene: &Scene) -> String {
    let field = fibre.pearls().curve().ring();
    let (rational, others): (Vec<_>, Vec<_>) =
        scene.points.iter().partition(|point| point.rational);
    write(&FibreAnswer {
        header: Header::new(fibre.level(), field.characteristic()),
        j: Residue::new(field, &fibre.pearls().j()),
        curve: curve_entry(scene),
        facts: FibreFacts {
            q: u64::from(field.characteristic()).pow(field.degree() as u32),
            residue_field: Presentation::new(field),
            our_model: fibre.is_our_model(),
            trace: fibre.trace(),
            supersingular: fibre.is_supersingular(),
        },
        count: fibre.points().len(),
        points: rational.into_iter().map(orbit_entry).collect(),
        other_points: others.into_iter().map(orbit_entry).collect(),
    })
}

/// A CM point is a `divisor` too, which does not repeat the curve.
pub(crate) fn reduction(reduction: &Reduction, divisor: &[ClosedPoint]) -> String {
    write(&ReductionAnswer {
        header: Header::new(reduction.level(), reduction.field().characteristic()),
        point: Some(point_entry(reduction, Curve::Included)),
        divisor: divisor
            .iter()
            .map(|closed| closed_entry(closed, Curve::LeftOut))
            .collect(),
    })
}

/// The divisor has at least one point.
pub(crate) fn divisor(points: &[ClosedPoint]) -> String {
    let first = &points[0].point;
    write(&ReductionAnswer {
        header: Header::new(first.level(), first.field().characteristic()),
        point: None,
        divisor: points
            .iter()
            .map(|closed| closed_entry(closed, Curve::Included))
            .collect(),
    })
}

pub(crate) fn comparison(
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

fn closed_entry(closed: &ClosedPoint, curve: Curve) -> ClosedEntry {
    ClosedEntry {
        degree: closed.degree,
        multiplicity: closed.multiplicity,
        point: point_entry(&closed.point, curve),
    }
}

fn point_entry(reduction: &Reduction, curve: Curve) -> PointEntry {
    let scene = Scene::of_reduction(reduction);
    PointEntry {
        residue_field: Presentation::new(reduction.field()),
        location: location(reduction),
        curve: scene
            .as_ref()
            .filter(|_| curve == Curve::Included)
            .map(curve_entry),
        orbit: scene.map(|scene| orbit_entry(&scene.points[0])),
    }
}

fn location(reduction: &Reduction) -> Location {
    match reduction.place() {
        Place::Cusp { field, value } => Location {
            cusp: Some(Residue::new(field, value)),
            j: None,
            method: "cusp",
        },
        Place::Curve { pearls, route, .. } => Location {
            cusp: None,
            j: Some(Residue::new(reduction.field(), &pearls.j())),
            method: match route {
                Route::Endomorphism | Route::Divisor => "cm",
                Route::Invariants => "quotients",
                Route::Kernels => "kernels",
                Route::Local => "local",
            },
        },
    }
}

fn curve_entry(scene: &Scene) -> CurveEntry {
    let pearls = scene.pearls;
    let curve = pearls.curve();
    let field = pearls.field();
    let a_invariants = curve.a().each_ref().map(|a| Residue::new(curve.ring(), a));
    let is_short = pearls.l() > 3 && curve.a()[..3].iter().all(Vec::is_empty);
    let model = if is_short {
        &a_invariants[3..]
    } else {
        &a_invariants[..]
    };
    let zeta = pearls
        .maps()
        .get(1)
        .map_or(field.one(), |map| map.scale.clone());

    let mut automorphisms = Vec::new();
    for (map, labels) in pearls.maps().iter().zip(pearls.automorphisms()) {
        automorphisms.push(AutomorphismEntry {
            scale: field.coordinates(&map.scale),
            shift: field.coordinates(&map.shift),
            labels: labels.clone(),
        });
    }
    let pearl_entry = |label: usize| {
        progress::checkpoint();
        PearlEntry {
            name: scene.names[label].to_string(),
            kernel: pearls.kernels()[label]
                .iter()
                .map(|c| field.coordinates(c))
                .collect(),
            quotient: field.coordinates(&pearls.quotients()[label]),
        }
    };
    CurveEntry {
        model: model.to_vec(),
        a_invariants,
        isogeny_field: Presentation::new(field),
        embedding: field.coordinates(&pearls.embed(&curve.ring().generator())),
        frobenius: pearls.frobenius().to_vec(),
        zeta: field.coordinates(&zeta),
        automorphism: pearls.automorphism().to_vec(),
        automorphisms,
        pearls: (0..scene.names.len()).map(pearl_entry).collect(),
    }
}

/// The points of a scene, in the order in which they are shown.
pub(crate) fn orbits(scene: &Scene) -> Vec<OrbitEntry> {
    scene.points.iter().map(orbit_entry).collect()
}

fn orbit_entry(point: &Shown) -> OrbitEntry {
    progress::checkpoint();
    OrbitEntry {
        necklaces: point.necklaces.clone(),
        cm: point.cm.clone(),
    }
}

pub(crate) fn write(answer: &impl Serialize) -> String {
    serde_json::to_string(answer).expect("every key is a string")
}
