//! A frozen verdict keeps its words, but a trusted theorem may be stated or cited better.

/// The verdict with only the names of the theorems that it takes on trust.
pub fn without_sources(verdict: &str) -> String {
    let (theorems, rest) = verdict.split_once("Taken on trust:\n").unwrap();
    let (trusted, summary) = rest.split_once("\n\n").unwrap();
    let entries = trusted.split("\n  - ");
    let names = entries.map(|entry| entry.split_once('.').unwrap().0);
    format!("{theorems}{}{summary}", String::from_iter(names))
}
