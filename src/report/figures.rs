//! Chooses the pictures that a report shows beside its theorems.

use necklace_check::format::{Certificate, CmFibreRecord, CmName, Records};

use super::{
    anchors::Place,
    cm_fibre::{NamedFibre, has_collision},
    document::{Block, Line, prose},
    notation::points,
};
use crate::{Result, certificate::archive::Accepted};

/// Beyond this level, names shrink past reading on a printed page.
pub(super) const MOST_DRAWN_P: u32 = 101;

pub(super) const LEGEND: &str = "Each picture shows a point of $X$ as its necklaces, one orbit under the \
    automorphisms of the curve, above the CM points that reduce to it. A bar marks the conjugate \
    of a pearl, and rational pearls are shaded. Frobenius acts as the note says; its mirror is \
    the dashed line.";

/// A figure for each fibre with a collision, or else for the first pair of the theorem, and then
/// one for each comparison that needed necklaces. Fibres that are `drawn_below` are left out.
pub(super) fn figures(archive: &Accepted, drawn_below: &[Place]) -> Result<Vec<Block>> {
    let mut collisions = Vec::new();
    let mut is_any_below = false;
    let mut example = None;
    let mut comparisons = Vec::new();
    for file in archive.certificates_of(&["injectivity", "comparisons"]) {
        match archive.certificate(file)? {
            Certificate::Injectivity(Records { p, records }) if p <= MOST_DRAWN_P => {
                for fibre in records.iter().filter(|fibre| has_collision(fibre)) {
                    if drawn_below.contains(&(p, fibre.l, fibre.j)) {
                        is_any_below = true;
                    } else {
                        collisions.push(figure(p, fibre, Line::new(), |names| names.len() > 1));
                    }
                }
                example = example.or_else(|| first_pair(p, records.first()?));
            }
            Certificate::Comparisons(Records { p, records }) if p <= MOST_DRAWN_P => {
                let fibres = records.iter().filter_map(|record| record.fibre.as_ref());
                comparisons.extend(fibres.filter_map(|fibre| first_pair(p, fibre)));
            }
            _ => {}
        }
    }
    let example = example.filter(|_| collisions.is_empty() && !is_any_below);
    let mut blocks = collisions;
    blocks.extend(example.into_iter().chain(comparisons));
    if !blocks.is_empty() {
        blocks.insert(0, Block::Paragraph(prose(LEGEND)));
        if is_any_below {
            let sentence = "Further collisions are drawn below, in their whole fibres.";
            blocks.push(Block::Paragraph(prose(sentence)));
        }
    }
    Ok(blocks)
}

fn first_pair(p: u32, fibre: &CmFibreRecord) -> Option<Block> {
    let pair = fibre.pairs.first()?.points;
    let lead = [prose("Comparing "), points(&pair), prose(". ")].concat();
    Some(figure(p, fibre, lead, |names| pair.contains(&names[0])))
}

fn figure(p: u32, fibre: &CmFibreRecord, lead: Line, keep: impl Fn(&[CmName]) -> bool) -> Block {
    let named = NamedFibre::new(p, fibre);
    named.figure([lead, named.setting()].concat(), named.picture(keep))
}
