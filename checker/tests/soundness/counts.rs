//! Forged counts.

use serde_json::json;

use super::*;
use crate::Step::{Count, Field, Obligations, Scalar, Torsion, Traces};
use crate::arith;
use crate::format::ScalarWitness;
use crate::proof::{standard, torsion};

const FILE: &str = "counts-p5.json";

/// Keeps the record for q = 31 alone, and edits it. Its witnesses are over F_31, of both kinds.
#[track_caller]
fn forged(step: Step, words: &str, edit: impl FnOnce(&mut Value)) -> Error {
    rejects(FILE, step, words, |v| {
        list(&mut v["records"]).retain(|record| record["q"] == 31);
        edit(&mut v["records"][0]);
    })
}

fn witness(record: &mut Value, scalar: bool) -> &mut Value {
    find(&mut record["scalars"], |witness| {
        witness["scalar"] == scalar
    })
}

#[test]
fn records() {
    rejects(FILE, Obligations, "no records", |v| {
        v["records"] = json!([])
    });
    rejects(FILE, Obligations, "does not increase", |v| {
        repeat_last(&mut v["records"])
    });
    for q in [0, 3, 5, 49, 20_000] {
        forged(Obligations, "q is not a prime", |r| r["q"] = json!(q));
    }
    past_limit(FILE, Obligations, "q is past", |v| {
        v["records"][3]["q"] = json!(20_001)
    });
    // The least q is allowed.
    rejects("counts-p3.json", Traces, "for each j", |v| {
        v["records"][0]["q"] = json!(5)
    });
}

#[test]
fn traces() {
    forged(Traces, "for each j", |r| pop(&mut r["traces"]));
    forged(Traces, "counting gives", |r| pop(&mut r["traces"][0]));
    let error = forged(Traces, "counting gives", |r| {
        add(&mut r["traces"][30][0], 5)
    });
    assert!(
        error
            .to_string()
            .starts_with("counts-p5.json: p = 5, q = 31, j = 30, step `traces`")
    );
}

#[test]
fn numbers_of_points() {
    forged(Count, "the number of points is 32", |r| {
        r["count"] = json!(30)
    });
    forged(Count, "#X_j is not", |r| add(&mut r["fibres"][0][1], 1));
    forged(Count, "#X_j is not", |r| r["fibres"] = json!([[31, 0]]));
    forged(Count, "do not increase", |r| repeat_last(&mut r["fibres"]));
}

#[test]
fn witnesses_are_exactly_those_needed() {
    forged(Scalar, "is missing", |r| pop(&mut r["scalars"]));
    forged(Scalar, "is missing", |r| {
        add(&mut r["scalars"][0]["index"], 1)
    });
    forged(Scalar, "is missing", |r| add(&mut r["scalars"][0]["j"], 1));
    forged(Scalar, "no curve needs", |r| repeat_last(&mut r["scalars"]));
    forged(Field, "must be [0, 1]", |r| {
        r["scalars"][0]["torsion"]["modulus"][0] = json!(1)
    });
}

#[test]
fn a_scalar_cannot_be_hidden() {
    forged(Scalar, "does not generate", |r| {
        let witness = witness(r, true);
        witness["scalar"] = json!(false);
        pop(&mut witness["torsion"]["points"]);
    });
}

/// The witness of one point with this x-coordinate, on whichever twist has it.
fn through(witness: &Value, x: u32) -> Value {
    let ScalarWitness { j, index, .. } = typed(witness);
    let [a, b] = standard::curves(j, 31)[index as usize];
    json!({"modulus": [0, 1], "twist": [(x * x * x + a * x + b) % 31], "points": [[[x], [1]]]})
}

#[test]
fn a_scalar_cannot_be_invented() {
    forged(Torsion, "order 5", |r| {
        let witness = witness(r, false);
        witness["scalar"] = json!(true);
        repeat_last(&mut witness["torsion"]["points"]);
    });
    forged(Torsion, "multiple of P", |r| {
        let witness = witness(r, false);
        let ScalarWitness {
            j, index, torsion, ..
        } = typed(witness);
        let field = arith::Field::new(31, &[0, 1], 1).unwrap();
        let (curve, [point]) =
            torsion::short_points(&field, standard::curves(j, 31)[index as usize], &torsion)
                .unwrap();
        let [x, _] = (0..5).fold(None, |sum, _| curve.add(&sum, &point)).unwrap();
        (witness["torsion"], witness["scalar"]) = (through(witness, x.residues()[0]), json!(true));
        repeat_last(&mut witness["torsion"]["points"]);
    });
}

#[test]
fn only_a_generator_shows_that_frobenius_is_no_scalar() {
    // This curve has 25 points and a cyclic group, so 20 points, or 10 values of x, have order 25.
    let mut refusals = Vec::new();
    for x in 0..31 {
        let outcome = edited(FILE, |v| {
            list(&mut v["records"]).retain(|record| record["q"] == 31);
            let witness = witness(&mut v["records"][0], false);
            witness["torsion"] = through(witness, x);
        });
        refusals.push(outcome.unwrap_err());
    }
    let count = |words: &str| {
        refusals
            .iter()
            .filter(|error| error.message.contains(words))
            .count()
    };
    // A good witness gets as far as the statement, which claims more than this one record.
    assert_eq!(
        ["do not prove", "does not generate", "not a power of p"].map(count),
        [10, 2, 19]
    );
}

#[test]
fn the_prime_is_called_q_whatever_the_file_is_called() {
    let mut error = forged(Count, "the number of points", |r| r["count"] = json!(30));
    error.file = None;
    assert!(
        error.to_string().starts_with("p = 5, q = 31, step"),
        "{error}"
    );
}
