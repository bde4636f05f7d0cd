//! Forged lists of the primes at which two CM divisors meet.

use serde_json::json;

use super::*;
use crate::Step::{Meeting, Obligations};
use crate::format::ClassificationClaim;
use crate::limits::MAX_MEETING_D;
use crate::proof::cm_points;

fn meeting(p: u32, points: [&str; 2], primes: &[u32]) -> Record {
    let record = Record::of("meetings-p5.json", 0).at_level(p);
    record.with("/points", points).with("/primes", primes)
}

#[test]
fn records_increase() {
    needs_increasing_records("meetings-p5.json");
}

#[test]
fn no_prime_of_a_meeting_is_left_out_or_invented() {
    meeting(5, ["-23", "-103"], &[11]).is_accepted();
    for primes in [&[][..], &[13], &[11, 11], &[5, 11], &[11, 23]] {
        meeting(5, ["-23", "-103"], primes).is_rejected(Meeting, "at the primes {11}");
    }
}

#[test]
fn the_divisors_exist_and_are_in_order() {
    for points in [["-7", "-7"], ["-8", "-7"], ["-3r", "-3"]] {
        meeting(5, points, &[]).is_rejected(Obligations, "not different and in order");
    }
    // No discriminant, 5 splits, 5 ramifies, and no ramified point.
    for name in ["-0", "-2", "-13", "-4", "-15", "-7r"] {
        let words = format!("{name} is not a CM divisor");
        meeting(5, [name, "-23"], &[]).is_rejected(Obligations, &words);
    }
    meeting(5, ["-7", "-24"], &[]).is_rejected(Obligations, "-24 is not a CM divisor");
    meeting(11, ["-3r", "-4"], &[]).is_rejected(Obligations, "-3r is not a CM divisor");
}

#[test]
fn the_discriminant_is_within_the_limit() {
    let [last, past] = [0, 1].map(|i| format!("-{}", MAX_MEETING_D + i));
    meeting(5, ["-7", &last], &[]).is_rejected(Obligations, "not a CM divisor");
    meeting(5, ["-7", &past], &[]).is_past_limit(Obligations, "-D is past the limit");
}

#[test]
fn a_divisor_has_one_spelling() {
    for name in ["7", "-07", "--7", "-7rr", "r7", "-+7", "-", "-4294967296"] {
        let outcome = mutation::prove(&meeting(5, [name, "-23"], &[]).0);
        refused(outcome, ErrorKind::Malformed, Step::Decoding, "CM divisor");
    }
}

#[test]
fn rational_points_meet_as_they_are_classified() {
    let claim: ClassificationClaim = typed(&original(&v2(STATEMENT))["classification"]);
    for p in [5, 7] {
        for [&a, &b] in crate::arith::pairs(&cm_points::rational(p).unwrap()) {
            let families = claim.families.iter().filter(|row| row.points == [a, b]);
            let sporadic = claim
                .sporadic
                .iter()
                .filter(|row| (row.p, row.points) == (p, [a, b]));
            let mut primes = Vec::from_iter(families.map(|row| row.l));
            primes.extend(sporadic.map(|row| row.l));
            primes.sort_unstable();
            meeting(p, [&a.to_string(), &b.to_string()], &primes).is_accepted();
        }
    }
}

#[test]
fn own_statements() {
    let own = |p: u32, points: [&str; 2], primes: &[u32]| json!({"meetings": [{"p": p, "points": points, "primes": primes}]});
    follows_from_v3(own(5, ["-103", "-23"], &[11])).unwrap();
    does_not_follow(own(5, ["-23", "-103"], &[]), "is false");
    does_not_follow(own(5, ["-23", "-103"], &[]), r#"["-23","-103"]"#);
    does_not_follow(own(7, ["-23", "-103"], &[11]), "not proved here");
    does_not_follow(own(5, ["-23", "-47"], &[11]), "not proved here");
}
