//! The paper's four examples over finite fields, with its kernel polynomials and its pictures.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::cli::{json, list, typed};

/// A name, and the coefficients `[a, b]` = a + b theta below the leading one, highest first.
type Pearl = (&'static str, &'static [[u32; 2]]);

pub(crate) const MOD_13: [Pearl; 6] = [
    ("C0", &[[9, 5], [8, 12]]),
    ("C0'", &[[1, 8], [7, 1]]),
    ("C1", &[[8, 7], [11, 2]]),
    ("C1'", &[[2, 6], [0, 11]]),
    ("C2", &[[7, 5], [1, 6]]),
    ("C2'", &[[12, 8], [7, 7]]),
];

/// From the constant term up, as the program writes it.
pub(crate) fn kernel(pearls: &[Pearl], name: &str) -> Vec<Vec<u32>> {
    let (_, lower) = pearls.iter().find(|pearl| pearl.0 == name).unwrap();
    let coefficients = lower.iter().rev().chain(&[[1, 0]]);
    coefficients.map(|c| c.to_vec()).collect()
}

/// Necklaces up to rotation and reflection: each is its pairs of neighbours.
fn orbit<'a>(necklaces: impl Iterator<Item = Vec<&'a str>>) -> BTreeSet<BTreeSet<[&'a str; 2]>> {
    let neighbours = |names: Vec<&'a str>| {
        let pairs = names.iter().zip(names.iter().cycle().skip(1));
        pairs.map(|(&a, &b)| [a.min(b), a.max(b)]).collect()
    };
    necklaces.map(neighbours).collect()
}

/// The paper's names by label, found by matching polynomials.
fn names(fibre: &Value, pearls: &[Pearl]) -> Vec<&'static str> {
    let name = |pearl: &Value| {
        let h: Vec<Vec<u32>> = typed(&pearl["kernel"]);
        let found = pearls.iter().find(|(name, _)| kernel(pearls, name) == h);
        found.unwrap_or_else(|| panic!("{h:?} is not printed")).0
    };
    list(&fibre["pearls"]).iter().map(name).collect()
}

/// `pictures` are all the rational points, each with its CM points.
#[track_caller]
fn reproduce(flags: &str, modulus: [u32; 3], pearls: &[Pearl], pictures: &[(&str, &str)]) -> Value {
    let fibre = json(&format!("fibre {flags} --all"));
    assert_eq!(
        typed::<[u32; 3]>(&fibre["isogeny_field"]["modulus"]),
        modulus
    );
    let names = names(&fibre, pearls);
    assert_eq!(BTreeSet::from_iter(&names).len(), pearls.len());
    let computed = list(&fibre["points"]).iter().map(|point| {
        let necklaces: Vec<Vec<usize>> = typed(&point["necklaces"]);
        let named = |labels: Vec<usize>| labels.iter().map(|&label| names[label]).collect();
        let cm = typed::<Vec<String>>(&point["cm"]).join(" ");
        (cm, orbit(necklaces.into_iter().map(named)))
    });
    let printed = pictures.iter().map(|(cm, necklaces)| {
        let necklaces = necklaces.split("; ").map(|n| n.split(' ').collect());
        (cm.to_string(), orbit(necklaces))
    });
    assert_eq!(BTreeSet::from_iter(computed), BTreeSet::from_iter(printed));
    fibre
}

/// The number of necklaces in each point that is not rational.
fn others(fibre: &Value) -> Vec<usize> {
    let points = list(&fibre["other_points"]).iter();
    points.map(|x| list(&x["necklaces"]).len()).collect()
}

#[test]
fn no_extra_automorphism() {
    let pictures = [
        ("-7", "C0 C0' C1 C2' C2 C1'"),
        ("-8 -163", "C0 C2 C1' C1 C2' C0'"),
        ("-28 -67", "C0 C2 C2' C0' C1 C1'"),
        ("", "C0 C1 C2 C0' C1' C2'"),
    ];
    let fibre = reproduce("--p 5 --l 13 --curve [1,4]", [2, 12, 1], &MOD_13, &pictures);
    assert_eq!(others(&fibre), [1; 6]);
}

#[test]
fn automorphism_of_order_4() {
    let pearls: [Pearl; 6] = [
        ("C0", &[[0, 0], [0, 6]]),
        ("C0'", &[[0, 0], [6, 1]]),
        ("C1", &[[0, 2], [0, 3]]),
        ("C1'", &[[2, 5], [3, 4]]),
        ("C2", &[[0, 5], [0, 3]]),
        ("C2'", &[[5, 2], [3, 4]]),
    ];
    let pictures = [
        ("-7 -163", "C0 C1' C1 C0' C2 C2'"),
        ("-28", "C0 C1 C2' C0' C1' C2"),
        ("-8", "C0 C1 C2 C1' C2' C0'; C0 C2 C1 C2' C1' C0'"),
        ("-43 -67", "C0 C0' C1 C2 C2' C1'; C0 C0' C2 C1 C1' C2'"),
    ];
    let fibre = reproduce("--p 5 --l 7 --curve [1,0]", [3, 6, 1], &pearls, &pictures);
    assert_eq!(others(&fibre), [2, 2]);
}

#[test]
fn automorphism_of_order_6() {
    let pearls: [Pearl; 6] = [
        ("C0", &[[5, 0], [1, 0]]),
        ("C1", &[[7, 0], [8, 0]]),
        ("C2", &[[4, 5], [7, 10]]),
        ("C2'", &[[2, 6], [3, 1]]),
        ("C3", &[[10, 7], [1, 3]]),
        ("C3'", &[[5, 4], [2, 8]]),
    ];
    let triple = "C0 C1 C3 C3' C2' C2; C0 C1 C3' C3 C2 C2'; C0 C2 C3 C1 C3' C2'";
    let pictures = [("-3", "C0 C3 C2' C1 C2 C3'"), ("-3r -67", triple)];
    let fibre = reproduce("--p 5 --l 11 --curve [0,1]", [2, 7, 1], &pearls, &pictures);
    assert_eq!(others(&fibre), [3, 3]);
}

#[test]
fn level_7() {
    let pearls: [Pearl; 8] = [
        ("C0", &[[10, 0], [11, 0], [0, 0]]),
        ("C1", &[[7, 0], [5, 0], [12, 0]]),
        ("C2", &[[4, 11], [11, 9], [2, 3]]),
        ("C2'", &[[2, 2], [7, 4], [5, 10]]),
        ("C3", &[[10, 4], [8, 10], [3, 12]]),
        ("C3'", &[[1, 9], [5, 3], [2, 1]]),
        ("C4", &[[9, 0], [8, 1], [10, 8]]),
        ("C4'", &[[9, 0], [9, 12], [5, 5]]),
    ];
    let pictures = [
        ("-8", "C0 C2 C3' C4 C1 C4' C3 C2'"),
        ("-11", "C0 C3 C4' C2' C1 C2 C4 C3'"),
        ("-67 -163", "C0 C4 C2 C3' C1 C3 C2' C4'"),
    ];
    let fibre = reproduce("--p 7 --l 13 --curve [1,4]", [2, 12, 1], &pearls, &pictures);
    assert_eq!(others(&fibre), [1; 18]);
}
