//! Intersection numbers as text, JSON and LaTeX.

use serde::Serialize;

use crate::{Basis, CmDivisor, Intersection, IntersectionTable};

/// The most bits of a number that is multiplied out for reading: some 1,000 digits.
const MOST_READ: u64 = 3_400;
/// The same in a row of a table.
const MOST_IN_A_ROW: u64 = 26;
/// The same for scripts: some 1,000,000 digits.
const MOST_WRITTEN: u64 = 3_400_000;
/// The most primes that the short text shows.
const MOST_FACTORS: usize = 100;

impl Basis {
    /// `theorem` or `validated`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Theorem => "theorem",
            Self::Validated => "validated",
        }
    }

    /// The same in words.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Theorem => "Theorem B of Love, Studnia and Vonk (arXiv:2604.06963)",
            Self::Validated => "a formula that agrees with resultants, and has no published proof",
        }
    }
}

/// A `Value` would take ten times the memory, and there can be millions of factors.
#[derive(Serialize)]
struct Entry<'a> {
    p: u32,
    points: [String; 2],
    factors: &'a [(u64, u64)],
    number: Option<String>,
    exponent_at_p: u64,
    basis: &'static str,
}

#[derive(Serialize)]
struct Table<'a> {
    p: u32,
    points: Vec<String>,
    intersections: Vec<Entry<'a>>,
}

impl Intersection {
    /// The number and its factors on the first line, then the part at p and the basis.
    pub fn text(&self) -> String {
        self.text_with(usize::MAX)
    }

    /// The same, with only the first factors if they would not fit on a screen.
    pub(crate) fn short_text(&self) -> String {
        self.text_with(MOST_FACTORS)
    }

    fn text_with(&self, most_factors: usize) -> String {
        let p = self.p();
        let [first, second] = self.divisors();
        let (shown, rest) = self
            .factors()
            .split_at(most_factors.min(self.factors().len()));
        let factors = plain(shown);
        let number = match self.decimal(MOST_READ) {
            _ if !rest.is_empty() => {
                format!(
                    "{factors} * ({} more primes; --full prints them)",
                    rest.len()
                )
            }
            Some(number) if number != factors => format!("{number} = {factors}"),
            _ => factors,
        };
        format!(
            "{number}\n\
             the intersection number of cm:{first} and cm:{second} on X_ns^+({p})\n\
             part at p: {}, on the regular model\n\
             rests on: {}\n",
            plain(&[(p.into(), self.exponent(p.into()))]),
            self.basis().explanation()
        )
    }

    /// One object, with `p`, `points`, `factors`, `number`, `exponent_at_p` and `basis`.
    /// `number` is a string of digits, or `null` past about a million of them.
    pub fn json(&self) -> String {
        to_json(&self.entry())
    }

    /// The factors as a formula between dollars, below a comment that says what it rests on.
    pub fn latex(&self) -> String {
        let p = self.p();
        let [first, second] = self.divisors();
        format!(
            "% The intersection number of {first} and {second} on X_ns^+({p}).\n\
             % It rests on {}.\n${}$\n",
            self.basis().explanation(),
            // TeX limits the length of a line.
            typeset(self.factors(), "\n\\cdot ")
        )
    }

    fn p(&self) -> u32 {
        self.divisors()[0].level().p()
    }

    /// The digits, unless there are clearly more than `most_bits` allows.
    fn decimal(&self, most_bits: u64) -> Option<String> {
        let bits = |&(l, exponent): &(u64, u64)| u64::from(l.ilog2()) * exponent;
        let least_bits: u64 = self.factors().iter().map(bits).sum();
        (least_bits <= most_bits).then(|| self.product().to_string())
    }

    fn entry(&self) -> Entry<'_> {
        Entry {
            p: self.p(),
            points: self.divisors().map(|divisor| divisor.to_string()),
            factors: self.factors(),
            number: self.decimal(MOST_WRITTEN),
            exponent_at_p: self.exponent(self.p().into()),
            basis: self.basis().name(),
        }
    }
}

impl IntersectionTable {
    /// One line for each pair of points, and what each basis means.
    pub fn text(&self) -> String {
        if self.entries().is_empty() {
            return self.emptiness() + "\n";
        }
        let row = |entry: &Intersection| {
            let [first, second] = entry.divisors();
            let number = entry.decimal(MOST_IN_A_ROW).unwrap_or_default();
            let basis = entry.basis().name();
            let factors = plain(entry.factors());
            format!("{first:>5} {second:>6} {number:>8}  {basis:9}  {factors}\n")
        };
        let note = |basis: Basis| format!("{}: {}\n", basis.name(), basis.explanation());
        format!(
            "Intersection numbers of {} of X_ns^+({})\n\
             first second   number  basis      factors\n{}\n{}",
            self.subject(),
            self.level().p(),
            String::from_iter(self.entries().iter().map(row)),
            [Basis::Theorem, Basis::Validated].map(note).concat()
        )
    }

