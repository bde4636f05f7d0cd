//! Forged fibres: each witness made wrong, and forgeries that are consistent in themselves.

use num_bigint::BigInt;
use serde_json::json;

use super::*;
use crate::Step::{Field, Gamma, Model, Necklace, Obligations, Pair, Pearls, Reduction, Torsion};
use crate::arith::order_up_to_sign;
use crate::arith::{self, Element};
use crate::format::{Fibre, Rational};
use crate::proof::torsion::Basis;

const FIVE: &str = "injectivity-p5.json";
const SEVEN: &str = "injectivity-p7.json";

/// Edits the fibre p = 5, l = 13, j = 5, which holds -7, -8 = -163 and -28 = -67.
#[track_caller]
fn forged(step: Step, words: &str, edit: impl FnOnce(&mut Value)) -> Error {
    forged_at(13, 5, step, words, edit)
}

#[track_caller]
fn forged_at(l: u32, j: u32, step: Step, words: &str, edit: impl FnOnce(&mut Value)) -> Error {
    let is_it = |fibre: &Value| fibre["l"] == l && fibre["j"] == j;
    let error = rejects(FIVE, step, words, |v| edit(find(&mut v["records"], is_it)));
    assert_eq!((error.p, error.l, error.j), (Some(5), Some(l), Some(j)));
    error
}

/// Gives the first point these parts of the second point's witness.
fn borrow(fibre: &mut Value, keys: &[&str]) {
    keys.iter()
        .for_each(|key| fibre["points"][0][key] = fibre["points"][1][key].clone());
}

fn negate(residues: &mut Value, m: u32) {
    list(residues)
        .iter_mut()
        .for_each(|c| *c = json!((m - number(c)) % m));
}

#[test]
fn the_obligations_are_derived() {
    let error = rejects(SEVEN, Obligations, "missing", |v| {
        drop(list(&mut v["records"]).remove(0))
    });
    assert_eq!((error.l, error.j), (Some(5), Some(0)));
    rejects(SEVEN, Obligations, "missing", |v| pop(&mut v["records"]));
    rejects(SEVEN, Obligations, "missing", |v| v["records"] = json!([]));
    rejects(FIVE, Obligations, "missing", |v| {
        list(&mut v["records"]).retain(|f| f["l"] != 17)
    });
    rejects(SEVEN, Obligations, "no obligation needs", |v| {
        repeat_last(&mut v["records"])
    });
    rejects(SEVEN, Obligations, "missing", |v| v["p"] = json!(11));
    forged(Obligations, "not the CM points", |f| pop(&mut f["points"]));
    forged(Obligations, "not all pairs", |f| pop(&mut f["pairs"]));
    forged_at(11, 0, Obligations, "not the CM points", |f| {
        drop(list(&mut f["points"]).remove(1))
    });
}

#[test]
fn the_level_is_a_prime_within_the_limit() {
    for p in [0, 1, 2, 25, 512] {
        rejects(SEVEN, Obligations, "not an odd prime", |v| {
            v["p"] = json!(p)
        });
    }
    rejects(SEVEN, Obligations, "p >= 5", |v| v["p"] = json!(3));
    past_limit(SEVEN, Obligations, "limit of 512", |v| v["p"] = json!(513));
}

#[test]
fn models() {
    forged(Model, "not reduced", |f| add(&mut f["model"][1], 13));
    forged_at(11, 0, Model, "not reduced", |f| f["model"][0] = json!(11));
    forged(Model, "another j", |f| f["model"] = json!([1, 1]));
    forged_at(11, 0, Model, "singular", |f| f["model"] = json!([0, 0]));
    forged(Model, "counting gives 0", |f| f["trace"] = json!(2));
}

