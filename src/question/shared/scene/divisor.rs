//! A CM divisor mod l, and the points where two meet, for reading and as pictures.

use super::{
    Scene,
    text::{field_name, summary},
};
use crate::{
    ClosedPoint,
    arithmetic::algebra::formula::write_residues,
    question::shared::abbreviate::{brief, first_lines},
    report::picture::Picture,
};

/// Without the full text, at most so many closed points are listed.
const MOST_CLOSED_POINTS: usize = 16;

/// The j-invariant of a closed point, with its field.
fn place(closed: &ClosedPoint) -> String {
    let j = closed.point.pearls().map(|pearls| pearls.j());
    let j = write_residues(&j.unwrap_or_default(), "z");
    let field = field_name(closed.point.field(), "z");
    brief(format!("above j = {j} in {field}"), false)
}

fn note(closed: &ClosedPoint) -> String {
    format!(
        "degree {}, multiplicity {}",
        closed.degree, closed.multiplicity
    )
}

/// One for each curve.
pub(crate) fn scenes(points: &[ClosedPoint]) -> Vec<Scene<'_>> {
    let mut scenes: Vec<Scene> = Vec::new();
    for (closed, pearls) in points
        .iter()
        .filter_map(|closed| Some((closed, closed.point.pearls()?)))
    {
        if scenes
            .last()
            .is_none_or(|scene| !std::ptr::eq(scene.pearls, pearls))
        {
            scenes.push(Scene::new(closed.point.level(), pearls));
        }
        let scene = scenes.last_mut().expect("one was pushed");
        scene.show(closed.point.necklaces(), Vec::new(), true);
        scene.points.last_mut().expect("one was shown").note = Some(note(closed));
    }
    scenes
}

pub(crate) fn picture(scenes: &[Scene]) -> Picture {
    let part = |scene: &Scene| (format!("j = {:.40}", scene.j()), scene.picture());
    Picture::stacked(scenes.iter().map(part).collect())
}

/// The divisor has at least one point.
pub(crate) fn text(points: &[ClosedPoint], read: &str, full: bool) -> String {
    let first = &points[0].point;
    let degree = points
        .iter()
        .map(|x| x.degree * x.multiplicity)
        .sum::<usize>();
    let shape = Vec::from_iter(
        points
            .iter()
            .map(|x| format!("{} x {}", x.degree, x.multiplicity)),
    );
    let mut lines = vec![
        format!(
            "a divisor of degree {degree} on X_ns^+({}) over F_{}",
            first.level().p(),
            first.field().base().modulus()
        ),
        read.to_owned(),
        format!(
            "closed points, as degree x multiplicity: {}",
            brief(shape.join(", "), full)
        ),
    ];
    if !full {
        let line = |closed: &ClosedPoint| format!("  {}, {}", note(closed), place(closed));
        lines.extend(first_lines(
            points.iter().map(line),
            MOST_CLOSED_POINTS,
            false,
        ));
        lines.push("--full prints their pearls and necklaces".into());
        return lines.join("\n");
    }
    for scene in scenes(points) {
        lines.push(format!(
            "\nabove j = {} in {}",
            scene.j(),
            field_name(scene.pearls.curve().ring(), "z")
        ));
        lines.push(format!("curve: {}", scene.equation()));
        lines.extend(scene.pearl_lines(full));
        lines.push("\npoints of the divisor:".into());
        lines.extend(scene.point_lines(&Vec::from_iter(&scene.points), full));
    }
    lines.join("\n")
}

/// The first line is the verdict alone.
pub(crate) fn meeting(common: &[(ClosedPoint, usize)], read: &str, full: bool) -> String {
    let mut lines = vec![
        if common.is_empty() {
            "disjoint"
        } else {
            "meet"
        }
        .to_owned(),
        read.to_owned(),
    ];
    let line = |(closed, second): &(ClosedPoint, usize)| {
        format!(
            "a point of degree {}, with multiplicities {} and {second}, over {}:\n  {}",
            closed.degree,
            closed.multiplicity,
            brief(field_name(closed.point.field(), "z"), full),
            brief(summary(&closed.point), full)
        )
    };
    lines.extend(first_lines(
        common.iter().map(line),
        MOST_CLOSED_POINTS / 2,
        full,
    ));
    lines.join("\n")
}
