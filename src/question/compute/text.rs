//! The answer of `compute` for reading.

use std::io::{self, Write};

use super::listing::{Listing, Listings, strings};
use crate::{
    Algebraic, Coordinate, RelativePolynomial,
    arithmetic::algebra::formula::write_polynomial,
    question::shared::{abbreviate, reading},
};

/// Without the full text, at most so many approximate quotients are listed.
const MOST_DECIMALS: usize = 8;
/// Without the full text, the formulas are given for at most so many necklaces.
const MOST_DESCRIBED: usize = 2;

/// With `full`, no formula is left out for its length. The last line has no line feed.
pub(crate) fn text(listings: &Listings, full: bool, mut out: impl Write) -> io::Result<()> {
    let level = listings.level;
    let curve = listings.curve;
    let count = listings.own().count();
    let field = curve.field();
    let [t, n] = level.gamma();
    let plural = if count == 1 { "" } else { "s" };
    let page = Page {
        full,
        x: if field.variable() == "x" && field.degree() > 1 {
            "y"
        } else {
            "x"
        },
    };
    let mut lines = vec![
        format!("{count} rational necklace{plural} for p = {}", level.p()),
        format!("field: K = {field}"),
        format!("curve: {}", page.brief(curve.to_string())),
        format!("j = {}", page.brief(curve.j().to_string())),
        format!("gamma: trace {t}, norm {n}"),
    ];
    if curve.is_our_model() {
        lines.insert(3, reading::OUR_MODEL.into());
    }
    lines.extend(
        listings
            .discriminant
            .map(|d| format!("complex multiplication: discriminant {d}")),
    );
    let is_special = curve.model().has_extra_automorphisms();
    if is_special {
        let points = listings.points.len();
        lines[0] += &format!(
            " on this model, and {points} rational point{} above its j",
            if points == 1 { "" } else { "s" }
        );
    }
    write!(out, "{}", lines.join("\n"))?;

    let necklaces: usize = listings.points.iter().map(Vec::len).sum();
    let is_described = full || listings.has_requests || necklaces <= MOST_DESCRIBED;
    let gap = if is_described { "\n" } else { "" };
    for (point, number) in listings.points.iter().zip(1..) {
        let cm = point[0]
            .necklace
            .cm()
            .map_or(String::new(), |cm| format!(", on the CM divisor {cm}"));
        let twist = listings.twist(point).map_or(String::new(), |twist| {
            format!(
                ", rational only on twists such as {}",
                page.brief(twist.to_string())
            )
        });
        for (listing, k) in point.iter().zip(1..) {
            let heading = match is_special {
                true => format!(
                    "{gap}point {number}{cm}: necklace {k} of {}{twist}",
                    point.len()
                ),
                false => format!("{gap}necklace {number}{cm}"),
            };
            write!(out, "\n{heading}")?;
            if !is_described {
                continue;
            }
            // The exact quotients can be too long to hold as text, so they come a line at a time.
            let description = page
                .algebra(listing)
                .into_iter()
                .chain(confirmation(listing))
                .chain(page.approximate_quotients(listing))
                .chain(page.exact_quotients(listing))
                .chain(page.kernel(listing));
            for line in description {
                write!(out, "\n  {line}")?;
            }
        }
    }
    if !is_described {
        write!(out, "\n--full prints the formulas of each")?;
    }
    Ok(())
}

struct Page {
    full: bool,
    /// The variable of f.
    x: &'static str,
}

impl Page {
    fn brief(&self, formula: String) -> String {
        abbreviate::brief(formula, self.full)
    }

    fn polynomial(&self, coefficients: &[Algebraic]) -> String {
        write_polynomial(strings(coefficients), self.x)
    }

    fn relative(&self, listing: &Listing, polynomial: &RelativePolynomial) -> String {
        let u = polynomial.rational_part();
        let v = polynomial.radical_part();
        if listing.necklace.has_rational_turn() || v.iter().all(Algebraic::is_zero) {
            return self.polynomial(&u.iter().zip(v).map(|(u, v)| u + v).collect::<Vec<_>>());
        }
        format!("{} + sqrt(d)*({})", self.polynomial(u), self.polynomial(v))
    }

