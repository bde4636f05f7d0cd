//! That a form and two vectors show a collision.
//!
//! The Clifford order of a positive definite form f of discriminant l is the endomorphism ring of a
//! supersingular curve (Voight, Theorems 22.1.1 and 42.1.9). Its Gross lattice has the adjugate G of
//! the Hessian of f as Gram matrix, and the optimal embeddings of the order of discriminant -d are
//! the primitive x with G(x) = d. By Deuring's lifting theorem each is the reduction of a CM point.

use super::search::reduced;
use crate::arith::gcd;
use crate::error::Result;
use crate::format::TernaryWitness;

/// The search has derived p, l and the points. The rest are below 2^15, so G(x, y) is below 2^66.
pub(super) fn check(witness: &TernaryWitness) -> Result<()> {
    let TernaryWitness {
        p,
        l,
        points,
        form,
        roots,
    } = *witness;
    let [a, b, c, u, v, w] = form.map(i64::from);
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
    let [h0, h1, h2] = [[2 * a, w, v], [w, 2 * b, u], [v, u, 2 * c]];
    let gram = [cross(h1, h2), cross(h2, h0), cross(h0, h1)];
    let inner = |x: [i64; 3], y: [i64; 3]| -> i128 {
        let term = |i: usize, k: usize| i128::from(gram[i][k]) * i128::from(x[i] * y[k]);
        (0..3).flat_map(|i| (0..3).map(move |k| term(i, k))).sum()
    };
    let [x, y] = roots.map(|root| root.map(i64::from));
    for (root, point) in [x, y].into_iter().zip(points) {
        ensure!(
            content(root) == 1,
            Form,
            "the root of {point} is not primitive"
        );
        let d = reduced(point, l);
        let has_norm = inner(root, root) == i128::from(d);
        ensure!(has_norm, Form, "the root of {point} does not have norm {d}");
    }
    if points.iter().any(|point| point.ramified) {
        ensure!(
            inner(x, y) % i128::from(p) == 0,
            Form,
            "the roots do not anticommute mod p"
        );
    } else {
        ensure!(
            content(cross(x, y)) % i64::from(p) == 0,
            Form,
            "the roots do not commute mod p"
        );
    }

    // The rest adds nothing to the proof. It removes choices, so no number can change unnoticed.
    let is_plain = x == [1, 0, 0] && y[2] == 0 && (0..y[1]).contains(&y[0]);
    ensure!(
        is_plain,
        Form,
        "the roots are not (1, 0, 0) and (r, s, 0) with 0 <= r < s"
    );
    ensure!(
        u >= 0 && v >= 0 && inner(x, y) >= 0,
        Form,
        "u, v or G(x, y) is negative"
    );
    Ok(())
}

fn cross([a, b, c]: [i64; 3], [x, y, z]: [i64; 3]) -> [i64; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

fn content(vector: [i64; 3]) -> i64 {
    vector.into_iter().fold(0, gcd)
}
