//! The names of the files of an archive.

/// The file that lists the digest of every other one.
pub const MANIFEST: &str = "SHA256SUMS";
/// The file that holds the claims.
pub const STATEMENT: &str = "statement.json";

const KINDS_WITH_A_LEVEL: [&str; 7] = [
    "injectivity",
    "counts",
    "comparisons",
    "necklaces",
    "fibres",
    "rational_points",
    "meetings",
];

/// How a certificate is written. Both encodings hold the same content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// JSON, in a file ending in `.json`.
    Json,
    /// The binary layout, in a file ending in `.bin`.
    Bincode,
}

impl Encoding {
    /// The encoding of the certificate with this file name, or `None` if no certificate has it.
    pub fn of_certificate(name: &str) -> Option<Self> {
        let first = first_part(name);
        let (stem, extension) = first.split_once('.')?;
        let is_certificate = match stem.split_once("-p") {
            Some((kind, p)) => KINDS_WITH_A_LEVEL.contains(&kind) && number(p).is_some(),
            None => matches!(stem, "curves" | "classification" | "endomorphisms"),
        };
        let encoding = [Self::Json, Self::Bincode]
            .into_iter()
            .find(|e| e.extension() == extension);
        encoding.filter(|_| is_certificate && (first == name || may_have_parts(name)))
    }

    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Bincode => "bin",
        }
    }
}

/// Whether the records of this file's kind and level may be divided among several files.
fn may_have_parts(name: &str) -> bool {
    let kind = name.split(['-', '.']).next();
    !matches!(kind, Some("curves" | "classification" | "injectivity"))
}

/// The name of a part, from that of the first: `fibres-p17.json`, then `fibres-p17-2.json`.
pub fn part_name(first: &str, part: usize) -> String {
    match part {
        1 => first.to_owned(),
        _ => first.replacen('.', &format!("-{part}."), 1),
    }
}

/// The name without the number of its part.
pub fn first_part(name: &str) -> String {
    if let Some((start, end)) = name.rsplit_once('-')
        && let Some((part, extension)) = end.split_once('.')
        && number(part).is_some_and(|part| part >= 2)
    {
        return format!("{start}.{extension}");
    }
    name.to_owned()
}

/// The p in the name of a certificate.
pub(crate) fn level(name: &str) -> Option<u32> {
    number(name.split_once("-p")?.1.split(['-', '.']).next()?)
}

/// A number in its one spelling.
fn number(text: &str) -> Option<u32> {
    text.parse().ok().filter(|n: &u32| n.to_string() == text)
}

/// Whether an archive may hold a file at this relative path, written with `/`.
pub fn is_archive_file(path: &str) -> bool {
    let named = [
        MANIFEST,
        STATEMENT,
        "README.txt",
        "CITATION.cff",
        "LICENSE-MIT",
        "LICENSE-APACHE",
    ];
    let allowed = |c: char| c.is_ascii_alphanumeric() || "_+-.,=".contains(c);
    let plain =
        |part: &str| !part.is_empty() && !part.starts_with('.') && part.chars().all(allowed);
    let source = matches!(path.split_once('/'), Some(("checker" | "formal", _)))
        && path.split('/').all(plain)
        && !is_litter(path);
    named.contains(&path) || Encoding::of_certificate(path).is_some() || source
}

/// Whether an audit passes over this relative path: what a file manager leaves, and what
/// building the bundled checker or the Lean proof does.
pub fn is_litter(path: &str) -> bool {
    let names = [
        ".ds_store",
        ".directory",
        "desktop.ini",
        "ehthumbs.db",
        "thumbs.db",
    ];
    let litter = |part: &str| {
        names.contains(&part) || part.starts_with("._") || part.ends_with(":zone.identifier")
    };
    let parts: Vec<&str> = path.split('/').collect();
    matches!(
        parts[..],
        ["checker", "target", ..] | ["formal", ".lake", ..]
    ) || path.to_ascii_lowercase().split('/').any(litter)
}

/// Whether this is a SHA-256 digest as `shasum -a 256` prints it.
pub(crate) fn is_digest(text: &str) -> bool {
    text.len() == 64 && text.bytes().all(|c| matches!(c, b'0'..=b'9' | b'a'..=b'f'))
}