#[test]
fn an_ordinary_curve_is_refused_whatever_its_trace_is_said_to_be() {
    let curves = super::mutation::checked_curves();
    for trace in [0, -4] {
        let mut fibre: Fibre = typed(&original(FIVE)["records"][3]);
        (fibre.l, fibre.j, fibre.model, fibre.trace) = (13, 7, [1, 1], trace);
        let names: Vec<_> = fibre.points.iter().map(|point| point.name).collect();
        refused(
            crate::proof::fibre::check(&curves, 5, &names, &fibre),
            ErrorKind::Rejected,
            Model,
            "gives -4",
        );
    }
}

#[test]
fn gamma_and_xi() {
    forged(Gamma, "not irreducible", |f| f["gamma"] = json!([3, 2]));
    forged(Gamma, "not irreducible", |f| add(&mut f["gamma"][0], 5));
    // A root of x^2 - x + 1 has order 6, and one of x^2 + 2 has order 8.
    forged(Gamma, "does not generate", |f| f["gamma"] = json!([1, 1]));
    forged(Gamma, "does not generate", |f| {
        (f["gamma"], f["xi"]) = (json!([0, 2]), json!(0))
    });
    forged(Gamma, "xi is not", |f| bump(&mut f["xi"], 5));
    // Twice gamma is another generator, with the same xi and another turn.
    forged(Necklace, "characteristic polynomial", |f| {
        f["gamma"] = json!([2, 3])
    });
}

#[test]
fn fields() {
    forged(Field, "theta's polynomial is not irreducible", |f| {
        f["theta"] = json!([3, 2])
    });
    forged(Field, "not monic of degree 4", |f| {
        f["torsion"]["modulus"] = json!([2, 0, 1])
    });
    forged(Field, "not monic of degree 4", |f| {
        f["torsion"]["modulus"][4] = json!(2)
    });
    forged(Field, "not monic of degree 4", |f| {
        repeat_last(&mut f["torsion"]["modulus"])
    });
    forged(Field, "not reduced", |f| {
        f["torsion"]["modulus"][1] = json!(13)
    });
    // (z^2 + 2)(z^2 + 5) has no root, and divides z^(13^4) - z.
    forged(Field, "reducible", |f| {
        f["torsion"]["modulus"] = json!([10, 0, 7, 0, 1])
    });
    forged(Field, "not a root", |f| {
        f["embedding"] = json!([1, 0, 0, 0])
    });
    forged(Field, "not 4 residues", |f| pop(&mut f["embedding"]));
}

#[test]
fn bases() {
    forged(Torsion, "twist is zero", |f| {
        f["torsion"]["twist"] = json!([0, 0, 0, 0])
    });
    forged(Torsion, "not on the curve", |f| {
        bump(&mut f["torsion"]["twist"][0], 13)
    });
    forged(Torsion, "not on the curve", |f| {
        bump(&mut f["torsion"]["points"][1][0][0], 13)
    });
    forged(Torsion, "number of points", |f| {
        pop(&mut f["torsion"]["points"])
    });
    forged(Torsion, "number of points", |f| {
        repeat_last(&mut f["torsion"]["points"])
    });
    for i in [0, 1] {
        forged(Torsion, "y = 1", |f| {
            negate(&mut f["torsion"]["points"][i][1], 13)
        });
    }
    // The same points on w y^2 = x^3 + Ax + B, with 2y and w/4. One sign gives the second y < -y.
    for second in [2, 11] {
        forged(Torsion, "y = 1", |f| {
            for (place, c) in [("/twist", 10), ("/points/0/1", 2), ("/points/1/1", second)] {
                for residue in list(f["torsion"].pointer_mut(place).unwrap()) {
                    *residue = json!(number(residue) * c % 13);
                }
            }
        });
    }
    forged(Torsion, "multiple of P", |f| {
        f["torsion"]["points"][1] = f["torsion"]["points"][0].clone()
    });
    // A point with x = 0 on a curve with j = 0 has order 3.
    forged_at(11, 0, Torsion, "order 5", |f| {
        let point = json!([[0, 0], [1, 0]]);
        (f["torsion"]["twist"], f["torsion"]["points"]) =
            (json!([f["model"][1], 0]), json!([point, point]));
    });
}

