//! An answer in text fits a screen, and `--full` has the rest.

use crate::cli::answer;

#[test]
fn answers_fit_a_screen() {
    for line in [
        "reduce --p 13 --l 7 cm:-47",
        "reduce --p 13 --l 1019 cm:-824",
        "reduce --p 47 --l 1009 cm:-7",
        "fibre --p 23 --l 13 --j 5",
        "fibre --p 11 --q 2^6 --j 0",
        "compute --p 23 cm:-163",
        "compute --p 5 --field a^2+3 j:0",
        "intersect --p 3 cm:-10003 cm:-10012",
        "zeta --p 23 --l 47",
    ] {
        let text = answer(line);
        let rows: usize = text.lines().map(|row| row.len().div_ceil(100).max(1)).sum();
        assert!(rows <= 45, "{line} takes {rows} rows:\n{text}");
        assert!(text.contains("--full"), "{line}");
        assert!(
            !answer(&format!("{line} --full")).contains("--full"),
            "{line}"
        );
    }
}
