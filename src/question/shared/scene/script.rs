//! The answers of `fibre` and `reduce` as scripts that define them in PARI/GP or Sage, and test
//! them there. Both systems read the lists that `Debug` prints. The files are format strings, in
//! which a brace is written twice.

use super::Scene;
use crate::{Reduction, arithmetic::finite::Finite};

/// The program that is to read a script.
#[derive(Clone, Copy)]
pub(crate) enum System {
    Gp,
    Sage,
}

impl System {
    pub(crate) fn scene(&self, scene: &Scene) -> String {
        let pearls = scene.pearls;
        let points = |rational| {
            let points = scene
                .points
                .iter()
                .filter(|point| point.rational == rational);
            Vec::from_iter(points.map(|point| &point.necklaces))
        };
        let names = Vec::from_iter(scene.names.iter().map(ToString::to_string));
        let maps = Vec::from_iter(pearls.maps().iter().map(|map| [&map.scale, &map.shift]));
        macro_rules! script {
            ($file:literal) => {
                format!(
                    include_str!($file),
                    p = scene.level.p(),
                    l = pearls.l(),
                    degree = pearls.curve().ring().degree(),
                    gamma = scene.level.gamma(),
                    modulus = pearls.modulus(),
                    model = pearls.a_invariants(),
                    names = names,
                    pearls = pearls.kernels(),
                    quotients = pearls.quotients(),
                    frobenius = pearls.frobenius(),
                    maps = maps,
                    automorphisms = pearls.automorphisms(),
                    points = points(true),
                    others = points(false),
                )
            };
        }
        match self {
            Self::Gp => script!("pearls.gp"),
            Self::Sage => script!("pearls.sage"),
        }
    }

    pub(crate) fn reduction(&self, reduction: &Reduction) -> String {
        if let Some(scene) = Scene::of_reduction(reduction) {
            return self.scene(&scene);
        }
        macro_rules! script {
            ($file:literal) => {
                format!(
                    include_str!($file),
                    p = reduction.level().p(),
                    l = reduction.field().prime_field().modulus(),
                    modulus = reduction.field().modulus(),
                    value = reduction.cusp_value().unwrap_or_default(),
                )
            };
        }
        match self {
            Self::Gp => script!("cusp.gp"),
            Self::Sage => script!("cusp.sage"),
        }
    }
}
