//! The kinds of certificate, and the keys of their files.

use necklace_kernel::value::at_most;
use serde::{Deserialize, Serialize};

use super::version3::BoundsOfVersion3;
use super::{
    CmFibreRecord, Comparison, Count, Curves, Encoding, EndomorphismWitness, FibreWitness, Meeting,
    PointBounds, RationalNecklace, TernaryWitness,
};

/// The latest version of the format.
pub(super) const VERSION: u32 = 4;

/// The content of one certificate file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Certificate {
    /// `curves`: the 13 CM curves.
    Curves(Curves),
    /// `injectivity-p<p>`: every fibre that holds CM points of two discriminants.
    Injectivity(Records<CmFibreRecord>),
    /// `counts-p<p>`: numbers of points.
    Counts(Records<Count>),
    /// `comparisons-p<p>`: single pairs of CM points.
    Comparisons(Records<Comparison>),
    /// `necklaces-p<p>`: rational necklaces over Q.
    Necklaces(Records<RationalNecklace>),
    /// `classification`: a witness for each sporadic collision, at any p and l.
    Classification(Vec<TernaryWitness>),
    /// `fibres-p<p>`: the fibres of curves over any finite fields.
    Fibres(Records<FibreWitness>),
    /// `rational_points-p<p>`: bounds on the points above j-invariants in number fields.
    RationalPoints(Records<PointBounds>),
    /// `meetings-p<p>`: where CM divisors meet.
    Meetings(Records<Meeting>),
    /// `endomorphisms`: complex multiplication over number fields, which serves every p.
    Endomorphisms(Vec<EndomorphismWitness>),
}

/// The records of one kind for one level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Records<T> {
    /// The level.
    pub p: u32,
    /// The records, in the order that the format fixes.
    pub records: Vec<T>,
}

impl<T> Records<T> {
    pub(super) fn map<U>(self, convert: impl Fn(T) -> U) -> Records<U> {
        let records = self.records.into_iter().map(convert).collect();
        Records { p: self.p, records }
    }
}

impl Certificate {
    /// The kind, as the format spells it, and the level if the kind has one.
    pub(crate) fn kind(&self) -> (&'static str, Option<u32>) {
        match self {
            Self::Curves(_) => ("curves", None),
            Self::Injectivity(file) => ("injectivity", Some(file.p)),
            Self::Counts(file) => ("counts", Some(file.p)),
            Self::Comparisons(file) => ("comparisons", Some(file.p)),
            Self::Necklaces(file) => ("necklaces", Some(file.p)),
            Self::Classification(_) => ("classification", None),
            Self::Fibres(file) => ("fibres", Some(file.p)),
            Self::RationalPoints(file) => ("rational_points", Some(file.p)),
            Self::Meetings(file) => ("meetings", Some(file.p)),
            Self::Endomorphisms(_) => ("endomorphisms", None),
        }
    }

    /// The first version of the format that can hold this, which is the one that its file names.
    pub(super) fn version(&self) -> u32 {
        match self {
            Self::Endomorphisms(_) => 4,
            Self::RationalPoints(file) if !file.records.iter().all(BoundsOfVersion3::can_hold) => 4,
            Self::Fibres(_) | Self::RationalPoints(_) | Self::Meetings(_) => 3,
            Self::Classification(_) => 2,
            Self::Comparisons(file) if file.records.iter().any(|row| matches!(row.l, 2 | 3)) => 2,
            _ => 1,
        }
    }

    /// The name of this certificate's file, such as `injectivity-p13.json`, if it is the first of
    /// its kind and level. See [`part_name`](super::part_name) for the others.
    pub fn file_name(&self, encoding: Encoding) -> String {
        match self.kind() {
            (kind, Some(p)) => format!("{kind}-p{p}.{}", encoding.extension()),
            (kind, None) => format!("{kind}.{}", encoding.extension()),
        }
    }
}

/// A file of `curves`. Its lists are owned when it is read, and borrowed when it is written.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CurvesFile<C, D> {
    pub(super) format: String,
    pub(super) version: u32,
    pub(super) curves: C,
    pub(super) differences: D,
}

/// A file with a level.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RecordsFile<R> {
    pub(super) format: String,
    pub(super) version: u32,
    pub(super) p: u32,
    pub(super) records: R,
}

/// A file of `classification` or `endomorphisms`.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WitnessesFile<R> {
    pub(super) format: String,
    pub(super) version: u32,
    pub(super) witnesses: R,
}

/// The records of a file that is read, of which there are at most `N`.
#[derive(Serialize, Deserialize)]
#[serde(transparent, bound(deserialize = "T: Deserialize<'de>"))]
pub(super) struct Few<T, const N: usize>(
    #[serde(deserialize_with = "at_most::<N, _, _>")] pub Vec<T>,
);
