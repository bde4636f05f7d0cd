//! The answer of `compute` as a script that defines it in PARI/GP or Sage, and tests it there.
//!
//! The scripts name their own variables, so numbers go in as lists of rational coefficients.

use super::listing::{Listing, Listings, strings};
use crate::{Algebraic, Coordinate, report::template::fill};

/// How one system writes what the scripts need.
struct Language {
    template: &'static str,
    /// What surrounds a rational number.
    quote: &'static str,
    end_of_statement: &'static str,
}

pub(crate) fn gp(listings: &Listings) -> String {
    Language {
        template: include_str!("necklace.gp"),
        quote: "",
        end_of_statement: ";",
    }
    .scripts(listings)
}

pub(crate) fn sage(listings: &Listings) -> String {
    Language {
        template: include_str!("necklace.sage"),
        quote: "\"",
        end_of_statement: "",
    }
    .scripts(listings)
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

impl Language {
    fn rationals(&self, numbers: Vec<String>) -> String {
        list(numbers.iter().map(|x| format!("{0}{x}{0}", self.quote)))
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
        format!(
            "necklace({}){}\n",
            arguments.join(", "),
            self.end_of_statement
        )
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
        let values = [
            ("@P@", level.p().to_string()),
            ("@GAMMA@", list(strings(&level.gamma()))),
            ("@FIELD@", self.rationals(field)),
            ("@CURVE@", self.elements(curve.a_invariants())),
            (
                "@NECKLACES@",
                listings
                    .iter()
                    .map(|listing| self.necklace(listing))
                    .collect(),
            ),
        ];
        fill(self.template, &values)
    }
}
