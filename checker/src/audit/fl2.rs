//! Just enough arithmetic in F_{l^2} to rewrite a record of `injectivity`. The kernel checks every
//! result.

use crate::format::Fl2;

/// `F_l[theta]`, where theta has this trace and norm. It need not be a field. Here l < 2^20, and
/// every number that is passed in is below l.
pub(super) struct QuadraticRing {
    pub(super) l: u32,
    pub(super) theta: [u32; 2],
}

impl QuadraticRing {
    /// The polynomial of theta.
    pub(super) fn modulus(&self) -> Vec<u32> {
        let [t, n] = self.theta;
        vec![n, (self.l - t) % self.l, 1]
    }

    /// The product, from theta^2 = t theta - n.
    pub(super) fn multiply(&self, first: Fl2, second: Fl2) -> Fl2 {
        let [[a, b], [c, d], [t, n]] = [first, second, self.theta].map(|pair| pair.map(i64::from));
        let residue = |x: i64| u32::try_from(x.rem_euclid(self.l.into())).expect("it is below l");
        [a * c - b * d * n, a * d + b * c + b * d * t].map(residue)
    }

    /// The u for which (x, y) -> (u^2 x, u^3 y) maps y^2 = x^3 + Ax + B to itself.
    pub(super) fn units(&self, model: [u32; 2]) -> Vec<Fl2> {
        let l = self.l;
        let signs = vec![[1, 0], [l - 1, 0]];
        // The other units are the roots of u^2 - su + 1, for these s.
        let traces = match model {
            [0, _] => vec![1, l - 1],
            [_, 0] => vec![0],
            _ => Vec::new(),
        };
        let mut units = signs;
        for s in traces {
            let is_root =
                |&[a, b]: &Fl2| self.multiply([a, b], [(l + s - a) % l, (l - b) % l]) == [1, 0];
            let elements = (0..l).flat_map(|a| (0..l).map(move |b| [a, b]));
            units.extend(elements.filter(is_root).take(2));
        }
        units
    }
}
