//! `scan`, on tables in every layout, and against `compute`.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    process::{Command, Output, Stdio},
};

use necklaces::{Level, NumberField, Point, input, rational_points};
use serde_json::{Value, json};

use crate::cli::{NECKLACE, certified, is_refused, list, repository, run_in, table};

fn sample(name: &str) -> String {
    fs::read_to_string(repository("tests/expected/tables").join(name)).unwrap()
}

pub(crate) fn run(flags: &str, content: impl AsRef<[u8]>) -> Output {
    let dir = tempfile::tempdir().unwrap();
    fs::write(dir.path().join("table"), content).unwrap();
    run_in(dir.path(), &format!("scan {flags} table"))
}

/// The exit status and the objects.
pub(crate) fn scan(flags: &str, content: impl AsRef<[u8]>) -> (i32, Vec<Value>) {
    let output = run(&format!("{flags} --json"), content);
    let text = String::from_utf8(output.stdout).unwrap();
    let objects = text.lines().map(|line| serde_json::from_str(line).unwrap());
    (output.status.code().unwrap(), objects.collect())
}

/// The values of one key, for a table that is answered whole.
#[track_caller]
pub(crate) fn column(flags: &str, content: impl AsRef<[u8]>, key: &str) -> Value {
    let (status, objects) = scan(flags, content);
    assert_eq!(status, 0, "{objects:?}");
    objects.iter().map(|object| object[key].clone()).collect()
}

#[test]
fn the_samples_give_the_answers_of_pari() {
    let expected = table::<4>("tables/answers.tsv");
    for name in ["allcurves.txt", "curves.csv", "pasted.txt"] {
        let (status, objects) = scan("--p 3..7", sample(name));
        let row = |object: &Value| ["line", "p", "points"].map(|key| object[key].to_string());
        let rows = expected
            .iter()
            .filter(|row| row[0] == name)
            .map(|row| &row[1..]);
        assert!(
            objects.iter().map(row).eq(rows) && status == 0,
            "{name}: {objects:?}"
        );
    }
    assert_eq!(
        column("--p 5", sample("allcurves.txt"), "label")[4],
        "121b1"
    );
    assert_eq!(
        column("--p 7", "[0,1]\n[0,-1,1,-7,10]", "necklaces"),
        json!([0, 1])
    );
}

