//! Bad input: the exit status, the cause, and nothing written.

use tempfile::tempdir;

use crate::cli::run_in;

#[track_caller]
fn refused(status: i32, cases: &[(&str, &str)]) {
    for (line, cause) in cases {
        let dir = tempdir().unwrap();
        let output = run_in(dir.path(), line);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{line}: {message}");
        assert!(message.contains(cause), "{line}: {message}");
        assert!(output.stdout.is_empty(), "{line}");
        assert_eq!(dir.path().read_dir().unwrap().count(), 0, "{line}");
    }
}

#[test]
fn bad_primes() {
    refused(
        2,
        &[
            ("fibre --p 9 --l 13 --j 5", "p = 9 is not an odd prime"),
            ("fibre --p 2 --l 13 --j 5", "p = 2 is not an odd prime"),
            ("fibre --p -5 --l 13 --j 5", "positive whole number"),
            ("fibre --p 5 --l 15 --j 5", "l = 15 is not prime"),
            ("fibre --p 5 --l 0 --j 5", "l = 0 is not prime"),
            ("reduce --p 5 --l 5 cm:-7", "l must differ from p"),
            ("fibre --p 5 --q 25 --j 1", "l must differ from p"),
            ("fibre --p 5 --q 12 --j 1", "not a prime power"),
            ("prove --p 15", "not prime"),
            ("prove --p 3", "the least is 5"),
            ("prove --p 24..28", "no prime"),
        ],
    );
}

#[test]
fn sizes_past_a_limit() {
    refused(
        2,
        &[
            ("fibre --p 223 --l 13 --j 5", "limit of 211"),
            ("reduce --p 5 --l 2147483659 cm:-7", "limit of 2^31"),
            ("reduce --p 5 --l 2^70 cm:-7", "limit of 2^64"),
            ("prove --p 5..2^60", "limit of 512"),
            ("prove --threads 0", "--threads"),
        ],
    );
}

#[test]
fn bad_curves_points_and_generators() {
    refused(
        2,
        &[
            ("fibre --p 5 --l 13 --curve [0,0]", "singular"),
            ("fibre --p 5 --l 31 --curve [1,1]", "singular over F_31"),
            ("fibre --p 5 --l 13 --j 1/13", "denominator"),
            ("fibre --p 5 --l 13 --j 4 --curve [1,4]", "j = 5 in F_13"),
            ("fibre --p 5 --l 13", "--j"),
            ("fibre --p 5 --l 13 --j 5 --gamma 0,2", "trace 1 and norm 2"),
            ("fibre --p 5 --l 13 --j 5 --gamma 1", "--gamma 1,2"),
            ("fibre --p 5 --l 13 --j 5 --svg none/f.svg", "none/f.svg"),
            ("reduce --p 5 --l 13 cm:-14", "not the discriminant"),
            ("reduce --p 5 --l 13 [-3,2]", "singular"),
            ("reduce --p 5 --l 13 11a1", "a-invariants"),
            ("prove --p 5,7 --gamma 1,2", "does not generate"),
            (
                "compare --p 3 --l 7 [-3,6] cm:-4 --cert proof",
                "two rational CM points",
            ),
        ],
    );
}

#[test]
fn points_that_do_not_exist() {
    refused(
        1,
        &[
            ("reduce --p 11 --l 13 cm:-7", "not inert"),
            ("reduce --p 7 --l 13 j:-3375 --svg f.svg", "not inert"),
            ("reduce --p 11 --l 13 cm:-3r", "only for p = 5 and 7"),
            ("compare --p 5 --l 7 cm:-7 cm:-4 --cert proof", "not inert"),
            ("reduce --p 7 --l 11 [0,0,1,-1,0]", "lies in no normaliser"),
        ],
    );
}

#[test]
fn divisors_that_have_no_intersection_number() {
    refused(
        2,
        &[
            ("intersect --p 5 cm:-23 cm:-23", "meets itself"),
            ("intersect --p 5 cm:-3r cm:-3r", "meets itself"),
            ("intersect --p 5 cm:-7 j:-3375", "both divisors are cm:-7"),
            ("intersect --p 5 cm:-7", "<POINT>"),
            ("intersect --p 5 cm:-7 cm:-13", "0 or 1 mod 4"),
            ("intersect --p 5 cm:-7 cm:8", "negative"),
            ("intersect --p 5 cm:-7 cm:-7r", "-7r is not"),
            ("intersect --p 5 cm:-7 cm:-100000003", "past the limit"),
            ("intersect --p 5 cm:-7 cm:-10^30", "past the limit"),
            ("intersect --p 5 cm:-7 j:5", "no complex multiplication"),
            ("intersect --p 9", "not an odd prime"),
        ],
    );
    refused(
        1,
        &[
            ("intersect --p 5 cm:-7 cm:-31", "it splits"),
            ("intersect --p 5 cm:-15 cm:-7", "it divides"),
            ("intersect --p 11 cm:-3r cm:-4", "only for p = 5 and 7"),
        ],
    );
}
