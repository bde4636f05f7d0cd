//! The answer of `compute` for scripts.

use serde_json::{Value, json};

use super::{Listing, Listings, strings};
use crate::{Coordinate, RelativePolynomial};

pub(crate) fn json(listings: &Listings) -> String {
    let level = listings.level;
    let curve = listings.curve;
    let point = |point: &Vec<Listing>| {
        let twist = listings.twist(point);
        let is_here =
            |(_, listing): &(usize, &Listing)| point.iter().any(|own| std::ptr::eq(own, *listing));
        json!({
            "cm": point[0].necklace.cm().map(|cm| cm.to_string()),
            "necklaces": Vec::from_iter(listings.own().enumerate().filter(is_here).map(|(i, _)| i)),
            "twist": twist.map(|twist| json!({
                "curve": strings(twist.a_invariants()),
                "necklaces": Vec::from_iter(point.iter().map(necklace)),
            })),
        })
    };
    let field = curve.field();
    let presentation =
        json!({"variable": field.variable(), "polynomial": strings(&field.polynomial())});
    let answer = json!({
        "necklaces": Vec::from_iter(listings.own().map(necklace)),
        "points": Vec::from_iter(listings.points.iter().map(point)),
        "p": level.p(),
        "gamma": level.gamma(),
        "field": (field.degree() > 1).then_some(presentation),
        "curve": strings(curve.a_invariants()),
        "our_model": curve.is_our_model(),
        "j": curve.j().to_string(),
        "discriminant": listings.discriminant,
    });
    format!("{answer:#}")
}

/// Each coefficient is `[u, v]`, for u + v sqrt d.
fn relative(polynomial: &RelativePolynomial) -> Value {
    let pairs = polynomial
        .rational_part()
        .iter()
        .zip(polynomial.radical_part());
    pairs.map(|(u, v)| strings(&[u, v])).collect()
}

fn necklace(listing: &Listing) -> Value {
    let necklace = listing.necklace;
    let decimals = &listing.decimals;
    let prime = necklace.auxiliary_prime();
    let mut value = json!({
        "coordinate": match necklace.coordinate() {
            Coordinate::Quotient => "quotient",
            Coordinate::KernelTrace => "kernel_trace",
            Coordinate::KernelSum(_) => "kernel_sum",
        },
        "multiplier": necklace.coordinate().multiplier(),
        "polynomial": strings(necklace.polynomial()),
        "d": necklace.d().to_string(),
        "turn": relative(necklace.turn()),
        "field_degree": necklace.field_degree(),
        "field_factor": necklace.field_factor().map(relative),
        "auxiliary_prime": {
            "q": prime.q(),
            "root": prime.root(),
            "trace": prime.trace(),
            "is_turn": prime.is_turn(necklace.level()),
        },
        "confirmed_modulo": necklace.large_primes(),
        "decimals": {
            "generator": decimals.generator,
            "sqrt_d": decimals.sqrt_d,
            "quotients": decimals.quotients,
        },
    });
    if let Some(quotients) = &listing.quotients {
        value["quotients"] = quotients.iter().map(relative).collect();
    }
    if let Some(kernel) = &listing.kernel {
        value["kernel"] = kernel.iter().map(|numerator| strings(numerator)).collect();
    }
    value
}
