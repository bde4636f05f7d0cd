//! Any one change to any kind of field is refused.
//!
//! Fields are grouped by shape, such as `/records/*/pearls/*/*`, and each shape gets the same
//! number of seeded mutants. `MUTANTS_PER_FIELD` raises that number. A mutant is decoded and
//! checked in memory, which is an audit with its digests up to date.

use std::sync::LazyLock;

use serde_json::json;

use super::*;
use crate::format::{Certificate, Encoding, ScalarWitness, Statement};
use crate::proof::Proof;
use crate::proof::curves::CmCurves;
use crate::proof::standard;

fn decode(file: &Value) -> Result<Certificate> {
    Certificate::decode(file.to_string().as_bytes(), Encoding::Json)
}

fn check_curves(name: &str) -> CmCurves {
    match decode(&original(name)) {
        Ok(Certificate::Curves(file)) => CmCurves::check(file, on(1)).unwrap(),
        other => panic!("{other:?}"),
    }
}

pub(super) fn checked_curves() -> CmCurves {
    static CHECKED: LazyLock<CmCurves> = LazyLock::new(|| check_curves(CURVES));
    CHECKED.clone()
}

/// The archive of format 3 has other models.
fn checked_curves_of_v3() -> CmCurves {
    static CHECKED: LazyLock<CmCurves> = LazyLock::new(|| check_curves(&v3(CURVES)));
    CHECKED.clone()
}

/// The JSON pointer of every value, by shape.
pub(super) fn places(file: &Value) -> BTreeMap<String, Vec<String>> {
    let mut places = BTreeMap::<_, Vec<_>>::new();
    let mut pending = vec![(String::new(), String::new(), file)];
    while let Some((shape, place, value)) = pending.pop() {
        for (i, entry) in value.as_array().into_iter().flatten().enumerate() {
            pending.push((format!("{shape}/*"), format!("{place}/{i}"), entry));
        }
        for (key, entry) in value.as_object().into_iter().flatten() {
            pending.push((format!("{shape}/{key}"), format!("{place}/{key}"), entry));
        }
        places.entry(shape).or_default().push(place);
    }
    places
}

/// Makes the change with this number. The value may come out the same.
fn mutate(value: &mut Value, round: usize, seed: &mut Seeded) {
    // Adding one of these primes often leaves a residue the same, and not reduced.
    let step = [
        1,
        -1,
        2 + i64::from(seed.residue(30)),
        [3, 5, 7, 11, 13][seed.below(5)],
    ][round % 4];
    match value {
        Value::Bool(flag) => *flag = !*flag,
        Value::Null => *value = json!({"automorphism": [1, 0], "permutation": [0, 1, 2, 3, 4, 5]}),
        Value::Object(_) => *value = json!(null),
        Value::String(text) if text.starts_with("necklace/") => {
            *text = "necklace/injectivity".into()
        }
        Value::String(text) if text.ends_with('r') => drop(text.pop()),
        // The ends of a type's range would show an overflow or a division by zero as a panic.
        Value::Number(_) if round % 5 == 4 => {
            *value = json!([0, i32::MAX.unsigned_abs(), u32::MAX][seed.below(3)])
        }
        Value::String(_) | Value::Number(_) => add(value, step),
        Value::Array(list) if list.is_empty() => list.push(json!([0, 0])),
        Value::Array(list) => {
            let i = seed.below(list.len());
            let k = seed.below(list.len());
            match round % 3 {
                0 => drop(list.remove(i)),
                1 => list.insert(i, list[i].clone()),
                _ => list.swap(i, if i == k { 0 } else { k }),
            }
        }
    }
}