/// Hands a forger the basis of a fibre, and the way to write an element of F_{l^2}.
fn with_basis<T>(
    p: u32,
    fibre: &Value,
    forge: impl FnOnce(&Basis, &dyn Fn(&Element) -> Value) -> T,
) -> T {
    let Fibre {
        l,
        model,
        torsion,
        embedding,
        ..
    } = typed(fibre);
    let field = arith::Field::new(l, &torsion.modulus, 2 * order_up_to_sign(l, p)).unwrap();
    let theta = field.element(&embedding).unwrap();
    let write = |x: &Element| {
        let mut all = (0..l * l).map(|i| [i / l, i % l]);
        json!(
            all.find(|&[a, b]| (field.integer(a) + theta.times(b)).residues() == x.residues())
                .unwrap()
        )
    };
    forge(&Basis::check(p, &field, model, &torsion).unwrap(), &write)
}

#[test]
fn a_dependent_basis() {
    for c in [2, 3] {
        forged(Torsion, "multiple of P", |f| {
            f["torsion"]["points"][1] = with_basis(5, f, |basis, _| {
                // The basis has w times the ordinates that are written, and P has y = 1.
                let [x, y] = basis.point([c, 0]).unwrap();
                let [_, w] = basis.point([1, 0]).unwrap();
                let y = y * w.inverse().unwrap();
                json!([x.residues(), y.residues().min(y.times(-1).residues())])
            });
        });
    }
}

#[test]
fn pearls() {
    forged(Pearls, "p + 1 pearls", |f| pop(&mut f["pearls"]));
    forged(Pearls, "not monic", |f| {
        f["pearls"][2] = json!([[0, 0], [0, 0], [0, 0]])
    });
    forged(Pearls, "not monic", |f| {
        list(&mut f["pearls"][2]).insert(0, json!([0, 0]))
    });
    forged(Pearls, "not reduced", |f| f["pearls"][2][0][1] = json!(13));
    forged(Pearls, "pearl 5 is not the kernel", |f| {
        bump(&mut f["pearls"][5][0][1], 13)
    });
    forged(Pearls, "pearl 1 is not the kernel", |f| {
        list(&mut f["pearls"]).swap(1, 2)
    });
}

/// Swaps one orbit of Frobenius among the roots of pearl 0 for an orbit in another subgroup.
fn mix_subgroups(p: u32, fibre: &mut Value, coset: &[u32]) {
    fibre["pearls"][0] = with_basis(p, fibre, |basis, write| {
        let field = basis.abscissa([1, 0]).field;
        let mut product = vec![field.integer(1)];
        for c in 1..=p / 2 {
            let [x, _] = basis
                .point(if coset.contains(&c) { [c, 0] } else { [0, c] })
                .unwrap();
            product.insert(0, field.integer(0));
            (1..product.len()).for_each(|i| product[i - 1] = &product[i - 1] - &product[i] * &x);
        }
        product.iter().map(write).collect()
    });
}

#[test]
fn a_factor_of_the_division_polynomial_that_is_not_a_kernel() {
    for coset in [[1], [2]] {
        forged_at(11, 0, Pearls, "pearl 0 is not the kernel", |f| {
            mix_subgroups(5, f, &coset)
        });
    }
    // These are the cosets of <-1, 5> mod 13, up to sign.
    for coset in [[1, 5], [2, 3], [4, 6]] {
        rejects(
            "comparisons-p13.json",
            Pearls,
            "pearl 0 is not the kernel",
            |v| {
                mix_subgroups(13, &mut v["records"][0]["fibre"], &coset);
            },
        );
    }
}

