//! What only the library can compare: other gamma, and other presentations of the field.

use necklaces::{CmPoint, Error, Fibre, Level, Reduction, compare, reduce_cm};

use crate::cli::paper::{MOD_13, kernel};

fn cm(level: &Level, d: i64, l: u64) -> Reduction {
    reduce_cm(level, CmPoint::heegner(d).unwrap(), l).unwrap()
}

fn equal(first: &Reduction, second: &Reduction) -> bool {
    compare(first, second).unwrap().is_equal()
}

#[test]
fn gamma_changes_the_order_and_not_the_point() {
    for (p, l, j) in [(7, 13, 5), (7, 5, 0), (13, 7, 6), (11, 23, 0)] {
        let level = Level::new(p).unwrap();
        let usual = Fibre::new(&level, l, j).unwrap();
        let pairs = (0..p as i64).flat_map(|t| (0..p as i64).map(move |n| (t, n)));
        let mut reordered = false;
        for other in pairs.filter_map(|(t, n)| level.with_gamma(t, n).ok()) {
            for x in Fibre::new(&other, l, j).unwrap().points() {
                let same = usual.points().iter().filter(|y| equal(&x.point, &y.point));
                let [y] = Vec::from_iter(same)[..] else {
                    panic!("{other:?} has a point that is not one of the usual ones")
                };
                assert_eq!(x.cm, y.cm);
                reordered |= x.point.necklaces() != y.point.necklaces();
            }
        }
        assert!(reordered);
    }
}

#[test]
fn a_printed_necklace_is_recognised_in_another_presentation() {
    let level = Level::new(5).unwrap();
    // theta^2 = theta - 2 mod 13, so theta = 7 + 7z with z^2 = -7.
    let rewritten = |name| {
        let rewrite = |c: Vec<u32>| vec![(c[0] + 7 * c[1]) % 13, 7 * c[1] % 13];
        Vec::from_iter(kernel(&MOD_13, name).into_iter().map(rewrite))
    };
    let import = |names: &'static str| {
        let kernels = Vec::from_iter(names.split(' ').map(rewritten));
        Reduction::from_kernels(&level, 13, [1, 4], &[7, 0, 1], &kernels)
    };
    let point = import("C0 C2 C1' C1 C2' C0'").unwrap();
    let verdicts = [-7, -8, -28, -67, -163].map(|d| equal(&point, &cm(&level, d, 13)));
    assert_eq!(verdicts, [false, true, false, false, true]);
    for wrong in ["C0 C1' C2 C1 C2' C0'", "C0 C0 C1' C1 C2' C0'", "C0 C2"] {
        assert!(matches!(import(wrong), Err(Error::BadInput(_))), "{wrong}");
    }
}

#[test]
fn points_of_different_curves_or_characteristics_are_not_compared() {
    let [five, seven] = [5, 7].map(|p| Level::new(p).unwrap());
    for other in [cm(&seven, -8, 13), cm(&five, -8, 11)] {
        let outcome = compare(&cm(&five, -8, 13), &other);
        assert!(matches!(outcome, Err(Error::BadInput(_))));
    }
}