#[test]
fn the_way_a_table_was_saved_does_not_matter() {
    let table = sample("curves.csv");
    let separated = |by: &str| {
        let rows = table.lines().map(|row| row.replacen(',', by, 2));
        Vec::from_iter(rows).join("\n")
    };
    let utf16 = format!("\u{feff}{}", separated("\t"));
    let variants = [
        table.replace('\n', "\r\n").into_bytes(),
        table.replace('\n', "\r").into_bytes(),
        table.replace('\n', "\n,,\n\n").into_bytes(),
        table.replace('"', "").into_bytes(),
        table
            .replace("label,field,ainvs", "Label, Base Field, A-Invariants")
            .into_bytes(),
        table.replace("E2", "\"E2\non two lines\"").into_bytes(),
        format!("\u{feff}My curves,,\n\n{table}").into_bytes(),
        separated(";").into_bytes(),
        separated("|").replace('"', "").into_bytes(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        utf16.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [b"Courbes \xe9lliptiques\n", table.as_bytes()].concat(),
    ];
    for (i, variant) in variants.iter().enumerate() {
        assert_eq!(
            column("--p 5", variant, "points"),
            json!([2, 0, 0, 0]),
            "variant {i}"
        );
    }
}

/// The curve 11a1 has two points for p = 5 over Q(sqrt 5), and none over Q.
#[test]
fn databases_name_their_fields_in_their_own_ways() {
    let lead = "# Each entry in the following data list has the form:";
    let link = |name: &str| format!("\"=HYPERLINK(\"\"https://example.org/\"\", \"\"{name}\"\")\"");
    let nested = "[[0, 0], [-1, 0], [1, 0], [-10, 0], [-20, 0]]";
    let label = "2.2.5.1-121.1-a2";
    for table in [
        "2.2.5.1 121.1 a 2 (11) 121 0,0;-1,0;1,0;-10,0;-20,0 0 [] 1".to_owned(),
        "2.2.5.1 121.1 a 2 [121,0,11] 121 0,0 -1,0 1,0 -10,0 -20,0 0 1".to_owned(),
        format!(
            "\n{lead}\n#    [Label, Base field, Weierstrass equation]\n\n\"{label}\"\t[-1, -1, 1]\t{nested}\n\n# Label --\n"
        ),
        format!(
            "{},{}\r\n{label},\"{nested}\"\r\n",
            link("label"),
            link("ainvs")
        ),
        "a1,a2,a3,a4,a6,field\n0,-1,1,-10,-20,x^2 - 5".to_owned(),
        "EllipticCurve(QuadraticField(5), [0,-1,1,-10,-20])".to_owned(),
    ] {
        assert_eq!(column("--p 5", &table, "points"), json!([2]), "{table}");
    }
    // With w^2 = w + 1, this is 11a1 after x -> x + w.
    let moved = "2.2.5.1 121.1 a 2 (11) 121 0,0;-1,3;1,0;-7,1;-20,-9";
    assert_eq!(column("--p 5", moved, "points"), json!([2]));
    assert_eq!(
        column("--p 5 --field a^2-5", "[0,-1,1,-10,-20]", "points"),
        json!([2])
    );
    assert_eq!(column("--p 5", "name,j\nE,-3375", "points"), json!([1]));

    let cubic = "3.1.23.1 1331.1 a 1 (11) 1331 0,0,0;-1,0,0;1,0,0;0,0,0;0,0,0";
    let error = |flags| scan(flags, cubic).1[0]["error"].to_string();
    assert!(error("--p 5").contains("--field"));
    assert!(error("--p 5 --field a^3-2").contains("does not fit"));
    assert_eq!(error("--p 5 --field a^3-a^2+1"), "null");
}

#[test]
fn no_row_is_lost_and_no_field_is_passed_over() {
    let curve = "\"[0,-1,1,-10,-20]\"";
    for (table, points) in [
        ("\ta4\ta6\tnote\n0\t-35\t-98\t\n".to_owned(), json!([1])),
        (format!("label,minpoly,ainvs\nx,a^2-5,{curve}"), json!([2])),
        (
            format!("field,field_poly,ainvs\na^2-5,,{curve}"),
            json!([2]),
        ),
        (format!("2.2.5.1,{curve}"), json!([2])),
        (
            format!("Table 1, curve, rank\nainvs,field\n{curve},a^2-5"),
            json!([2]),
        ),
        (
            format!("id,ainvs\nx,{curve}\nainvs,field\n{curve},a^2-5"),
            json!([0, 2]),
        ),
        (
            "# conductor, class, number, curve, rank, torsion\n49 a 1 [1,-1,0,-2,-1] 0 2".into(),
            json!([1]),
        ),
        ("# label,ainvs\nx,[-35,-98]".into(), json!([1])),
        ("j\n-3375\n5".into(), json!([1, 0])),
        ("label,j\nI,-3375\nJ,1/2\nK,8000".into(), json!([1, 0, 1])),
        ("label,equation\nJ,y^2=x^3-35*x-98".into(), json!([1])),
        ("id,curve,source\nA,j:-3375,j-invariant".into(), json!([1])),
        ("j,id\n5,x\nrank;id;j\n0;y;-3375".into(), json!([0, 1])),
        ("j,id\n5,x\nrank,id,j\n0,y,-3375".into(), json!([0, 1])),
        (
            "ainvs,a_1,a_2,a_3,a_4,a_6\n[1,-1,0,-2,-1],1,1,0,-1,0".into(),
            json!([1]),
        ),
        (
            "curve,a1,a2,a3,a4,a5,a6\n[1,-1,0,-2,-1],1,1,0,-1,0,0".into(),
            json!([1]),
        ),
        (format!("Curve,ainvs\n2.2.5.1-121.1-a2,{curve}"), json!([2])),
        (
            format!("id,ainvs,base_change\nx,{curve},2.2.5.1-121.1-a2"),
            json!([0]),
        ),
        (
            format!("id,Curve,ainvs\n1,2.2.5.1-121.1-a2,{curve}"),
            json!([2]),
        ),
        ("j,rank\n5,0\nrank,j\n0,-3375".into(), json!([0, 1])),
        ("ainvs\n[1,1]\nainvs\n[-35,-98]".into(), json!([0, 1])),
        ("j,N\n5,0\nN,j\n0,-3375".into(), json!([0, 1])),
        (",j\n0,5\n,j\n0,-3375".into(), json!([0, 1])),
        ("a4,a6\n1,1\na4,a6\n-35,-98".into(), json!([0, 1])),
        ("j,N\n5,0\na4,a6\n-35,-98".into(), json!([0, 1])),
        ("j,rank\n5,0\nmod-p image,j\n7,-3375".into(), json!([0, 1])),
        (
            "label,j\nA,5\nlabel,a,b,j\nB,1,2,-3375".into(),
            json!([0, 1]),
        ),
        ("label,j\nJ,\u{2212}3375\n1,8000".into(), json!([1, 1])),
        ("j,a1,a2,a3,a4,a5,a6\n-3375,1,1,0,-1,0,0".into(), json!([1])),
        ("j,id\n5,x\n,id,j\n0,y,-3375".into(), json!([0, 1])),
        ("id,j\n##,,\n#\ta,b\nx,-3375".into(), json!([1])),
        (
            "label,ainvs\n# rank 0, from Cremona\n#1,[-35,-98]\n# x,[1,1]".into(),
            json!([1]),
        ),
        (
            "EllipticCurve([1, 1])\nellinit([-35, -98])".into(),
            json!([0, 1]),
        ),
        (
            "id\tainvs\tnote\nx\t[1,1]\t\"\ny\t[-35,-98]\t\nz\t[1,1]\t\"".into(),
            json!([0, 1, 0]),
        ),
    ] {
        assert_eq!(column("--p 5", &table, "points"), points, "{table}");
    }
    let labelled_j = "label,j\nA,5\nJ,a-1\nJ,-a\nj,2-torsion\n7,x";
    let lines = column("--p 5 --field a^2-2", labelled_j, "line");
    assert_eq!(lines, json!([2, 3, 4, 6]));
    let labelled_j = "label,j\nJ,w\nJ,2w\n1,8000";
    let lines = column("--p 5 --field w^2-2", labelled_j, "line");
    assert_eq!(lines, json!([2, 3, 4]));
    let above = "[a,1]\nlabel,ainvs\nx,[a,2]";
    assert_eq!(column("--p 5 --field a^2+1", above, "line"), json!([1, 3]));
    for (table, cause) in [
        (
            "field,polynomial,ainvs\na^2-5,x^2-2,[1,1]",
            "different fields",
        ),
        ("a4,a6\n(7),1", "with a sign"),
        ("label,j\nA,(3375)", "with a sign"),
        ("label,j\nJ,(3375)", "with a sign"),
        ("source,j\n2.2.5.1-121.1-a2,5", "under 'source'"),
        ("source,id,j\n2.2.5.1-121.1-a2,x,5", "under 'source'"),
        (
            "label,id,j\n2.2.5.1-4.1-a1,2.2.8.1-4.1-a1,5",
            "different fields",
        ),
        (
            "field_label,field,ainvs\n2.2.5.1,a^2-2,[1,1]",
            "does not fit",
        ),
        ("label,ainvs,field\n#1,\"[1,1]\"", "2 cells"),
        ("My curves\n[1,1]", "title"),
    ] {
        let error = scan("--p 5", table).1[0]["error"].to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_bad_row_is_reported_and_the_others_are_answered() {
    let table = "label,ainvs\nA,\"[0,0]\"\nB,\"[1,2,3\nC,\"[0,-1,1,-7,10]\"\nD\nE,\"[1,1]\",7\n";
    let (status, objects) = scan("--p 7", table);
    assert_eq!((status, &objects[2]["points"]), (2, &json!(1)));
    for (i, cause) in [(0, "singular"), (1, "["), (3, "1 cells"), (4, "3 cells")] {
        assert_eq!(objects[i]["line"], i + 2);
        assert!(
            objects[i]["error"].as_str().unwrap().contains(cause),
            "{}",
            objects[i]
        );
    }
    let output = run("--p 7", table);
    assert_eq!(
        output.stdout,
        b"line\tlabel\tp\tpoints\tnecklaces\tfield\tj\tcm\n4\tC\t7\t1\t1\tQ\t-32768\t-11\n"
    );
    assert!(String::from_utf8_lossy(&output.stderr).contains("line 2: "));
}

#[test]
fn the_rows_above_a_refused_header_are_answered() {
    let (status, objects) = scan("--p 5", "id,j\nA,5\nB,-3375\nid,j,cm_field\nC,7,x");
    assert_eq!((status, objects.len()), (2, 2));
}

#[test]
fn a_line_that_could_be_a_header_or_a_bad_row_ends_the_scan() {
    for table in [
        "label,j\nA,5\nJ,w\n1,8000",
        "label,j\nA,5\nJ,\n1,8000",
        "j,rank\n5,0\nN/p,j\n7,-3375",
    ] {
        let output = run("--p 5 --json", table);
        assert_eq!(output.status.code(), Some(2), "{table}");
        assert_eq!(output.stdout.lines().count(), 1, "{table}");
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            message.contains("line 3 could be a new header"),
            "{message}"
        );
    }
}

#[test]
fn a_folder_for_the_proof_is_refused_before_any_row_is_read() {
    let output = run("--p 5 --cert table", "[1,1]");
    assert!(String::from_utf8_lossy(&output.stderr).contains("is a file"));
    assert_eq!(output.stdout, b"");
}

#[test]
fn a_file_that_cannot_be_read_names_the_cause() {
    for (content, cause) in [
        (&b""[..], "no curve"),
        (b"a4,a_5,a6\n1,1,1", "rename 'a_5'"),
        (b"\x1f\x8b\x08", "compressed"),
        (b"PK\x03\x04", "save the table as CSV"),
        (b"ainvs,ainvs\n1,2", "two columns"),
        (b"ainvs,its field\n1,2", "call it 'field'"),
    ] {
        let output = run("--p 5", content);
        assert_eq!(output.status.code(), Some(2));
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(cause),
            "{cause}"
        );
    }
    is_refused("scan --p 5 missing", "missing");
    is_refused("scan --p 211 missing", "limit");
}

#[test]
fn labels_stay_text_in_a_spreadsheet() {
    let labels = ["=1+1", "@x", "-2", "26e1", "1-2", "SEPT2", "a\tb", "11a1"];
    let rows = labels.map(|label| format!("{label};[1,1]\n")).concat();
    let text = String::from_utf8(run("--p 5", format!("label;ainvs\n{rows}")).stdout).unwrap();
    let cells = text
        .lines()
        .skip(1)
        .map(|row| row.split('\t').nth(1).unwrap());
    assert!(
        cells.eq([
            "'=1+1", "'@x", "'-2", "'26e1", "'1-2", "'SEPT2", "a b", "11a1"
        ]),
        "{text}"
    );
}

/// This holds the screen, the lists of integers and the CM curves to the plain way.
#[test]
fn a_scan_agrees_with_compute() {
    let mut curves = Vec::from_iter(
        (0..150).map(|n| format!("[{},0,{},{},{}]", n % 2, n % 3, n % 13 - 6, n * n % 41 + 50)),
    );
    curves.extend(
        [
            "j:0", "j:1728", "j:-3375", "j:8000", "j:1875", "[3,0]", "[0,5]",
        ]
        .map(String::from),
    );
    let (status, objects) = scan("--p 3..13", curves.join("\n"));
    assert_eq!((status, objects.len()), (0, 5 * curves.len()));
    for object in objects {
        let text = &curves[object["line"].as_u64().unwrap() as usize - 1];
        let Ok(Point::Curve(curve)) = input::point(text, &NumberField::rationals()) else {
            panic!("{text}");
        };
        let level = Level::new(object["p"].as_u64().unwrap()).unwrap();
        let points = rational_points(&level, &curve).unwrap_or_default();
        let necklaces = necklaces::rational_necklaces(&level, &curve).unwrap_or_default();
        assert_eq!(object["points"], points.len(), "{text} {object}");
        assert_eq!(object["necklaces"], necklaces.len(), "{text} {object}");
    }
}

#[test]
fn rows_are_answered_as_they_come_until_the_reader_leaves() {
    let mut command = Command::new(NECKLACE);
    command.args(["scan", "--p", "7", "--json", "-"]);
    let piped = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(b"[0,0,1,-1,0]\r\n").unwrap();
    let mut first = String::new();
    BufReader::new(child.stdout.take().unwrap())
        .read_line(&mut first)
        .unwrap();
    assert!(first.starts_with("{\"line\":1,"));
    while input.write_all(b"[0,0,1,-1,0]\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn one_archive_proves_the_table() {
    let path = repository("tests/expected/tables/allcurves.txt");
    let statement = certified(&format!("scan --p 3..7 {}", path.display()));
    let proved = list(&statement["rational_points"]).iter().map(|row| {
        assert_eq!(row["least"], row["most"]);
        [&row["p"], &row["most"]].map(Value::to_string)
    });
    let rows = table::<4>("tables/answers.tsv").into_iter();
    let rows = rows
        .filter(|row| row[0] == "allcurves.txt")
        .map(|[_, _, p, points]| [p, points]);
    let [mut proved, mut expected] = [Vec::from_iter(proved), Vec::from_iter(rows)];
    proved.sort();
    expected.sort();
    assert_eq!(proved, expected);
}

#[test]
#[ignore = "slow"]
fn slow_an_archive_holds_ten_thousand_rows() {
    let rows = String::from_iter((1..=10_000).map(|n| format!("[{n},{}]\n", n + 1)));
    let output = run("--p 5..13 --cert proof", rows);
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    assert_eq!(output.stdout.lines().count(), 40_001);
}
