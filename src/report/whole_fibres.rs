//! The claim `fibres`: a table of all its curves, and a figure for those that fit on a page.

use necklace_check::format::{Certificate, CmName, FibreClaim, FibreWitness, Records, Statement};

use super::{
    anchors::Place,
    cm_fibre::kernel_table,
    document::{Block, Line, Table, counted, formula, joined, prose},
    figures::{LEGEND, MOST_DRAWN_P},
    formula::Formula,
    notation::{THETA, element, point, polynomial},
    picture::{PearlName, Picture, Point, pearl_names},
};
use crate::{
    Result,
    arithmetic::algebra::{Ring, poly::Poly},
    arithmetic::finite::{Finite, Fp, Fq},
    arithmetic::necklace::Necklace,
    certificate::archive::Accepted,
    elliptic::curve::Isomorphism,
};

/// The generator of the curve's field.
const Z: &str = "z";

const HEAD: [&str; 6] = ["$p$", "$q$", "curve", "$j$", "points", "CM points"];

const MOST_FIGURES: usize = 12;
const MOST_NECKLACES_IN_A_FIGURE: usize = 24;
const MOST_PEARLS_IN_A_FIGURE: usize = 400;
/// A polynomial with so many residues mod l fits on one printed line.
const MOST_PRINTED_RESIDUES: usize = 12;

/// The figures of the section, each with its place if its field is prime.
pub(super) type Figures = Vec<(Option<Place>, Block)>;

/// The table, and then the figures. Their legend is left out if it `is_explained` above.
pub(super) fn section(statement: &Statement, figures: Figures, is_explained: bool) -> Vec<Block> {
    if statement.fibres.is_empty() {
        return Vec::new();
    }
    let theorem = prose(
        r"The curve $X = X_{\mathrm{ns}}^{+}(p)$ has these numbers of points over $\mathbb{F}_{q}$ above the $j$-invariants of these curves. The last column has the rational CM points above $j$, with an equation for those that reduce to the same point.",
    );
    let caption = prose("Fibres above curves over finite fields.");
    let table = Table::new(false, &HEAD, statement.fibres.iter().map(row));
    let mut blocks = vec![
        Block::Theorem(theorem),
        Block::Captioned(caption, vec![table]),
    ];
    if !figures.is_empty() {
        let drawn = counted(figures.len(), "fibre");
        let legend = if is_explained {
            "The legend is as above."
        } else {
            LEGEND
        };
        blocks.push(Block::Paragraph(prose(format!(
            "We draw {drawn} of this table. {legend}"
        ))));
    }
    blocks.extend(figures.into_iter().map(|(_, figure)| figure));
    blocks
}

/// One fibre, for a page of its own.
pub(super) fn alone(p: u32, fibre: &FibreWitness) -> Vec<Block> {
    let table = Table::new(false, &HEAD, [row(&fibre.claim(p))].into_iter());
    [Block::Table(table)]
        .into_iter()
        .chain(figure(p, fibre))
        .collect()
}

/// Where the fibre is, if its field is prime.
pub(super) fn place(p: u32, fibre: &FibreWitness) -> Option<Place> {
    match fibre.j[..] {
        [j] => Some((p, fibre.l, j)),
        _ => None,
    }
}

pub(super) fn figures(archive: &Accepted) -> Result<Figures> {
    let statement = &archive.audit().statement;
    // The classification needs many fibres over F_2 and F_3, for which the table is enough.
    let is_classified = statement.classification_by_necklaces.is_some();
    let is_example = |fibre: &&FibreWitness| !(is_classified && fibre.l <= 3 && fibre.j.len() == 1);
    let mut figures = Vec::new();
    for file in archive.certificates_of(&["fibres"]) {
        if let Certificate::Fibres(Records { p, records }) = archive.certificate(file)? {
            let room = MOST_FIGURES - figures.len();
            let examples = records.iter().filter(is_example);
            let drawn = examples.filter_map(|fibre| Some((place(p, fibre), figure(p, fibre)?)));
            figures.extend(drawn.take(room));
        }
    }
    Ok(figures)
}

fn row(claim: &FibreClaim) -> Vec<Line> {
    let groups = claim
        .cm
        .iter()
        .map(|names| joined(names.iter().map(|&name| formula(point(name))), " = "));
    vec![
        formula(claim.p),
        formula(claim.q),
        model(claim),
        formula(element(&claim.j, Z)),
        formula(claim.points),
        joined(groups, "; "),
    ]
}

