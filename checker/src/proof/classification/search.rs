//! Every case in which two rational CM points meet. No number from an archive enters here, and
//! none that arises is past 2^32.
//!
//! Let x and y be the roots of a witness, t = G(x, y), which may be taken to be at least 0, and s
//! the content of their cross product. The identity G(x) G(y) - t^2 = 4 l f(x cross y) gives
//! 4 l s^2 <= de - t^2. If s were 0, then x = y or -y and d = e = t: that is a family, or is `-3r`
//! with t = 3, which p does not divide. So s >= 1, and s >= p for two Heegner points.

use crate::arith::{gcd, is_prime, pairs};
use crate::error::Result;
use crate::format::{FamilyClaim, PointName, SporadicClaim};
use crate::proof::cm_points;
use crate::proof::curves::{LARGEST_PRODUCT, ORDERS};

/// |D| for the order that the point has mod l. By Deuring's reduction theorem, the power of l is
/// dropped from its conductor. No conductor here is above 3, and l < 2^12.
pub(super) fn reduced(point: PointName, l: u32) -> i64 {
    let (d, l) = (i64::from(point.abs_d), i64::from(l));
    ORDERS
        .into_iter()
        .map(i64::from)
        .find(|larger| larger * l * l == d)
        .unwrap_or(d)
}

/// The pairs of Heegner points that have one order mod l. Then l divides a conductor.
pub(super) fn families() -> Vec<FamilyClaim> {
    let heegner = ORDERS.map(|abs_d| PointName {
        abs_d,
        ramified: false,
    });
    let rows = |l| pairs(&heegner).map(move |[&a, &b]| FamilyClaim { l, points: [a, b] });
    let is_family = |&FamilyClaim { l, points: [a, b] }: &_| reduced(a, l) == reduced(b, l);
    rows(2).chain(rows(3)).filter(is_family).collect()
}

/// Every other collision, in order. `-3r` has p <= 7, so the bound 4 * 2 p^2 <= de serves for all.
pub(super) fn sporadic() -> Result<Vec<SporadicClaim>> {
    let mut rows = Vec::new();
    for p in (5..)
        .take_while(|p| 4 * 2 * p * p <= LARGEST_PRODUCT)
        .filter(|&p| is_prime(p))
    {
        let points = cm_points::rational(p)?;
        for l in (2..=LARGEST_PRODUCT / 4).filter(|&l| l != p && is_prime(l)) {
            let candidates = pairs(&points).map(|[&a, &b]| SporadicClaim {
                p,
                l,
                points: [a, b],
            });
            rows.extend(candidates.filter(is_sporadic));
        }
    }
    Ok(rows)
}

fn is_sporadic(&SporadicClaim { p, l, points }: &SporadicClaim) -> bool {
    let [d, e] = points.map(|point| reduced(point, l));
    let (p, l, ramified) = (
        i64::from(p),
        i64::from(l),
        points.iter().any(|point| point.ramified),
    );
    let contents = (1..)
        .take_while(|s| 4 * l * s * s <= d * e)
        .filter(|s| ramified || s % p == 0);
    let products = (0..)
        .take_while(|t| t * t < d * e)
        .filter(|t| !ramified || t % p == 0);
    let mut cases = contents.flat_map(|s| products.clone().map(move |t| (s, t)));
    (ramified || d != e)
        && cases.any(|(s, t)| (0..s).any(|r| has_form(l, [d, e, t], r, s).is_some()))
}

/// Whether some form of discriminant l has G(x) = d, G(y) = e and G(x, y) = t at x = (1, 0, 0) and
/// y = (r, s, 0). A change of basis brings any two roots there, with 0 <= r < s.
///
/// These values fix c = f(0, 0, 1), and the entries d = 4bc - u^2, h = uv - 2cw and g = 4ac - v^2
/// of G. So the form exists when u and v make a, b and w integers, which depends on them mod 2c.
fn has_form(l: i64, [d, e, t]: [i64; 3], r: i64, s: i64) -> Option<()> {
    let exact = |a: i64, b: i64| (a % b == 0).then_some(a / b);
    let c = exact(d * e - t * t, 4 * l * s * s)?;
    let h = exact(t - r * d, s)?;
    let g = exact(e - r * r * d - 2 * r * s * h, s * s)?;
    let roots = |n: i64| (0..2 * c).filter(move |root| (root * root + n) % (4 * c) == 0);
    let exists = roots(d).any(|u| roots(g).any(|v| (u * v - h) % (2 * c) == 0));
    (gcd(r, s) == 1 && exists).then_some(())
}
