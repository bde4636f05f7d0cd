//! Witnesses that only another shell could hand to the kernel.

use necklace_check::format::{Certificate, FibreWitness, Verdicts};
use necklace_check::{Archive, ErrorKind, Step};
use necklace_kernel::{CmCurves, Fact};

use crate::common::{refused, source};

fn certificate(folder: &str, name: &str) -> Certificate {
    Archive::open(&source(folder))
        .unwrap()
        .certificate(name)
        .unwrap()
}

fn whole_fibres() -> (CmCurves, Vec<FibreWitness>) {
    let files = ["curves.json", "fibres-p5.json"].map(|name| certificate("v3/json", name));
    let [Certificate::Curves(curves), Certificate::Fibres(file)] = files else {
        panic!("the files have other kinds")
    };
    (CmCurves::check(curves).unwrap(), file.records)
}

#[test]
fn verdicts_need_a_prime_field_of_at_least_5_elements() {
    let (curves, mut fibres) = whole_fibres();
    fibres.retain(|fibre| fibre.l < 5 || fibre.q() > fibre.l);
    assert!(fibres.iter().any(|fibre| fibre.q() == 2) && fibres.iter().any(|fibre| fibre.l >= 5));
    for mut fibre in fibres {
        fibre.verdicts = Some(Verdicts {
            trace: 0,
            xi: 0,
            pairs: Vec::new(),
        });
        let outcome = Fact::of_fibre(5, &fibre, &curves);
        refused(
            outcome,
            ErrorKind::Rejected,
            Step::Obligations,
            "prime field",
        );
    }
}

#[test]
fn the_size_of_a_field_fits_in_a_word() {
    let (curves, mut fibres) = whole_fibres();
    fibres[0].modulus = vec![1; 33];
    let outcome = Fact::of_fibre(5, &fibres[0], &curves);
    refused(outcome, ErrorKind::PastLimit, Step::Obligations, "32 bits");
}

#[test]
fn a_form_and_its_roots_may_have_any_basis() {
    let Certificate::Classification(mut witnesses) = certificate("v2/json", "classification.json")
    else {
        panic!("the file has another kind")
    };
    for _ in 0..2 {
        for witness in &mut witnesses {
            let [a, b, c, u, v, w] = witness.form;
            witness.form = [b, c, a, v, w, u];
            witness.roots = witness.roots.map(|[x, y, z]| [y, z, x]);
        }
        Fact::of_forms(&witnesses).unwrap();
    }
}
