//! Accepted claims, as sentences.

use super::collisions;
use super::tables::{CurveGroup, FieldTable, TableRow, tables};
use super::text::{counted, list, polynomial};
use crate::format::*;

/// The classification and the rows of a statement. A kind of claim with more than `most_rows` rows
/// gets one sentence for all, but every curve that may have a point is named.
pub fn sentences(statement: &Statement, most_rows: usize) -> Vec<String> {
    let mut sentences = of_rows(statement, most_rows);
    sentences.extend(
        statement
            .classification
            .iter()
            .map(collisions::classification),
    );
    sentences
}

/// The same for the rows alone.
pub(super) fn of_rows(claims: &Statement, most_rows: usize) -> Vec<String> {
    let mut words = Sentences {
        most_rows,
        all: Vec::new(),
    };
    words.add(
        &claims.counts,
        count,
        "The number of points of X(F_q), cusps included",
    );
    words.add(
        &claims.fibre_counts,
        fibre_count,
        "The number of points of X(F_q) above j",
    );
    words.add(
        &claims.point_lists,
        point_list,
        "A list of all the points of X(F_q)",
    );
    words.add(
        &claims.fibres,
        fibre,
        "The pearls and the points of a curve over a finite field",
    );
    words.add(
        &claims.comparisons,
        comparison,
        "Whether two CM points are equal mod l",
    );
    let tables = tables(claims, most_rows.max(1));
    words.all.extend(tables.iter().flat_map(of_table));
    words.add(
        &Vec::from_iter(tables.iter().flat_map(|table| &table.endomorphisms)),
        |row| endomorphism(row),
        "Complex multiplication of a curve over a number field",
    );
    words.add(
        &claims.necklaces,
        necklace,
        "The only rational necklace of a curve over Q",
    );
    words.add(
        &claims.meetings,
        meeting,
        "The primes other than p at which two CM divisors meet",
    );
    words.all
}

struct Sentences {
    most_rows: usize,
    all: Vec<String>,
}

impl Sentences {
    fn add<T>(&mut self, rows: &[T], sentence: impl Fn(&T) -> String, subject: &str) {
        if rows.len() > self.most_rows {
            self.all
                .push(format!("{subject}, in {} cases.", rows.len()));
        } else {
            self.all.extend(rows.iter().map(sentence));
        }
    }
}

/// `no point`, `exactly 1 point` or `exactly 2 points`.
fn exactly(points: u64) -> String {
    match points {
        0 => "no point".into(),
        1 => "exactly 1 point".into(),
        _ => format!("exactly {points} points"),
    }
}

fn count(&CountClaim { p, q, count }: &CountClaim) -> String {
    let points = exactly(count);
    format!("X_ns^+({p}) has {points} over F_{q}, cusps included.")
}

fn fibre_count(&FibreCountClaim { p, q, j, count }: &FibreCountClaim) -> String {
    let points = exactly(count);
    format!("X_ns^+({p}) has {points} over F_{q} above j = {j}.")
}

fn point_list(&CountClaim { p, q, count }: &CountClaim) -> String {
    let points = exactly(count);
    format!(
        "X_ns^+({p}) has {points} over F_{q}: those of the fibres in the certificate, and the cusps."
    )
}

fn fibre(claim: &FibreClaim) -> String {
    let FibreClaim { p, q, .. } = claim;
    let mut field = format!("F_{q}");
    if claim.modulus.len() > 2 {
        field += &format!(" (where {} = 0)", polynomial(&claim.modulus, "z"));
    }
    let points = exactly(claim.points.into());
    let j = polynomial(&claim.j, "z");
    let curve = list(claim.curve.iter().map(|a| polynomial(a, "z")), ", ");
    let mut text = format!(
        "X_ns^+({p}) has {points} over {field} above j = {j}. The certificate has the pearls of \
         [{curve}], and a necklace for each point."
    );
    let groups = Vec::from_iter(claim.cm.iter().filter(|group| !group.is_empty()));
    if groups.is_empty() {
        text += " No rational CM point reduces into this fibre.";
    } else {
        let groups = list(groups.iter().map(|&group| list(group, " = ")), ", ");
        text += &format!(
            " The rational CM points that reduce into this fibre are {groups}, with no other \
             equality."
        );
    }
    text
}

fn comparison(claim: &ComparisonClaim) -> String {
    let ComparisonClaim { p, l, .. } = claim;
    let [first, second] = claim.points;
    let verdict = if claim.equal { "equal" } else { "distinct" };
    format!("The CM points {first} and {second} of X_ns^+({p}) are {verdict} mod {l}.")
}

fn number_field(field: &[Integer]) -> String {
    let modulus = Vec::from_iter(field.iter().map(|c| &c.0));
    match modulus.len() {
        2 => "Q".into(),
        _ => format!("Q[x]/({})", polynomial(&modulus, "x")),
    }
}

