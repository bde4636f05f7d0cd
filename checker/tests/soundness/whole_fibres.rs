//! Forged fibres of curves over any finite field.

use serde_json::json;

use super::*;
use crate::Step::{
    Automorphisms, Field, Gamma, Model, Necklace, Obligations, Pearls, Points, Reduction, Torsion,
};
use crate::limits::{MAX_FIBRE_L, max_field_degree, max_file_size};

/// The fibre of level 5 above the integer j in F_q.
fn fibre(q: u32, j: u32) -> Record {
    let statement = original(&v3(STATEMENT));
    let mut rows = statement["fibres"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|row| row["p"] == 5);
    let index = rows.position(|row| row["q"] == q && row["j"][0] == j);
    Record::of("fibres-p5.json", index.unwrap())
}

#[test]
fn records_increase() {
    needs_increasing_records("fibres-p5.json");
}

#[test]
fn the_characteristic() {
    let record = fibre(13, 5);
    for l in [0, 1, 5, 15, MAX_FIBRE_L] {
        record
            .with("/l", l)
            .is_rejected(Obligations, "not a prime other than p");
    }
    record
        .with("/l", MAX_FIBRE_L + 1)
        .is_past_limit(Obligations, "l is past");
    // 2^30 is within the limit, and 2^31 is not.
    fibre(2, 0)
        .with("/modulus", vec![0; 31])
        .is_rejected(Field, "not monic");
    fibre(2, 0)
        .with("/modulus", vec![0; 32])
        .is_past_limit(Obligations, "q is past");
}

#[test]
fn each_of_the_three_fields() {
    let record = fibre(13, 5);
    for place in ["/modulus", "/isogeny_modulus", "/torsion/modulus"] {
        record.with(place, json!([])).is_rejected(Field, "constant");
        record.with(place, [1]).is_rejected(Field, "constant");
        record
            .with(place, [1, 1])
            .is_rejected(Field, "must be [0, 1]");
        record
            .with(place, [12, 0, 1])
            .is_rejected(Field, "reducible");
    }
    let limit = max_field_degree(5, 13);
    let of_degree = |degree: usize| record.with("/torsion/modulus", vec![0; degree + 1]);
    of_degree(limit).is_rejected(Field, "not monic");
    of_degree(limit + 1).is_past_limit(Field, "past the limit");

    record
        .with("/generator", [1, 0])
        .is_rejected(Field, "not a root");
    record
        .with("/embedding", [1, 0, 0, 0])
        .is_rejected(Field, "not a root");
}

#[test]
fn the_limits_on_degrees_and_sizes() {
    let degrees = [(3, 2), (5, 13), (5, MAX_FIBRE_L), (47, 2)].map(|(p, l)| max_field_degree(p, l));
    assert_eq!(degrees, [812, 645, 377, 212]);
    // 512^3 times the 8 bits of 131 is exactly 2^30.
    assert_eq!(max_field_degree(5, 131), 512);
    let sizes = ["fibres-p5.json", "fibres-p5.bin"].map(max_file_size);
    assert_eq!(sizes, [16 << 20, 6 << 20]);
}

#[test]
fn the_curve_and_its_torsion() {
    let record = fibre(13, 5);
    record.with("/gamma", [0, 2]).is_rejected(Gamma, "gamma");
    record.with("/j", [6]).is_rejected(Model, "another j");
    fibre(2, 0)
        .with("/curve", [[0]; 5])
        .is_rejected(Model, "singular");
    // 1 + 4 * 3 = 13.
    record
        .with("/torsion/twist", [3, 0, 0, 0])
        .is_rejected(Torsion, "twist is zero");
    for record in [fibre(2, 0), fibre(3, 0), record] {
        record
            .with("/torsion/twist", [0; 4])
            .is_rejected(Torsion, "not on the curve");
        record
            .edit(|r| pop(&mut r["torsion"]["points"]))
            .is_rejected(Torsion, "is not 2");
        let first = record.get("/torsion/points/0");
        record
            .with("/torsion/points/1", first)
            .is_rejected(Torsion, "multiple of P");
    }
}

