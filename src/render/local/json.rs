//! The answers of `fibre`, `reduce` and `compare` for scripts.
//!
//! The pearls can have millions of coordinates, so objects are joined from written entries.

use serde_json::{Value, json};

use super::{Scene, Shown};
use crate::{
    ClosedPoint, Comparison, Fibre, Level, Reduction,
    algebra::Ring,
    finite::{Finite, Fq},
    local::{Place, Reason, Route},
    progress,
};

pub(crate) fn fibre(fibre: &Fibre, scene: &Scene) -> String {
    let field = fibre.pearls().curve().ring();
    let points = |rational| {
        scene
            .points
            .iter()
            .filter(move |point| point.rational == rational)
            .map(|point| object([shown(point)]))
    };
    let own = json!({
        "q": u64::from(field.characteristic()).pow(field.degree() as u32),
        "residue_field": presentation(field),
        "our_model": fibre.is_our_model(),
        "trace": fibre.trace(),
        "supersingular": fibre.is_supersingular(),
        "count": fibre.points().len(),
    });
    let header = header(fibre.level(), field.characteristic());
    object([
        header,
        scene.curve(),
        entries(own),
        list("points", points(true)),
        list("other_points", points(false)),
    ])
}

/// A CM point is a `divisor` too, which does not repeat the curve.
pub(crate) fn reduction(reduction: &Reduction, divisor: &[ClosedPoint]) -> String {
    let divisor = (!divisor.is_empty()).then(|| {
        list(
            "divisor",
            divisor
                .iter()
                .map(|closed| object([self::closed(closed, false)])),
        )
    });
    object([
        header(reduction.level(), reduction.field().characteristic()),
        point(reduction, true),
        divisor.unwrap_or_default(),
    ])
}

/// The divisor has at least one point.
pub(crate) fn divisor(points: &[ClosedPoint]) -> String {
    let first = &points[0].point;
    let points = points.iter().map(|point| object([closed(point, true)]));
    object([
        header(first.level(), first.field().characteristic()),
        list("divisor", points),
    ])
}

pub(crate) fn comparison(
    level: &Level,
    l: u32,
    points: Option<(&[Reduction; 2], &Comparison)>,
    common: &[(ClosedPoint, usize)],
) -> String {
    let of_points = |(points, comparison): (&[Reduction; 2], &Comparison)| {
        let reason = match comparison.reason {
            Reason::Cusps(_) => "cusps",
            Reason::OneCusp => "one_cusp",
            Reason::Curves => "different_j",
            Reason::Invariants(_) => "quotients",
            Reason::Kernels(_) => "kernels",
        };
        let described = points.iter().map(|point| {
            object([
                summary(point),
                entries(json!({"necklace": point.necklaces().first()})),
            ])
        });
        let verdict = json!({"equal": comparison.is_equal(), "reason": reason, "permutation": comparison.permutation()});
        format!("{},{}", entries(verdict), list("points", described))
    };
    let shared = |(first, second): &(ClosedPoint, usize)| {
        object([
            closed(first, points.is_none()),
            entries(json!({"multiplicities": [first.multiplicity, second]})),
        ])
    };
    let meet = entries(json!({"meet": !common.is_empty()}));
    object([
        points.map(of_points).unwrap_or_default(),
        meet,
        header(level, l),
        list("common", common.iter().map(shared)),
    ])
}

fn closed(closed: &ClosedPoint, with_curve: bool) -> String {
    let own = json!({"degree": closed.degree, "multiplicity": closed.multiplicity});
    format!("{},{}", entries(own), point(&closed.point, with_curve))
}

fn point(reduction: &Reduction, with_curve: bool) -> String {
    let mut parts = vec![
        entries(json!({"residue_field": presentation(reduction.field())})),
        summary(reduction),
    ];
    if let Some(scene) = Scene::of_reduction(reduction) {
        parts.extend(with_curve.then(|| scene.pearls()));
        parts.push(shown(&scene.points[0]));
    }
    parts.join(",")
}

fn summary(reduction: &Reduction) -> String {
    entries(match reduction.place() {
        Place::Cusp { field, value } => {
            json!({"cusp": residue(field, value), "j": null, "method": "cusp"})
        }
        Place::Curve { pearls, route, .. } => {
            let method = match route {
                Route::Endomorphism | Route::Divisor => "cm",
                Route::Invariants => "quotients",
                Route::Kernels => "kernels",
                Route::Local => "local",
            };
            json!({"cusp": null, "j": residue(reduction.field(), &pearls.j()), "method": method})
        }
    })
}

impl Scene<'_> {
    fn curve(&self) -> String {
        let j = residue(self.pearls.curve().ring(), &self.pearls.j());
        format!("{},{}", entries(json!({"j": j})), self.pearls())
    }

    fn pearls(&self) -> String {
        let pearls = self.pearls;
        let curve = self.pearls.curve();
        let field = self.pearls.field();
        let pearl = |label: usize| {
            progress::checkpoint();
            json!({
                "name": self.names[label].to_string(),
                "kernel": Vec::from_iter(pearls.kernels()[label].iter().map(|c| field.coordinates(c))),
                "quotient": field.coordinates(&pearls.quotients()[label]),
            })
            .to_string()
        };
        let a = curve.a().each_ref().map(|c| residue(curve.ring(), c));
        let is_short = pearls.l() > 3 && curve.a()[..3].iter().all(Vec::is_empty);
        let automorphisms = pearls.maps().iter().zip(pearls.automorphisms()).map(|(map, labels)| {
            json!({"scale": field.coordinates(&map.scale), "shift": field.coordinates(&map.shift), "labels": labels})
        });
        let own = json!({
            "model": a[if is_short { 3 } else { 0 }..],
            "a_invariants": a,
            "isogeny_field": presentation(field),
            "embedding": field.coordinates(&pearls.embed(&curve.ring().generator())),
            "frobenius": pearls.frobenius(),
            "zeta": field.coordinates(&pearls.maps().get(1).map_or(field.one(), |map| map.scale.clone())),
            "automorphism": pearls.automorphism(),
            "automorphisms": Vec::from_iter(automorphisms),
        });
        format!(
            "{},{}",
            entries(own),
            list("pearls", (0..self.names.len()).map(pearl))
        )
    }
}

fn shown(point: &Shown) -> String {
    progress::checkpoint();
    entries(json!({"necklaces": point.necklaces, "cm": point.cm}))
}

fn header(level: &Level, l: u32) -> String {
    entries(json!({"p": level.p(), "l": l, "gamma": level.gamma(), "xi": level.xi()}))
}

fn presentation(field: &Fq) -> Value {
    json!({"degree": field.degree(), "modulus": field.modulus()})
}

/// A number over F_l, and a list of coordinates over a larger field.
fn residue(field: &Fq, a: &Vec<u32>) -> Value {
    match field.coordinates(a)[..] {
        [number] => json!(number),
        ref coordinates => json!(coordinates),
    }
}

/// An object without its braces.
fn entries(object: Value) -> String {
    let text = object.to_string();
    text[1..text.len() - 1].to_owned()
}

fn list(key: &str, items: impl Iterator<Item = String>) -> String {
    format!("\"{key}\":[{}]", Vec::from_iter(items).join(","))
}

fn object<const N: usize>(parts: [String; N]) -> String {
    format!(
        "{{{}}}",
        Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(",")
    )
}
