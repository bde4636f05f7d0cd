//! Accepted claims, as sentences.

use super::collisions;
use super::text::{list, polynomial};
use crate::format::*;

/// The classification and the rows of a statement. A kind of claim with more than `most_rows` rows
/// gets one sentence for all.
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
    let (exact, open): (Vec<_>, Vec<_>) = claims
        .rational_points
        .iter()
        .partition(|row| row.least == row.most);
    words.add(
        &exact,
        |row| bounds(row),
        "The exact number of points above j over a number field",
    );
    words.add(
        &open,
        |row| bounds(row),
        "Two different bounds on the number of points above j",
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

fn bounds(claim: &RationalPointsClaim) -> String {
    let RationalPointsClaim { p, least, most, .. } = claim;
    let modulus = Vec::from_iter(claim.field.iter().map(|c| &c.0));
    let field = match modulus.len() {
        2 => "Q".into(),
        _ => format!("Q[x]/({})", polynomial(&modulus, "x")),
    };
    let j = polynomial(&Vec::from_iter(claim.j.iter().map(|c| &c.0)), "x");
    let points = if least == most {
        exactly((*most).into())
    } else {
        format!("{least} to {most} points")
    };
    format!("X_ns^+({p}) has {points} over {field} above j = {j}.")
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
