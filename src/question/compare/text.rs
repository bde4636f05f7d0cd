//! The answer of `compare` for reading.

use crate::{
    ClosedPoint, Comparison, Reduction,
    arithmetic::necklace::Matching,
    modular::local::Reason,
    question::shared::{
        abbreviate::{brief, first_lines},
        scene::{
            Scene, join,
            text::{field_name, map, summary},
        },
    },
};

/// Without the full text, at most so many common points are listed.
const MOST_COMMON_POINTS: usize = 8;

/// The first line is the verdict alone. The second is `read`, which says what was read.
pub(crate) fn comparison(points: &[Reduction; 2], comparison: &Comparison, read: &str) -> String {
    let verdict = if comparison.is_equal() {
        "equal"
    } else {
        "distinct"
    };
    let scenes = points.each_ref().map(Scene::of_reduction);
    let mut lines = vec![verdict.to_owned(), read.to_owned()];
    lines.extend(
        ["first: ", "second:"]
            .iter()
            .zip(points)
            .map(|(name, point)| format!("{name} {}", summary(point))),
    );
    match (&comparison.reason, &scenes) {
        (Reason::Invariants(trial), [Some(first), Some(second)]) => {
            lines.push("The quotients have distinct j-invariants, which match the pearls.".into());
            lines.push(explain(points, [first, second], trial));
        }
        (Reason::Kernels(trials), [Some(first), Some(second)]) => {
            lines.push(
                "The j-invariants of the quotients repeat, so kernel polynomials match the pearls."
                    .into(),
            );
            let success = trials.iter().find(|(_, trial)| trial.is_dihedral);
            for (c, trial) in success.map_or(&trials[..], std::slice::from_ref) {
                lines.push(format!("Under the isomorphism {}:", map(c, first.pearls)));
                lines.push(explain(points, [first, second], trial));
            }
        }
        (Reason::Cusps(_), _) if comparison.is_equal() => {
            lines.push("They are the same cusp.".into())
        }
        (Reason::Cusps(_), _) => lines.push("They are different cusps.".into()),
        (Reason::Curves, _) => lines.push("The j-invariants differ.".into()),
        _ => lines.push("Only one is a cusp.".into()),
    }
    lines.join("\n")
}

/// The permutation of a trial, between the necklaces as [`summary`] prints them.
fn explain(points: &[Reduction; 2], scenes: [&Scene; 2], trial: &Matching) -> String {
    let stored = points.each_ref().map(|point| point.necklaces().remove(0));
    let printed = [0, 1].map(|i| scenes[i].reading(&stored[i]));
    let place =
        |labels: &[usize], label: usize| labels.iter().take_while(|&&other| other != label).count();
    let image = |&label: &usize| {
        place(
            &printed[1],
            stored[1][trial.places[place(&stored[0], label)]],
        )
    };
    let places: Vec<_> = printed[0].iter().map(image).collect();
    let n = places.len();
    let neighbours = |i: usize| [1, n - 1].contains(&((places[i] + n - places[(i + 1) % n]) % n));
    let kind = match (0..n).find(|&i| !neighbours(i)) {
        Some(i) => {
            let [a, b] = [i, (i + 1) % n].map(|i| scenes[0].names[printed[0][i]]);
            format!("no rotation or reflection: it parts the neighbours {a} and {b}")
        }
        None if places[1] == (places[0] + 1) % n => "a rotation".into(),
        None => "a reflection".into(),
    };
    format!("  the permutation {} is {kind}", join(&places, " "))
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
        MOST_COMMON_POINTS,
        full,
    ));
    lines.join("\n")
}