/// Tries the mutants of a file, and gives the place and content of each that is accepted.
fn survivors(name: &str, audit: impl Fn(&Value) -> Result<()>) -> Vec<(String, Value)> {
    let rounds = std::env::var("MUTANTS_PER_FIELD").map_or(5, |text| text.parse().unwrap());
    let file = original(name);
    let mut seed = Seeded(2026);
    let mut tried = 0;
    audit(&file).unwrap();
    let mut survivors = Vec::new();
    let shapes = places(&file);
    for places in shapes.values() {
        for round in 0..rounds {
            let mut mutant = file.clone();
            let place = &places[seed.below(places.len())];
            mutate(mutant.pointer_mut(place).unwrap(), round, &mut seed);
            if mutant != file {
                tried += 1;
                survivors.extend(audit(&mutant).ok().map(|()| (place.clone(), mutant)));
            }
        }
    }
    assert!(tried > 2 * shapes.len());
    println!(
        "{name}: {} kinds of field, {tried} mutants, {} valid",
        shapes.len(),
        survivors.len()
    );
    survivors
}

pub(super) fn prove(file: &Value) -> Result<Proof> {
    let certificate = decode(file)?;
    let curves = match &certificate {
        Certificate::Injectivity(_) | Certificate::Comparisons(_) => Some(checked_curves()),
        Certificate::Fibres(_) => Some(checked_curves_of_v3()),
        Certificate::RationalPoints(file) if file.records.iter().any(|row| row.by_cm) => {
            Some(checked_curves_of_v3())
        }
        _ => None,
    };
    let mut proof = Proof {
        curves,
        ..Proof::default()
    };
    proof.extend(proof.check(certificate, on(1))?);
    Ok(proof)
}

/// The mutants of a certificate that still prove its statement.
fn valid_mutants(name: &str) -> Vec<(String, Value)> {
    let statement = prove(&original(name)).unwrap().statement;
    survivors(name, |mutant| prove(mutant)?.conclude(&statement).map(drop))
}

#[track_caller]
fn none(survivors: Vec<(String, Value)>) {
    let places: Vec<String> = survivors.into_iter().map(|(place, _)| place).collect();
    assert!(places.is_empty(), "mutants are accepted at {places:?}");
}

#[test]
fn of_the_curves() {
    none(survivors(CURVES, |mutant| prove(mutant).map(drop)));
}

#[test]
fn of_injectivity() {
    for name in ["injectivity-p5.json", "injectivity-p7.json"] {
        none(valid_mutants(name));
    }
}

#[test]
fn of_comparisons() {
    for name in [
        "comparisons-p3.json",
        "comparisons-p5.json",
        "comparisons-p13.json",
    ] {
        none(valid_mutants(name));
    }
}

#[test]
fn of_the_classification() {
    none(valid_mutants(&v2("classification.json")));
}

#[test]
fn of_comparisons_at_2_and_3() {
    let forms = prove(&original(&v2("classification.json")))
        .unwrap()
        .statement;
    let curves = prove(&original(&v2(CURVES))).unwrap().curves;
    let claimed: Statement = typed(&original(&v2(STATEMENT)));
    none(survivors(&v2("comparisons-p5.json"), |mutant| {
        let mut proof = Proof {
            curves: curves.clone(),
            statement: forms.clone(),
        };
        proof.extend(proof.check(decode(mutant)?, on(1))?);
        proof.conclude(&claimed).map(drop)
    }));
}

#[test]
fn of_necklaces() {
    for name in ["necklaces-p3.json", "necklaces-p5.json"] {
        none(valid_mutants(name));
    }
}

/// Any basis, and any generator, is a witness, so in a small field a change can land on another.
/// Such a mutant must then hold different points that lie on the same curve, by a sum done here.
#[test]
fn of_counts() {
    for name in ["counts-p3.json", "counts-p5.json", "counts-p7.json"] {
        for (place, mutant) in valid_mutants(name) {
            let (witness, _) = place
                .split_once("/torsion/")
                .unwrap_or_else(|| panic!("accepted: {place}"));
            let q = number(
                &mutant
                    .pointer(place.split_once("/scalars").unwrap().0)
                    .unwrap()["q"],
            );
            let ScalarWitness {
                j, index, torsion, ..
            } = typed(mutant.pointer(witness).unwrap());
            let [a, b] = standard::curves(j, q)[index as usize];
            let times = |u: &[u32], v: &[u32]| {
                // Horner's rule, with a reduction after each shift.
                u.iter().rev().fold(vec![0; v.len()], |mut sum, c| {
                    sum.insert(0, 0);
                    let top = q - sum[v.len()];
                    (0..v.len())
                        .map(|i| (sum[i] + top * torsion.modulus[i] + c * v[i]) % q)
                        .collect()
                })
            };
            for [x, y] in &torsion.points {
                let mut cubic: Vec<u32> = times(x, &times(x, x));
                cubic[0] += b;
                let cubic: Vec<u32> = cubic.iter().zip(x).map(|(c, x)| (c + a * x) % q).collect();
                assert_eq!(times(&torsion.twist, &times(y, y)), cubic, "{place}");
            }
            println!("  valid: {place}");
        }
    }
}

