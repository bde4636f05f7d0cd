//! `scan` answers for the curve in the file, or not at all.

use std::fs;

use serde_json::{Value, json};

use crate::cli::{
    repository,
    scan::{column, run, scan},
    table,
};

/// The points of each row, or `bad`.
fn outcome(flags: &str, content: impl AsRef<[u8]>) -> String {
    let (status, objects) = scan(flags, content);
    let word = |object: &Value| object.get("points").map_or("bad".into(), Value::to_string);
    let words = Vec::from_iter(objects.iter().map(word)).join(" ");
    let is_whole = !words.is_empty() && !words.contains("bad");
    assert_eq!(status, if is_whole { 0 } else { 2 }, "{objects:?}");
    words
}

#[test]
fn the_misread_tables_give_their_results() {
    for [file, flags, points, labels] in table::<4>("scans.tsv") {
        let content = fs::read(repository("tests/expected/scans").join(&file)).unwrap();
        let found = outcome(&flags, &content);
        let fits = |expected: &str| found == expected.replace("refused", "bad");
        assert!(points.split(" or ").any(fits), "{file} {flags}: {found}");
        if !labels.is_empty() {
            let labels = Vec::from_iter(labels.split(' '));
            assert_eq!(column(&flags, &content, "label"), json!(labels));
        }
    }
}

/// The conductors are PARI's. The second model is the first, scaled by a + 3 and by 1/2.
#[test]
fn a_label_is_held_against_the_polynomial() {
    let j = "j:(-106208*a + 51455)/31";
    for (label, curve) in [
        ("2.2.5.1-31.1-a1", "[1,a+1,a,a,0]"),
        ("31.1-a1", "[1,a+1,a,a,0]"),
        (
            "31.1-a1",
            "[(a+3)/2,(a+1)*(a+3)^2/4,a*(a+3)^3/8,a*(a+3)^4/16,0]",
        ),
        ("2.2.5.1-31.1-a1", j),
    ] {
        let over = |field| {
            outcome(
                "--p 7",
                format!("label;field;curve\n{label};{field};{curve}"),
            )
        };
        assert_eq!([over("a^2-a-1"), over("a^2-5")], ["0", "bad"], "{curve}");
    }
    assert_eq!(outcome("--p 7", "label,j\n121.1-a2,5"), "bad");
    assert_eq!(outcome("--p 7", "field,j\n2.2.20.1,5"), "bad");
}

#[test]
fn a_field_under_any_heading_is_noticed() {
    let row = |heading, cell| format!("{heading}\tainvs\n{cell}\t[0,-1,1,-10,-20]");
    for cell in ["2.2.5.1", "x^2-5", "Q(sqrt(5))", "Qsqrt5", "[-1, -1, 1]"] {
        let error = scan("--p 5", row("F", cell)).1[0]["error"].to_string();
        assert!(error.contains("under 'F'"), "{cell}: {error}");
    }
    for cell in [
        "5.120.0.1",
        "Q",
        "Z/5Z",
        "[1, 5, 25]",
        "-11^5",
        "Tate (1974)",
    ] {
        assert_eq!(outcome("--p 5", row("note", cell)), "0", "{cell}");
    }
    assert_eq!(outcome("--p 5", row("generator", "[5, 5, 1]")), "0");
}

#[test]
fn what_a_spreadsheet_lost_is_a_bad_row() {
    let errors = [
        "#N/A",
        "#NV",
        "#¡DIV/0!",
        "#ИМЯ?",
        "#NOM ?",
        "###",
        "Err:502",
    ];
    let dates = ["2024/10/12", "10-12-24", "2024-10", "12.10.2024", "1-Feb"];
    for cell in errors.into_iter().chain(dates) {
        for table in [
            format!("j\n{cell}\n8000"),
            format!("j,id\n{cell},x\n8000,y"),
            format!("a4,a6\n{cell},1\n-35,-98"),
            format!("j:8000\n{cell}\nj:8000"),
        ] {
            assert!(outcome("--p 5", &table).ends_with("bad 1"), "{table}");
        }
    }
    let honest = "j\n10/12\n-2^12*31^3/11^5\n# A NOTE\n-1//3";
    let j = json!(["5/6", "-122023936/161051", "-1/3"]);
    assert_eq!(column("--p 5", honest, "j"), j);
    assert_eq!(outcome("--p 5", "####\n# Mine\n####\nj:8000"), "1");
    assert_eq!(outcome("--p 5", "EllipticCurve([7//2, 1])"), "bad");
}

