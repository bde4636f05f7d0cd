//! The plain characters behind the typeset ones of PDFs and web pages.

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋";
const ON_THE_LINE: &[u8] = b"0123456789+-";

const GREEK: [(&str, &str); 24] = [
    ("α", "alpha"),
    ("β", "beta"),
    ("γ", "gamma"),
    ("δ", "delta"),
    ("εϵ", "epsilon"),
    ("ζ", "zeta"),
    ("η", "eta"),
    ("θϑ", "theta"),
    ("ι", "iota"),
    ("κ", "kappa"),
    ("λ", "lambda"),
    ("μµ", "mu"),
    ("ν", "nu"),
    ("ξ", "xi"),
    ("ο", "omicron"),
    ("π", "pi"),
    ("ρϱ", "rho"),
    ("σ", "sigma"),
    ("τ", "tau"),
    ("υ", "upsilon"),
    ("φϕ", "phi"),
    ("χ", "chi"),
    ("ψ", "psi"),
    ("ω", "omega"),
];

/// The ASCII character that `c` stands for, or else `c`. One character always gives one, so
/// that places in the text stay right.
pub(in crate::input) fn plain(c: char) -> char {
    let nth = |first: char, n: u32| char::from_u32(first as u32 + n).unwrap_or(c);
    match c {
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ if c.is_whitespace() => ' ',
        // Zero-width spaces, direction marks, invisible operators and the byte-order mark.
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'
        | '\u{202c}'
        | '\u{2060}'..='\u{2062}'
        | '\u{feff}' => ' ',
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe63}' => '-',
        '×' | '·' | '⋅' | '∗' | '∙' => '*',
        '⁄' | '∕' | '÷' => '/',
        'ˆ' => '^',
        '‘' | '’' | '`' => '\'',
        '“' | '”' => '"',
        '⟨' => '<',
        '⟩' => '>',
        'ℚ' => 'Q',
        'ℎ' => 'h',
        // Full-width forms.
        '\u{ff01}'..='\u{ff5e}' => nth('!', c as u32 - 0xff01),
        // Mathematical bold, italic and other alphabets, each A-Z and then a-z.
        '\u{1d400}'..='\u{1d6a3}' => match (c as u32 - 0x1d400) % 52 {
            n @ 0..26 => nth('A', n),
            n => nth('a', n - 26),
        },
        // Mathematical italic Greek.
        '\u{1d6fc}'..='\u{1d714}' => nth('α', c as u32 - 0x1d6fc),
        '\u{1d719}' => 'φ',
        _ => c,
    }
}

fn lowered(c: char, row: &str) -> Option<char> {
    row.chars()
        .position(|d| d == c)
        .map(|i| char::from(ON_THE_LINE[i]))
}

/// The digit or sign of a superscript.
pub(in crate::input) fn superscript(c: char) -> Option<char> {
    lowered(c, SUPERSCRIPTS)
}

/// The digit or sign of a subscript.
pub(in crate::input) fn subscript(c: char) -> Option<char> {
    lowered(c, SUBSCRIPTS)
}

/// The name of a Greek letter, so that `φ`, `\phi` and `phi` are one variable.
pub(in crate::input) fn greek(c: char) -> Option<&'static str> {
    GREEK
        .iter()
        .find(|(letters, _)| letters.contains(c))
        .map(|&(_, name)| name)
}

/// Whether this is the name of a Greek letter.
pub(in crate::input) fn is_greek(name: &str) -> bool {
    GREEK.iter().any(|&(_, known)| known == name)
}
