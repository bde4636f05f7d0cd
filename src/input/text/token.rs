//! Cuts a text into tokens, and drops what carries no meaning: prompts, comments and layout.

use std::ops::Range;

use super::glyph;
use crate::input::{
    MAX_DIGITS, among,
    fault::{Parsed, past_limit, refuse},
};

const MAX_NAME: usize = 40;
const PROMPTS: [&str; 10] = [
    "sage:", "gp:", "gp >", "gp>", "magma:", "oscar:", "julia>", ">>>", ">", "?",
];
/// Functions that only PARI has.
const GP_COMMANDS: &str =
    "ellinit ellfromj nfinit bnfinit ffgen quadgen quadpoly polcyclo Pol Polrev idealhnf";
/// Magma's functions whose value nobody divides.
const COMMANDS: &str = "EllipticCurve EllipticCurveFromjInvariant EllipticCurveWithjInvariant \
                        NumberField QuadraticField CyclotomicField Rationals RationalField";
/// LaTeX commands that change only the look of what follows.
const LAYOUT: &str = "left right big bigl bigr Big Bigl Bigr bigg biggl biggr quad qquad \
                      displaystyle textstyle nonumber notag";
const FONTS: &str = "mathrm mathit mathbb mathbf Bold operatorname";
const DISPLAYS: &str =
    "equation align aligned gather multline split eqnarray displaymath math dmath";

/// The words of printed forms. A title stands for a function, and a clause for an argument.
const PHRASES: [(&str, Kind); 30] = [
    ("elliptic curve", Kind::Title("EllipticCurve")),
    ("rational field", Kind::Title("RationalField")),
    ("integer ring", Kind::Title("RationalField")),
    ("number field", Kind::Title("Number Field")),
    ("quadratic field", Kind::Title("Number Field")),
    ("real quadratic field", Kind::Title("Number Field")),
    ("imaginary quadratic field", Kind::Title("Number Field")),
    ("cyclotomic field", Kind::Title("CyclotomicField")),
    ("finite field", Kind::Title("GF")),
    ("prime field", Kind::Title("GF")),
    ("ring of integers modulo", Kind::Title("Zmod")),
    ("fractional ideal", Kind::Title("ideal")),
    ("principal ideal", Kind::Title("ideal")),
    ("with defining polynomial", Kind::Clause("")),
    ("with equation", Kind::Clause("equation")),
    ("defined by", Kind::Clause("")),
    ("of size", Kind::Clause("")),
    ("of order", Kind::Clause("")),
    ("of characteristic", Kind::Clause("")),
    ("and characteristic", Kind::Clause("characteristic")),
    ("of degree", Kind::Clause("degree")),
    ("and degree", Kind::Clause("degree")),
    ("in", Kind::Clause("in")),
    ("with", Kind::Clause("name")),
    ("over the", OVER),
    ("over", OVER),
    ("defined over", OVER),
    ("of", OVER),
    ("mod", OVER),
    ("modulo", OVER),
];
pub(in crate::input) const OVER: Kind = Kind::Clause("over");

pub(in crate::input) const THOUSANDS: &str =
    "write a number without thousands separators, and a product with *";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::input) enum Kind {
    /// Decimal digits.
    Number(String),
    Name(String),
    /// What stands between quotation marks.
    Quoted(String),
    /// LaTeX's `\frac`.
    Fraction,
    /// `Number Field` and the like, as the function that it stands for.
    Title(&'static str),
    /// `of degree` and the like, as the keyword of the argument that follows, if it has one.
    Clause(&'static str),
    /// One of `+-*/^()[]{}<>,=:;!._|`.
    Sign(char),
}

#[derive(Clone, Debug)]
pub(in crate::input) struct Token {
    pub(in crate::input) kind: Kind,
    /// The number of characters before it.
    pub(in crate::input) at: usize,
}

impl Token {
    pub(in crate::input) fn sign(sign: char, at: usize) -> Self {
        let kind = Kind::Sign(sign);
        Self { kind, at }
    }

    pub(in crate::input) fn is(&self, sign: char) -> bool {
        self.kind == Kind::Sign(sign)
    }

    pub(in crate::input) fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }
}

/// The tokens of `text[range]`, whose characters are already plain.
pub(in crate::input) fn tokens(text: &[char], range: Range<usize>) -> Parsed<Vec<Token>> {
    let mut lexer = Lexer {
        text: &text[..range.end],
        at: range.start,
        tokens: Vec::new(),
        is_latex: text.contains(&'\\') || text.contains(&'$'),
        is_oscar: may_be_oscar(text),
        is_gp: false,
        has_command: false,
        depth: 0,
    };
    lexer.prompt();
    while let Some(c) = lexer.peek(0) {
        lexer.token(c)?;
    }
    Ok(lexer.tokens)
}

/// In Sage `//` rounds down, and in Magma it starts a comment. In Oscar it binds tighter than `/`,
/// so a text with both is not taken either.
fn may_be_oscar(text: &[char]) -> bool {
    if !text.windows(2).any(|pair| pair == ['/', '/']) {
        return false;
    }
    let text = String::from_iter(text);
    let others = ["EllipticCurve", "Field(", "sage:", "ellinit", "ellfromj"];
    let has_spaced = text.contains(" //") && !text.contains("elliptic_curve");
    !has_spaced
        && !text.replace("//", "").contains('/')
        && !others.iter().any(|mark| text.contains(mark))
}

struct Lexer<'a> {
    text: &'a [char],
    at: usize,
    tokens: Vec<Token>,
    is_latex: bool,
    /// Whether `//` can only be Oscar's fraction.
    is_oscar: bool,
    /// Whether one of [`GP_COMMANDS`] has been read.
    is_gp: bool,
    /// Whether this statement has one of [`COMMANDS`].
    has_command: bool,
    /// The number of open brackets.
    depth: i32,
}

