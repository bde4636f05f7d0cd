//! `statement.json`: all that an archive claims.

use serde::{Deserialize, Deserializer, Serialize};

use super::{
    ClassificationClaim, ComparisonClaim, CountClaim, FibreClaim, FibreCountClaim, MeetingClaim,
    NecklaceClaim, PointName, RationalPointsClaim,
};

/// The claims of an archive. A claim that it does not make is left out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Statement {
    /// Where rational CM points meet, for every p and l.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub classification: Option<ClassificationClaim>,
    /// Where rational CM points meet for l >= 5, with the j-invariant.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub injectivity: Option<InjectivityClaim>,
    /// Values of #X(F_q).
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub counts: Vec<CountClaim>,
    /// Values of #X_j.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fibre_counts: Vec<FibreCountClaim>,
    /// Verdicts on two CM points mod l.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub comparisons: Vec<ComparisonClaim>,
    /// Rational necklaces of curves over Q.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub necklaces: Vec<NecklaceClaim>,
    /// The classification again, as it follows from `injectivity` and `fibres` with no form.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    pub classification_by_necklaces: Option<ClassificationClaim>,
    /// The rational points above single curves over finite fields.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fibres: Vec<FibreClaim>,
    /// Bounds on the number of points above single j-invariants in number fields.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rational_points: Vec<RationalPointsClaim>,
    /// The primes at which two CM divisors meet.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub meetings: Vec<MeetingClaim>,
    /// Values of #X(F_q), for fields in which `fibres` has every j.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub point_lists: Vec<CountClaim>,
}

/// For these p and every prime l >= 5 other than p, the listed CM points meet and no others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InjectivityClaim {
    /// The primes p that have a certificate.
    pub primes: Vec<u32>,
    /// Whether the claim extends to every prime p >= 5.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub all_primes: bool,
    /// The collisions between two Heegner points.
    pub collisions: Vec<CollisionClaim>,
    /// The collisions of `-3r`. A reader's statement that leaves them out is about Heegner
    /// points only.
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ramified_collisions: Option<Vec<CollisionClaim>>,
}

/// Two CM points of X_ns^+(p) with the same image in X(F_l).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CollisionClaim {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The common j-invariant mod l.
    pub j: u32,
    /// The two points, in order.
    pub points: [PointName; 2],
}

/// Reads a value that may be left out, but may not be `null`.
fn present<'a, T: Deserialize<'a>, D: Deserializer<'a>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

impl Statement {
    /// The classification, by whichever route it is claimed.
    pub(crate) fn any_classification(&self) -> Option<&ClassificationClaim> {
        self.classification
            .as_ref()
            .or(self.classification_by_necklaces.as_ref())
    }
}