    fn algebra(&self, listing: &Listing) -> Vec<String> {
        let necklace = listing.necklace;
        let x = self.x;
        let p = necklace.level().p();
        let degree = necklace.field_degree();
        let base = if necklace.has_rational_turn() {
            "K"
        } else {
            "K(sqrt d)"
        };
        let modulus = if necklace.field_factor().is_some() {
            "g"
        } else {
            "f"
        };
        let mut lines = vec![
            match necklace.coordinate() {
                Coordinate::Quotient => {
                    format!(
                        "pearls: the roots of f = Phi_{p}(j, {x}), the j-invariants of the quotients"
                    )
                }
                Coordinate::KernelTrace => {
                    "pearls: the roots of f, the traces of the kernel polynomials, \
                    since the j-invariants of the quotients repeat"
                        .into()
                }
                Coordinate::KernelSum(m) => format!(
                    "pearls: the roots of f, the sums e_1 + {m} e_2 + {m}^2 e_3 + ... of the symmetric \
                     functions of each kernel's roots, since quotients and traces both repeat"
                ),
            },
            format!("turn: {x} -> R({x})/f'({x}) takes each pearl to the next"),
            format!("{p}-isogeny field: {base}[{x}]/({modulus}), of degree {degree} over K"),
        ];
        let formulas = [
            (
                "d",
                (!necklace.has_rational_turn()).then(|| necklace.d().to_string()),
            ),
            ("f", Some(self.polynomial(necklace.polynomial()))),
            (
                "g",
                necklace.field_factor().map(|g| self.relative(listing, g)),
            ),
            ("R", Some(self.relative(listing, necklace.turn()))),
        ];
        let line = |(name, formula): (_, Option<String>)| {
            Some(format!("{name} = {}", self.brief(formula?)))
        };
        lines.extend(formulas.into_iter().filter_map(line));
        lines
    }

    fn approximate_quotients(&self, listing: &Listing) -> Vec<String> {
        let decimals = &listing.decimals;
        let variable = listing.necklace.curve().field().variable();
        let images = [
            (variable, &decimals.generator),
            ("sqrt(d)", &decimals.sqrt_d),
        ];
        let known = images
            .into_iter()
            .filter_map(|(name, value)| Some(format!("{name} ~ {}", value.as_ref()?)));
        let embedding: String = known
            .zip([", with", " and"])
            .map(|(image, word)| format!("{word} {image}"))
            .collect();
        let mut lines = vec![format!(
            "j-invariants of the quotients, in order{embedding}:"
        )];
        let quotients = decimals.quotients.iter().enumerate();
        let quotients = quotients.map(|(k, j)| format!("  j_{k} ~ {j}"));
        lines.extend(abbreviate::first_lines(quotients, MOST_DECIMALS, self.full));
        lines
    }

    fn exact_quotients(&self, listing: &Listing) -> impl Iterator<Item = String> {
        let x = self.x;
        let heading = format!("exactly, where {x} is pearl 0:");
        let heading = listing.quotients.is_some().then_some(heading);
        let exact = move |(k, j)| format!("  j_{k} = ({})/f'({x})", self.relative(listing, j));
        let quotients = listing.quotients.iter().flatten().enumerate();
        heading.into_iter().chain(quotients.map(exact))
    }

    fn kernel(&self, listing: &Listing) -> Vec<String> {
        let Some(numerators) = &listing.kernel else {
            return Vec::new();
        };
        let x = self.x;
        let variable = listing.necklace.curve().field().variable();
        let names = (0..numerators.len())
            .map(|i| format!("c_{i}"))
            .chain(["1".into()]);
        let kernel = write_polynomial(names.collect(), if variable == "X" { "Z" } else { "X" });
        let coefficient =
            |(i, n): (_, &Vec<_>)| format!("  c_{i} = ({})/f'({x})", self.polynomial(n));
        let mut lines = vec![format!("kernel polynomial of the pearl {x}: {kernel}")];
        lines.extend(numerators.iter().enumerate().rev().map(coefficient));
        lines
    }
}

fn confirmation(listing: &Listing) -> Vec<String> {
    let necklace = listing.necklace;
    let prime = listing.necklace.auxiliary_prime();
    let role = match prime.is_turn(necklace.level()) {
        true => "its Frobenius is the turn",
        false => "the image holds no turn, so the order was tested on its pearls",
    };
    vec![
        format!(
            "auxiliary prime: {prime}, with trace {}; {role}",
            prime.trace()
        ),
        format!(
            "also confirmed modulo {}",
            strings(necklace.large_primes()).join(", ")
        ),
    ]
}