impl Lexer<'_> {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.text.get(self.at + ahead).copied()
    }

    fn sees(&self, ahead: usize, test: impl Fn(&char) -> bool) -> bool {
        self.peek(ahead).as_ref().is_some_and(test)
    }

    fn eat(&mut self, word: &str) -> bool {
        let found = word
            .chars()
            .enumerate()
            .all(|(i, c)| self.peek(i) == Some(c));
        if found {
            self.at += word.len();
        }
        found
    }

    fn take_while(&mut self, test: impl Fn(&char) -> bool) -> String {
        let start = self.at;
        while self.sees(0, &test) {
            self.at += 1;
        }
        self.text[start..self.at].iter().collect()
    }

    fn push(&mut self, at: usize, kind: Kind) {
        match &kind {
            Kind::Sign('(' | '[') => self.depth += 1,
            Kind::Sign(')' | ']') => self.depth -= 1,
            Kind::Sign(';') => self.has_command = false,
            Kind::Name(name) => {
                self.is_gp |= among(GP_COMMANDS, name);
                self.has_command |= among(COMMANDS, name);
            }
            _ => {}
        }
        self.tokens.push(Token { kind, at });
    }

    /// A prompt at the start of a line also ends the statement before it.
    fn prompt(&mut self) {
        self.take_while(|&c| c == ' ');
        let at = self.at;
        let result = self.peek(0) == Some('%') && self.sees(1, char::is_ascii_digit);
        if result {
            self.at += 1;
            self.take_while(|c| c.is_ascii_digit() || *c == ' ');
        }
        if (result && self.eat("=")) || PROMPTS.iter().any(|prompt| self.eat(prompt)) {
            self.push(at, Kind::Sign(';'));
        } else {
            self.at = at;
        }
    }

    /// In a formula `\\` is LaTeX's line break and `//` a division. They start a comment between
    /// statements, and after a list or a command. In PARI's commands `\\` always does.
    fn eat_line_comment_sign(&mut self) -> bool {
        let last = self.tokens.last();
        let is_closed = last.is_some_and(|last| last.is(']') || (last.is(')') && self.has_command));
        let is_complete = last.is_none_or(|last| last.is(';')) || (is_closed && self.depth == 0);
        self.eat("#")
            || ((is_complete || self.is_gp) && self.eat("\\\\"))
            || (is_complete && self.eat("//"))
    }

    /// Passes over the rest of `/* ... */`.
    fn block_comment(&mut self, at: usize) -> Parsed<()> {
        while !self.eat("*/") {
            if self.peek(0).is_none() {
                return refuse(at, "this comment is never closed");
            }
            self.at += 1;
        }
        Ok(())
    }

    fn token(&mut self, c: char) -> Parsed<()> {
        let at = self.at;
        if self.eat_line_comment_sign() {
            self.take_while(|&c| c != '\n');
        } else if self.eat("/*") {
            self.block_comment(at)?;
        } else if c.is_ascii_digit() {
            self.number()?;
        } else if c.is_ascii_alphabetic() {
            if !self.phrase() {
                let stem = self.take_while(char::is_ascii_alphanumeric);
                self.name(at, stem)?;
            }
        } else if self.eat("$.1") {
            self.push(at, Kind::Name("$.1".into()));
        } else if let Some(stem) = glyph::greek(c) {
            self.at += 1;
            self.name(at, stem.into())?;
        } else if glyph::superscript(c).is_some() {
            self.script('^', glyph::superscript)?;
        } else if glyph::subscript(c).is_some() {
            self.script('_', glyph::subscript)?;
        } else if self.is_oscar && self.eat("//") {
            self.push(at, Kind::Sign('/'));
        } else if self.eat("**") {
            self.push(at, Kind::Sign('^'));
        } else if self.eat(":=") || self.eat("==") {
            self.push(at, Kind::Sign('='));
        } else {
            self.at += 1;
            self.single(at, c)?;
        }
        Ok(())
    }

    fn single(&mut self, at: usize, c: char) -> Parsed<()> {
        match c {
            '\n' => self.prompt(),
            ' ' | '$' => {}
            // Elsewhere these are operators.
            '&' | '~' if self.is_latex || self.peek(0) == Some('=') => {}
            // PARI's column.
            '~' if self.tokens.last().is_some_and(|token| token.is(']')) => {}
            '\\' => self.command(at)?,
            '"' | '\'' => {
                let mut quoted = self.take_while(|&d| d != c);
                if !self.eat(&c.to_string()) {
                    // PARI's variable 'y.
                    self.at = at + 1;
                    quoted = self.take_while(char::is_ascii_alphanumeric);
                    if c == '"' || quoted.is_empty() || self.peek(0) != Some(')') {
                        return refuse(at, "this quotation mark is never closed");
                    }
                }
                self.push(at, Kind::Quoted(quoted));
            }
            '.' if self.sees(0, char::is_ascii_digit) => {
                return refuse(at, "a decimal is not exact; write a fraction such as 3/2");
            }
            '.' if self.peek(0) == Some('.') => return refuse(at, "the text is cut short here"),
            '…' => return refuse(at, "the text is cut short here"),
            '√' => self.push(at, Kind::Name("sqrt".into())),
            _ if "+-*/^()[]{}<>,=:;!._|".contains(c) => self.push(at, Kind::Sign(c)),
            _ => {
                let shown = c.escape_debug();
                return refuse(
                    at,
                    format!("'{shown}' (U+{:04X}) has no meaning here", c as u32),
                );
            }
        }
        Ok(())
    }

    /// Reads the words of a printed form, if they come next.
    fn phrase(&mut self) -> bool {
        let at = self.at;
        for (words, kind) in PHRASES {
            self.at = at;
            let found = words.split(' ').all(|word| {
                self.take_while(|c| c.is_whitespace());
                let next = self.take_while(|&c| c.is_ascii_alphanumeric() || c == '_');
                next == word || (matches!(kind, Kind::Title(_)) && next.to_lowercase() == word)
            });
            if found {
                // `(mod 7)` is `mod (7)`.
                let bracket = self.tokens.pop_if(|token| kind == OVER && token.is('('));
                self.push(bracket.as_ref().map_or(at, |bracket| bracket.at), kind);
                self.tokens.extend(bracket);
                if words == "with" {
                    self.embedding();
                }
                return true;
            }
        }
        self.at = at;
        false
    }

    /// Reads the name in Sage's `with a = 2.236?`. No answer depends on the complex value.
    fn embedding(&mut self) {
        self.take_while(|c| c.is_whitespace());
        let at = self.at;
        let name = self.take_while(char::is_ascii_alphanumeric);
        if self.eat(" = ") {
            self.push(at, Kind::Name(name));
            self.take_while(|&c| c.is_ascii_digit() || ".?eI*/+- ".contains(c));
        } else {
            self.at = at;
        }
    }

    fn number(&mut self) -> Parsed<()> {
        let at = self.at;
        let digits = self.take_while(char::is_ascii_digit);
        let separated = self.sees(0, |c| "'_".contains(*c)) && self.sees(1, char::is_ascii_digit);
        if separated || self.eat("{,}") {
            return refuse(at + digits.len(), THOUSANDS);
        }
        // 1e+5 would otherwise pass for 1*e + 5 in a field with generator e.
        let signed = self.sees(1, |c| "+-".contains(*c));
        if self.sees(0, |c| "eE".contains(*c))
            && self.sees(1 + usize::from(signed), char::is_ascii_digit)
        {
            return refuse(
                self.at,
                "write a power of ten as 10^5, and a product with *",
            );
        }
        self.digits(at, digits)
    }

    fn digits(&mut self, at: usize, digits: String) -> Parsed<()> {
        if digits.len() > MAX_DIGITS {
            return past_limit(
                at,
                format!("a number is past the limit of {MAX_DIGITS} digits"),
            );
        }
        if digits.len() > 1 && digits.starts_with('0') {
            return refuse(at, format!("a number starts with 0; {THOUSANDS}"));
        }
        self.push(at, Kind::Number(digits));
        Ok(())
    }

    /// Reads the subscripts of a name, so that `a_1`, `a_{1}` and `a₁` are one variable.
    fn name(&mut self, at: usize, mut name: String) -> Parsed<()> {
        loop {
            let start = self.at;
            let index = if self.eat("_{") {
                let index = self.take_while(char::is_ascii_alphanumeric);
                if self.eat("}") { index } else { String::new() }
            } else if self.eat("_") {
                self.take_while(char::is_ascii_alphanumeric)
            } else {
                let index =
                    self.take_while(|&c| glyph::subscript(c).is_some_and(|d| d.is_ascii_digit()));
                index.chars().filter_map(glyph::subscript).collect()
            };
            if index.is_empty() {
                self.at = start;
                break;
            }
            name.push('_');
            name.push_str(&index);
        }
        if name.len() > MAX_NAME {
            return past_limit(
                at,
                format!("a name is past the limit of {MAX_NAME} characters"),
            );
        }
        // The generator of K is K.0 in Sage and K.1 in Magma.
        if !self.sees(2, char::is_ascii_digit) && (self.eat(".0") || self.eat(".1")) {
            name.extend(&self.text[self.at - 2..self.at]);
        }
        self.push(at, Kind::Name(name));
        Ok(())
    }

    /// Turns a run of raised or lowered characters into `^{...}` or `_{...}`.
    fn script(&mut self, sign: char, lower: fn(char) -> Option<char>) -> Parsed<()> {
        self.push(self.at, Kind::Sign(sign));
        self.push(self.at, Kind::Sign('{'));
        while let Some(c) = self.peek(0).and_then(lower) {
            let at = self.at;
            if c.is_ascii_digit() {
                let run = self.take_while(|&c| lower(c).is_some_and(|d| d.is_ascii_digit()));
                self.digits(at, run.chars().filter_map(lower).collect())?;
            } else {
                self.at += 1;
                self.push(at, Kind::Sign(c));
            }
        }
        self.push(self.at - 1, Kind::Sign('}'));
        Ok(())
    }

    /// Reads what follows a backslash.
    fn command(&mut self, at: usize) -> Parsed<()> {
        if self.sees(0, |c| ",;:! \n\\()[]".contains(*c)) {
            self.at += 1;
            return Ok(());
        }
        let word = self.take_while(char::is_ascii_alphabetic);
        let letter = word.strip_prefix("var").unwrap_or(&word);
        match word.as_str() {
            "frac" | "dfrac" | "tfrac" => self.push(at, Kind::Fraction),
            "cdot" | "times" | "ast" => self.push(at, Kind::Sign('*')),
            "pmod" | "bmod" => self.push(at, OVER),
            "colon" => self.push(at, Kind::Sign(':')),
            "langle" => self.push(at, Kind::Sign('<')),
            "rangle" => self.push(at, Kind::Sign('>')),
            "Q" | "QQ" | "F" | "sqrt" => self.name(at, word)?,
            "begin" | "end" if self.eat("{") => {
                let display = self.take_while(char::is_ascii_alphabetic);
                if !among(DISPLAYS, &display) || !(self.eat("}") || self.eat("*}")) {
                    return refuse(at, "this environment is not that of an equation");
                }
            }
            _ if among(FONTS, &word) => {
                let start = self.at;
                let stem = self
                    .eat("{")
                    .then(|| self.take_while(char::is_ascii_alphabetic));
                match stem {
                    Some(stem) if !stem.is_empty() && self.eat("}") => self.name(at, stem)?,
                    _ => self.at = start,
                }
            }
            _ if among(LAYOUT, &word) => {}
            _ if glyph::is_greek(letter) => self.name(at, letter.into())?,
            _ => {
                return refuse(
                    at,
                    format!("the LaTeX command \\{word:.MAX_NAME$} is not known here"),
                );
            }
        }
        Ok(())
    }
}

/// Splits names such as `xy` and `ax` into the variables that they multiply. This comes before
/// parsing, because the exponent of `xy^2` belongs to y alone.
pub(in crate::input) fn split_products(tokens: &[Token], variables: &[&str]) -> Vec<Token> {
    let pieces = |token: &Token| {
        let name = token.name()?;
        let mut unused = variables.to_vec();
        let mut rest = name;
        let mut pieces = Vec::new();
        unused.sort_by_key(|variable| std::cmp::Reverse(variable.len()));
        while !rest.is_empty() {
            let variable = unused.remove(unused.iter().position(|v| rest.starts_with(v))?);
            let at = token.at + name.len() - rest.len();
            pieces.push(Token {
                kind: Kind::Name(variable.into()),
                at,
            });
            rest = &rest[variable.len()..];
        }
        Some(pieces)
    };
    tokens
        .iter()
        .flat_map(|token| pieces(token).unwrap_or_else(|| vec![token.clone()]))
        .collect()
}
