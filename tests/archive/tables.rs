//! A table of curves is one theorem, and an archive grows past the limits on one file.

use serde_json::json;
use sha2::{Digest, Sha256};

use super::Desk;

/// A thousand curves with no CM and a small height, and three of Cremona's with CM.
fn thousand(desk: &Desk) {
    let mut table = String::from("label,ainvs\n");
    for k in 1..=997 {
        table += &format!("row{k},\"[1,0,1,{k},{}]\"\n", k * k + 3);
    }
    table += "27a3,\"[0,0,1,0,0]\"\n121b1,\"[0,-1,1,-7,10]\"\n";
    table += "\"<b>49a1 & $x_1$ \\ \"\"é\"\"\",\"[1,-1,0,-2,-1]\"\n";
    desk.write("table.csv", table);
}

/// By the theory of CM, 11 is inert in -3, and 13 in -7 and -11.
#[test]
fn a_report_states_a_table_once() {
    let desk = Desk::new();
    thousand(&desk);
    desk.run("scan --p 11,13 table.csv --cert proof");
    let proved = desk.proved("proof");
    assert_eq!(
        (proved.named_curves.len(), proved.rational_points.len()),
        (1000, 2000)
    );

    let latex = desk.run("report proof --format latex --only rational-points");
    assert_eq!(
        latex.matches(r"\begin{necklacetheorem}").count(),
        1,
        "{latex}"
    );
    assert!(
        latex.contains("1000 elliptic curves") && !latex.contains("row1"),
        "{latex}"
    );
    let latex = latex.replace(r"\texttt{\char34}}", "");
    for row in [
        r"27a3 \> $11$ \> $1$ \> $-3$",
        r"121b1 \> $13$ \> $1$ \> $-11$",
    ] {
        assert!(latex.contains(row), "{row}: {latex}");
    }
    let html = desk.run("report proof --format html");
    assert!(
        html.contains("&lt;b&gt;49a1 &amp; $x_1$ \\ &quot;é&quot;"),
        "{html}"
    );
}

#[test]
fn a_bundle_and_an_addition_keep_the_names() {
    let desk = Desk::new();
    desk.write("first", "label,j\nA,8\nB,1\n");
    desk.write("second", "label,j\nB,1\nC\u{1b}D,2\n");
    desk.run("scan --p 3 first --cert one");
    desk.run("scan --p 3 second --cert two");
    desk.run("archive one two --format bincode --out both");
    desk.run("scan --p 5 second --cert one");
    desk.run("count --p 5 --q 7 --cert one");
    for folder in ["one", "both"] {
        let curves = desk.proved(folder).named_curves;
        let labels = Vec::from_iter(curves.into_iter().flat_map(|curve| curve.label));
        assert_eq!(labels, ["A", "B", "C D"]);
    }
}

#[test]
fn a_table_that_cannot_be_certified_is_refused_before_any_row_is_answered() {
    let desk = Desk::new();
    desk.write(
        "table",
        String::from_iter((1..3000).map(|k| format!("j:10^2000+{k}\n"))),
    );
    desk.refuses(
        "scan --p 3..199 table --cert proof",
        2,
        "divide the table or the primes",
    );
}

/// One file has room for 2,500 comparisons.
#[test]
fn the_records_of_one_level_are_divided_into_parts() {
    let desk = Desk::new();
    desk.run("compare --p 5 --l 1009 cm:-7 cm:-8 --cert proof");
    let primes = (1009_u64..).filter(|l| (2..=l.isqrt()).all(|d| l % d != 0));
    let primes = Vec::from_iter(primes.take(2501));
    // The j-invariants are -3375 and 8000, whose difference has no factor above 13.
    let records = primes[..2500].iter().map(|l| {
        let j = [(l - 3375 % l) % l, 8000 % l];
        json!({"l": l, "points": ["-7", "-8"], "j": j, "equal": false, "fibre": null})
    });
    let records = Vec::from_iter(records);
    let rows = records
        .iter()
        .map(|r| json!({"p": 5, "l": r["l"], "points": r["points"], "equal": false}));
    let statement = json!({"comparisons": Vec::from_iter(rows)});
    let file = json!({"format": "necklace/comparisons", "version": 1, "p": 5, "records": records});
    desk.write("proof/statement.json", statement.to_string());
    desk.write("proof/comparisons-p5.json", file.to_string());
    let mut files = desk.files("proof");
    files.remove("SHA256SUMS");
    let line = |(name, bytes): (String, Vec<u8>)| format!("{:x}  {name}\n", Sha256::digest(bytes));
    desk.write(
        "proof/SHA256SUMS",
        String::from_iter(files.into_iter().map(line)),
    );

    desk.run(&format!(
        "compare --p 5 --l {} cm:-7 cm:-8 --cert proof",
        primes[2500]
    ));
    assert!(desk.path("proof/comparisons-p5-2.json").exists());
    desk.run("compare --p 5 --l 7 cm:-7 cm:-163 --cert proof");
    desk.run("archive proof --format bincode --out bundle");
    assert_eq!(desk.proved("bundle").comparisons.len(), 2502);
}

/// 49a1 has a point for p = 13, of which this archive knows nothing.
#[test]
fn no_zero_is_implied_for_a_p_that_only_other_curves_have() {
    let desk = Desk::new();
    desk.write("first", "label,j\n49a1,-3375\n");
    desk.write("second", "label,j\n37a1,110592/37\n");
    desk.run("scan --p 5 first --cert proof");
    desk.run("scan --p 13 second --cert proof");
    let verdict = necklaces::archive::check(desk.path("proof"))
        .unwrap()
        .audit()
        .to_string();
    assert!(
        verdict.contains("Above \"37a1\", X(Q) has no point for p = 13."),
        "{verdict}"
    );
    let latex = desk.run("report proof --format latex");
    assert!(
        !verdict.contains("For those p") && !latex.contains("= 0$"),
        "{verdict}{latex}"
    );
}

#[test]
fn a_scan_that_could_not_be_added_is_refused_before_the_work() {
    let desk = Desk::new();
    desk.write("table", "label,j\nA,8\n");
    desk.run("scan --p 3 table --cert proof");
    desk.write("faulty", "label,j\nA,8\nfoo,bar,ainvs,ainvs\n");
    desk.refuses("scan --p 3 faulty --cert proof", 2, "faulty");
    desk.write("proof/rational_points-p3.json", "{}");
    desk.refuses("scan --p 5 table --cert proof", 1, "digest");
}