/// The irrational j is a root of PARI's `polclass(-15)`.
#[test]
fn each_row_shows_what_was_read() {
    let table = "field\tjinv\n\t[16581375, 1]\n2.2.5.1\t-52515,-85995\n2.2.5.1\t1/2,1";
    let field = "Q[a]/(a^2 - a - 1)";
    assert_eq!(column("--p 7", table, "field"), json!(["Q", field, field]));
    assert_eq!(column("--p 7", table, "cm"), json!([-28, -15, null]));
    assert_eq!(column("--p 7", table, "j")[2], "a + 1/2");
    assert_eq!(column("--p 7", "[0,0,1,-1,0]", "j"), json!(["110592/37"]));
    // The screen settles the first of these, and the second has a point.
    assert_eq!(
        column("--p 7", "[0,0,1,-1,0]\n[-35,-98]", "curve"),
        json!(["[0, 0, 1, -1, 0]", "[0, 0, 0, -35, -98]"])
    );
}

#[test]
fn a_download_may_give_its_polynomial_in_x() {
    let lead = "# Each entry in the following data list has the form:";
    for (heading, cell, j) in [
        ("Weierstrass equation", r#""{y}^2={x}^{3}+a{x}""#, "1728"),
        ("j-invariant", "\"1,2,0\"", "2*a + 1"),
        ("j-invariant", "[1, 2, 0]", "2*a + 1"),
    ] {
        let headings = format!("# [Base field, Base field defining polynomial, {heading}]");
        let table = format!("{lead}\n{headings}\n\"3.1.23.1\"\tx^3 - x^2 + 1\t{cell}");
        assert_eq!(column("--p 5", table, "j"), json!([j]));
    }
}

#[test]
fn latin_1_keeps_its_letters_and_exponents() {
    let table = b"label,equation\nCourbe \xe9,y\xb2 = x\xb3 - 35x - 98\n";
    assert_eq!(column("--p 5", table, "label"), json!(["Courbe é"]));
    assert_eq!(outcome("--p 5", b"y\xb2 = x\xb3 - 35x - 98\n"), "1");
}

#[test]
fn a_fault_of_the_whole_file_is_reported_once() {
    for (line, cause) in [
        (
            "{\"label\": \"a\", \"ainvs\": [0, 0, 1, -1, 0]}",
            "JSON Lines",
        ),
        ("K.<a> = NumberField(x^2 - 5)", "script"),
        ("data := [", "script"),
        (
            "3.1.23.1 1331.1 a 1 (11) 1331 0,0,0;-1,0,0;1,0,0;0,0,0;0,0,0",
            "--field",
        ),
    ] {
        let output = run("--p 5", format!("{line}\n").repeat(500));
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2));
        assert_eq!(errors.matches(cause).count(), 1);
        assert!(errors.lines().count() <= 2, "{errors}");
    }
}

#[test]
fn no_part_of_a_row_that_bears_on_its_field_is_passed_over() {
    let curve = "[0,-1,1,-10,-20]";
    let over_5 = "--p 5 --field a^2-5";
    let cubic = "3.3.81.1-19.1-a1\ta^3-a^2-2*a+1\t[1,a+1,a,a,0]";
    for (flags, table) in [
        (over_5, "conductor_norm\tainvs\n31\t[1,a+1,a,a,0]".into()),
        (over_5, "label\tjinv\nA\t[1728,5]".into()),
        (over_5, format!("base\tainvs\nQ\t{curve}")),
        (over_5, format!("base\tainvs\n1.1.1.1\t{curve}")),
        ("--p 5", format!("ec_label\tfield\tainvs\n{cubic}")),
        ("--p 5", format!("base\tainvs\nQ(phi)\t{curve}")),
        ("--p 5", format!("F\tainvs\n-5,0,1\t{curve}")),
        ("--p 5", format!("11a1:{curve}:x^2-5")),
        ("--p 5", format!("[2.2.5.1]:{curve}:E")),
        ("--p 5", format!("[0,0,1,-1,0]:{curve}")),
        ("--p 5", "j:10/12/24".into()),
        ("--p 5", "j\n#Fehler".into()),
    ] {
        assert_eq!(outcome(flags, &table), "bad", "{table}");
    }
    let honest = format!("CM\tfrob\tP\tainvs\nQ(sqrt(-3))\tx^2+2*x+2\t[1,0,1]\t{curve}");
    assert_eq!(outcome("--p 5", honest), "0");
    assert_eq!(outcome("--p 5", "from Cremona (2020)\nj:8000"), "bad 1");
}

#[test]
fn files_in_two_encodings_may_be_joined() {
    let table = ["label,j\nCafé,8000\n".as_bytes(), b"Caf\xe9,8000\n"].concat();
    assert_eq!(column("--p 5", table, "label"), json!(["Café", "Café"]));
}
