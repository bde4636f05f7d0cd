//! That a form and two vectors show a collision.
//!
//! The Clifford order of a positive definite form f of discriminant l is the endomorphism ring of a
//! supersingular curve (Voight, Theorems 22.1.1 and 42.1.9). Its Gross lattice has the adjugate G of
//! the Hessian of f as Gram matrix, and the optimal embeddings of the order of discriminant -d are
//! the primitive x with G(x) = d. By Deuring's lifting theorem each is the reduction of a CM point.

use crate::arith::gcd;
use crate::error::Result;
use crate::proof::cm_points::reduced_abs_d;
use crate::witness::TernaryWitness;

type Vector = [i64; 3];

/// Checks that the two vectors are roots of the form that give one necklace. The search has derived
/// p, l and the points. The coefficients and coordinates are at most 2^15 in absolute value, so
/// G(x, y) is below 2^66.
pub(super) fn check(witness: &TernaryWitness) -> Result<()> {
    let TernaryWitness { p, l, points, .. } = *witness;
    let gram = Gram::of_form(witness.form.map(i64::from), l)?;
    let [x, y] = witness.roots.map(|root| root.map(i64::from));
    for (root, point) in [(x, points[0]), (y, points[1])] {
        ensure!(
            content(root) == 1,
            Form,
            "the root of {point} is not primitive"
        );
        let d = reduced_abs_d(point.abs_d, l);
        let has_norm = gram.product(root, root) == i128::from(d);
        ensure!(has_norm, Form, "the root of {point} does not have norm {d}");
    }
    if points.iter().any(|point| point.ramified) {
        let anticommute = gram.product(x, y) % i128::from(p) == 0;
        ensure!(anticommute, Form, "the roots do not anticommute mod p");
    } else {
        let commute = content(cross(x, y)) % i64::from(p) == 0;
        ensure!(commute, Form, "the roots do not commute mod p");
    }
    Ok(())
}

/// The matrix G, by rows.
struct Gram([Vector; 3]);

impl Gram {
    /// Checks that ax^2 + by^2 + cz^2 + uyz + vxz + wxy is positive definite of discriminant l.
    fn of_form([a, b, c, u, v, w]: [i64; 6], l: u32) -> Result<Self> {
        let discriminant = 4 * a * b * c + u * v * w - a * u * u - b * v * v - c * w * w;
        ensure!(
            discriminant == i64::from(l),
            Form,
            "the form has discriminant {discriminant}"
        );
        // Sylvester's criterion, whose third minor is twice the discriminant.
        ensure!(
            a > 0 && 4 * a * b > w * w,
            Form,
            "the form is not positive definite"
        );

        // The rows of an adjugate are the cross products of the other two columns.
        let [first, second, third] = [[2 * a, w, v], [w, 2 * b, u], [v, u, 2 * c]];
        Ok(Self([
            cross(second, third),
            cross(third, first),
            cross(first, second),
        ]))
    }

    /// G(x, y).
    fn product(&self, x: Vector, y: Vector) -> i128 {
        let mut sum = 0;
        for (row, x_i) in self.0.iter().zip(x) {
            for (&entry, y_k) in row.iter().zip(y) {
                sum += i128::from(entry) * i128::from(x_i * y_k);
            }
        }
        sum
    }
}

fn cross([a, b, c]: Vector, [x, y, z]: Vector) -> Vector {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// The greatest common divisor of the entries.
fn content([a, b, c]: Vector) -> i64 {
    gcd(gcd(a, b), c)
}
