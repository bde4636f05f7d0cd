//! Any one change to any kind of field is refused.
//!
//! Fields are grouped by shape, such as `/records/*/pearls/*/*`, and each shape gets the same
//! number of seeded mutants. `MUTANTS_PER_FIELD` sets that number.

use std::collections::BTreeMap;

use necklace_check::format::{Certificate, Encoding, decode_statement};
use num_bigint::BigInt;
use num_rational::BigRational;
use serde_json::{Value, json};

use crate::common::{STATEMENT, entries, original};
use crate::draft::Draft;

/// Seeded numbers, by splitmix64.
struct Seeded(u64);

impl Seeded {
    fn below(&mut self, n: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        usize::try_from((z ^ (z >> 31)) % n as u64).unwrap()
    }
}

fn number(value: &Value) -> u32 {
    typed(value)
}

fn typed<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// Adds to a number, or to an Integer or Rational.
fn add(value: &mut Value, n: i64) {
    *value = match value.as_str() {
        Some(text) => (text.parse::<BigRational>().unwrap() + BigInt::from(n))
            .to_string()
            .into(),
        None => (value.as_i64().unwrap() + n).into(),
    };
}

/// The JSON pointer of every value, by shape.
pub fn places(file: &Value) -> BTreeMap<String, Vec<String>> {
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
        2 + i64::try_from(seed.below(30)).unwrap(),
        [3, 5, 7, 11, 13][seed.below(5)],
    ][round % 4];
    match value {
        Value::Bool(flag) => *flag = !*flag,
        Value::Null => *value = json!({"automorphism": [1, 0], "permutation": [0, 1, 2, 3, 4, 5]}),
        Value::Object(_) => *value = json!(null),
        Value::String(text) if text.starts_with("necklace/") => {
            *text = "necklace/injectivity".into()
        }
        Value::String(text) if text.contains(char::is_alphabetic) && !text.starts_with('-') => {
            text.push('x')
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

/// Tries the mutants of a true file, in the archive that holds it beside what these edits take.
/// Gives the place and content of each that still proves the statement.
fn valid_mutants(path: &str, beside: &str) -> Vec<(String, Value)> {
    let name = path.rsplit('/').next().unwrap();
    let archive = Draft::new(beside).then(&format!("take {path}; state"));
    let is_accepted = |file: &Value| {
        let text = file.to_string();
        // An audit would check the curves before it found that the mutant does not decode.
        let decodes = match name {
            STATEMENT => decode_statement(text.as_bytes()).is_ok(),
            _ => Certificate::decode(text.as_bytes(), Encoding::Json).is_ok(),
        };
        decodes && archive.clone().with(name, text).audit().is_ok()
    };
    let mut file = original(path);
    file.sort_all_objects();
    assert!(is_accepted(&file));

    let rounds = std::env::var("MUTANTS_PER_FIELD").map_or(1, |text| text.parse().unwrap());
    let mut seed = Seeded(2026);
    let mut tried = 0;
    let mut survivors = Vec::new();
    let shapes = places(&file);
    for (first, places) in shapes.values().enumerate() {
        for round in first..first + rounds {
            let mut mutant = file.clone();
            let place = &places[seed.below(places.len())];
            mutate(mutant.pointer_mut(place).unwrap(), round, &mut seed);
            if mutant != file {
                tried += 1;
                if is_accepted(&mutant) {
                    survivors.push((place.clone(), mutant));
                }
            }
        }
    }
    assert!(2 * tried > rounds * shapes.len());
    println!(
        "{path}: {} kinds of field, {tried} mutants, {} valid",
        shapes.len(),
        survivors.len()
    );
    survivors
}

const V1_CURVES: &str = "take v1/json/curves.json";
const V3_CURVES: &str = "take v3/json/curves.json";

#[track_caller]
fn none(survivors: Vec<(String, Value)>) {
    let places: Vec<String> = survivors.into_iter().map(|(place, _)| place).collect();
    assert!(places.is_empty(), "mutants are accepted at {places:?}");
}

#[test]
fn of_the_curves() {
    none(valid_mutants(
        "v1/json/curves.json",
        "take v1/json/comparisons-p3.json 0",
    ));
}

#[test]
fn of_injectivity() {
    for path in ["v1/json/injectivity-p5.json", "v1/json/injectivity-p7.json"] {
        none(valid_mutants(path, V1_CURVES));
    }
}

#[test]
fn of_comparisons() {
    for p in [3, 5, 13] {
        none(valid_mutants(
            &format!("v1/json/comparisons-p{p}.json"),
            V1_CURVES,
        ));
    }
}

#[test]
fn of_the_classification() {
    none(valid_mutants("v2/json/classification.json", ""));
}

#[test]
fn of_comparisons_at_2_and_3() {
    none(valid_mutants("v2/json/comparisons-p5.json", "take v2/json"));
}

#[test]
fn of_necklaces() {
    for path in ["v1/json/necklaces-p3.json", "v1/json/necklaces-p5.json"] {
        none(valid_mutants(path, ""));
    }
}

/// Any basis, and any generator, is a witness, so in a small field a change can land on another.
/// Such a mutant must then hold different points that lie on the same curve, by a sum done here.
#[test]
fn of_counts() {
    for p in [3, 5, 7] {
        let path = format!("v1/json/counts-p{p}.json");
        for (place, mutant) in valid_mutants(&path, "") {
            let (witness, _) = place
                .split_once("/torsion/")
                .unwrap_or_else(|| panic!("accepted: {place}"));
            let q = number(
                &mutant
                    .pointer(place.split_once("/scalars").unwrap().0)
                    .unwrap()["q"],
            );
            let torsion = &mutant.pointer(witness).unwrap()["torsion"];
            let [modulus, twist]: [Vec<u32>; 2] =
                ["modulus", "twist"].map(|key| typed(&torsion[key]));
            let times = |u: &[u32], v: &[u32]| {
                // Horner's rule, with a reduction after each shift.
                u.iter().rev().fold(vec![0; v.len()], |mut sum, c| {
                    sum.insert(0, 0);
                    let top = q - sum[v.len()];
                    (0..v.len())
                        .map(|i| (sum[i] + top * modulus[i] + c * v[i]) % q)
                        .collect()
                })
            };
            let points: Vec<[Vec<u32>; 2]> = typed(&torsion["points"]);
            let lies_on = |[x, y]: &[Vec<u32>; 2], twist: &[u32], [a, b]: [u32; 2]| {
                let mut cubic: Vec<u32> = times(x, &times(x, x));
                cubic[0] += b;
                let cubic = cubic.iter().zip(x).map(|(c, x)| (c + a * x) % q);
                times(twist, &times(y, y)).into_iter().eq(cubic)
            };
            // The curve is the one with this j through the true points.
            let file = original(&path);
            let old = file.pointer(witness).unwrap();
            let old_twist: Vec<u32> = typed(&old["torsion"]["twist"]);
            let has_its_j = |[a, b]: [u32; 2]| {
                let [a, b, j, q] = [a, b, number(&old["j"]), q].map(u64::from);
                let discriminant = 4 * a.pow(3) + 27 * b * b;
                discriminant % q != 0 && j * discriminant % q == 6912 * a.pow(3) % q
            };
            let mut curves = (0..q * q)
                .map(|i| [i / q, i % q])
                .filter(|&curve| has_its_j(curve));
            let is_on_the_curve = curves.any(|curve| {
                let mut true_points = entries(&old["torsion"]["points"]).iter();
                true_points.all(|point| lies_on(&typed(point), &old_twist, curve))
                    && points.iter().all(|point| lies_on(point, &twist, curve))
            });
            assert!(is_on_the_curve, "{place}");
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
        for (place, mutant) in valid_mutants(&format!("v3/json/{name}"), V3_CURVES) {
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
    for name in [
        "v3/json/rational_points-p3.json",
        "v3/json/rational_points-p5.json",
        "v4/json/rational_points-p5.json",
        "v4/json/rational_points-p11.json",
    ] {
        let file = original(name);
        let beside = format!("{V3_CURVES}; take v4/json/endomorphisms.json");
        for (place, mutant) in valid_mutants(name, &beside) {
            let [old, new] = [&file, &mutant].map(|file| file.pointer(&place).unwrap());
            let (record, within) = record_at(&mutant, &place);
            let is_witness = match within {
                "lower/gamma/0" if record["multiplier"].is_null() => {
                    number(old) + number(new) == number(&file["p"])
                }
                // Every gamma gives the same points, so any of them can serve to exclude some.
                "lower/gamma/0" | "lower/gamma/1" if !record["multiplier"].is_null() => {
                    let [t, n] = [0, 1].map(|i| number(&record["lower"]["gamma"][i]));
                    let p = number(&file["p"]);
                    (0..p).all(|x| (x * x + n) % p != t * x % p)
                }
                "lower/function/0/exponents" => (0..3).all(|i| old[i] == new[2 - i]),
                "upper/root" => is_root(record, "upper"),
                "lower/root" => is_root(record, "lower"),
                // Nearly any function excludes the irrational points.
                _ => within.starts_with("lower/function") && !record["multiplier"].is_null(),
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
fn of_endomorphisms() {
    none(valid_mutants("v4/json/endomorphisms.json", ""));
}

/// A label is any text, and a statement need not name a curve. At j = 0, a3 and a6 are free.
#[test]
fn of_a_statement_with_a_table() {
    for (place, _) in valid_mutants("v4/json/statement.json", "take v4/json") {
        let is_free = place == "/named_curves"
            || place.ends_with("/label")
            || place.starts_with("/named_curves/1/model");
        assert!(is_free, "accepted: {place}");
    }
}

#[test]
fn of_meetings() {
    for path in ["v3/json/meetings-p5.json", "v3/json/meetings-p7.json"] {
        none(valid_mutants(path, ""));
    }
}

#[test]
fn of_the_statement() {
    for archive in ["v1/json", "v2/json", "v3/json"] {
        none(valid_mutants(
            &format!("{archive}/{STATEMENT}"),
            &format!("take {archive}"),
        ));
    }
}
