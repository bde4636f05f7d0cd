//! The theorems, tables and pictures of an accepted archive, in LaTeX or HTML.
//!
//! ```
//! use necklaces::{archive, report::{self, Format, Part}};
//!
//! # let root = tempfile::tempdir().unwrap();
//! # let dir = root.path().join("proof");
//! archive::add_counts(&dir, &[13], &[47], false)?;
//! let table = report::write(&archive::check(&dir)?, Format::Latex, report::TITLE, &[Part::Counts])?;
//! assert!(table.contains("$13$ & $7$ & $66$"));
//! # Ok::<(), necklaces::Error>(())
//! ```

mod anchors;
mod claims;
mod cm_fibre;
mod collisions;
pub(crate) mod counts;
pub(crate) mod document;
mod figures;
pub(crate) mod formula;
mod html;
mod index;
pub(crate) mod latex;
mod meetings;
pub(crate) mod notation;
mod number_fields;
pub(crate) mod picture;
pub(crate) mod svg;
mod tikz;
mod trusted;
mod whole_fibres;
mod witnesses;

use std::str::FromStr;

use necklace_check::format::{Certificate, Records};

use crate::{Error, Result, certificate::archive::Accepted, progress};
use cm_fibre::NamedFibre;
use collisions::Injectivity;
use document::{Report, Section, prose};
use witnesses::Pages;

/// A title that fits any archive.
pub const TITLE: &str = "Certified results on non-split Cartan modular curves";

/// A pearl takes some 300 bytes of HTML with its kernel polynomial. Levels are shown in full,
/// from the least on, while their necklaces have at most this many pearls in all.
const MOST_DRAWN_PEARLS: usize = 2_500;

/// The language of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// LaTeX to `\input`, with no title or headings. The pictures need TikZ.
    Latex,
    /// A whole LaTeX document.
    LatexDocument,
    /// One page with no script and nothing to fetch, which also shows every fibre.
    Html,
}

/// A part of a report that can be asked for alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// Where CM points meet, for every p and l
    Classification,
    /// Where they meet for l >= 5, which is a corollary if it follows the classification
    Theorem,
    /// The necklaces of the points that meet
    Pictures,
    /// The table of #X(F_q)
    Counts,
    /// The table of the numbers of points above j
    FibreCounts,
    /// Single comparisons of CM points
    Comparisons,
    /// Rational necklaces over Q
    Necklaces,
    /// The digest of the archive, and the theorems taken on trust
    Audit,
    /// Curves over finite fields, with their pearls and pictures of their points
    Fibres,
    /// Bounds on the number of points above j over a number field
    RationalPoints,
    /// The primes at which two CM divisors meet
    Meetings,
}

impl Part {
    /// Every part, in the order of a report.
    pub const ALL: &[Self] = &[
        Self::Classification,
        Self::Theorem,
        Self::Pictures,
        Self::Counts,
        Self::FibreCounts,
        Self::Comparisons,
        Self::Necklaces,
        Self::Fibres,
        Self::RationalPoints,
        Self::Meetings,
        Self::Audit,
    ];

    /// The name that [`str::parse`] reads, such as `fibre-counts`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classification => "classification",
            Self::Theorem => "theorem",
            Self::Pictures => "pictures",
            Self::Counts => "counts",
            Self::FibreCounts => "fibre-counts",
            Self::Comparisons => "comparisons",
            Self::Necklaces => "necklaces",
            Self::Fibres => "fibres",
            Self::RationalPoints => "rational-points",
            Self::Meetings => "meetings",
            Self::Audit => "audit",
        }
    }
}

impl FromStr for Part {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|part| part.name() == name);
        found.copied().ok_or_else(|| {
            let names = Vec::from_iter(Self::ALL.iter().map(|part| part.name())).join(", ");
            Error::BadInput(format!(
                "'{name:.40}' is no part of a report; those are {names}"
            ))
        })
    }
}

/// The report of those of `parts` that the archive has something to say in. The title is plain text.
///
/// # Errors
/// [`Error::NoSuchObject`] if there is no such part, and [`Error::Rejected`] if a certificate has
/// changed since the audit.
pub fn write(archive: &Accepted, format: Format, title: &str, parts: &[Part]) -> Result<String> {
    progress::stage("writing the report", None);
    let sections = sections(archive, parts)?;
    if sections.is_empty() {
        return Err(Error::NoSuchObject(
            "the archive proves nothing of the kind that was asked for".into(),
        ));
    }
    let report = Report {
        title: title.to_owned(),
        digest: archive.audit().digest.clone(),
        sections,
        pages: Vec::new(),
    };
    Ok(match format {
        Format::Latex => latex::fragment(&report),
        Format::LatexDocument => latex::standalone(&report),
        Format::Html => html::html(&report.with_witnesses(archive)?),
    })
}

