//! The classification by necklaces, from the claims of the committed archive with some left out.

use serde_json::json;

use super::*;
use crate::ErrorKind::Rejected;
use crate::format::Statement;
use crate::proof::{Proof, own_statement};

fn committed() -> Statement {
    typed(&original("../../../../certs/statement.json"))
}

/// Concludes the edited statement, as if certificates had proved all its other claims.
fn concluded(edit: impl FnOnce(&mut Statement)) -> Result<Statement> {
    let mut claimed = committed();
    edit(&mut claimed);
    let mut statement = claimed.clone();
    statement.classification_by_necklaces = None;
    if let Some(claim) = &mut statement.injectivity {
        claim.all_primes = false;
    }
    let curves = Some(mutation::checked_curves());
    Proof { curves, statement }.conclude(&claimed)
}

#[test]
fn it_needs_no_form() {
    let proved = concluded(|s| s.classification = None).unwrap();
    assert_eq!(
        proved.classification_by_necklaces,
        committed().classification
    );
}

#[test]
fn it_needs_all_primes() {
    let edits: [fn(&mut Statement); 2] = [
        |s| s.injectivity = None,
        |s| s.injectivity.as_mut().unwrap().all_primes = false,
    ];
    for edit in edits {
        refused(concluded(edit), Rejected, Step::Sieve, "needs `all_primes`");
    }
}

#[test]
fn necklaces_need_each_fibre_at_2_and_3() {
    let needs = |outcome| refused(outcome, Rejected, Step::Obligations, "needs this fibre");
    for p in [5, 7, 11, 13, 17, 19, 23, 29, 31] {
        for l in [2, 3] {
            needs(concluded(|s| {
                s.fibres.retain(|row| (row.p, row.q) != (p, l))
            }));
        }
    }
    needs(concluded(|s| s.fibres[0].j = vec![1]));
}

#[test]
fn necklaces_and_forms_must_agree() {
    let outcome = concluded(|s| s.fibres[0].cm.clear());
    refused(
        outcome,
        Rejected,
        Step::Agreement,
        "different classifications",
    );
}

#[test]
fn no_collision_is_left_out_or_invented() {
    let outcome = concluded(|s| {
        s.classification = None;
        s.fibres[0].cm.clear();
    });
    refused(outcome, Rejected, Step::Statement, "do not prove");
    let outcome = concluded(|s| {
        let claim = s.classification_by_necklaces.as_mut().unwrap();
        claim.sporadic.remove(0);
    });
    refused(outcome, Rejected, Step::Statement, "leaves out");
}

#[test]
fn own_statements() {
    let both = committed();
    let claim = json!(both.classification);
    let [by_forms, by_necklaces]: [Statement; 2] =
        ["classification", "classification_by_necklaces"].map(|key| typed(&json!({key: claim})));
    own_statement::check(&by_necklaces, &both).unwrap();
    own_statement::check(&by_forms, &by_necklaces).unwrap();
    let outcome = own_statement::check(&by_necklaces, &by_forms);
    refused(outcome, Rejected, Step::Statement, "not proved here");

    let mut fewer = by_necklaces.clone();
    fewer
        .classification_by_necklaces
        .as_mut()
        .unwrap()
        .families
        .pop();
    let outcome = own_statement::check(&fewer, &both);
    refused(outcome, Rejected, Step::Statement, "is false");

    let row = json!({"p": 5, "l": 2, "points": ["-3", "-67"], "equal": true});
    own_statement::check(&typed(&json!({"comparisons": [row]})), &by_necklaces).unwrap();
}
