//! The statement that some certificates would prove, if they were true. Nothing is checked.

use serde_json::{Value, json};

use crate::common::{entries, original};

/// Takes each certificate with the name of its file.
pub fn statement_of(mut certificates: Vec<(&str, Value)>) -> Value {
    certificates.sort_by_key(|(_, file)| file["p"].as_u64());
    let mut statement = json!({});
    for (name, file) in certificates {
        let kind = name.split(['-', '.']).next().unwrap();
        if kind == "classification" {
            let witnesses = entries(&file["witnesses"]).iter();
            statement[kind] = original("v2/json/statement.json")[kind].take();
            statement[kind]["sporadic"] = witnesses
                .map(|witness| pick(witness, &["p", "l", "points"]))
                .collect();
        }
        for witness in entries(&file["witnesses"])
            .iter()
            .filter(|_| kind == "endomorphisms")
        {
            push(&mut statement[kind], pick(witness, &["field", "j", "d"]));
        }
        let mut claims = &mut statement;
        if kind == "injectivity" {
            claims = &mut claims[kind];
            if claims.is_null() {
                *claims = json!({"collisions": [], "ramified_collisions": []});
            }
            push(&mut claims["primes"], file["p"].clone());
        }
        for record in entries(&file["records"]) {
            for (list, mut row) in rows(kind, record) {
                row["p"] = file["p"].clone();
                push(&mut claims[list], row);
            }
        }
    }
    statement
}

/// The rows that one record gives, without their p, each with the name of its list.
fn rows<'a>(kind: &'a str, record: &Value) -> Vec<(&'a str, Value)> {
    let one = |keys| vec![(kind, pick(record, keys))];
    match kind {
        "injectivity" => {
            let pairs = entries(&record["pairs"]).iter();
            let met = pairs.filter(|pair| !pair["collision"].is_null());
            met.map(|pair| collision(record, &pair["points"])).collect()
        }
        "counts" => {
            let mut rows = one(&["q", "count"]);
            for fibre in entries(&record["fibres"]) {
                let row = json!({"q": record["q"], "j": fibre[0], "count": fibre[1]});
                rows.push(("fibre_counts", row));
            }
            rows
        }
        "comparisons" => one(&["l", "points", "equal"]),
        "necklaces" => one(&["j", "gamma", "d"]),
        "fibres" => vec![(kind, whole_fibre(record))],
        "rational_points" if record["by_cm"] == true => {
            one(&["field", "j", "least", "most", "by_cm"])
        }
        "rational_points" => one(&["field", "j", "least", "most"]),
        "meetings" => one(&["points", "primes"]),
        _ => Vec::new(),
    }
}

fn collision(fibre: &Value, points: &Value) -> (&'static str, Value) {
    let row = json!({"l": fibre["l"], "j": fibre["j"], "points": points});
    if entries(points).contains(&json!("-3r")) {
        ("ramified_collisions", row)
    } else {
        ("collisions", row)
    }
}

fn whole_fibre(record: &Value) -> Value {
    let mut groups = Vec::<(&Value, Vec<&Value>)>::new();
    for entry in entries(&record["cm"]) {
        match groups.iter_mut().find(|group| *group.0 == entry["point"]) {
            Some((_, names)) => names.push(&entry["name"]),
            None => groups.push((&entry["point"], vec![&entry["name"]])),
        }
    }
    let degree = entries(&record["modulus"]).len().saturating_sub(1);
    let l = record["l"].as_u64().unwrap();
    let mut row = pick(record, &["modulus", "j", "curve"]);
    row["q"] = l.saturating_pow(degree.try_into().unwrap()).into();
    row["points"] = entries(&record["points"]).len().into();
    row["cm"] = groups.iter().map(|(_, names)| json!(names)).collect();
    row
}

fn pick(record: &Value, keys: &[&str]) -> Value {
    keys.iter().map(|&key| (key, record[key].clone())).collect()
}

fn push(list: &mut Value, row: Value) {
    match list {
        Value::Array(rows) => rows.push(row),
        _ => *list = json!([row]),
    }
}
