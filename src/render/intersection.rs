//! Intersection numbers as text, JSON and LaTeX.

use serde::Serialize;

use crate::{Basis, CmPoint, Intersection, IntersectionTable};

/// The most bits of a number that is multiplied out for reading: some 1,000 digits.
const MOST_READ: u64 = 3_400;
/// The same for scripts: some 1,000,000 digits.
const MOST_WRITTEN: u64 = 3_400_000;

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

impl Intersection {
    /// The number and its factors on the first line, then the part at p and the basis.
    pub fn text(&self) -> String {
        let p = self.p();
        let [first, second] = self.divisors();
        let factors = plain(self.factors());
        let number = match self.decimal(MOST_READ) {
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
            let number = entry.number();
            let basis = entry.basis().name();
            let factors = plain(entry.factors());
            format!("{first:>5} {second:>6} {number:>8}  {basis:9}  {factors}\n")
        };
        let note = |basis: Basis| format!("{}: {}\n", basis.name(), basis.explanation());
        format!(
            "Intersection numbers of rational CM points of X_ns^+({})\n\
             first second   number  basis      factors\n{}\n{}",
            self.level().p(),
            String::from_iter(self.entries().iter().map(row)),
            [Basis::Theorem, Basis::Validated].map(note).concat()
        )
    }

    /// One object, with `p`, `points` and `intersections`, each as in [`Intersection::json`].
    pub fn json(&self) -> String {
        to_json(&serde_json::json!({
            "p": self.level().p(),
            "points": Vec::from_iter(self.points().iter().map(ToString::to_string)),
            "intersections": Vec::from_iter(self.entries().iter().map(Intersection::entry)),
        }))
    }

    /// A triangular table with its legend, to `\input`. It needs no package.
    pub fn latex(&self) -> String {
        if self.entries().is_empty() {
            return format!("% {}\n", self.emptiness());
        }
        let name = |point: &CmPoint| format!("${point}$").replace('r', r"\mathrm{r}");
        let names = Vec::from_iter(self.points().iter().map(name));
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
Intersection numbers of rational CM points of $X_{{\mathrm{{ns}}}}^+({})$.
An entry with a star rests on {}.
The others rest on {}.
\end{{center}}
",
            "c".repeat(columns),
            names[1..].join(" & "),
            self.level().p(),
            Basis::Validated.explanation(),
            Basis::Theorem.explanation(),
        )
    }

    fn emptiness(&self) -> String {
        let p = self.level().p();
        let points = self.points();
        match points.first() {
            Some(point) => format!("X_ns^+({p}) has just one rational CM point, cm:{point}."),
            None => format!("X_ns^+({p}) has no rational CM point."),
        }
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string")
}

/// `2^3 * 5`.
fn plain(factors: &[(u64, u64)]) -> String {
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
