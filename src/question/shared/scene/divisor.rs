//! The scenes of a CM divisor mod l.

use super::Scene;
use crate::{ClosedPoint, report::picture::Picture};

pub(crate) fn note(closed: &ClosedPoint) -> String {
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
