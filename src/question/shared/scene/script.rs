//! The answers of `fibre` and `reduce` as scripts that define them in PARI/GP or Sage, and test
//! them there. Both systems read the lists that `Debug` prints.

use super::Scene;
use crate::{Reduction, arithmetic::finite::Finite, report::template::fill};

/// The templates of one system.
pub(crate) struct System {
    pearls: &'static str,
    cusp: &'static str,
}

pub(crate) const GP: System = System {
    pearls: include_str!("pearls.gp"),
    cusp: include_str!("cusp.gp"),
};

pub(crate) const SAGE: System = System {
    pearls: include_str!("pearls.sage"),
    cusp: include_str!("cusp.sage"),
};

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
        let values = [
            ("@P@", literal(&scene.level.p())),
            ("@L@", literal(&pearls.l())),
            ("@DEGREE@", literal(&pearls.curve().ring().degree())),
            ("@GAMMA@", literal(&scene.level.gamma())),
            ("@MODULUS@", literal(&pearls.modulus())),
            ("@MODEL@", literal(&pearls.a_invariants())),
            ("@NAMES@", literal(&names)),
            ("@PEARLS@", literal(&pearls.kernels())),
            ("@QUOTIENTS@", literal(&pearls.quotients())),
            ("@FROBENIUS@", literal(&pearls.frobenius())),
            ("@MAPS@", literal(&maps)),
            ("@AUTOMORPHISMS@", literal(&pearls.automorphisms())),
            ("@POINTS@", literal(&points(true))),
            ("@OTHERS@", literal(&points(false))),
        ];
        fill(self.pearls, &values)
    }

    pub(crate) fn reduction(&self, reduction: &Reduction) -> String {
        if let Some(scene) = Scene::of_reduction(reduction) {
            return self.scene(&scene);
        }
        let values = [
            ("@P@", literal(&reduction.level().p())),
            ("@L@", literal(&reduction.field().prime_field().modulus())),
            ("@MODULUS@", literal(&reduction.field().modulus())),
            (
                "@VALUE@",
                literal(&reduction.cusp_value().unwrap_or_default()),
            ),
        ];
        fill(self.cusp, &values)
    }
}

/// A number or a nested list, as both systems read it.
fn literal(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}")
}
