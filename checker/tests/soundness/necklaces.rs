//! Forged rational necklaces.

use num_bigint::BigInt;
use serde_json::json;

use super::*;
use crate::Step::{Frobenius, Gamma, Obligations, Polynomial, Turn};
use crate::arith::PointCounter;
use crate::format::Rational;
use crate::proof::{necklaces::turn, standard};

/// It holds j = -3375.
const FIVE: &str = "necklaces-p5.json";
/// It holds j = -216 and j = 1/8.
const THREE: &str = "necklaces-p3.json";

#[track_caller]
fn forged(step: Step, words: &str, edit: impl FnOnce(&mut Value)) -> Error {
    rejects(FIVE, step, words, |v| edit(&mut v["records"][0]))
}

fn q(record: &Value) -> i64 {
    number(&record["q"]).into()
}

#[test]
fn records() {
    rejects(FIVE, Obligations, "no records", |v| {
        v["records"] = json!([])
    });
    rejects(FIVE, Obligations, "do not increase", |v| {
        repeat_last(&mut v["records"])
    });
    for j in ["0", "1728"] {
        forged(Obligations, "extra automorphisms", |r| r["j"] = json!(j));
    }
    forged(Gamma, "does not generate", |r| r["gamma"] = json!([1, 1]));
    for d in ["0", "7"] {
        forged(Turn, "not negative", |r| r["d"] = json!(d));
    }
    forged(Turn, "p + 1 coefficients", |r| pop(&mut r["turn"]));
}

#[test]
fn polynomials() {
    forged(Polynomial, "not monic", |r| {
        repeat_last(&mut r["polynomial"])
    });
    forged(Polynomial, "not monic", |r| {
        r["polynomial"] = json!(["0", "0", "0", "0", "0", "0", "0"])
    });
    forged(Polynomial, "denominator", |r| {
        r["polynomial"][0] = json!("1/2")
    });
    let error = forged(Polynomial, "not Phi_p", |r| add(&mut r["j"], 1));
    assert!(error.message.ends_with("for j = -3374"));
    for i in 0..6 {
        forged(Polynomial, "not Phi_p", |r| {
            let q = q(r);
            add(&mut r["polynomial"][i], q);
        });
    }
}

/// Takes another auxiliary prime, with its true trace.
fn move_to(record: &mut Value, q: u32) {
    let j = crate::arith::modulo(-3375, q);
    (record["q"], record["trace"]) = (
        json!(q),
        json!(PointCounter::new(q).trace(standard::curves(j, q)[0])),
    );
}

#[test]
fn auxiliary_primes() {
    for q in [0, 3, 5, 49] {
        forged(Frobenius, "q is not a prime", |r| r["q"] = json!(q));
    }
    forged(Frobenius, "0 or 1728", |r| r["q"] = json!(7));
    forged(Frobenius, "counting gives", |r| {
        r["trace"] = json!(-r["trace"].as_i64().unwrap())
    });
    // The curve is supersingular mod 13, and mod 11 Frobenius has order 3 on the pearls.
    for q in [11, 13] {
        forged(Frobenius, "not a multiple of gamma", |r| move_to(r, q));
    }
    forged(Frobenius, "square root", |r| add(&mut r["sqrt_d"], 1));
    forged(Frobenius, "square root", |r| {
        r["sqrt_d"] = json!(q(r) + i64::from(number(&r["sqrt_d"])))
    });
    forged(Frobenius, "square root", |r| {
        (r["d"], r["sqrt_d"]) = (json!((-q(r)).to_string()), json!(0))
    });
    forged(Frobenius, "square root", |r| {
        (r["d"], r["sqrt_d"]) = (json!((-q(r)).to_string()), json!(q(r)))
    });
    forged(Frobenius, "denominator", |r| {
        r["turn"][0][1] = json!(format!("1/{}", q(r)))
    });
    // The least q is allowed.
    rejects(THREE, Frobenius, "counting gives", |v| {
        (v["records"][0]["q"], v["records"][0]["trace"]) = (json!(5), json!(99));
    });
}

#[test]
fn frobenius_must_be_a_multiple_of_gamma() {
    let mut seen = [0, 0];
    for q in (11..100).filter(|&q| crate::arith::is_prime(q)) {
        let mut is_multiple = false;
        let outcome = edited(FIVE, |v| {
            let record = &mut v["records"][0];
            move_to(record, q);
            record["gamma"] = json!([2, 3]);
            let a = record["trace"].as_i64().unwrap();
            let q = i64::from(q);
            is_multiple = (1..5).any(|c| (c * a - 2) % 5 == 0 && (c * c * q - 3) % 5 == 0);
        });
        let passes = !outcome
            .unwrap_err()
            .message
            .contains("not a multiple of gamma");
        assert_eq!(passes, is_multiple, "q = {q}");
        seen[usize::from(passes)] += 1;
    }
    assert!(seen[0] > 1 && seen[1] > 1);
}

#[test]
fn turns() {
    forged(Frobenius, "not reduce to Frobenius", |r| {
        r["sqrt_d"] = json!(q(r) - i64::from(number(&r["sqrt_d"])))
    });
    // The identity, x = R/f', is an automorphism too.
    forged(Frobenius, "not reduce to Frobenius", |r| {
        let f: Vec<Rational> = typed(&r["polynomial"]);
        r["turn"] = (0..6)
            .map(|i| json!([(&f[i].0 * (BigInt::from(i) - 6_i32)).to_string(), "0"]))
            .collect();
    });
    // sqrt d - sqrt_d vanishes at one of the two primes above q.
    forged(Frobenius, "its inverse", |r| {
        let root = number(&r["sqrt_d"]);
        add(&mut r["turn"][0][0], -i64::from(root));
        add(&mut r["turn"][0][1], 1);
    });
}

