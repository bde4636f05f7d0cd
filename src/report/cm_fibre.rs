//! A certified fibre as a reader sees it: named pearls, and one picture for each point of X.

use necklace_check::format::{CmFibreRecord, CmName, Fl2};

use super::{
    document::{Block, Line, Table, formula, prose},
    formula::{Atom, Formula},
    notation::{THETA, polynomial},
    picture::{PearlName, Picture, Point, labels_by_name, pearl_names},
};
use crate::{
    arithmetic::algebra::{Ring, poly::Poly},
    arithmetic::finite::{Finite, Fp, Fq},
    arithmetic::necklace::Necklace,
    elliptic::curve::{Curve, Isomorphism},
};

/// Up to this level, a kernel polynomial fits on one printed line.
const MOST_PRINTED_P: u32 = 11;

/// Whether two CM points of the fibre meet.
pub(super) fn has_collision(fibre: &CmFibreRecord) -> bool {
    fibre.pairs.iter().any(|pair| pair.collision.is_some())
}

/// The kernel polynomials in the order of their names. Both lists are indexed by label.
pub(super) fn kernel_table(names: &[PearlName], pearls: &[Vec<impl AsRef<[u32]>>]) -> Table {
    let rows = labels_by_name(names).into_iter().map(|label| {
        let PearlName { index, bar } = names[label];
        let letter = Formula::parse(if bar { r"\bar{C}" } else { "C" });
        let name = letter + Atom::Subscript(index.into());
        vec![formula(name), formula(polynomial(&pearls[label], THETA))]
    });
    Table::new(false, &["pearl", "kernel polynomial"], rows)
}

pub(super) struct NamedFibre<'a> {
    pub(super) p: u32,
    pub(super) fibre: &'a CmFibreRecord,
    /// By label.
    pub(super) names: Vec<PearlName>,
    frobenius: Vec<usize>,
    /// How the automorphisms permute the labels.
    automorphisms: Vec<Vec<usize>>,
}

impl<'a> NamedFibre<'a> {
    pub(super) fn new(p: u32, fibre: &'a CmFibreRecord) -> Self {
        // The format allows a theta that does not generate the units, which the prover's `Fl2` does not.
        let base = Fp::new(fibre.l);
        let [t, n] = fibre.theta;
        let field = Fq::new(base, vec![n, base.neg(&t), 1]);
        let in_field = |pearl: &Vec<Fl2>| pearl.iter().map(|c| field.element(c)).collect();
        let pearls: Vec<Poly<Fq>> = fibre.pearls.iter().map(in_field).collect();

        let conjugate = |pearl: &Poly<Fq>| {
            let powers = pearl.iter().map(|c| field.pow(c, fibre.l.into()));
            powers.collect()
        };
        let conjugates: Vec<Poly<Fq>> = pearls.iter().map(conjugate).collect();
        let curve = Curve::from_j(field.clone(), &field.constant(&fibre.j));
        let maps: Vec<Isomorphism<Fq>> = curve.isomorphisms(&curve);
        let frobenius = maps[0].labels(&field, &conjugates, &pearls);
        Self {
            p,
            fibre,
            names: pearl_names(&fibre.pearls, &frobenius),
            frobenius,
            automorphisms: maps
                .iter()
                .map(|map| map.labels(&field, &pearls, &pearls))
                .collect(),
        }
    }

    /// The CM points, with those that meet drawn once. `keep` chooses among them by their names.
    pub(super) fn picture(&self, keep: impl Fn(&[CmName]) -> bool) -> Picture {
        let meet = |a: CmName, b: CmName| {
            let mut pairs = self.fibre.pairs.iter();
            a == b
                || pairs
                    .any(|pair| pair.collision.is_some() && [[a, b], [b, a]].contains(&pair.points))
        };
        let points = self.fibre.points.iter().filter_map(|point| {
            let names = self.fibre.points.iter().map(|other| other.name);
            let names: Vec<CmName> = names.filter(|&other| meet(point.name, other)).collect();
            (names[0] == point.name && keep(&names)).then(|| {
                let names: Vec<String> = names.iter().map(CmName::to_string).collect();
                Point {
                    caption: names.join(" = "),
                    orbit: self.orbit(&point.necklace),
                }
            })
        });
        Picture::new(&self.names, &self.frobenius, &points.collect::<Vec<_>>())
    }

    fn orbit(&self, necklace: &[u32]) -> Vec<Vec<usize>> {
        let necklace = Necklace::new(necklace.iter().map(|&label| label as usize).collect());
        let orbit = necklace.orbit(&self.automorphisms);
        orbit.iter().map(|each| each.labels().to_vec()).collect()
    }

    /// The level, the curve and the field of the pearls, in a sentence.
    pub(super) fn setting(&self) -> Line {
        let CmFibreRecord { l, j, .. } = self.fibre;
        let p = self.p;
        let [a, b] = self.fibre.model;
        let [t, n] = self.fibre.theta;
        let cubic = polynomial(&[[b], [a], [0], [1]], THETA);
        let minimal_polynomial = polynomial(&[[n], [(l - t) % l], [1]], THETA);
        [
            prose(format!("For $p = {p}$, the curve ")),
            formula(Formula::parse("y^{2} = ") + cubic),
            prose(format!(
                r" over $\mathbb{{F}}_{{{l}}}$, with $j = {j}$. Here $\theta$ is a root of "
            )),
            formula(minimal_polynomial),
            prose("."),
        ]
        .concat()
    }

    /// The picture with, if they are short, the kernel polynomials that its names stand for.
    pub(super) fn figure(&self, caption: Line, picture: Picture) -> Block {
        let are_short = self.p <= MOST_PRINTED_P;
        let table = are_short.then(|| kernel_table(&self.names, &self.fibre.pearls));
        Block::Figure(caption, picture, table)
    }
}
