//! Formulas as data, which `latex` and `html` each print.

use std::{fmt::Display, ops::Add};

/// A row of atoms. It is made from this crate's literals and from numbers, never from other text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Formula(Vec<Atom>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Atom {
    /// A letter, a digit, a sign or a space.
    Character(char),
    Symbol(Symbol),
    Subscript(Formula),
    Superscript(Formula),
    Upright(Formula),
    Bold(Formula),
    Blackboard(Formula),
    Bar(Formula),
    /// A square root.
    Root(Formula),
}

/// A letter or a sign outside ASCII.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Symbol {
    /// Its command in TeX, without the backslash.
    pub(super) name: &'static str,
    pub(super) character: char,
}

/// Every symbol that a literal may use.
const SYMBOLS: [(&str, char); 11] = [
    ("ell", 'ℓ'),
    ("gamma", 'γ'),
    ("zeta", 'ζ'),
    ("theta", 'θ'),
    ("xi", 'ξ'),
    ("psi", 'ψ'),
    ("Phi", 'Φ'),
    ("geq", '≥'),
    ("cdot", '·'),
    ("infty", '∞'),
    ("times", '×'),
];

impl Formula {
    /// Reads a literal, which is written as in TeX with every argument in braces.
    ///
    /// # Panics
    /// If the literal has an unknown command, or an argument without braces.
    pub(crate) fn parse(mut literal: &str) -> Self {
        read_group(&mut literal)
    }

    pub(super) fn atoms(&self) -> &[Atom] {
        &self.0
    }

    /// The polynomial in `variable` with these coefficients, which come constant term first.
    pub(super) fn polynomial(
        coefficients: impl IntoIterator<Item = Self>,
        variable: &Self,
    ) -> Self {
        let coefficients = Vec::from_iter(coefficients);
        let mut sum = Self::default();
        for (exponent, coefficient) in coefficients.into_iter().enumerate().rev() {
            if coefficient.is("0") {
                continue;
            }
            let term = match exponent {
                0 => coefficient,
                1 => coefficient.times(variable.clone()),
                _ => coefficient.times(variable.clone().power(exponent)),
            };
            sum = sum.plus(term);
        }
        if sum.0.is_empty() { Self::from(0) } else { sum }
    }

    /// This formula with a superscript.
    pub(super) fn power(self, exponent: impl Into<Self>) -> Self {
        self + Atom::Superscript(exponent.into())
    }

    /// This formula, in brackets if it has several terms. Only a sign between terms has spaces.
    pub(super) fn as_factor(&self) -> Self {
        if self.0.contains(&Atom::Character(' ')) {
            Self::parse("(") + self.clone() + ")"
        } else {
            self.clone()
        }
    }

    /// The product of this coefficient and a monomial.
    fn times(self, monomial: Self) -> Self {
        if self.is("1") {
            return monomial;
        }
        if self.is("-1") {
            return Self::parse("-") + monomial;
        }
        let factor = self.as_factor();
        match factor.0.last() {
            // In TeX, a letter would run into the name of the symbol.
            Some(Atom::Symbol(_)) => factor + " " + monomial,
            _ => factor + monomial,
        }
    }

    /// This sum, which may be empty, with one more term.
    fn plus(self, term: Self) -> Self {
        if self.0.is_empty() {
            return term;
        }
        match term.atoms() {
            [Atom::Character('-'), rest @ ..] => self + " - " + Self(rest.to_vec()),
            _ => self + " + " + term,
        }
    }

    /// Whether the formula is just these characters.
    fn is(&self, characters: &str) -> bool {
        self.0
            .iter()
            .cloned()
            .eq(characters.chars().map(Atom::Character))
    }
}

/// A number, or a literal as for [`Formula::parse`].
impl<T: Display> From<T> for Formula {
    fn from(value: T) -> Self {
        Self::parse(&value.to_string())
    }
}

impl From<Atom> for Formula {
    fn from(atom: Atom) -> Self {
        Self(vec![atom])
    }
}

/// Sets one formula after another.
impl<T: Into<Formula>> Add<T> for Formula {
    type Output = Self;

    fn add(mut self, next: T) -> Self {
        self.0.extend(next.into().0);
        self
    }
}

/// Reads to the end, or through the brace that closes the present group.
fn read_group(rest: &mut &str) -> Formula {
    let mut atoms = Vec::new();
    while let Some(c) = rest.chars().next() {
        *rest = &rest[c.len_utf8()..];
        atoms.push(match c {
            '}' => break,
            '\\' => read_command(rest),
            '_' => Atom::Subscript(read_argument(rest)),
            '^' => Atom::Superscript(read_argument(rest)),
            _ => Atom::Character(c),
        });
    }
    Formula(atoms)
}

fn read_argument(rest: &mut &str) -> Formula {
    *rest = rest.strip_prefix('{').expect("an argument is in braces");
    read_group(rest)
}

/// Reads a command whose backslash has been read.
fn read_command(rest: &mut &str) -> Atom {
    let length = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (command, after) = rest.split_at(length);
    *rest = after;
    match command {
        "mathrm" => Atom::Upright(read_argument(rest)),
        "mathbf" => Atom::Bold(read_argument(rest)),
        "mathbb" => Atom::Blackboard(read_argument(rest)),
        "bar" => Atom::Bar(read_argument(rest)),
        "sqrt" => Atom::Root(read_argument(rest)),
        _ => {
            let known = SYMBOLS.into_iter().find(|&(name, _)| name == command);
            let (name, character) = known.expect("a literal uses only known symbols");
            Atom::Symbol(Symbol { name, character })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_polynomial_has_no_needless_signs_or_ones() {
        let x = Formula::parse("x");
        let polynomial = |c: [i32; 3]| Formula::polynomial(c.map(Formula::from), &x);
        assert_eq!(polynomial([0, 0, 0]), Formula::parse("0"));
        assert_eq!(polynomial([-1, 1, -1]), Formula::parse("-x^{2} + x - 1"));
        assert_eq!(polynomial([0, -2, 3]), Formula::parse("3x^{2} - 2x"));
    }
}