#[test]
fn reductions() {
    let error = forged(Reduction, "not a root of D", |f| borrow(f, &["sqrt_d"]));
    let place = "injectivity-p5.json: p = 5, l = 13, j = 5, D = -7, step `reduction`: ";
    assert!(error.to_string().starts_with(place), "{error}");
    forged(Reduction, "not that of the reduced", |f| {
        negate(&mut f["points"][0]["sqrt_d"], 13)
    });
    forged(Reduction, "degree", |f| {
        f["points"][4]["degree"] = json!(43)
    });
    forged(Reduction, "u is zero", |f| {
        f["points"][0]["isomorphism"] = json!([0, 0])
    });
    forged(Reduction, "not the least", |f| {
        negate(&mut f["points"][0]["isomorphism"], 13)
    });
    // 5^2 = -1 and 3^3 = 1 mod 13, so each of these keeps one of the two coefficients.
    for c in [5, 3] {
        forged(Reduction, "not an isomorphism", |f| {
            list(&mut f["points"][0]["isomorphism"])
                .iter_mut()
                .for_each(|u| *u = json!(number(u) * c % 13));
        });
    }
    forged(Reduction, "not reduced", |f| {
        add(&mut f["points"][0]["matrix"][0][0], 5)
    });
    forged(Reduction, "a scalar", |f| {
        f["points"][0]["matrix"] = json!([[2, 0], [0, 2]])
    });
    for column in [0, 1] {
        forged(Reduction, "not that of the reduced", |f| {
            let rows = list(&mut f["points"][0]["matrix"]);
            // The first change that leaves the eigenvalues distinct.
            let distinct = |m: &[Value]| {
                crate::arith::Matrix::read(5, typed(&json!(m)))
                    .unwrap()
                    .twice_trace_free()
                    .determinant()
                    != 0
            };
            while {
                bump(&mut rows[column][column], 5);
                !distinct(rows)
            } {}
        });
    }
}

#[test]
fn a_model_with_bad_reduction_is_not_reduced() {
    // The twist by 7 is a true curve for D = -7, and its reduction is y^2 = x^3.
    let mut curves = original(CURVES);
    let scale = |value: &mut Value, c: i64| {
        *value = json!((typed::<Rational>(value).0 * BigInt::from(c)).to_string());
    };
    let curve = &mut curves["curves"][2];
    scale(&mut curve["model"][0], 7 * 7);
    scale(&mut curve["model"][1], 7 * 7 * 7);
    list(&mut curve["endomorphisms"][0]["kernel"][0])
        .iter_mut()
        .for_each(|c| scale(c, 7));
    let outcome = Folder::of(&[STATEMENT, FIVE]).with(CURVES, &curves).audit();
    let error = refused(
        outcome,
        ErrorKind::Rejected,
        Reduction,
        "not an isomorphism",
    );
    assert_eq!((error.l, error.d.as_deref()), (Some(7), Some("-7")));
}

#[test]
fn one_points_witness_given_for_another() {
    forged(Reduction, "not that of the reduced", |f| {
        borrow(f, &["matrix", "turn", "necklace"])
    });
    forged(Reduction, "not a root of D", |f| {
        borrow(
            f,
            &[
                "sqrt_d",
                "isomorphism",
                "degree",
                "matrix",
                "turn",
                "necklace",
            ],
        );
    });
}

#[test]
fn necklaces() {
    forged(Necklace, "each once", |f| {
        pop(&mut f["points"][0]["necklace"])
    });
    forged(Necklace, "each once", |f| {
        f["points"][0]["necklace"][1] = json!(0)
    });
    forged(Necklace, "start with 0", |f| {
        list(&mut f["points"][0]["necklace"]).rotate_left(1)
    });
    forged(Necklace, "cross-ratio", |f| {
        list(&mut f["points"][0]["necklace"]).swap(1, 2)
    });
    forged(Necklace, "not reduced", |f| {
        add(&mut f["points"][0]["turn"][1][1], 5)
    });
    forged(Necklace, "characteristic polynomial", |f| {
        list(&mut f["points"][0]["turn"])
            .iter_mut()
            .for_each(|row| negate(row, 5));
    });
    forged(Necklace, "to the next", |f| {
        list(&mut f["points"][0]["necklace"])[1..].reverse()
    });
}

