//! Facts that no witness could give, and the lists that the kernel derives for itself.

use super::*;
use crate::claim::{MeetingClaim, SporadicClaim};
use crate::deduce::sieve;
use crate::proof::fibre::CmClasses;
use crate::proof::{Shown, cm_points};
use crate::value::CmName;
use crate::{Fact, Facts};

fn name(text: &str) -> CmName {
    text.to_string().try_into().unwrap()
}

#[test]
fn the_two_routes_must_agree() {
    let points = ["-8", "-163"].map(name);
    let forms = Fact(Shown::Forms(vec![SporadicClaim {
        p: 5,
        l: 13,
        points,
    }]));
    let meeting = |primes| {
        Fact(Shown::Meeting(MeetingClaim {
            p: 5,
            points,
            primes,
        }))
    };
    Facts::new(None, [forms.clone(), meeting(vec![13])]).unwrap();
    let outcome = Facts::new(None, [forms.clone(), meeting(vec![])]);
    refused(outcome, ErrorKind::Rejected, Step::Agreement, "different");

    let fibre = |l| {
        let classes = CmClasses {
            p: 5,
            l,
            classes: vec![points.into()],
            uses_lifting: false,
        };
        Fact(Shown::Fibre(classes, None))
    };
    Facts::new(None, [forms.clone(), fibre(13)]).unwrap();
    refused(
        Facts::new(None, [forms, fibre(17)]),
        ErrorKind::Rejected,
        Step::Agreement,
        "different",
    );
}

/// The bounds are those of step 7 in the manual.
#[test]
fn the_sieve_leaves_open_the_levels_up_to_23_and_31() {
    assert_eq!(sieve::open_levels(5), [5, 7, 11, 13, 17, 19, 23]);
    assert_eq!(sieve::open_levels(2), [5, 7, 11, 13, 17, 19, 23, 29, 31]);
}

#[test]
fn the_finite_check_finds_the_rational_cm_points() {
    let names = |text: &str| Vec::from_iter(text.split(' ').map(name));
    assert_eq!(
        cm_points::rational(5),
        names("-3 -3r -7 -8 -12 -27 -28 -43 -67 -163")
    );
    assert_eq!(
        cm_points::rational(7),
        names("-3r -4 -8 -11 -16 -43 -67 -163")
    );
    // Above 7 it agrees with the lemma that is taken on trust.
    for p in [5, 7, 11, 13] {
        cm_points::confirm(p).unwrap();
    }
    // For p = 3 and D = -3 the matrix of sqrt D is nilpotent, and picks out no necklace.
    refused(
        cm_points::confirm(3),
        ErrorKind::Rejected,
        Step::Obligations,
        "have a name",
    );
}
