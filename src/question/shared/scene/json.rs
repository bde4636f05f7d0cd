//! Fibres and points for scripts.

use serde::Serialize;

use super::{Scene, Shown};
use crate::{
    ClosedPoint, Fibre, Reduction,
    arithmetic::{algebra::Ring, finite::Finite},
    modular::local::{
        Place, Route,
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
pub(crate) struct PointEntry {
    residue_field: Presentation,
    #[serde(flatten)]
    location: Location,
    #[serde(flatten)]
    curve: Option<CurveEntry>,
    #[serde(flatten)]
    orbit: Option<OrbitEntry>,
}

#[derive(Serialize)]
pub(crate) struct ClosedEntry {
    degree: usize,
    multiplicity: usize,
    #[serde(flatten)]
    point: PointEntry,
}

/// Whether the entry of a point has its curve, or leaves that to the answer around it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Curve {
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

pub(crate) fn closed_entry(closed: &ClosedPoint, curve: Curve) -> ClosedEntry {
    ClosedEntry {
        degree: closed.degree,
        multiplicity: closed.multiplicity,
        point: point_entry(&closed.point, curve),
    }
}

pub(crate) fn point_entry(reduction: &Reduction, curve: Curve) -> PointEntry {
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

pub(crate) fn location(reduction: &Reduction) -> Location {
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
        automorphism: automorphisms
            .get(1)
            .unwrap_or(&automorphisms[0])
            .labels
            .clone(),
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
