use necklaces::{Error, count};

use crate::count::run;

#[test]
fn bad_input_exits_with_the_cause_and_an_example() {
    let cases = [
        ("--p 15 --q 47", "p = 15 is not prime", "13"),
        ("--p 2 --q 47", "too small", "13"),
        ("--p -5 --q 47", "not a positive whole number", "13"),
        ("--p 1000003 --q 47", "limit of 1000000", "13"),
        ("--p 13 --q 12", "q = 12 is not a prime power", "--q 47"),
        ("--p 13 --q 1", "q = 1 is not a prime power", "--q 47"),
        ("--p 13 --q 0", "q = 0 is not a prime power", "--q 47"),
        ("--p 13 --q 4.7", "not a positive whole number", "--q 47"),
        ("--p 13 --q 2^70", "limit", "--q 47"),
        ("--p 13 --q 33..36", "no prime power in 33..36", "5..50"),
        ("--p 13 --l 49", "l = 49 is not a prime", "--l 47"),
        ("--p 13 --q 13", "bad reduction", "q = 47"),
        ("--p 47 --q 47^2", "bad reduction", "q = 43"),
        ("--p 13 --q 13,169", "bad reduction", "q = 47"),
        ("--p 13 --q 10000000019", "limit of 10000000000", "q = 47"),
        ("--p 13 --q 131101 --fibres", "limit of 131072", "2^10"),
        ("--p 13 --q 5,7 --fibres", "one p and one q", "--q 47"),
        (
            "--p 13 --q 10^9..10^10",
            "limit of 100000000000",
            "in parts",
        ),
        (
            "--p 3..5000 --q 2..5000",
            "limit of 100000 entries",
            "in parts",
        ),
        ("--p 13 --q 1,009", "separators", "1009"),
        ("--p 13", "required", "--q"),
    ];
    for (line, cause, example) in cases {
        let output = run(&line.split(' ').collect::<Vec<_>>());
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{line}");
        assert!(
            message.contains(cause) && message.contains(example),
            "{line}: {message}"
        );
        assert!(output.stdout.is_empty(), "{line}");
    }
}

#[test]
fn the_library_tells_bad_input_from_a_limit() {
    for (p, q) in [(0, 7), (2, 7), (9, 7), (5, 6), (5, 1), (5, 125)] {
        assert!(
            matches!(count::points(p, q), Err(Error::BadInput(_))),
            "{p}, {q}"
        );
        assert!(
            matches!(count::fibres(p, q), Err(Error::BadInput(_))),
            "{p}, {q}"
        );
    }
    for (p, q) in [(1_000_003, 7), (5, 1 << 34), (5, u64::MAX)] {
        assert!(
            matches!(count::points(p, q), Err(Error::PastLimit(_))),
            "{p}, {q}"
        );
    }
    assert!(matches!(
        count::fibres(5, 1 << 18),
        Err(Error::PastLimit(_))
    ));
    assert_eq!(count::fibres(3, 1 << 17).unwrap().total(), (1 << 17) + 1);
}