#[test]
fn the_pearls() {
    let record = fibre(13, 5);
    record
        .with("/isogeny_modulus", [0, 1])
        .with("/generator", [0])
        .with("/embedding", [0; 4])
        .is_rejected(Pearls, "does not hold the pearls");
    record
        .edit(|r| pop(&mut r["pearls"]))
        .is_rejected(Pearls, "not p + 1");
    record
        .with("/pearls/0/0", [0])
        .is_rejected(Pearls, "not reduced");
    record
        .with("/pearls/0/2", [1, 1])
        .is_rejected(Pearls, "not monic");
    record
        .edit(|r| list(&mut r["pearls"]).swap(0, 1))
        .is_rejected(Pearls, "not the kernel");
}

#[test]
fn no_automorphism_is_left_out_or_invented() {
    for (q, j, number) in [(2, 0, 12), (3, 0, 6), (11, 0, 3), (7, 6, 2), (13, 5, 1)] {
        let words = format!("has {number} automorphisms");
        fibre(q, j)
            .edit(|r| pop(&mut r["automorphisms"]))
            .is_rejected(Automorphisms, &words);
    }
    let record = fibre(7, 6);
    for (scale, shift, words) in [
        (1, 0, "do not increase"),
        (0, 0, "do not increase"),
        (2, 0, "does not take the curve to itself"),
        (6, 1, "does not take the curve to itself"),
    ] {
        let map = json!({"scale": [scale, 0], "shift": [shift, 0]});
        record
            .with("/automorphisms/1", map)
            .is_rejected(Automorphisms, words);
    }
}

#[test]
fn no_rational_point_is_left_out_or_invented() {
    let record = fibre(13, 5);
    record
        .edit(|r| pop(&mut r["points"]))
        .is_rejected(Points, "left out");
    record
        .edit(|r| repeat_last(&mut r["points"]))
        .is_rejected(Points, "listed twice");
    record
        .edit(|r| list(&mut r["points"]).swap(0, 1))
        .is_rejected(Points, "do not increase");
    record
        .with("/points/0/turn", record.get("/points/1/turn"))
        .is_rejected(Necklace, "to the next");
    // This fibre has no rational point.
    fibre(4, 0)
        .with("/points", [record.get("/points/0")])
        .is_rejected(Points, "not rational");
}

#[test]
fn the_cm_points_are_derived() {
    let edits: [fn(&mut Value); 3] = [pop, repeat_last, |cm| list(cm).swap(0, 1)];
    for edit in edits {
        fibre(13, 5)
            .edit(|r| edit(&mut r["cm"]))
            .is_rejected(Obligations, "not the CM points");
    }
}

#[test]
fn a_cm_point_reduces_to_no_other_point() {
    for record in [fibre(2, 0), fibre(3, 0), fibre(11, 0), fibre(13, 5)] {
        let [points, names] =
            ["/points", "/cm"].map(|key| record.get(key).as_array().unwrap().len());
        for place in (0..names).map(|i| format!("/cm/{i}/point")) {
            let next = (number(record.get(&place)) as usize + 1) % points;
            record
                .with(&place, next)
                .is_rejected(Reduction, "reduces to another point");
        }
        record
            .with("/cm/0/point", points)
            .is_rejected(Reduction, "has no point");
    }
}

