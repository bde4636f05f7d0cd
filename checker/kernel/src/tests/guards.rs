//! Witnesses that the shell would never hand over. The kernel must refuse them for itself.

use super::*;
use crate::Fact;
use crate::value::{CmName, Integer};
use crate::witness::{Meeting, PointBounds};

#[test]
fn the_level_is_checked_for_each_witness() {
    let points = [7, 8].map(|abs_d| CmName {
        abs_d,
        ramified: false,
    });
    let meeting = Meeting {
        points,
        primes: Vec::new(),
    };
    Fact::of_meeting(5, &meeting).unwrap();
    refused(
        Fact::of_meeting(25, &meeting),
        ErrorKind::Rejected,
        Step::Obligations,
        "odd prime",
    );
    refused(
        Fact::of_meeting(521, &meeting),
        ErrorKind::PastLimit,
        Step::Obligations,
        "512",
    );
}

#[test]
fn the_discriminant_of_a_meeting_is_bounded() {
    let points = [7, 5003].map(|abs_d| CmName {
        abs_d,
        ramified: false,
    });
    let meeting = Meeting {
        points,
        primes: Vec::new(),
    };
    refused(
        Fact::of_meeting(5, &meeting),
        ErrorKind::PastLimit,
        Step::Obligations,
        "5000",
    );
}

#[test]
fn the_degree_of_a_number_field_is_bounded() {
    let record = PointBounds {
        field: vec![Integer(1.into()); 14],
        j: Vec::new(),
        least: 0,
        most: 0,
        by_cm: false,
        irreducible: None,
        upper: None,
        lower: None,
        multiplier: None,
    };
    refused(
        Fact::of_bounds(5, &record),
        ErrorKind::PastLimit,
        Step::Irreducible,
        "12",
    );
}