#[test]
fn a_true_necklace_that_is_not_the_cm_one() {
    forged(Necklace, "not a + b psi", |f| {
        borrow(f, &["turn", "necklace"])
    });
    forged(Necklace, "to the next", |f| borrow(f, &["necklace"]));
    // -3 and -3r share their endomorphism, and not their necklaces.
    forged_at(11, 0, Necklace, "not a + b psi", |f| {
        borrow(f, &["turn", "necklace"])
    });
    forged_at(11, 0, Necklace, "not a reflection", |f| {
        for key in ["turn", "necklace"] {
            f["points"][1][key] = f["points"][0][key].clone();
        }
    });
}

#[test]
fn every_automorphism_is_found_for_every_theta() {
    for l in [5, 7, 11, 13] {
        for small in (0..l * l).filter_map(|i| arith::Field::quadratic(l, [i / l, i % l])) {
            for (model, order) in [([0, 1], 6_u32), ([1, 0], 4), ([1, 1], 2)] {
                let all = (0..l * l).map(|i| small.element(&[i / l, i % l]).unwrap());
                let roots: Vec<_> = all.filter(|u| u.pow(order) == small.integer(1)).collect();
                let units = crate::proof::fibre::automorphisms::units(&small, model);
                assert!(units.len() == roots.len() && roots.iter().all(|u| units.contains(u)));
            }
        }
    }
}

#[test]
fn no_collision_can_be_left_out() {
    let mut needs_automorphism = 0;
    for name in [FIVE, SEVEN] {
        for (i, fibre) in list(&mut original(name)["records"]).iter_mut().enumerate() {
            for (k, pair) in list(&mut fibre["pairs"]).iter().enumerate() {
                if !pair["collision"].is_null() {
                    needs_automorphism +=
                        usize::from(pair["collision"]["automorphism"] != json!([1, 0]));
                    rejects(name, Pair, "left out", |v| {
                        v["records"][i]["pairs"][k]["collision"] = json!(null)
                    });
                }
            }
        }
    }
    assert!(
        needs_automorphism > 0,
        "no case hides a collision by ignoring an automorphism"
    );
}

#[test]
fn no_collision_can_be_invented() {
    let invent = |f: &mut Value, zeta: [u32; 2], permutation: Vec<usize>| {
        f["pairs"][0]["collision"] = json!({"automorphism": zeta, "permutation": permutation});
    };
    let error = forged(Pair, "does not carry", |f| {
        invent(f, [1, 0], (0..6).collect())
    });
    assert_eq!(error.d.as_deref(), Some("-7 and -8"));
    forged(Pair, "does not carry", |f| invent(f, [1, 0], vec![]));
    forged(Pair, "not a rotation or reflection", |f| {
        let [first, second] = [0, 1].map(|i| typed::<Vec<u32>>(&f["points"][i]["necklace"]));
        invent(
            f,
            [1, 0],
            first
                .iter()
                .map(|a| second.iter().position(|b| a == b).unwrap())
                .collect(),
        );
    });
    forged(Pair, "not an automorphism", |f| {
        invent(f, [12, 0], (0..6).collect())
    });
    forged_at(11, 0, Pair, "not an automorphism", |f| {
        invent(f, [10, 0], (0..6).collect())
    });
}

#[test]
fn automorphisms_are_found_up_to_the_bound_on_l() {
    // These are 3 mod 4, so x^2 + 1 is irreducible, and their squares do not fit in 32 bits.
    for l in [65_539, 1_048_571] {
        let small = arith::Field::quadratic(l, [0, 1]).unwrap();
        let units = crate::proof::fibre::automorphisms::units(&small, [0, 1]);
        assert_eq!(units.len(), 6);
        assert!(units.iter().all(|u| u.pow(6_u32) == small.integer(1)));
    }
}
