//! The classification of collisions at every prime l, and its ternary forms.

use necklace_check::format::{ClassificationClaim, CmName, Statement, TernaryWitness};

use super::{
    anchors::FORMS_ID,
    document::{Block, Line, Span, Table, formula, joined, link, prose},
    notation::{point, points},
};

/// So many collisions fit across a page.
const IN_A_ROW: usize = 3;

pub(super) fn theorem(statement: &Statement) -> Vec<Block> {
    let by_necklaces = statement.classification_by_necklaces.as_ref();
    let claim = statement.classification.as_ref().or(by_necklaces);
    let Some(ClassificationClaim { families, sporadic }) = claim else {
        return Vec::new();
    };
    let theorem = prose(format!(
        r"Let $p \geq 5$ and $\ell$ be distinct primes, and let $X = X_{{\mathrm{{ns}}}}^{{+}}(p)$. The CM points of $X(\mathbb{{Q}})$ have distinct images in $X(\mathbb{{F}}_{{\ell}})$, except for exactly {} families and {} sporadic collisions. A family holds for every $p$ in which its discriminants are inert, and $-3\mathrm{{r}}$ is the ramified point above $j = 0$.",
        families.len(),
        sporadic.len()
    ));
    let mut rows = Vec::new();
    for group in families.chunk_by(|a, b| a.l == b.l) {
        let pairs = equalities(group.iter().map(|row| row.points));
        rows.push(vec![prose("inert"), formula(group[0].l), pairs]);
    }
    let groups = sporadic.chunk_by(|a, b| (a.p, a.l) == (b.p, b.l));
    for group in groups.flat_map(|group| group.chunks(IN_A_ROW)) {
        let pairs = equalities(group.iter().map(|row| row.points));
        rows.push(vec![formula(group[0].p), formula(group[0].l), pairs]);
    }
    let head = ["$p$", r"$\ell$", "points that meet"];
    vec![
        Block::Theorem(theorem),
        Block::Table(Table::new(false, &head, rows.into_iter())),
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

fn equalities(pairs: impl Iterator<Item = [CmName; 2]>) -> Line {
    joined(
        pairs.map(|[a, b]| formula(point(a) + " = " + point(b))),
        "; ",
    )
}

pub(super) fn forms(witnesses: &[TernaryWitness]) -> Vec<Block> {
    let lead = prose(
        r"Each form $ax^{2} + by^{2} + cz^{2} + uyz + vxz + wxy$ is positive definite of discriminant $\ell$, and gives the endomorphism ring in which the two points meet. The roots are the square roots of their discriminants in its Gross lattice. They commute modulo $p$, or anticommute if one point is $-3\mathrm{r}$. The checker finds for itself that no other pair has such a form.",
    );
    let code = |numbers: &[i16]| vec![Span::Code(format!("{numbers:?}"))];
    let rows = witnesses.iter().map(|row| {
        let place = [formula(row.p), formula(row.l), points(&row.points)];
        let numbers = [&row.form[..], &row.roots[0], &row.roots[1]].map(code);
        [place, numbers].concat()
    });
    let head = [
        "$p$",
        r"$\ell$",
        "points",
        "$a, b, c, u, v, w$",
        "first root",
        "second root",
    ];
    let table = Table::new(false, &head, rows);
    vec![Block::Paragraph(lead), Block::Table(table)]
}
