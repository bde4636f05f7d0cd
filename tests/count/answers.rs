use serde_json::json;

use crate::count::{count, expected::rows, json};

const COUNTS: &str = include_str!("../expected/counts.tsv");
const FIBRES: &str = include_str!("../expected/fibres.tsv");

fn number(text: &str) -> u64 {
    text.parse().unwrap()
}

#[test]
fn every_expected_count() {
    let rows = rows(COUNTS);
    assert_eq!(rows.len(), 275);
    for row in rows {
        assert_eq!(
            count(&["--p", row[0], "--q", row[1]]),
            format!("{}\n", row[2]),
            "{row:?}"
        );
    }
}

#[test]
fn the_papers_table_in_one_run() {
    let is_listed = |q: u64| (5..50).contains(&q) && (2..q).all(|d| !q.is_multiple_of(d));
    let mut expected = rows(COUNTS);
    expected.retain(|row| is_listed(number(row[1])));
    assert_eq!(expected.len(), 156);
    let table = count(&["--p", "5..50", "--ell", "5..50"]);
    assert!(table.starts_with("p\tq\tcount\n"));
    assert_eq!(rows(&table), expected);
}

#[test]
fn a_range_of_q_has_the_prime_powers_and_skips_powers_of_p() {
    let table = count(&["--p", "3", "--q", "2^4, 2..9, 7"]);
    assert_eq!(
        table,
        "p\tq\tcount\n3\t2\t3\n3\t4\t5\n3\t5\t6\n3\t7\t8\n3\t8\t9\n3\t16\t17\n"
    );
}

#[test]
fn fibres_add_up_to_every_expected_count() {
    for row in rows(COUNTS)
        .into_iter()
        .filter(|row| number(row[1]) <= 1 << 17)
    {
        let fibres = necklaces::count::fibres(number(row[0]), number(row[1])).unwrap();
        let sizes: Vec<u64> = fibres.iter().map(|(_, points)| points).collect();
        assert_eq!(sizes.len() as u64, number(row[1]));
        assert_eq!(
            sizes.iter().sum::<u64>() + fibres.cusps(),
            number(row[2]),
            "{row:?}"
        );
    }
}

#[test]
fn every_fibre_of_the_proposition() {
    let rows = rows(FIBRES);
    assert_eq!(rows.len(), 423);
    for row in rows {
        let answer = json(&["--p", row[0], "--q", row[1], "--fibres"]);
        let j = number(row[2]);
        assert_eq!(
            answer["fibres"][j as usize],
            json!({"j": j, "count": number(row[3])}),
            "{row:?}"
        );
    }
}

#[test]
fn the_keys_of_the_json() {
    let entry = json!({"count": 66, "p": 13, "q": 47});
    assert_eq!(json(&["--p", "13", "--q", "47"]), entry);
    assert_eq!(
        json(&["--p", "13", "--q", "47..48"]),
        json!({"counts": [entry]})
    );
    // For p = 3 the points above j are its cube roots.
    let fibres = [([0, 0], 1), ([1, 0], 3), ([0, 1], 0), ([1, 1], 0)]
        .map(|(j, n)| json!({"j": j, "count": n}));
    assert_eq!(
        json(&["--p", "3", "--q", "4", "--fibres"]),
        json!({"count": 5, "p": 3, "q": 4, "l": 2, "modulus": [1, 1, 1], "cusps": 1, "fibres": fibres})
    );
}

#[test]
fn fibres_as_text_name_the_field() {
    let expected = "\
X_ns^+(3) over F_4 = F_2[z]/(z^2 + z + 1)
j      points
0      1
1      3
z      0
z + 1  0
cusps  1
total  5
";
    assert_eq!(count(&["--p", "3", "--q", "2^2", "--fibres"]), expected);
}

#[test]
fn every_answer_can_be_typeset() {
    let latex = |flags: &str| {
        count(&Vec::from_iter(
            flags.split(' ').chain(["--format", "latex"]),
        ))
    };
    assert_eq!(
        latex("--p 13 --q 47"),
        "$\\#X_{\\mathrm{ns}}^{+}(13)(\\mathbf{F}_{47}) = 66$\n"
    );
    let table = latex("--p 5..50 --l 5..50");
    assert!(table.contains(r"$p$ & $r$ & $q = 5$ & $7$ & $11$ "));
    assert!(table.contains(
        r"$37$ & $4$ & $21$ & $21$ & $41$ & $23$ & $50$ & $49$ & $73$ & $72$ & $69$ & & $83$ & $65$ & $111$ \\"
    ));
    assert!(latex("--p 5 --q 13 --fibres").contains(r"$5$ \> $4$ \\"));
}
