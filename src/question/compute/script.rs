//! The answer of `compute` as a script that defines it in PARI/GP or Sage, and tests it there.
//!
//! The scripts name their own variables, so numbers go in as lists of rational coefficients.
//! The files are format strings, in which a brace is written twice.

use super::listing::{Listing, Listings, strings};
use crate::{Algebraic, Coordinate};

/// The program that is to read a script.
enum Language {
    Gp,
    Sage,
}

pub(crate) fn gp(listings: &Listings) -> String {
    Language::Gp.scripts(listings)
}

pub(crate) fn sage(listings: &Listings) -> String {
    Language::Sage.scripts(listings)
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

impl Language {
    fn rationals(&self, numbers: Vec<String>) -> String {
        match self {
            Self::Gp => list(numbers),
            Self::Sage => list(numbers.iter().map(|x| format!("\"{x}\""))),
        }
    }

    fn element(&self, x: &Algebraic) -> String {
        self.rationals(strings(&x.coefficients()))
    }

    fn elements(&self, elements: &[Algebraic]) -> String {
        list(elements.iter().map(|x| self.element(x)))
    }

    fn necklace(&self, listing: &Listing) -> String {
        let necklace = listing.necklace;
        let prime = listing.necklace.auxiliary_prime();
        let kernel = listing
            .kernel
            .iter()
            .flatten()
            .map(|numerator| self.elements(numerator));
        let arguments = [
            match necklace.coordinate() {
                Coordinate::Quotient => "-1".into(),
                other => other.multiplier().to_string(),
            },
            self.elements(necklace.polynomial()),
            self.element(necklace.d()),
            self.elements(necklace.turn().rational_part()),
            self.elements(necklace.turn().radical_part()),
            list(kernel),
            list(strings(&[
                prime.q().into(),
                prime.root().unwrap_or(0).into(),
                prime.trace(),
            ])),
        ];
        match self {
            Self::Gp => format!("necklace({});\n", arguments.join(", ")),
            Self::Sage => format!("necklace({})\n", arguments.join(", ")),
        }
    }

    /// One for each twist that shows a point, and last the one for the curve itself.
    fn scripts(&self, listings: &Listings) -> String {
        let twists = listings
            .points
            .iter()
            .filter(|point| listings.twist(point).is_some())
            .map(Vec::from_iter);
        let curves = twists
            .chain([Vec::from_iter(listings.own())])
            .filter(|listings| !listings.is_empty());
        curves.map(|listings| self.script(&listings)).collect()
    }

    fn script(&self, listings: &[&Listing]) -> String {
        let level = listings[0].necklace.level();
        let curve = listings[0].necklace.curve();
        let field = match curve.field().degree() {
            1 => strings(&[0, 1]),
            _ => strings(&curve.field().polynomial()),
        };
        let necklaces = listings.iter().map(|listing| self.necklace(listing));
        macro_rules! script {
            ($file:literal) => {
                format!(
                    include_str!($file),
                    p = level.p(),
                    gamma = list(strings(&level.gamma())),
                    field = self.rationals(field),
                    curve = self.elements(curve.a_invariants()),
                    necklaces = String::from_iter(necklaces),
                )
            };
        }
        match self {
            Self::Gp => script!("necklace.gp"),
            Self::Sage => script!("necklace.sage"),
        }
    }
}