fn element(coordinates: &[Rational]) -> String {
    polynomial(&Vec::from_iter(coordinates.iter().map(|c| &c.0)), "x")
}

fn model(curve: &NamedCurveClaim) -> String {
    format!(
        "[{}]",
        list(curve.model.iter().map(|a| element(&a.0)), ", ")
    )
}

fn between([least, most]: [u32; 2]) -> String {
    match least == most {
        true => exactly(most.into()),
        false => format!("{least} to {most} points"),
    }
}

/// For each group, a sentence on what it covers, and one for each of its rows.
fn of_table(table: &FieldTable) -> Vec<String> {
    let field = number_field(table.field);
    if let Some(row) = table.only_row() {
        let (p, points, j) = (row.levels[0], between(row.bounds), element(row.j));
        let mut text = format!("X_ns^+({p}) has {points} over {field} above j = {j}.");
        text.extend(
            row.d
                .map(|d| format!(" A curve with this j has an endomorphism of discriminant {d}.")),
        );
        return vec![text];
    }
    let (name, field) = match table.field.len() {
        2 => ("Q", field),
        _ => ("K", format!("K = {field}")),
    };
    let mut sentences = Vec::new();
    for (place, group) in table.groups.iter().enumerate() {
        let verb = if place == 0 { "has" } else { "also has" };
        sentences.push(format!(
            "Over {field}, the statement {verb} {}",
            heading(group, name)
        ));
        sentences.extend(group.rows.iter().map(|row| table_row(row, name)));
    }
    sentences
}

fn heading(group: &CurveGroup, field: &str) -> String {
    let kinds = [(group.curves, "curve"), (group.invariants, "j-invariant")];
    let present = kinds.into_iter().filter(|&(number, _)| number > 0);
    let mut text = list(present.map(|(number, noun)| counted(number, noun)), " and ");
    text += &match &group.levels {
        None => ". All that is proved of their points is listed next.".to_owned(),
        Some(levels) => {
            let exceptions = match group.rows.is_empty() {
                true => "any of them",
                false => "them but those listed next",
            };
            let levels = list(levels, ", ");
            format!(" for p = {levels}. For those p, X({field}) has no point above {exceptions}.")
        }
    };
    let mut curves = group.rows.iter().filter_map(|row| row.curve);
    if curves.any(|curve| curve.label.is_some()) {
        text += " The labels are the author's, and are not checked.";
    }
    text
}

fn table_row(row: &TableRow, field: &str) -> String {
    let subject = match row.curve.map(|curve| (&curve.label, curve)) {
        // Quoted and escaped, a label can neither pass for our words nor steer a terminal.
        Some((Some(label), _)) => format!("{label:?}"),
        Some((None, curve)) => model(curve),
        None => format!("j = {}", element(row.j)),
    };
    let (points, levels) = (between(row.bounds), list(&row.levels, ", "));
    let mut text = format!("Above {subject}, X({field}) has {points} for p = {levels}.");
    if row.bounds[0] < row.bounds[1] {
        text += " The number is left open.";
    }
    match row.d {
        Some(d) => text += &format!(" It has CM, by an endomorphism of discriminant {d}."),
        None if row.has_cm => text += " It has CM.",
        None => {}
    }
    text
}

fn endomorphism(EndomorphismClaim { field, j, d }: &EndomorphismClaim) -> String {
    let (field, j) = (number_field(field), element(j));
    format!("A curve over {field} with j = {j} has an endomorphism of discriminant {d}.")
}

pub(super) fn named_curve(claim: &NamedCurveClaim) -> String {
    let (field, j) = (number_field(&claim.field), element(&claim.j));
    format!(
        "{} is an elliptic curve over {field} with j = {j}.",
        model(claim)
    )
}

fn necklace(claim: &NecklaceClaim) -> String {
    let [t, n] = claim.gamma;
    format!(
        "For p = {}, a curve over Q with j = {} has exactly one rational necklace. It is given by \
         the polynomials f and R in the certificate, for gamma of trace {t} and norm {n}. \
         Galois acts on it by all rotations and reflections, and by the rotations over Q(sqrt({})).",
        claim.p, claim.j.0, claim.d.0
    )
}

fn meeting(claim: &MeetingClaim) -> String {
    let MeetingClaim { p, primes, .. } = claim;
    let [first, second] = claim.points;
    let places = match primes.len() {
        0 => "at no prime".into(),
        _ => format!("exactly at l = {}", list(primes, ", ")),
    };
    format!(
        "Among the primes other than {p}, the CM divisors {first} and {second} of X_ns^+({p}) meet \
         {places}."
    )
}
