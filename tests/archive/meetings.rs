//! `intersect --cert` and `compare --cert` prove where divisors meet.

use num_bigint::BigInt;

use super::Desk;

/// The numbers are resultants on models of X, from PARI/GP.
#[test]
fn the_primes_are_those_of_the_resultants() {
    let desk = Desk::new();
    for (i, line) in include_str!("../expected/intersections.tsv")
        .lines()
        .skip(1)
        .enumerate()
    {
        let [p, first, second, number] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        desk.run(&format!(
            "intersect --p {p} cm:{first} cm:{second} --cert proof{i}"
        ));
        let mut rest: BigInt = number.parse().unwrap();
        let mut remove = |l: u32| {
            let before = rest.clone();
            while &rest % l == BigInt::ZERO {
                rest /= l;
            }
            rest != before
        };
        remove(p.parse().unwrap());
        let claim = desk.proved(&format!("proof{i}")).meetings.remove(0);
        assert!(claim.primes.into_iter().all(&mut remove), "{line}");
        assert_eq!(rest, BigInt::from(1), "{line}");
    }
}

#[test]
fn a_comparison_of_divisors_and_a_table_merge() {
    let desk = Desk::new();
    let verdict = desk.run("compare --p 5 --l 11 cm:-103 cm:-23 --cert proof");
    assert!(verdict.starts_with("meet"));
    desk.run("intersect --p 5 --cert proof");
    let meetings = desk.proved("proof").meetings;
    assert_eq!(meetings.len(), 1 + 10 * 9 / 2);
    desk.refuses(
        "intersect --p 5 cm:-7 cm:-5003 --cert proof",
        2,
        "past the limit of -5000",
    );
}

#[test]
fn a_comparison_without_a_certificate_is_not_called_absent() {
    let desk = Desk::new();
    let line = "compare --p 3 --l 2 cm:-8 cm:-11 --cert proof";
    desk.refuses(line, 2, "no certificate");
}
