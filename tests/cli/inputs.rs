//! Pasted fields, curves and primes, as the commands read them.

use crate::cli::{docs::Shell, table};

/// The exit status and all that is printed, for arguments with a shell's quotation marks.
fn run(shell: &Shell, arguments: &str) -> (i32, String) {
    let (_, printed) = shell.run(&format!("necklace {arguments} 2>&1; echo $?"));
    let (text, status) = printed.trim_end().rsplit_once('\n').unwrap();
    (status.parse().unwrap(), text.into())
}

#[test]
fn each_row_of_the_table_gives_its_result() {
    let shell = Shell::new();
    let tables = ["inputs.tsv", "special-inputs.tsv", "misreadings.tsv"];
    for [arguments, result] in tables.map(table).concat() {
        let (status, text) = run(&shell, &format!("{arguments} --json"));
        let json = || serde_json::from_str::<serde_json::Value>(&text).unwrap();
        let key = result.split(' ').next().unwrap();
        let found = match status {
            0 if key != "exit" => match &json()[key] {
                serde_json::Value::Array(items) => format!("{key} {}", items.len()),
                value => format!("{key} {value}"),
            },
            _ => format!("exit {status}"),
        };
        assert_eq!(found, result, "{arguments}: {text}");
    }
}

#[track_caller]
fn all_print(rows: &[(&str, i32, &str)]) {
    let shell = Shell::new();
    for (arguments, expected, words) in rows {
        let (status, text) = run(&shell, arguments);
        assert!(
            status == *expected && text.contains(words),
            "{arguments}: {status} {text}"
        );
    }
}

#[test]
fn a_disagreement_names_both_sides() {
    all_print(&[
        (
            "compute --p 5 --field 'a^2 + 1' 'EllipticCurve(QuadraticField(5), [1,1])'",
            2,
            "over Q[a]/(a^2 - 5), but --field gives Q[a]/(a^2 + 1)",
        ),
        (
            "fibre --p 7 --l 101 --curve 'ellinit([1,1], 419)'",
            2,
            "over F_419, but --l gives F_101",
        ),
        (
            "reduce --p 5 --l 11 --field 'a^2 - 2' --prime '(7, a + 3)' cm:-7",
            2,
            "above 7, but the prime given is l = 11",
        ),
        (
            "compare --p 5 --l 7 'EllipticCurve(QuadraticField(5), [1,1])' 'EllipticCurve(QuadraticField(3), [1,1])'",
            2,
            "over Q[a]/(a^2 - 5) and another over Q[a]/(a^2 - 3)",
        ),
    ]);
}

#[test]
fn every_answer_shows_what_was_read() {
    all_print(&[
        (
            "compute --p 7 'y^2 + y = x^3 - x'",
            1,
            "read: [0, 0, 1, -1, 0] over Q",
        ),
        (
            "compute --p 3 --field 'Q(i)' '[1,0,1,4,-6]'",
            0,
            "Q[i]/(i^2 + 1)\ncurve: [1, 0, 1, 4, -6]",
        ),
        (
            "reduce --p 11 --l 13 D=-7",
            1,
            "read: cm:-7 over Q, at the prime 13",
        ),
        (
            "reduce --p 5 --field 'a^2 - 2' --prime 'Fractional ideal (a + 3)' 49a1",
            0,
            "read: [1, -1, 0, -2, -1] over Q[a]/(a^2 - 2), at the prime (7, a + 3)",
        ),
        (
            "compare --p 5 --l 7 E_-7 cm:-163",
            0,
            "read: cm:-7 and cm:-163 over Q",
        ),
        (
            "fibre --p 5 --curve 'ellinit([14,4], 13)'",
            0,
            "\ncurve: y^2 = x^3 + x + 4",
        ),
    ]);
}

#[test]
fn an_answer_says_when_the_model_is_ours() {
    let shell = Shell::new();
    for (arguments, is_ours) in [
        ("fibre --p 3 --l 19 --j 5", true),
        (
            "fibre --p 3 --l 19 --curve 'EllipticCurveFromjInvariant(5)'",
            true,
        ),
        (
            "fibre --p 3 --curve 'EllipticCurve(j=5).change_ring(GF(19))'",
            true,
        ),
        ("fibre --p 3 --curve 'EllipticCurve(GF(19), j=5)'", false),
        ("compute --p 3 j:0", true),
        ("compute --p 3 'EllipticCurve(j=-216)'", true),
        ("compute --p 3 'ellfromj(-216)'", false),
        ("compute --p 3 '[0,1]'", false),
    ] {
        let (_, text) = run(&shell, arguments);
        assert_eq!(text.contains("the model is ours"), is_ours, "{arguments}");
        let (_, json) = run(&shell, &format!("{arguments} --json"));
        let json: serde_json::Value = serde_json::from_str(&json).unwrap();
        assert_eq!(json["our_model"], is_ours, "{arguments}");
    }
}
