//! A frozen verdict keeps its words, but a source may be cited better than it was then.

/// The verdict without the sources of the theorems that it takes on trust.
pub fn without_sources(verdict: &str) -> String {
    let (theorems, rest) = verdict.split_once("Taken on trust:\n").unwrap();
    let (trusted, summary) = rest.split_once("\n\n").unwrap();
    let entries = trusted.split("\n  - ").map(|entry| {
        let entry = Vec::from_iter(entry.split_whitespace()).join(" ");
        entry.rsplit_once(" [").unwrap().0.to_owned() + "\n"
    });
    format!("{theorems}{}{summary}", String::from_iter(entries))
}
