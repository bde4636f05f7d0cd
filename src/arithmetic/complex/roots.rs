//! The complex roots of a monic integer polynomial without repeated roots.

use std::f64::consts::TAU;

use dashu_int::IBig;

use super::{Approximate, Ball, Complex, Imprecise};
use crate::arithmetic::algebra::{Integers, poly};

/// Disjoint discs, each with one root. A disc is centred on the real line if its root is real.
pub(crate) fn isolate(g: &[IBig]) -> Vec<Ball> {
    let n = g.len() - 1;
    let bound = (1..=n)
        .map(|i| Ball::exact(g[n - i].clone()).size() / i as f64)
        .fold(0.0, f64::max);
    let start = |k| Ball::polar(bound + 1.0, 0.4 + TAU * k as f64 / n as f64);
    let mut roots: Vec<Ball> = (0..n).map(start).collect();
    let mut bits = 96.0;
    loop {
        // Near a cluster the iteration gains a bit in n steps or so.
        for _ in 0..n * bits as usize {
            match weierstrass_step(g, &mut roots, bits) {
                Ok(true) => return roots,
                Ok(false) => {}
                Err(_) => break,
            }
        }
        // Moving off the real line frees a pair of real guesses for two conjugate roots.
        let nudge = |(k, root): (usize, &Ball)| {
            let size = root.size().max(0.0);
            root.with_radius(size - 2.0 * bits) + Ball::polar(size - bits / 2.0, 1.0 + k as f64)
        };
        roots = roots.iter().enumerate().map(nudge).collect();
        bits *= 2.0;
    }
}

/// Improves all the guesses at once, and says whether they now isolate the roots.
fn weierstrass_step(g: &[IBig], roots: &mut [Ball], bits: f64) -> Approximate<bool> {
    let centre = |root: &Ball| root.with_radius(root.size().max(0.0) - bits);
    let centres: Vec<Ball> = roots.iter().map(centre).collect();
    let mut discs = Vec::new();
    let mut stalled = true;
    for (i, z) in centres.iter().enumerate() {
        let mut step = z.evaluate(g);
        for other in centres[..i].iter().chain(&centres[i + 1..]) {
            step = step * (z - other).inverse()?;
        }
        stalled &= step.may_be_zero();
        roots[i] = z - &step;
        discs.push(step.disc().times(2 * roots.len() as i64));
    }
    // By Gershgorin's theorem each of these discs holds a root, if they are disjoint.
    let apart = |i: usize, k: usize| {
        !(&roots[i] - &roots[k] + (&discs[i] + &discs[k]).times(1 << 32)).may_be_zero()
    };
    if (0..roots.len()).all(|i| {
        discs[i].is_below(roots[i].size().max(0.0) as i64 - 32) && (0..i).all(|k| apart(i, k))
    }) {
        roots
            .iter_mut()
            .zip(discs)
            .for_each(|(root, disc)| *root = disc + &*root);
        return Ok(true);
    }
    if stalled {
        Err(Imprecise::UNKNOWN)
    } else {
        Ok(false)
    }
}

/// Shrinks an isolating disc to radius 2^-bits by Newton's method.
pub(crate) fn refine(g: &[IBig], root: &Ball, bits: f64) -> Ball {
    let derivative = poly::derivative(&Integers, g);
    if root.radius() <= -bits {
        return root.clone();
    }
    let mut z = root.clone();
    let mut working = bits + 32.0;
    loop {
        z = z.with_radius(-working);
        let Ok(slope) = z.evaluate(&derivative).inverse() else {
            working *= 2.0;
            continue;
        };
        let step = z.evaluate(g) * slope;
        // Some root lies within deg(g) steps of any point.
        let disc = step.disc().times(g.len() as i64);
        if disc.radius() < -bits {
            assert!(
                (&z - root).may_be_zero(),
                "Newton's method keeps to an isolated root"
            );
            return z + disc;
        }
        working += (step.radius() + bits + 16.0).max(0.0);
        z = z - step;
    }
}

/// A proper monic factor of g over Z, as a product over some of its roots.
pub(crate) fn proper_factor(g: &[IBig], roots: &[Ball]) -> Option<Vec<IBig>> {
    let mut bits = 64.0;
    loop {
        let roots: Vec<Ball> = roots.iter().map(|root| refine(g, root, bits)).collect();
        match search_factor(g, &roots) {
            Ok(factor) => return factor,
            Err(Imprecise(missing)) => bits += missing + 64.0,
        }
    }
}

fn search_factor(g: &[IBig], roots: &[Ball]) -> Approximate<Option<Vec<IBig>>> {
    let n = roots.len();
    for subset in (1..1u32 << n).filter(|subset| 2 * subset.count_ones() as usize <= n) {
        let part = |side| {
            (0..n)
                .filter(move |i| subset >> i & 1 == side)
                .map(|i| &roots[i])
        };
        if part(1).cloned().sum::<Ball>().integer()?.is_none() {
            continue;
        }
        let integral = |side| Ball::integers(&poly::from_roots(&Complex, part(side)));
        if let (Some(factor), Some(cofactor)) = (integral(1)?, integral(0)?)
            && poly::mul(&Integers, &factor, &cofactor) == g
        {
            return Ok(Some(factor));
        }
    }
    Ok(None)
}