#[test]
fn a_turn_that_is_right_only_mod_q() {
    for (name, index) in [(FIVE, 0), (THREE, 1)] {
        for (i, part) in [(0, 0), (0, 1), (3, 0), (3, 1)] {
            rejects(name, Turn, "not 0 mod f", |v| {
                let record = &mut v["records"][index];
                let q = q(record);
                add(&mut record["turn"][i][part], q);
            });
        }
    }
    forged(Turn, "not 0 mod f", |r| {
        let q = q(r);
        add(&mut r["d"], -q);
    });
}

#[test]
fn a_turn_has_at_most_three_times_the_bits_of_the_polynomial() {
    let record = &original(FIVE)["records"][0];
    let f: Vec<Rational> = typed(&record["polynomial"]);
    let limit = 3 * f.iter().map(|c| c.0.numer().bits()).max().unwrap();
    // This multiple of q has the given number of bits, and changes nothing mod q.
    let padding = |bits: u64| (BigInt::from(3) << (bits - 2)) / q(record) * q(record);
    for place in ["/records/0/turn/2/0", "/records/0/turn/5/1", "/records/0/d"] {
        let pad = |bits| {
            move |v: &mut Value| {
                let value = v.pointer_mut(place).unwrap();
                *value = json!((typed::<Rational>(value).0 - padding(bits)).to_string());
            }
        };
        rejects(FIVE, Turn, "not 0 mod f", pad(limit - 1));
        past_limit(FIVE, Turn, "bits for this polynomial", pad(limit + 1));
    }
    rejects(FIVE, Turn, "not 0 mod f", |v| {
        v["records"][0]["d"] =
            json!((typed::<Rational>(&record["d"]).0 - padding(limit)).to_string());
    });
}

#[test]
fn limits_are_inclusive() {
    rejects(FIVE, Gamma, "gamma", |v| {
        (v["p"], v["records"][0]["gamma"]) = (json!(23), json!([0, 0]))
    });
    past_limit(FIVE, Obligations, "limit of 23", |v| v["p"] = json!(29));
    forged(Polynomial, "not Phi_p", |r| r["j"] = json!("1".repeat(400)));
    past_limit(FIVE, Obligations, "j is past", |v| {
        v["records"][0]["j"] = json!("1".repeat(401))
    });
    forged(Frobenius, "q is not a prime", |r| {
        r["q"] = json!((1 << 20) - 1)
    });
    past_limit(FIVE, Frobenius, "q is past", |v| {
        v["records"][0]["q"] = json!(1 << 20)
    });
    past_limit(FIVE, Turn, "denominator", |v| {
        let record = &mut v["records"][0];
        let tiny = num_rational::BigRational::new(q(record).into(), BigInt::from(1) << (1 << 15));
        record["turn"][0][0] =
            json!((typed::<Rational>(&record["turn"][0][0]).0 + tiny).to_string());
    });
}

#[test]
fn values_decide_whether_a_polynomial_divides() {
    // f = x^2 + 1, and W has degree at most 5. One of its two parts is a multiple of f.
    for part in 0..2 {
        let divides = |w: &dyn Fn(i64) -> i64| {
            let values = (0..=5).map(|x| {
                let mut parts = [w(x), x * (x * x + 1)].map(BigInt::from);
                parts.swap(0, part);
                (BigInt::from(x * x + 1), parts)
            });
            turn::divides(values, 2)
        };
        assert!(divides(&|x| (x * x + 1) * (2 * x * x * x - 7)));
        // Every f(x) divides this constant, and f does not.
        assert!(!divides(&|_| 10 * 17 * 13));
        // Rounded down, these quotients would be constant.
        assert!(!divides(&|x| 9 * (x * x + 1) + x));
        // Each value counts, and so does the degree.
        assert!((0..=5).all(|wrong| !divides(&|x| (x * x + 1) * i64::from(x == wrong))));
        assert!(!divides(&|x| (x * x + 1) * x.pow(4)));
    }
}

#[test]
fn no_value_is_computed_after_the_first_remainder() {
    // W = 2 + 2 sqrt d is a multiple of x^2 + 1 at 0 and 1, and not at 2.
    let mut values = (0..=5).map(|x| (BigInt::from(x * x + 1), [2, 2].map(BigInt::from)));
    assert!(!turn::divides(&mut values, 2));
    assert_eq!(values.count(), 3);
}

#[test]
fn a_turn_that_is_right_at_all_values_but_the_last() {
    // f(x) divides this cubic at x = 0, ..., 11. It is from PARI's `matsolvemod` and `qflll`.
    let cubic = [
        "-242492475702603811901891723207058817444978984595766716102932422623232",
        "21113831525404275711652844190364942479288568310613068520259538874816",
        "-56844724599377864468194655664325749647668334048983914702279250799880",
        "8995466084498184255091205285706829305710338042429751956401150304026",
    ];
    rejects(THREE, Turn, "not 0 mod f", |v| {
        let record = &mut v["records"][0];
        let q = q(record);
        for (coefficient, term) in list(&mut record["turn"]).iter_mut().zip(cubic) {
            let old: BigInt = coefficient[0].as_str().unwrap().parse().unwrap();
            coefficient[0] = json!((old + term.parse::<BigInt>().unwrap() * q).to_string());
        }
    });
}