    /// One object, with `p`, `points` and `intersections`, each as in [`Intersection::json`].
    pub fn json(&self) -> String {
        to_json(&Table {
            p: self.level().p(),
            points: self.divisors().iter().map(ToString::to_string).collect(),
            intersections: self.entries().iter().map(Intersection::entry).collect(),
        })
    }

    /// The table with its legend, to `\input`. It needs no package. Rational points fit in a
    /// triangle; other divisors get a paragraph for each pair, which may run over several pages.
    pub fn latex(&self) -> String {
        if self.entries().is_empty() {
            return format!("% {}\n", self.emptiness());
        }
        let legend = format!(
            r"Intersection numbers of {} of $X_{{\mathrm{{ns}}}}^+({})$.
An entry with a star rests on {}.
The others rest on {}.",
            self.subject(),
            self.level().p(),
            Basis::Validated.explanation(),
            Basis::Theorem.explanation(),
        );
        if self.is_rational() {
            self.triangle(&legend)
        } else {
            self.paragraphs(&legend)
        }
    }

    fn triangle(&self, legend: &str) -> String {
        let names = Vec::from_iter(self.divisors().iter().map(typeset_name));
        let columns = names.len() - 1;
        let mut entries = self.entries().iter().map(|entry| {
            let mark = match entry.basis() {
                Basis::Theorem => "",
                Basis::Validated => r"\rlap{$^*$}",
            };
            format!("& ${}${mark} ", typeset(entry.factors(), r"{\cdot}"))
        });
        let mut rows = String::new();
        for (i, name) in names[..columns].iter().enumerate() {
            let cells = String::from_iter(entries.by_ref().take(columns - i));
            rows += &format!("{name} {}{cells}\\\\\n", "& ".repeat(i));
        }
        format!(
            r"\begin{{center}}\footnotesize\setlength{{\tabcolsep}}{{3pt}}
\renewcommand{{\arraystretch}}{{1.2}}
\begin{{tabular}}{{r|{}}}
& {} \\
\hline
{rows}\end{{tabular}}\par\smallskip
{legend}
\end{{center}}
",
            "c".repeat(columns),
            names[1..].join(" & "),
        )
    }

    fn paragraphs(&self, legend: &str) -> String {
        let mut text = format!("\\begin{{flushleft}}\n{legend}\\par\\smallskip\n");
        for entry in self.entries() {
            let [first, second] = entry.divisors().each_ref().map(typeset_name);
            let mark = match entry.basis() {
                Basis::Theorem => "",
                Basis::Validated => "$^*$",
            };
            let factors = typeset(entry.factors(), "\n\\cdot ");
            text += &format!("\\hangindent=2em {first} and {second}{mark}: ${factors}$\\par\n");
        }
        text + "\\end{flushleft}\n"
    }

    fn is_rational(&self) -> bool {
        self.points().len() == self.divisors().len()
    }

    fn subject(&self) -> &'static str {
        if self.is_rational() {
            "rational CM points"
        } else {
            "Heegner divisors"
        }
    }

    fn emptiness(&self) -> String {
        let p = self.level().p();
        match self.divisors().first() {
            Some(divisor) => format!(
                "The table is empty: p = {p} is inert in just one of its discriminants, {divisor}."
            ),
            None => format!("The table is empty: p = {p} is inert in none of its discriminants."),
        }
    }
}

fn typeset_name(divisor: &CmDivisor) -> String {
    format!("${}$", crate::report::notation::typeset_name(divisor))
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string")
}

/// `2^3 * 5`.
pub(crate) fn plain(factors: &[(u64, u64)]) -> String {
    product(factors, " * ", |l, k| format!("{l}^{k}"))
}

/// `2^{3} \cdot 5`.
fn typeset(factors: &[(u64, u64)], times: &str) -> String {
    product(factors, times, |l, k| format!("{l}^{{{k}}}"))
}

fn product(factors: &[(u64, u64)], times: &str, power: fn(u64, u64) -> String) -> String {
    let mut text = String::new();
    for &(l, k) in factors.iter().filter(|&&(_, k)| k > 0) {
        if !text.is_empty() {
            text += times;
        }
        text += &if k == 1 { l.to_string() } else { power(l, k) };
    }
    if text.is_empty() { "1".into() } else { text }
}
