//! Where rational CM points meet: one theorem, and what follows for Heegner points and l >= 5.

use std::collections::{BTreeMap, BTreeSet};

use necklace_check::format::{
    ClassificationClaim, CmName, CollisionClaim, SporadicClaim, Statement,
};

use super::{
    anchors::{FORMS_ID, Place, fibre_id},
    counts::{fibre_size, heegner_points_above},
    document::{Block, Line, Span, Table, counted, formula, joined, link, prose, series},
    notation::{CURVE, point},
};
use crate::elliptic::cm::CmPoint;

/// The classification, by either route.
fn classification(statement: &Statement) -> Option<&ClassificationClaim> {
    let by_necklaces = statement.classification_by_necklaces.as_ref();
    statement.classification.as_ref().or(by_necklaces)
}

/// Every collision but the families that the classification, or else `injectivity`, proves.
pub(super) fn proved(statement: &Statement) -> Vec<CollisionClaim> {
    if let Some(claim) = classification(statement) {
        return claim.sporadic.iter().map(with_j).collect();
    }
    let rows = statement.injectivity.iter().flat_map(|claim| {
        let ramified = claim.ramified_collisions.iter().flatten();
        claim.collisions.iter().chain(ramified)
    });
    rows.cloned().collect()
}

fn with_j(&SporadicClaim { p, l, points }: &SporadicClaim) -> CollisionClaim {
    let is_first = |each: &CmPoint| i64::from(each.discriminant()) == -i64::from(points[0].abs_d);
    let first = CmPoint::on_level(p).into_iter().find(is_first);
    let j = first.expect("the checker has the same CM points").j();
    let j = j.rem_euclid(l.into()) as u32;
    CollisionClaim { p, l, j, points }
}

pub(super) fn is_of_heegner_points(row: &CollisionClaim) -> bool {
    row.points.iter().all(|name| !name.ramified)
}

/// For each fibre that holds one of these collisions, the sets of points that are equal in it.
pub(super) fn by_fibre(rows: &[CollisionClaim]) -> BTreeMap<Place, Vec<BTreeSet<CmName>>> {
    let mut fibres: BTreeMap<Place, Vec<BTreeSet<CmName>>> = BTreeMap::new();
    for row in rows {
        let classes = fibres.entry((row.p, row.l, row.j)).or_default();
        let mut merged = BTreeSet::from(row.points);
        let touches = |class: &mut BTreeSet<CmName>| row.points.iter().any(|n| class.contains(n));
        merged.extend(classes.extract_if(.., touches).flatten());
        classes.push(merged);
        classes.sort();
    }
    fibres
}

fn equation<'a>(names: impl IntoIterator<Item = &'a CmName>) -> Line {
    let names = names.into_iter().map(point);
    let equation = names.reduce(|left, right| left + " = " + right);
    formula(equation.unwrap_or_default())
}

/// The equation as a link to its fibre, or to its ternary form if the archive has no such fibre.
fn linked(statement: &Statement, (p, l, j): Place, class: &BTreeSet<CmName>) -> Line {
    let has_fibre = if l >= 5 {
        let mut claims = statement.injectivity.iter();
        claims.any(|claim| claim.primes.contains(&p))
    } else {
        let mut fibres = statement.fibres.iter();
        fibres.any(|row| (row.p, row.q) == (p, l) && row.j == [j])
    };
    if has_fibre {
        link(fibre_id(p, l, j), equation(class))
    } else if statement.classification.is_some() {
        link(FORMS_ID.into(), equation(class))
    } else {
        equation(class)
    }
}

/// The theorem for every p and l.
pub(super) fn everywhere(statement: &Statement) -> Vec<Block> {
    let Some(ClassificationClaim { families, sporadic }) = classification(statement) else {
        return Vec::new();
    };
    let theorem = prose(format!(
        r"Let $p \geq 5$ and $\ell$ be distinct primes, and let {CURVE}. The CM points of $X(\mathbb{{Q}})$ have distinct images in $X(\mathbb{{F}}_{{\ell}})$, except for exactly {} families and {} sporadic collisions. In the table below, the points of an equation have the same image. The first row has the families, each of which holds for every $p$ that is inert in its discriminants. Every other pair within an equation is a sporadic collision.",
        families.len(),
        sporadic.len()
    ));
    // The families have no level, and so come first.
    let mut levels: BTreeMap<Option<u32>, [Vec<Line>; 3]> = BTreeMap::new();
    let mut add = |p, l, equation: Line| {
        let [mod_2, mod_3, others] = levels.entry(p).or_default();
        match l {
            2 => mod_2.push(equation),
            3 => mod_3.push(equation),
            _ => others.push([equation, prose(format!(" mod ${l}$"))].concat()),
        }
    };
    for family in families {
        add(None, family.l, equation(&family.points));
    }
    for (place @ (p, l, _), classes) in by_fibre(&proved(statement)) {
        for class in &classes {
            add(Some(p), l, linked(statement, place, class));
        }
    }
    let rows = levels.into_iter().map(|(p, columns)| {
        let level = p.map_or_else(|| prose("inert"), formula);
        let stack =
            |lines: Vec<Line>| Vec::from_iter((!lines.is_empty()).then_some(Span::Stack(lines)));
        [level].into_iter().chain(columns.map(stack)).collect()
    });
    let head = ["$p$", "mod $2$", "mod $3$", r"mod $\ell \geq 5$"];
    let caption = prose(
        r"The CM points that meet. A Heegner point is named by its discriminant, and $-3\mathrm{r}$ is the ramified point above $j = 0$.",
    );
    vec![
        Block::Theorem(theorem),
        Block::Captioned(caption, vec![Table::new(false, &head, rows)]),
        Block::Paragraph(proof(statement)),
    ]
}

