//! The answer of `compute` for scripts.
//!
//! It can have hundreds of megabytes, so each number is turned into digits only as it is written.

use std::io::{self, Write};

use serde::{Serialize, Serializer};

use super::listing::{Listing, Listings, strings};
use crate::{Algebraic, Coordinate, RelativePolynomial};

#[derive(Serialize)]
struct Answer<'a> {
    necklaces: Vec<NecklaceEntry<'a>>,
    points: Vec<PointEntry<'a>>,
    p: u32,
    gamma: [u32; 2],
    field: Option<Presentation<'a>>,
    curve: Vec<Digits<'a>>,
    our_model: bool,
    j: Digits<'a>,
    discriminant: Option<i64>,
}

#[derive(Serialize)]
struct Presentation<'a> {
    variable: &'a str,
    polynomial: Vec<String>,
}

#[derive(Serialize)]
struct PointEntry<'a> {
    cm: Option<String>,
    necklaces: Vec<usize>,
    twist: Option<TwistEntry<'a>>,
}

#[derive(Serialize)]
struct TwistEntry<'a> {
    curve: Vec<Digits<'a>>,
    necklaces: Vec<NecklaceEntry<'a>>,
}

#[derive(Serialize)]
struct NecklaceEntry<'a> {
    coordinate: &'static str,
    multiplier: u32,
    polynomial: Vec<Digits<'a>>,
    d: Digits<'a>,
    turn: Pairs<'a>,
    field_degree: usize,
    field_factor: Option<Pairs<'a>>,
    auxiliary_prime: PrimeEntry,
    confirmed_modulo: &'a [u32],
    decimals: DecimalsEntry<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    quotients: Option<Vec<Pairs<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kernel: Option<Vec<Vec<Digits<'a>>>>,
}

#[derive(Serialize)]
struct PrimeEntry {
    q: u32,
    root: Option<u32>,
    trace: i64,
    is_turn: bool,
}

#[derive(Serialize)]
struct DecimalsEntry<'a> {
    generator: Option<&'a str>,
    sqrt_d: Option<&'a str>,
    quotients: &'a [String],
}

/// An element of the field, which is written as a string.
struct Digits<'a>(&'a Algebraic);

/// Each coefficient is `[u, v]`, for u + v sqrt d.
type Pairs<'a> = Vec<[Digits<'a>; 2]>;

impl Serialize for Digits<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

pub(crate) fn json(listings: &Listings, out: impl Write) -> io::Result<()> {
    let level = listings.level;
    let curve = listings.curve;
    let field = curve.field();
    let presentation = Presentation {
        variable: field.variable(),
        polynomial: strings(&field.polynomial()),
    };
    let points = listings.points.iter();
    let answer = Answer {
        necklaces: listings.own().map(necklace).collect(),
        points: points.map(|point| point_entry(listings, point)).collect(),
        p: level.p(),
        gamma: level.gamma(),
        field: (field.degree() > 1).then_some(presentation),
        curve: digits(curve.a_invariants()),
        our_model: curve.is_our_model(),
        j: Digits(curve.j()),
        discriminant: listings.discriminant,
    };
    Ok(serde_json::to_writer_pretty(out, &answer)?)
}

fn point_entry<'a>(listings: &Listings<'a>, point: &'a [Listing<'a>]) -> PointEntry<'a> {
    let is_here =
        |(_, listing): &(usize, &Listing)| point.iter().any(|own| std::ptr::eq(own, *listing));
    let own = listings.own().enumerate();
    PointEntry {
        cm: point[0].necklace.cm().map(|cm| cm.to_string()),
        necklaces: own.filter(is_here).map(|(i, _)| i).collect(),
        twist: listings.twist(point).map(|twist| TwistEntry {
            curve: digits(twist.a_invariants()),
            necklaces: point.iter().map(necklace).collect(),
        }),
    }
}

fn digits(list: &[Algebraic]) -> Vec<Digits<'_>> {
    list.iter().map(Digits).collect()
}

fn pairs(polynomial: &RelativePolynomial) -> Pairs<'_> {
    let parts = polynomial
        .rational_part()
        .iter()
        .zip(polynomial.radical_part());
    parts.map(|(u, v)| [Digits(u), Digits(v)]).collect()
}

fn necklace<'a>(listing: &'a Listing) -> NecklaceEntry<'a> {
    let necklace = listing.necklace;
    let decimals = &listing.decimals;
    let prime = necklace.auxiliary_prime();
    let quotients = listing.quotients.as_ref();
    let kernel = listing.kernel.as_ref();
    NecklaceEntry {
        coordinate: match necklace.coordinate() {
            Coordinate::Quotient => "quotient",
            Coordinate::KernelTrace => "kernel_trace",
            Coordinate::KernelSum(_) => "kernel_sum",
        },
        multiplier: necklace.coordinate().multiplier(),
        polynomial: digits(necklace.polynomial()),
        d: Digits(necklace.d()),
        turn: pairs(necklace.turn()),
        field_degree: necklace.field_degree(),
        field_factor: necklace.field_factor().map(pairs),
        auxiliary_prime: PrimeEntry {
            q: prime.q(),
            root: prime.root(),
            trace: prime.trace(),
            is_turn: prime.is_turn(necklace.level()),
        },
        confirmed_modulo: necklace.large_primes(),
        decimals: DecimalsEntry {
            generator: decimals.generator.as_deref(),
            sqrt_d: decimals.sqrt_d.as_deref(),
            quotients: &decimals.quotients,
        },
        quotients: quotients.map(|all| all.iter().map(pairs).collect()),
        kernel: kernel.map(|all| all.iter().map(|numerator| digits(numerator)).collect()),
    }
}