#[test]
fn each_cm_point_has_its_one_kind_of_witness() {
    let kinds = [
        (fibre(2, 0), "/cm/0/combination"),
        (fibre(11, 0), "/cm/0/combination"),
        (fibre(2, 1), "/cm/0/frobenius"),
        (fibre(13, 5), "/cm/0/isogeny"),
    ];
    for (record, own) in &kinds {
        let bare = record.with(own, json!(null));
        bare.is_rejected(Reduction, "not of the kind");
        for (other, place) in kinds.iter().filter(|(_, place)| place != own) {
            for record in [record, &bare] {
                record
                    .with(place, other.get(place))
                    .is_rejected(Reduction, "not of the kind");
            }
        }
    }
    fibre(3, 2)
        .with("/cm/0/frobenius/shift/0", 1)
        .is_rejected(Automorphisms, "to itself");
    let record = fibre(13, 5);
    record
        .with("/cm/0/isogeny/sqrt_d", [1, 0])
        .is_rejected(Reduction, "not a root of D");
    record
        .with("/cm/0/isogeny/scale", [0, 0])
        .is_rejected(Reduction, "u is zero");
    record
        .with("/cm/0/isogeny/scale", [1, 0])
        .is_rejected(Reduction, "not an isomorphism");
    record
        .with("/cm/0/isogeny/matrix", [[1, 0], [0, 1]])
        .is_rejected(Reduction, "scalar");
    record
        .with("/cm/0/isogeny/matrix", [[0, 3], [1, 1]])
        .is_rejected(Reduction, "not that of");
}

#[test]
fn a_combination_generates_the_order_and_no_less() {
    // Mod 2, automorphism 0 is a sixth root of unity z, and automorphism 4 is the identity.
    let mod_2 = |index: usize, z: i16, one: i16| {
        let coefficients = [z, 0, 0, 0, one, 0, 0, 0, 0, 0, 0, 0];
        fibre(2, 0).with(&format!("/cm/{index}/combination"), coefficients)
    };
    mod_2(0, 1, 0).is_accepted();
    mod_2(0, 2, -1).is_rejected(Reduction, "discriminant -3");
    mod_2(0, 1, 1).is_rejected(Reduction, "trace 0 or 1");
    // 3z - 1 has discriminant -27, and 2z - 1 has discriminant -12.
    mod_2(4, 3, -1).is_rejected(Reduction, "larger order");
    let mod_3 = fibre(3, 0);
    mod_3
        .with("/cm/3/combination", [1, 2, 0, 0, 0, 0])
        .is_rejected(Reduction, "larger order");
    mod_3
        .with("/cm/0/combination", [1, 1])
        .is_rejected(Reduction, "one coefficient for each");
    mod_3
        .with("/cm/0/combination", [i16::MIN; 6])
        .is_rejected(Reduction, "discriminant -3");
}

#[test]
fn own_statements() {
    let own = |key: &str, value: Value| {
        let mut row = json!({
            "p": 5, "q": 11, "modulus": [0, 1], "j": [0], "curve": [[0], [0], [0], [0], [1]],
            "points": 2, "cm": [["-3"], ["-3r", "-67"]],
        });
        row[key] = value;
        json!({"fibres": [row]})
    };
    follows_from_v3(own("cm", json!([["-67", "-3r"], ["-3"]]))).unwrap();
    does_not_follow(own("cm", json!([["-3", "-67"], ["-3r"]])), "is false");
    does_not_follow(own("points", json!(3)), "is false");
    does_not_follow(own("j", json!([1])), "is false");
    does_not_follow(own("q", json!(17)), "not proved here");
    does_not_follow(
        own("curve", json!([[0], [0], [0], [0], [2]])),
        "not proved here",
    );
}

#[test]
fn a_list_of_points_needs_every_j_and_the_right_count() {
    let claiming_in = |archive: &str, rows: Value| {
        let read = |name: &str| original(&format!("../../v3/{archive}/{name}"));
        let mut fibres = read(STATEMENT)["fibres"].take();
        list(&mut fibres).retain(|row| row["p"] == 5);
        let statement = json!({"fibres": fibres, "point_lists": rows});
        let folder = Folder::of(&[]).with(STATEMENT, &statement);
        let folder = folder.with(CURVES, &read(CURVES));
        folder
            .with("fibres-p5.json", &read("fibres-p5.json"))
            .audit()
    };
    let row = |q: u32, count: u32| json!({"p": 5, "q": q, "count": count});
    let rejected = |archive, rows, step, words| {
        refused(claiming_in(archive, rows), ErrorKind::Rejected, step, words)
    };

    // X_ns^+(5) has genus 0, and two of its five points over F_4 are cusps.
    let audit = audit(&frozen("../v3/point_lists")).unwrap();
    assert!(audit.to_string().contains("all 5 points of X(F_4)"));
    assert!(
        audit
            .statement
            .trusted()
            .iter()
            .any(|theorem| theorem.name == "Cusps")
    );
    for key in ["counts", "point_lists"] {
        audit.implies(&typed(&json!({key: [row(4, 5)]}))).unwrap();
        let own = typed(&json!({key: [row(4, 3)]}));
        refused(
            audit.implies(&own),
            ErrorKind::Rejected,
            Step::Statement,
            "false",
        );
    }
    rejected("point_lists", json!([row(4, 3)]), Step::Count, "is 5");
    claiming_in("json", json!([row(2, 3)])).unwrap();
    // The two fibres over F_3 have all four points, but nothing shows that the third is empty.
    rejected(
        "json",
        json!([row(3, 4)]),
        Step::Obligations,
        "some j has no fibre",
    );
    rejected(
        "json",
        json!([row(2, 3), row(2, 3)]),
        Step::Statement,
        "do not increase",
    );
}

