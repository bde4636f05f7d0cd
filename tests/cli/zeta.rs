//! `zeta`, against modular symbols in PARI.

use serde_json::json;

use crate::cli::{answer, is_refused, json, table, typed};

#[test]
fn the_polynomials_are_those_of_the_table() {
    for [p, l, genus, jacobian, polynomial] in table("zeta.tsv") {
        let zeta = json(&format!("zeta --p {p} --l {l}"));
        assert_eq!(zeta["genus"].to_string(), genus);
        assert_eq!(zeta["jacobian"], jacobian);
        assert_eq!(
            typed::<Vec<String>>(&zeta["polynomial"]).join(" "),
            polynomial
        );

        let mut product: num_bigint::BigInt = zeta["cofactor"].as_str().unwrap().parse().unwrap();
        for (prime, exponent) in typed::<Vec<(u64, u32)>>(&zeta["factors"]) {
            product *= num_bigint::BigInt::from(prime).pow(exponent);
        }
        assert_eq!(product.to_string(), jacobian);
    }
}

#[test]
fn the_text_leads_with_the_genus_and_the_jacobian() {
    let text = answer("zeta --p 17 --l 3");
    assert!(text.starts_with("X_ns^+(17) has genus 6\n#J(F_3) = 7412\nfactors: 2^2 * 17 * 109\n"));
    assert!(text.contains("rests on"));
    assert_eq!(json("zeta --p 3 --l 2")["polynomial"], json!(["1"]));
}

/// Each run holds its polynomial to `count`.
#[test]
#[ignore = "slow"]
fn slow_every_level_has_a_generator_and_the_genus_of_the_formula() {
    let primes = (5..80_i64).filter(|&p| (2..p).all(|d| p % d != 0));
    for p in primes {
        let minus_one = if p % 4 == 1 { 1 } else { -1 };
        let minus_three = if p % 3 == 1 { 1 } else { -1 };
        let genus = (p * p - 10 * p + 23 + 6 * minus_one + 4 * minus_three) / 24;
        assert_eq!(json(&format!("zeta --p {p} --l 2"))["genus"], genus);
    }
    assert_eq!(json("zeta --p 61 --l 997")["genus"], 131);
}

#[test]
fn refusals_name_the_cause() {
    is_refused("zeta --p 13 --l 13", "bad reduction");
    is_refused("zeta --p 13 --l 4", "not prime");
    is_refused("zeta --p 13 --l 0", "not prime");
    is_refused("zeta --p 2 --l 3", "odd prime");
    is_refused("zeta --p 83 --l 2", "limit of 79");
    is_refused("zeta --p 13 --l 2003", "limit of 2000");
}
