//! Flags that several commands share.

use std::str::FromStr;

use necklace_check::format::Encoding;

use crate::{
    Error, Result,
    arithmetic::algebra::integers::is_prime,
    question::{Format, LevelName, Points},
};

#[derive(clap::Args)]
pub(super) struct LevelArgs {
    /// The level, an odd prime
    #[arg(long, value_name = "P", value_parser = natural, allow_hyphen_values = true)]
    p: u64,
    #[command(flatten)]
    gamma: GammaArg,
}

impl LevelArgs {
    pub(super) fn name(&self) -> LevelName {
        self.gamma.level(self.p)
    }
}

#[derive(clap::Args)]
pub(super) struct GammaArg {
    /// Take a root of x^2 - Tx + N as gamma [default: the Conway polynomial of F_{p^2}]
    #[arg(long, value_name = "T,N", value_parser = pair, allow_hyphen_values = true)]
    gamma: Option<[i64; 2]>,
}

impl GammaArg {
    pub(super) fn level(&self, p: u64) -> LevelName {
        LevelName {
            p,
            gamma: self.gamma,
        }
    }
}

#[derive(clap::Args)]
pub(super) struct EllArg {
    /// The prime of reduction, below 2^31 and other than p [default: that of the input]
    #[arg(long, visible_alias = "ell", value_name = "L", value_parser = natural, allow_hyphen_values = true)]
    pub(super) l: Option<u64>,
}

#[derive(clap::Args)]
pub(super) struct FieldArg {
    /// The number field, such as 'a^2 - 2' or 'QuadraticField(5)' [default: that of the curve]
    #[arg(long, value_name = "FIELD", allow_hyphen_values = true)]
    pub(super) field: Option<String>,
}

impl FieldArg {
    /// The points with these texts, over the field of the flag.
    pub(super) fn points(&self, texts: &[&String]) -> Points {
        Points {
            texts: texts.iter().map(|&text| text.clone()).collect(),
            field: self.field.clone(),
            homes: Vec::new(),
            require_same_field: true,
        }
    }
}

/// How a query prints its answer.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum FormatName {
    /// For reading
    Text,
    /// For scripts
    Json,
    /// A PARI/GP script that defines the answer and tests it
    Gp,
    /// A Sage script that defines the answer and tests it
    Sage,
}

#[derive(clap::Args)]
pub(super) struct FormatArgs {
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Print every formula, however long it is
    #[arg(long)]
    full: bool,
}

impl FormatArgs {
    pub(super) fn format(&self) -> Format {
        match self.format {
            _ if self.json => Format::Json,
            FormatName::Text if self.full => Format::FullText,
            FormatName::Text => Format::Text,
            FormatName::Json => Format::Json,
            FormatName::Gp => Format::Gp,
            FormatName::Sage => Format::Sage,
        }
    }
}

/// How a list or a table is printed.
#[derive(Clone, Copy, clap::ValueEnum)]
enum TableFormatName {
    /// For reading
    Text,
    /// For scripts
    Json,
    /// A formula or a table, to \input
    Latex,
}