impl Report {
    /// Adds a page for each record of the archive, and an index of the fibres after the theorem.
    fn with_witnesses(mut self, archive: &Accepted) -> Result<Self> {
        let mut entries = Vec::new();
        let mut room = MOST_DRAWN_PEARLS;
        // Modulo 2 and 3, a collision is in a whole fibre and not in an injectivity certificate.
        let mut unshown = collisions::by_fibre(&collisions::proved(&archive.audit().statement));
        unshown.retain(|&(_, l, _), _| l < 5);
        let kinds = [
            "curves",
            "classification",
            "injectivity",
            "fibres",
            "counts",
            "comparisons",
            "necklaces",
        ];
        for file in archive.certificates_of(&kinds) {
            let of = Pages { file };
            match archive.certificate(file)? {
                Certificate::Curves(curves) => self.pages.push(of.curves(&curves)),
                Certificate::Classification(witnesses) => self.pages.push(of.forms(&witnesses)),
                Certificate::Injectivity(Records { p, records }) => {
                    let points = records.iter().map(|fibre| fibre.points.len());
                    let rest = room.checked_sub(points.sum::<usize>() * (p as usize + 1));
                    room = rest.unwrap_or(room);
                    for fibre in &records {
                        self.pages
                            .push(of.fibre(&NamedFibre::new(p, fibre), rest.is_some()));
                        entries.push(index::entry(p, fibre));
                    }
                }
                Certificate::Fibres(Records { p, records }) => {
                    for fibre in &records {
                        if let Some(place) = whole_fibres::place(p, fibre)
                            && unshown.remove(&place).is_some()
                        {
                            self.pages.push(of.whole_fibre(place, fibre));
                        }
                    }
                }
                Certificate::Counts(Records { p, records }) => {
                    let pages = records.iter().map(|record| of.count(p, record));
                    self.pages.extend(pages);
                }
                Certificate::Comparisons(Records { p, records }) => {
                    for record in &records {
                        self.pages.push(of.comparison(p, record));
                    }
                }
                Certificate::Necklaces(Records { p, records }) => {
                    // The records of one level may lie in several files.
                    let rows = &archive.audit().statement.necklaces;
                    let of_level = &rows[rows.partition_point(|row| row.p < p)..];
                    for record in &records {
                        let subject = (&record.j, record.gamma);
                        let place = of_level
                            .iter()
                            .position(|row| (&row.j, row.gamma) == subject);
                        let place = place.expect("each record has its row");
                        self.pages.push(of.necklace(p, place, record));
                    }
                }
                _ => {}
            }
        }
        if !entries.is_empty() || !archive.audit().statement.comparisons.is_empty() {
            self.pages.push(witnesses::legend());
        }
        if let Some(theorem) = self.sections.iter().position(|s| s.id == "theorem")
            && !entries.is_empty()
        {
            self.sections.insert(theorem + 1, index::section(entries));
        }
        Ok(self)
    }
}

/// A part leaves out what another of `parts` says, so that each result is stated once.
fn sections(archive: &Accepted, parts: &[Part]) -> Result<Vec<Section>> {
    let audit = archive.audit();
    let statement = &audit.statement;
    let injectivity = Injectivity::new(statement, parts.contains(&Part::Classification))
        .filter(|_| parts.contains(&Part::Theorem));
    let mut whole_figures = Vec::new();
    if parts.contains(&Part::Fibres) {
        whole_figures = whole_fibres::figures(archive)?;
    }
    let mut sections: Vec<Section> = Vec::new();
    for &part in Part::ALL.iter().filter(|part| parts.contains(part)) {
        let (title, blocks) = match part {
            Part::Classification => ("Where CM points meet", collisions::everywhere(statement)),
            Part::Theorem => {
                let blocks = injectivity.iter().flat_map(Injectivity::blocks);
                ("Collisions away from 2 and 3", blocks.collect())
            }
            Part::Pictures => {
                let below = Vec::from_iter(whole_figures.iter().filter_map(|figure| figure.0));
                ("Pictures", figures::figures(archive, &below)?)
            }
            Part::Counts => ("Numbers of points", counts::totals(statement)),
            Part::FibreCounts => {
                let stated = injectivity.iter().flat_map(Injectivity::places).collect();
                (
                    "Numbers of points in a fibre",
                    counts::in_fibres(statement, &stated),
                )
            }
            Part::Comparisons if statement.comparisons.is_empty() => continue,
            Part::Comparisons => ("Comparisons", claims::comparisons(statement)),
            Part::Necklaces => ("Rational necklaces", claims::necklaces(statement)),
            Part::Fibres => {
                let is_explained = sections.iter().any(|s| s.id == Part::Pictures.name());
                let figures = std::mem::take(&mut whole_figures);
                let blocks = whole_fibres::section(statement, figures, is_explained);
                ("Curves over finite fields", blocks)
            }
            Part::RationalPoints => (
                "Points over number fields",
                number_fields::section(statement),
            ),
            Part::Meetings => ("Where CM divisors meet", meetings::section(statement)),
            Part::Audit => ("The check", claims::audit(audit)),
        };
        if !blocks.is_empty() {
            let id = part.name().to_owned();
            let title = prose(title);
            sections.push(Section { id, title, blocks });
        }
    }
    Ok(sections)
}