/// Which routes prove the classification.
fn proof(statement: &Statement) -> Line {
    if statement.classification.is_none() {
        return prose("The proof is by necklaces.");
    }
    let (before, after) = if statement.classification_by_necklaces.is_some() {
        (
            "The sporadic collisions, and that there are no others, are proved twice: by ",
            ", and by necklaces. The list of CM points and the families are proved once.",
        )
    } else if statement.injectivity.is_some() {
        (
            "The proof is by ",
            ". It agrees with the proof by necklaces wherever both speak.",
        )
    } else {
        ("The proof is by ", ".")
    };
    let forms = link(FORMS_ID.into(), prose("ternary quadratic forms"));
    [prose(before), forms, prose(after)].concat()
}

/// The collisions for l >= 5.
pub(super) struct Injectivity<'a> {
    statement: &'a Statement,
    /// Whether it stands below the theorem for every l, which has said all about `-3r`.
    is_corollary: bool,
    rows: Vec<CollisionClaim>,
}

impl<'a> Injectivity<'a> {
    /// Nothing, unless the archive proves it for some p.
    pub(super) fn new(statement: &'a Statement, follows_classification: bool) -> Option<Self> {
        let is_classified = classification(statement).is_some();
        let is_corollary = is_classified && follows_classification;
        let mut rows = proved(statement);
        rows.retain(|row| row.l >= 5 && (!is_corollary || is_of_heegner_points(row)));
        (is_classified || statement.injectivity.is_some()).then_some(Self {
            statement,
            is_corollary,
            rows,
        })
    }

    /// The fibres in its table.
    pub(super) fn places(&self) -> BTreeSet<Place> {
        by_fibre(&self.rows).into_keys().collect()
    }

    pub(super) fn blocks(&self) -> Vec<Block> {
        let mut blocks = vec![if self.is_corollary {
            Block::Corollary(self.sentences())
        } else {
            Block::Theorem(self.sentences())
        }];
        if !self.rows.is_empty() {
            blocks.push(self.table());
        }
        if let Some(claim) = self.statement.injectivity.as_ref().filter(|c| c.all_primes) {
            blocks.push(Block::Paragraph(prose(format!(
                "In the proof by necklaces, certificates settle $p$ = {}. The commutator sieve settles the rest.",
                series(claim.primes.iter().map(u32::to_string))
            ))));
        }
        blocks
    }

    fn sentences(&self) -> Line {
        let statement = self.statement;
        let claim = statement.injectivity.as_ref();
        let claim = claim.filter(|_| classification(statement).is_none());
        let primes = claim.filter(|c| !c.all_primes).map(|c| &c.primes[..]);
        let levels = match primes {
            None => r"$p \geq 5$ be a prime".to_owned(),
            Some([p]) => format!("$p = {p}$"),
            Some(primes) => format!(
                "$p$ be one of {}",
                series(primes.iter().map(u32::to_string))
            ),
        };
        let heegner = self
            .rows
            .iter()
            .filter(|row| is_of_heegner_points(row))
            .count();
        let mut text = format!(
            r"Let {levels}, let {CURVE}, and let $\ell \geq 5$ be a prime other than $p$. The Heegner points of $X(\mathbb{{Q}})$ have distinct images in $X(\mathbb{{F}}_{{\ell}})${}.",
            exceptions(heegner)
        );
        let speaks_of_all_points = claim.is_none_or(|c| c.ramified_collisions.is_some());
        if speaks_of_all_points && !self.is_corollary {
            text += &if primes.is_none_or(|primes| primes.iter().any(|&p| p <= 7)) {
                format!(
                    r" The only other CM point of $X(\mathbb{{Q}})$ is the ramified point $-3\mathrm{{r}}$ above $j = 0$, which exists for $p = 5$ and $7$. It meets no Heegner point modulo $\ell${}.",
                    exceptions(self.rows.len() - heegner)
                )
            } else {
                r" There is no other CM point in $X(\mathbb{Q})$.".to_owned()
            };
        }
        if !self.rows.is_empty() {
            text += " The table below lists the exceptions.";
        }
        prose(text)
    }

    fn table(&self) -> Block {
        let statement = self.statement;
        let fibres = by_fibre(&self.rows);
        let size = |&place: &Place| fibre_size(statement, place);
        let has_sizes = fibres.keys().any(|place| size(place).is_some());
        let rows = fibres.iter().map(|(&place @ (p, l, j), classes)| {
            let mut row = vec![formula(p), formula(l), formula(j)];
            row.extend(has_sizes.then(|| size(&place).map(formula).unwrap_or_default()));
            row.push(formula(heegner_points_above(place)));
            let equations = classes.iter().map(|class| linked(statement, place, class));
            row.push(joined(equations, "; "));
            row
        });
        let mut head = vec!["$p$", r"$\ell$", "$j$"];
        head.extend(has_sizes.then_some("$#X_{j}$"));
        head.extend(["$r_{j}$", "points that meet"]);
        let mut caption = String::from(
            r"The collisions modulo $\ell \geq 5$. Of the Heegner points of $X(\mathbb{Q})$, there are $r_{j}$ whose invariant reduces to $j$",
        );
        if has_sizes {
            caption += r", and $X_{j}$ is the fibre of $X(\mathbb{F}_{\ell})$ above $j$";
        }
        Block::Captioned(prose(caption + "."), vec![Table::new(false, &head, rows)])
    }
}

fn exceptions(number: usize) -> String {
    match number {
        0 => String::new(),
        _ => format!(", except for exactly {}", counted(number, "collision")),
    }
}
