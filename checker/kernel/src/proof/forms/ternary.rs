//! Whether some ternary form has two roots that give one necklace. See "The arithmetic" in
//! `trust.md`.
//!
//! A positive definite form f of discriminant l stands for the endomorphism ring of a supersingular
//! curve mod l. Let G be the adjugate of its Hessian. A *root* of norm d is a primitive vector x
//! with G(x) = d, and stands for an endomorphism with square -d. For two roots x and y, put
//! t = G(x, y), and let s be the content of their cross product. Then
//!
//! ```text
//! de - t^2 = 4 l f(x cross y) = 4 l s^2 c
//! ```
//!
//! for an integer c, which is positive unless x = y or x = -y. With d and e below 2^13, no number
//! here is past 2^52.

use alloc::vec::Vec;

use crate::arith::gcd;
use crate::proof::cm_points::reduced_abs_d;
use crate::value::CmName;

/// Whether a form of discriminant l has independent roots for these two CM points or divisors that
/// give one necklace. With `-3r` they must anticommute mod p, so p divides t. Otherwise they must
/// commute, so p divides s. The sign of y is free, so t >= 0.
pub(super) fn have_roots(p: u32, l: u32, names: [CmName; 2]) -> bool {
    let [d, e] = names.map(|name| i64::from(reduced_abs_d(name.abs_d, l)));
    let [p, l] = [p, l].map(i64::from);
    let has_ramified_point = names.iter().any(|name| name.ramified);
    let (s_step, t_step) = if has_ramified_point { (1, p) } else { (p, 1) };
    let mut s = s_step;
    while 4 * l * s * s <= d * e {
        let mut t = 0;
        while t * t < d * e {
            if let Some(c) = exact_quotient(d * e - t * t, 4 * l * s * s)
                && (0..s).any(|r| has_form([d, e], t, r, s, c))
            {
                return true;
            }
            t += t_step;
        }
        s += s_step;
    }
    false
}

/// Whether a form has roots of norms d and e at x = (1, 0, 0) and y = (r, s, 0), with G(x, y) = t
/// and f(0, 0, 1) = c. A change of basis brings any two roots there, with 0 <= r < s.
///
/// Write f = ax^2 + by^2 + cz^2 + uyz + vxz + wxy. Three entries of G are then
///
/// ```text
/// d = 4bc - u^2,    h = uv - 2cw,    g = 4ac - v^2,
/// ```
///
/// and t = rd + sh and e = r^2 d + 2rsh + s^2 g determine h and g. So the form exists when some
/// u and v make a, b and w integers, which depends only on u and v mod 2c.
fn has_form([d, e]: [i64; 2], t: i64, r: i64, s: i64, c: i64) -> bool {
    let Some(h) = exact_quotient(t - r * d, s) else {
        return false;
    };
    let Some(g) = exact_quotient(e - r * r * d - 2 * r * s * h, s * s) else {
        return false;
    };
    if gcd(r, s) != 1 {
        return false;
    }
    let choices_of_v = square_roots(-g, c);
    for u in square_roots(-d, c) {
        if choices_of_v.iter().any(|v| (u * v - h) % (2 * c) == 0) {
            return true;
        }
    }
    false
}

/// The u mod 2c with u^2 = n mod 4c.
fn square_roots(n: i64, c: i64) -> Vec<i64> {
    (0..2 * c).filter(|u| (u * u - n) % (4 * c) == 0).collect()
}

fn exact_quotient(a: i64, b: i64) -> Option<i64> {
    (a % b == 0).then_some(a / b)
}