/// The Weierstrass equation, with the polynomial of z unless the field is prime.
fn model(claim: &FibreClaim) -> Line {
    let [a1, a2, a3, a4, a6] = &claim.curve;
    let is_zero = |a: &[u32]| a.iter().all(|&c| c == 0);
    let mut left = Formula::parse("y^{2}");
    if !is_zero(a1) || !is_zero(a3) {
        let h = polynomial(&[a3, a1], Z);
        let y = Formula::parse("y");
        left = left + " + " + Formula::polynomial([Formula::from(0), h], &y);
    }
    let mut line = formula(left + " = " + polynomial(&[a6, a4, a2, &vec![1]], Z));
    if claim.modulus.len() > 2 {
        line.extend(prose(" with "));
        line.extend(formula(element(&claim.modulus, Z) + " = 0"));
    }
    line
}

/// The points of the fibre with its kernel polynomials, or nothing if the picture is too large.
fn figure(p: u32, fibre: &FibreWitness) -> Option<Block> {
    if p > MOST_DRAWN_P || fibre.points.len() > MOST_NECKLACES_IN_A_FIGURE {
        return None;
    }
    let claim = fibre.claim(p);
    let field = Fq::new(Fp::new(fibre.l), fibre.isogeny_modulus.clone());
    let in_field = |pearl: &Vec<Vec<u32>>| pearl.iter().map(|c| field.element(c)).collect();
    let pearls: Vec<Poly<Fq>> = fibre.pearls.iter().map(in_field).collect();
    let points = points(fibre, &automorphisms(fibre, &field, &pearls));
    let necklaces: usize = points.iter().map(|point| point.orbit.len()).sum();
    if necklaces > MOST_NECKLACES_IN_A_FIGURE || necklaces * pearls.len() > MOST_PEARLS_IN_A_FIGURE
    {
        return None;
    }
    let frobenius = frobenius(claim.q, &field, &pearls);
    let names: Vec<PearlName> = pearl_names(&fibre.pearls, &frobenius);

    let degree = fibre.isogeny_modulus.len() - 1;
    let are_short = degree * (p as usize - 1) / 2 <= MOST_PRINTED_RESIDUES;
    let mut caption = prose(format!("For $p = {p}$, the curve "));
    caption.extend(model(&claim));
    caption.extend(prose(format!(r" over $\mathbb{{F}}_{{{}}}$.", claim.q)));
    if are_short && degree > 1 {
        caption.extend(theta(fibre));
    }
    let table = are_short.then(|| kernel_table(&names, &fibre.pearls));
    Some(Block::Figure(
        caption,
        Picture::new(&names, &frobenius, &points),
        table,
    ))
}

/// The sentence that defines the field of the pearls.
fn theta(fibre: &FibreWitness) -> Line {
    let mut line = prose(r" Here $\theta$ is a root of ");
    line.extend(formula(element(&fibre.isogeny_modulus, "x")));
    if fibre.modulus.len() > 2 {
        line.extend(prose(", and "));
        line.extend(formula(
            Formula::parse("z = ") + element(&fibre.generator, THETA),
        ));
    }
    line.extend(prose("."));
    line
}

/// How the q-th power map permutes the labels.
fn frobenius(q: u32, field: &Fq, pearls: &[Poly<Fq>]) -> Vec<usize> {
    let label = |pearl: &Poly<Fq>| {
        let image: Poly<Fq> = pearl.iter().map(|c| field.pow(c, q.into())).collect();
        let label = pearls.iter().position(|other| *other == image);
        label.expect("Frobenius takes pearls to pearls")
    };
    pearls.iter().map(label).collect()
}

/// How the automorphisms permute the labels, with the identity first.
fn automorphisms(fibre: &FibreWitness, field: &Fq, pearls: &[Poly<Fq>]) -> Vec<Vec<usize>> {
    let maps = fibre.automorphisms.iter().map(|map| Isomorphism::<Fq> {
        scale: field.element(&map.scale),
        shift: field.element(&map.shift),
    });
    let mut permutations = Vec::from_iter(maps.map(|map| map.labels(field, pearls, pearls)));
    permutations.sort();
    permutations
}

fn points(fibre: &FibreWitness, automorphisms: &[Vec<usize>]) -> Vec<Point> {
    let mut points = Vec::new();
    for (index, threading) in (0..).zip(&fibre.points) {
        let reductions = fibre.cm.iter().filter(|reduction| reduction.point == index);
        let names = reductions.map(|reduction| CmName::to_string(&reduction.name));
        let labels = threading.necklace.iter().map(|&label| label as usize);
        let orbit = Necklace::new(labels.collect()).orbit(automorphisms);
        points.push(Point {
            caption: Vec::from_iter(names).join(" = "),
            orbit: orbit.iter().map(|each| each.labels().to_vec()).collect(),
        });
    }
    points
}
