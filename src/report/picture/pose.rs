//! Turns the necklaces of an orbit so that the action of Frobenius can be seen.

use std::f64::consts::TAU;

use super::PearlName;
use crate::arithmetic::necklace::Necklace;

/// What Frobenius does to one necklace of an orbit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Action {
    /// It reflects it in the horizontal axis.
    Mirror,
    /// It turns it anticlockwise by this many steps, at most half a turn.
    Turn(usize),
    /// It takes it to the necklace at this place in the orbit.
    MovesTo(usize),
    /// It takes it out of the orbit, so the point is not rational.
    Leaves,
}

/// A necklace as it is drawn.
#[derive(Clone, Debug)]
pub(super) struct Pose {
    /// The labels, anticlockwise from the right-hand end of the horizontal axis.
    pub(super) labels: Vec<usize>,
    /// Whether the first pearl is half a step above the axis rather than on it.
    raised: bool,
    pub(super) action: Action,
}

impl Pose {
    /// The angle of the pearl at `place`, in radians.
    pub(super) fn angle(&self, place: usize) -> f64 {
        let steps = place as f64 + if self.raised { 0.5 } else { 0.0 };
        TAU * steps / self.labels.len() as f64
    }
}

/// Poses each necklace of an orbit. The result does not depend on where a list starts or on
/// which way it runs.
pub(super) fn pose(orbit: &[Vec<usize>], names: &[PearlName], frobenius: &[usize]) -> Vec<Pose> {
    let pose_one = |necklace: &Vec<usize>| {
        let image = Necklace::new(necklace.clone()).image(frobenius);
        let is_image = |other: &Vec<usize>| Necklace::new(other.clone()) == image;
        let is_fixed = is_image(necklace);
        let elsewhere = orbit.iter().position(is_image);
        let elsewhere = elsewhere.map_or(Action::Leaves, Action::MovesTo);
        let poses = readings(necklace).filter_map(|labels| {
            let (raised, action) = if is_fixed {
                symmetry(&labels, frobenius)?
            } else {
                (false, elsewhere)
            };
            Some(Pose {
                labels,
                raised,
                action,
            })
        });
        let first_names = |pose: &Pose| [names[pose.labels[0]], names[pose.labels[1]]];
        poses.min_by_key(first_names)
    };
    orbit.iter().filter_map(pose_one).collect()
}

/// The lists that describe the same necklace: every start, in both directions.
fn readings(necklace: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    let n = necklace.len();
    (0..n).flat_map(move |start| {
        [1, n - 1].map(|step| (0..n).map(|i| necklace[(start + i * step) % n]).collect())
    })
}

/// How Frobenius, which preserves the necklace, acts on this reading, if it is a good one to draw.
fn symmetry(labels: &[usize], frobenius: &[usize]) -> Option<(bool, Action)> {
    let n = labels.len();
    let shift = labels.iter().position(|&i| i == frobenius[labels[0]])?;
    if frobenius[labels[1]] == labels[(shift + 1) % n] {
        (2 * shift <= n).then_some((false, Action::Turn(shift)))
    } else {
        (shift == 0 || shift == n - 1).then_some((shift != 0, Action::Mirror))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain_names(n: usize) -> Vec<PearlName> {
        let name = |index| PearlName { index, bar: false };
        (0..n).map(name).collect()
    }

    #[test]
    fn every_symmetry_of_a_polygon_is_drawn_as_what_it_is() {
        for n in [4, 6, 8, 12] {
            let necklace: Vec<usize> = (0..n).map(|i| (i * (n - 1) + 2) % n).collect();
            for (shift, reflects) in (0..n).flat_map(|shift| [(shift, false), (shift, true)]) {
                let image = |i| (shift + if reflects { n - i } else { i }) % n;
                let frobenius: Vec<usize> = (0..n).map(image).collect();
                let orbit = std::slice::from_ref(&necklace);
                let pose = &pose(orbit, &plain_names(n), &frobenius)[0];
                let steps = shift.min(n - shift);
                let expected = [Action::Turn(steps), Action::Mirror][usize::from(reflects)];
                assert_eq!(pose.action, expected);
                for (place, &label) in pose.labels.iter().enumerate() {
                    let moved = pose.labels.iter().position(|&i| i == frobenius[label]);
                    let angle = match pose.action {
                        Action::Mirror => -pose.angle(place),
                        _ => pose.angle(place + steps),
                    };
                    assert!((pose.angle(moved.unwrap()) - angle).cos() > 1.0 - 1e-9);
                }
            }
        }
    }

    #[test]
    fn frobenius_may_exchange_necklaces_or_leave_the_orbit() {
        // The paper's -3r for p = 5, l = 11, with C0, C1, C2, C2', C3, C3' as 0..5.
        let frobenius = [0, 1, 3, 2, 5, 4];
        let orbit = [[0, 1, 4, 5, 3, 2], [0, 1, 5, 4, 2, 3], [0, 2, 4, 1, 5, 3]].map(Vec::from);
        let actions = |orbit: &[Vec<usize>]| -> Vec<Action> {
            let poses = pose(orbit, &plain_names(6), &frobenius);
            poses.iter().map(|pose| pose.action).collect()
        };
        let exchanged = [Action::MovesTo(1), Action::MovesTo(0), Action::Mirror];
        assert_eq!(actions(&orbit), exchanged);
        assert_eq!(actions(&orbit[..1]), [Action::Leaves]);
    }
}
