//! The answer of `reduce` for reading.

use crate::{
    ClosedPoint, Reduction,
    arithmetic::algebra::formula::write_residues,
    modular::local::{Place, Route},
    question::shared::{
        abbreviate::{brief, first_lines},
        scene::{
            Scene,
            divisor::{note, scenes},
            join,
            text::{field_name, gamma, summary},
        },
    },
};

/// Without the full text, at most so many closed points are listed.
const MOST_CLOSED_POINTS: usize = 16;

/// `read` is the line that says what was read.
pub(super) fn reduction(reduction: &Reduction, read: Option<&str>, full: bool) -> String {
    let level = reduction.level();
    let field = reduction.field();
    let heading = format!("X_ns^+({}) over {}", level.p(), field_name(field, "z"));
    let heading = join([&heading[..]].into_iter().chain(read), "\n");
    let (Some(scene), Place::Curve { route, .. }) =
        (Scene::of_reduction(reduction), reduction.place())
    else {
        return [heading, summary(reduction), gamma(level)].join("\n");
    };
    let method = match route {
        Route::Endomorphism => "a reduced endomorphism (Algorithm 3)",
        Route::Invariants => "the reduced j-invariants of the quotients (Algorithm 2)",
        Route::Kernels => "the reduced kernel polynomials (Algorithm 2)",
        Route::Divisor => "the values of modular forms at the CM point",
        Route::Local => "their labels",
    };
    let j = scene.j();
    let mut lines = vec![
        heading,
        format!("the point above j = {j}, with its pearls ordered by {method}:"),
    ];
    lines.extend(scene.point_lines(&[&scene.points[0]], full));
    let equation = brief(scene.equation(), full);
    lines.push(format!("\ncurve: {equation}, with j = {j}"));
    lines.extend(scene.pearl_lines(full));
    lines.join("\n")
}

/// The divisor has at least one point.
pub(super) fn divisor(points: &[ClosedPoint], read: &str, full: bool) -> String {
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

/// The j-invariant of a closed point, with its field.
fn place(closed: &ClosedPoint) -> String {
    let j = closed.point.pearls().map(|pearls| pearls.j());
    let j = write_residues(&j.unwrap_or_default(), "z");
    let field = field_name(closed.point.field(), "z");
    brief(format!("above j = {j} in {field}"), false)
}
