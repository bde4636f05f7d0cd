//! That an archive's statement has exactly the rows of its records, in order. The kernel proves
//! the statement, so this is a rule of form.

use necklace_kernel::Result;
use serde_json::json;

use super::form::increases;
use crate::format::{ClassificationClaim, Statement, needs_curves};

/// `recorded` has a row for each record.
pub(super) fn check_exact(
    claimed: &Statement,
    mut recorded: Statement,
    has_curves: bool,
) -> Result<()> {
    // These claims have no record of their own, so the statement asks for them.
    if let (Some(asked), Some(claim)) = (&claimed.classification, &mut recorded.classification) {
        claim.families.clone_from(&asked.families);
    }
    if let (Some(asked), Some(claim)) = (&claimed.injectivity, &mut recorded.injectivity) {
        claim.all_primes = asked.all_primes;
    }
    recorded
        .classification_by_necklaces
        .clone_from(&claimed.classification_by_necklaces);
    recorded.point_lists.clone_from(&claimed.point_lists);
    recorded.named_curves.clone_from(&claimed.named_curves);
    ensure!(
        *claimed == recorded,
        Statement,
        "`{}` does not have exactly one row for each record, in order",
        first_difference(claimed, &recorded)
    );

    let classifications = [
        &claimed.classification,
        &claimed.classification_by_necklaces,
    ];
    let are_ordered = classifications.into_iter().flatten().all(is_in_order)
        && increases(claimed.point_lists.iter().map(|row| (row.p, row.q)))
        && increases(&claimed.named_curves)
        && has_each_subject_once(claimed);
    ensure!(
        are_ordered,
        Statement,
        "its rows are repeated or out of order"
    );
    if claimed.classification_by_necklaces.is_some() {
        let has_all_primes = claimed
            .injectivity
            .as_ref()
            .is_some_and(|claim| claim.all_primes);
        ensure!(
            has_all_primes,
            Sieve,
            "the classification by necklaces needs `all_primes`"
        );
    }
    let has_forms = claimed.classification.is_some();
    let are_settled = claimed
        .comparisons
        .iter()
        .all(|row| row.l >= 5 || (row.p >= 5 && has_forms));
    ensure!(
        are_settled,
        Obligations,
        "a comparison mod 2 or 3 needs p >= 5 and the classification"
    );
    ensure!(
        needs_curves(claimed) || !has_curves,
        Statement,
        "no claim needs the CM curves"
    );
    ensure!(
        has_curves || !needs_curves(claimed),
        Curves,
        "the archive has no `curves` certificate"
    );
    Ok(())
}

/// Each file has its own records in order, so only two parts of one kind could share a subject.
fn has_each_subject_once(claimed: &Statement) -> bool {
    let bounds = claimed.rational_points.iter();
    increases(&claimed.counts)
        && increases(&claimed.comparisons)
        && increases(
            claimed
                .necklaces
                .iter()
                .map(|row| (row.p, &row.j, row.gamma)),
        )
        && increases(&claimed.fibres)
        && increases(bounds.map(|row| (row.p, &row.field, &row.j)))
        && increases(&claimed.meetings)
        && increases(&claimed.endomorphisms)
}

fn is_in_order(claim: &ClassificationClaim) -> bool {
    increases(&claim.families)
        && increases(&claim.sporadic)
        && claim.families.iter().all(|row| increases(row.points))
        && claim.sporadic.iter().all(|row| increases(row.points))
}

/// A key under which two statements differ.
fn first_difference(first: &Statement, second: &Statement) -> String {
    let [first, second] = [first, second].map(|statement| json!(statement));
    let objects = [&first, &second]
        .into_iter()
        .filter_map(|value| value.as_object());
    let mut keys = objects.flat_map(|object| object.keys());
    keys.find(|&key| first[key] != second[key])
        .cloned()
        .unwrap_or_default()
}