/// The record, over a prime field and of level 5, in the coordinates x - r and y - sx - t + rs.
fn on_another_model(record: &Record, [r, s, t]: [u32; 3], curve: [u32; 5]) -> Record {
    let l = number(record.get("/l"));
    let add_multiple = |sum: &mut Value, c: u32, term: &Value| {
        for (a, b) in list(sum).iter_mut().zip(term.as_array().unwrap()) {
            *a = json!((number(a) + c * number(b)) % l);
        }
    };
    let subtract = |element: &mut Value, c: u32| add_multiple(element, l - c, &json!([1]));
    record.with("/curve", curve.map(|a| [a])).edit(|record| {
        for point in list(&mut record["torsion"]["points"]) {
            subtract(&mut point[0], r);
            let x = point[0].clone();
            add_multiple(&mut point[1], l - s, &x);
            subtract(&mut point[1], t);
        }
        for pearl in list(&mut record["pearls"]) {
            let [linear, one] = [1, 2].map(|i| pearl[i].clone());
            add_multiple(&mut pearl[0], r, &linear);
            add_multiple(&mut pearl[0], r * r, &one);
            add_multiple(&mut pearl[1], 2 * r, &one);
        }
        for map in list(&mut record["automorphisms"]) {
            let scale = map["scale"].clone();
            add_multiple(&mut map["shift"], r, &scale);
            subtract(&mut map["shift"], r);
        }
    })
}

#[test]
fn a_long_model_has_the_same_fibre() {
    // Each model is PARI's `ellchangecurve(E, [1, r, s, t])`.
    for (q, j, change, curve) in [
        (13, 5, [2, 3, 5], [6, 10, 10, 9, 2]),
        (13, 5, [4, 1, 3], [2, 11, 6, 4, 11]),
        (11, 0, [2, 3, 5], [6, 8, 10, 4, 6]),
        (11, 0, [4, 1, 3], [2, 0, 6, 9, 1]),
        (7, 6, [2, 3, 5], [6, 4, 3, 4, 6]),
        (7, 6, [4, 1, 3], [2, 4, 6, 1, 3]),
    ] {
        on_another_model(&fibre(q, j), change, curve).is_accepted();
    }
}

#[test]
fn twice_an_automorphism_does_not_generate_the_order_of_conductor_2() {
    // Mod 3, automorphism 3 is a square root i of -1, and 2i has discriminant -16.
    let record = Record::of("fibres-p7.json", 1);
    assert_eq!(record.get("/cm/2/name"), "-16");
    record
        .with("/cm/2/combination", [0, 0, 0, 2, 0, 0])
        .is_rejected(Reduction, "larger order");
}

#[test]
fn a_relation_among_automorphisms_does_not_hide_a_larger_order() {
    // Mod 2, 1 + g_1 - g_10 = 0 and g_1 g_10 = -1. So this is 3z - 1 again, of discriminant -27.
    fibre(2, 0)
        .with("/cm/4/combination", [3, 1, 0, 0, 0, 0, 0, 0, 0, 0, -1, 0])
        .is_rejected(Reduction, "larger order");
}
