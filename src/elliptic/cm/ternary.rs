//! Where rational CM points meet, at any prime l, from ternary quadratic forms.
//!
//! By Deuring's theorems, two points with different orders mod l meet exactly when both orders
//! embed optimally in one maximal quaternion order ramified at l, with roots that commute mod p
//! (for `-3r`, that anticommute). Such an order is the Clifford order of a positive definite form
//! f of discriminant l (Voight, *Quaternion algebras*, Main Theorem 22.1.1). The roots are
//! primitive vectors x and y for G, the adjugate of the Hessian of f, and
//! G(x) G(y) - G(x, y)^2 = 4 l f(x cross y).

use num_integer::gcd;

use super::CmPoint;
use crate::arithmetic::algebra::integers::is_discriminant;

/// A form in which two points meet. Their roots are (1, 0, 0) and `second_root`.
pub(crate) struct Realisation {
    /// `[a, b, c, u, v, w]` for ax^2 + by^2 + cz^2 + uyz + vxz + wxy.
    pub(crate) form: [i64; 6],
    pub(crate) second_root: [i64; 3],
}

/// |D| for the order of the point mod l, whose conductor has lost its power of l (Deuring).
fn reduced_order(point: CmPoint, l: i64) -> i64 {
    let mut d = i64::from(point.discriminant());
    while d % (l * l) == 0 && is_discriminant(d / (l * l)) {
        d /= l * l;
    }
    -d
}

/// Whether these are Heegner points with one order mod l, which meet for every p.
pub(crate) fn is_family(l: u32, points: [CmPoint; 2]) -> bool {
    let [d, e] = points.map(|point| reduced_order(point, l.into()));
    d == e && !points.iter().any(|point| point.is_ramified())
}

/// A form in which two points of X_ns^+(p) with independent roots meet mod l, if there is one.
pub(crate) fn realise(p: u32, l: u32, points: [CmPoint; 2]) -> Option<Realisation> {
    let l = i64::from(l);
    let [d, e] = points.map(|point| reduced_order(point, l));
    // p divides t = G(x, y) if the roots anticommute, and the content s of x cross y if they commute.
    let (t_step, s_step) = match points.iter().any(|point| point.is_ramified()) {
        true => (p.into(), 1),
        false => (1, p.into()),
    };
    let multiples = |step: i64| (0..).map(move |k| k * step);
    let contents = multiples(s_step).skip(1);
    for s in contents.take_while(|s| 4 * l * s * s <= d * e) {
        for t in multiples(t_step).take_while(|t| t * t < d * e) {
            let mut shifts = (0..s).filter(|&r| gcd(r, s) == 1);
            if let Some(found) = shifts.find_map(|r| complete(l, [d, e, t], r, s)) {
                return Some(found);
            }
        }
    }
    None
}

/// The form with G(x) = d, G(y) = e and G(x, y) = t at x = (1, 0, 0) and y = (r, s, 0).
///
/// These fix c, and the entries d = 4bc - u^2, h = uv - 2cw and g = 4ac - v^2 of G.
fn complete(l: i64, [d, e, t]: [i64; 3], r: i64, s: i64) -> Option<Realisation> {
    let quotient = |a: i64, b: i64| (a % b == 0).then_some(a / b);
    let c = quotient(d * e - t * t, 4 * l * s * s)?;
    let h = quotient(t - r * d, s)?;
    let g = quotient(e - r * r * d - 2 * r * s * h, s * s)?;
    let mut choices = (0..2 * c).flat_map(|u| (0..2 * c).map(move |v| (u, v)));
    choices.find_map(|(u, v)| {
        let a = quotient(v * v + g, 4 * c)?;
        let b = quotient(u * u + d, 4 * c)?;
        Some(Realisation {
            form: [a, b, c, u, v, quotient(u * v - h, 2 * c)?],
            second_root: [r, s, 0],
        })
    })
}