#[derive(clap::Args)]
pub(super) struct ShortFormatArgs {
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    format: TableFormatName,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

impl ShortFormatArgs {
    pub(super) fn format(&self) -> Format {
        match self.format {
            _ if self.json => Format::Json,
            TableFormatName::Text => Format::Text,
            TableFormatName::Json => Format::Json,
            TableFormatName::Latex => Format::Latex,
        }
    }
}

// As `ShortFormatArgs`, for an answer whose text may be abbreviated.
#[derive(clap::Args)]
pub(super) struct TableFormatArgs {
    #[command(flatten)]
    short: ShortFormatArgs,
    /// Print every formula, however long it is
    #[arg(long)]
    full: bool,
}

impl TableFormatArgs {
    pub(super) fn format(&self) -> Format {
        match self.short.format() {
            Format::Text if self.full => Format::FullText,
            format => format,
        }
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum EncodingName {
    /// Readable, and loads in Sage or Python
    Json,
    /// The same content in fewer bytes
    Bincode,
}

#[derive(clap::Args)]
pub(super) struct EncodingArg {
    /// The encoding of the certificates
    #[arg(long, value_enum, default_value = "json")]
    format: EncodingName,
}

impl EncodingArg {
    pub(super) fn encoding(&self) -> Encoding {
        match self.format {
            EncodingName::Json => Encoding::Json,
            EncodingName::Bincode => Encoding::Bincode,
        }
    }
}

#[derive(clap::Args)]
pub(super) struct ThreadsArg {
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl ThreadsArg {
    /// Runs `work` on that many threads.
    pub(super) fn install<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        crate::with_threads(self.threads.map_or(0, usize::from), work)
    }
}

/// A whole number in decimal, or a power with a small offset such as `2^31-1`.
pub(super) fn natural(text: &str) -> std::result::Result<u64, String> {
    let compact: String = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let compact = compact.replace("**", "^").replace('\u{2212}', "-");
    let number = |digits: &str| match digits.trim() {
        digits if !digits.is_empty() && digits.bytes().all(|c| c.is_ascii_digit()) => {
            Ok(digits.parse::<u64>().ok())
        }
        _ => Err("it is not a positive whole number such as 13 or 2^31-1".to_owned()),
    };
    let value = match compact.split_once('^') {
        None => number(&compact)?,
        Some((base, rest)) => {
            let (exponent, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
            let size = offset.get(1..).map_or(Ok(Some(0)), number)?;
            let power = number(base)?.zip(number(exponent)?);
            let power = power.and_then(|(base, k)| base.checked_pow(k.try_into().ok()?));
            power
                .zip(size)
                .and_then(|(power, size)| match offset.starts_with('-') {
                    true => power.checked_sub(size),
                    false => power.checked_add(size),
                })
        }
    };
    value.ok_or_else(|| "it is negative, or past the limit of 2^64".to_owned())
}

fn pair(text: &str) -> std::result::Result<[i64; 2], String> {
    let plain = text.trim().replace('\u{2212}', "-");
    let inside = |[open, close]: [char; 2]| plain.strip_prefix(open)?.strip_suffix(close);
    let plain = inside(['[', ']']).or(inside(['(', ')'])).unwrap_or(&plain);
    two(plain).ok_or_else(|| "give the trace and the norm of gamma, as in --gamma 1,2".into())
}

/// Two numbers with a comma between them.
pub(super) fn two<T: FromStr>(text: &str) -> Option<[T; 2]> {
    let (first, second) = text.split_once(',')?;
    Some([first.trim().parse().ok()?, second.trim().parse().ok()?])
}

/// Whether a text is written as a list or a range. The shape of an answer follows that, and not the
/// number of entries, so that a script can rely on it.
pub(super) fn is_list(text: &str) -> bool {
    text.contains(',') || text.contains("..")
}

/// The ends of each range in a list such as `5,7,11..50`. A number is a range of its own.
pub(super) fn ranges(text: &str) -> std::result::Result<Vec<[u64; 2]>, String> {
    let number =
        |part: &str| natural(part).map_err(|why| format!("'{part:.40}' is refused: {why}"));
    // Whoever writes 2,003 does not mean the list 2,3.
    if text
        .split(',')
        .skip(1)
        .any(|part| part.trim().starts_with('0') && part.len() > 2)
    {
        return Err(format!(
            "in '{text:.40}' a comma seems to mark thousands; write a number without separators, as in 1009"
        ));
    }
    let range = |part: &str| {
        let (low, high) = part
            .split_once("..=")
            .or(part.split_once(".."))
            .unwrap_or((part, part));
        Ok([number(low)?, number(high)?])
    };
    text.split(',').map(range).collect()
}

/// The primes in `least..=most` that `text` lists, in increasing order: `13`, `5,7,11` or
/// `5..50`. A range includes both ends.
pub(super) fn primes(text: &str, least: u64, most: u64) -> Result<Vec<u64>> {
    let example = "primes are given as 13, 5,7,11 or 5..50";
    let bad = |cause: String| Error::BadInput(format!("{cause}; {example}"));
    let mut primes = Vec::new();
    for [low, high] in ranges(text).map_err(bad)? {
        let before = primes.len();
        for p in (low..=high).filter(|&p| is_prime(p)) {
            if p < least {
                return Err(bad(format!("p = {p} is too small: the least is {least}")));
            } else if p > most {
                return Err(Error::PastLimit(format!(
                    "p = {p} is past the limit of {most}; {example}"
                )));
            }
            primes.push(p);
        }
        if primes.len() == before {
            return Err(bad(match low == high {
                true => format!("p = {low} is not prime"),
                false => format!("there is no prime in {low}..{high}"),
            }));
        }
    }
    primes.sort_unstable();
    primes.dedup();
    Ok(primes)
}

/// The format of a command that has only the flags `--json` and `--full`.
pub(super) fn text_or_json(json: bool, full: bool) -> Format {
    match (json, full) {
        (true, _) => Format::Json,
        (false, true) => Format::FullText,
        (false, false) => Format::Text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_may_be_powers() {
        let read = ["13", " 2^10", "2^31-1", "2**4 + 1"].map(|text| natural(text).unwrap());
        assert_eq!(read, [13, 1024, 2_147_483_647, 17]);
        for text in [
            "", "-5", "1 3", "1e3", "2^", "2^64", "2^1-3", "2^3-", "2^2^2",
        ] {
            assert!(natural(text).is_err(), "{text}");
        }
    }

    #[test]
    fn brackets_must_match() {
        assert_eq!(
            ["1,2", "[1, 2]", "(1,2)"].map(|text| pair(text).unwrap()),
            [[1, 2]; 3]
        );
        for text in ["[1,2", "[1,2)", ")1,2(", "1,2,3"] {
            assert!(pair(text).is_err(), "{text}");
        }
    }

    #[test]
    fn lists_and_ranges_mix() {
        assert_eq!(primes("13, 5..7,8..=13", 5, 100).unwrap(), [5, 7, 11, 13]);
        for text in [
            "", "9", "3", "2..7", "24..28", "7..5", "5,,7", "5..2^60", "5,007", "5..==7",
        ] {
            assert!(primes(text, 5, 100).is_err(), "{text}");
        }
    }
}
