//! The companions that make an archive a bundle. They are compiled in, so that an installed
//! program needs no checkout.

/// The name of the referee's guide, which marks an archive as a bundle.
pub(super) const GUIDE: &str = "README.txt";

const GUIDE_TEXT: &str = include_str!("guide.txt");

/// The first line of the guide.
pub(super) fn title() -> &'static str {
    GUIDE_TEXT.lines().next().unwrap_or(GUIDE_TEXT)
}

/// Each of these files of the repository, with its path after `prefix`.
macro_rules! files {
    ($prefix:literal; $($path:literal),+) => {
        [$((concat!($prefix, $path), include_str!(concat!("../../../", $path)))),+]
    };
}

/// The path and the text of each companion.
pub(super) fn all() -> impl Iterator<Item = (String, &'static str)> {
    let guide = [(GUIDE, GUIDE_TEXT)];
    let legal = files!(""; "CITATION.cff", "LICENSE-APACHE", "LICENSE-MIT");
    let manual = files!("checker/"; "docs/differences.md", "docs/format.md", "docs/trust.md");
    let lean = files!("";
        "formal/Statement.lean",
        "formal/Proof.lean",
        "formal/Proof/Criterion.lean",
        "formal/Proof/Forms.lean",
        "formal/Proof/Points.lean",
        "formal/Proof/Search.lean",
        "formal/Proof/Sieve.lean",
        "formal/Proof/Vectors.lean",
        "formal/check.sh",
        "formal/lake-manifest.json",
        "formal/lakefile.toml",
        "formal/lean-toolchain"
    );
    let documents = [&guide[..], &legal, &manual, &lean].concat().into_iter();
    let source = necklace_check::SOURCE.iter();
    let source = source.map(|&(path, text)| (format!("checker/{path}"), text));
    let documents = documents.map(|(path, text)| (path.to_owned(), text));
    documents.chain(source)
}
