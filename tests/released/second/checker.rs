//! The crate `necklace-check`.

use std::ops::ControlFlow;

use necklace_check::{
    Archive, Audit, Checked, Error, ErrorKind, Progress, Step,
    format::{
        Certificate, ClassificationClaim, FamilyClaim, PointName, SporadicClaim, Statement,
        TernaryWitness,
    },
    limits::{MAX_FIBRE_BYTES, MAX_OTHER_BYTES},
};
use serde::{Serialize, de::DeserializeOwned};

use super::Plain;

const _: u64 = MAX_FIBRE_BYTES;
const _: u64 = MAX_OTHER_BYTES;

const _: fn() = || {
    let _: fn(&TernaryWitness) -> SporadicClaim = TernaryWitness::claim;
};

const _: fn() = || {
    implement!(Progress: [Plain + Copy + Eq]);
    implement!(ClassificationClaim: [Plain + Clone + Default + Eq + Serialize + DeserializeOwned]);
    implement!(FamilyClaim, SporadicClaim: [Plain + Copy + Ord + Serialize + DeserializeOwned]);
    implement!(TernaryWitness: [Plain + Clone + Eq + Serialize + DeserializeOwned]);
};

const _: fn() = || {
    has_fields! { Progress { file: usize, files: usize, record: usize, records: usize } }
    has_fields! { Checked { forms: usize } }
    has_fields! { Statement { classification: Option<ClassificationClaim> } }
    has_exactly_fields! { ClassificationClaim {
        families: Vec<FamilyClaim>, sporadic: Vec<SporadicClaim>
    } }
    has_exactly_fields! { FamilyClaim { l: u32, points: [PointName; 2] } }
    has_exactly_fields! { SporadicClaim { p: u32, l: u32, points: [PointName; 2] } }
    has_exactly_fields! { TernaryWitness {
        p: u32, l: u32, points: [PointName; 2], form: [i16; 6], roots: [[i16; 3]; 2]
    } }
    let _: fn(Vec<TernaryWitness>) -> Certificate = Certificate::Classification;
};

/// This compiles only while the method asks no more of its callback.
#[allow(dead_code)]
fn audit_with(
    archive: &Archive,
    threads: usize,
    watch: impl Fn(Progress) -> ControlFlow<()> + Sync,
) -> Result<Audit, Error> {
    archive.audit_with(threads, watch)
}

/// A cast shows a variant's place, so new ones go last.
#[test]
fn variants_keep_their_numbers() {
    assert_eq!(ErrorKind::Cancelled as usize, 4);
    assert_eq!(Step::Form as usize, 24);
    assert_eq!(Step::Agreement as usize, 25);
}