/// The record that holds a place, and the place within it.
fn record_at<'a>(file: &'a Value, place: &'a str) -> (&'a Value, &'a str) {
    let within = place
        .strip_prefix("/records/")
        .and_then(|rest| rest.split_once('/'));
    let (index, rest) = within.unwrap_or_else(|| panic!("accepted: {place}"));
    (&file["records"][index.parse::<usize>().unwrap()], rest)
}

/// An order has several embeddings that give one point, and the automorphisms are not linearly
/// independent, so a change can land on another combination. A fibre without points has no
/// necklace to fix its gamma, which need only be a generator. A curve over F_l is the same under
/// each embedding of F_q.
#[test]
fn of_whole_fibres() {
    for name in ["fibres-p3.json", "fibres-p5.json", "fibres-p7.json"] {
        for (place, mutant) in valid_mutants(&v3(name)) {
            let (record, within) = record_at(&mutant, &place);
            let is_free_gamma = within.starts_with("gamma") && record["points"] == json!([]);
            let curve: Vec<Vec<u32>> = typed(&record["curve"]);
            let is_conjugate = within.starts_with("generator")
                && curve
                    .iter()
                    .all(|a| a.len() > 1 && a[1..].iter().all(|&c| c == 0));
            assert!(
                within.contains("/combination") || is_free_gamma || is_conjugate,
                "accepted: {place}"
            );
            println!("  valid: {place}");
        }
    }
}

/// Three changes give another witness: the other sign of gamma, which turns the same necklaces; a
/// term read backwards, as W reads it anyway; and another prime above q, for a rational j.
#[test]
fn of_rational_points() {
    for name in ["rational_points-p3.json", "rational_points-p5.json"].map(v3) {
        let file = original(&name);
        for (place, mutant) in valid_mutants(&name) {
            let [old, new] = [&file, &mutant].map(|file| file.pointer(&place).unwrap());
            let (record, within) = record_at(&mutant, &place);
            let is_witness = match within {
                "lower/gamma/0" => number(old) + number(new) == number(&file["p"]),
                "lower/function/0/exponents" => (0..3).all(|i| old[i] == new[2 - i]),
                "upper/root" => is_root(record, "upper"),
                "lower/root" => is_root(record, "lower"),
                _ => false,
            };
            assert!(is_witness, "accepted: {place}");
            println!("  valid: {place}");
        }
    }
}

/// Whether theta/a is a root of the record's polynomial mod q, for its leading coefficient a.
fn is_root(record: &Value, bound: &str) -> bool {
    let [q, theta] = ["q", "root"].map(|key| i64::from(number(&record[bound][key])));
    let field: Vec<String> = typed(&record["field"]);
    let field = Vec::from_iter(field.iter().rev().map(|c| c.parse::<i64>().unwrap()));
    let value = (0..)
        .zip(&field)
        .fold(0, |sum, (i, c)| sum * theta + c * field[0].pow(i));
    value % q == 0
}

#[test]
fn of_meetings() {
    for name in ["meetings-p5.json", "meetings-p7.json"] {
        none(valid_mutants(&v3(name)));
    }
}

#[test]
fn of_the_statement() {
    for name in [STATEMENT, &v2(STATEMENT), &v3(STATEMENT)] {
        let proved: Statement = typed(&original(name));
        none(survivors(name, |mutant| {
            let proof = Proof {
                statement: proved.clone(),
                ..Proof::default()
            };
            proof
                .conclude(&Statement::decode(mutant.to_string().as_bytes())?)
                .map(drop)
        }));
    }
}
