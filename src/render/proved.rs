//! Accepted claims, as sentences.

use necklace_check::format::{
    ClassificationClaim, ComparisonClaim, CountClaim, FibreClaim, FibreCountClaim, MeetingClaim,
    NecklaceClaim, RationalPointsClaim, Statement,
};

use crate::algebra::formula::{write_polynomial, write_residues};

/// A kind of claim with more rows than this gets one sentence for all.
const MOST_ROWS: usize = 12;

/// The claims of the kinds that a question can add.
pub(crate) fn sentences(claims: &Statement) -> Vec<String> {
    let bounds_claims = claims.rational_points.iter().cloned();
    let (exact, open): (Vec<_>, Vec<_>) = bounds_claims.partition(|row| row.least == row.most);
    [
        each(&claims.counts, count, |n| {
            format!("X(F_q) has the number of points in the statement, for {n} pairs (p, q).")
        }),
        each(&claims.fibre_counts, fibre_count, |n| {
            format!("X(F_q) has the number of points in the statement above each of {n} values of j.")
        }),
        each(&claims.point_lists, point_list, |n| {
            format!(
                "The fibres in the certificate and the cusps are all the points over {n} fields."
            )
        }),
        each(&claims.fibres, fibre, |n| {
            format!(
                "The pearls, the rational points and the reductions of the rational CM points are \
                 those in the certificate, in each of {n} fibres."
            )
        }),
        each(&claims.comparisons, comparison, |n| {
            format!("The verdicts on {n} pairs of CM points are those in the statement.")
        }),
        each(&exact, bounds, |n| {
            let empty = exact.iter().filter(|row| row.most == 0).count();
            format!(
                "X has exactly the number of points in the statement, for {n} pairs of a level and a \
                 j-invariant. For {empty} of them it has no point."
            )
        }),
        each(&open, bounds, |n| {
            format!(
                "The number of points lies between the two different bounds in the statement, for \
                 {n} pairs of a level and a j-invariant."
            )
        }),
        Vec::from_iter(claims.necklaces.iter().map(necklace)),
        each(&claims.meetings, meeting, |n| {
            format!(
                "Apart from p, the primes at which the divisors meet are exactly those in the \
                 statement, for {n} pairs of CM divisors."
            )
        }),
        Vec::from_iter(claims.classification.iter().map(classification)),
    ]
    .concat()
}

fn each<T>(rows: &[T], one: fn(&T) -> String, all: impl Fn(usize) -> String) -> Vec<String> {
    if rows.len() > MOST_ROWS {
        return vec![all(rows.len())];
    }
    rows.iter().map(one).collect()
}

/// `no point`, `exactly 1 point` or `exactly 2 points`.
pub(crate) fn exactly(points: u64) -> String {
    match points {
        0 => "no point".into(),
        1 => "exactly 1 point".into(),
        _ => format!("exactly {points} points"),
    }
}

fn list(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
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
        field += &format!(" (where {} = 0)", write_residues(&claim.modulus, "z"));
    }
    let points = exactly(claim.points.into());
    let j = write_residues(&claim.j, "z");
    let curve = list(claim.curve.iter().map(|a| write_residues(a, "z")), ", ");
    let mut text = format!(
        "X_ns^+({p}) has {points} over {field} above j = {j}. The certificate has the pearls of \
         [{curve}], and a necklace for each point."
    );
    if !claim.cm.is_empty() {
        let groups = list(claim.cm.iter().map(|group| list(group, " = ")), ", ");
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
    let modulus = Vec::from_iter(claim.field.iter().map(|c| c.0.to_string()));
    let field = match modulus.len() {
        2 => "Q".into(),
        _ => format!("Q[x]/({})", write_polynomial(modulus, "x")),
    };
    let j = write_polynomial(claim.j.iter().map(|c| c.0.to_string()).collect(), "x");
    let points = if least == most {
        exactly((*most).into())
    } else {
        format!("{least} to {most} points")
    };
    format!("X_ns^+({p}) has {points} over {field} above j = {j}.")
}

fn necklace(claim: &NecklaceClaim) -> String {
    format!(
        "For p = {}, a curve over Q with j = {} has exactly one rational necklace. It is given by \
         the polynomials f and R in the certificate, with d = {}.",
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

fn classification(claim: &ClassificationClaim) -> String {
    format!(
        "For every prime p >= 5 and every prime l other than p, the rational CM points are \
         distinct mod l, except for the {} families and {} sporadic collisions in the statement.",
        claim.families.len(),
        claim.sporadic.len()
    )
}
