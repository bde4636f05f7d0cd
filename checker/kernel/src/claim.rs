//! What can be claimed. A [`Statement`] is the content of `statement.json`.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Deserializer, Serialize};

use crate::value::{CmName, Integer, Rational, at_most};

/// The claims of an archive. A claim that it does not make is left out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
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
    /// Complex multiplication of curves over number fields.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub endomorphisms: Vec<EndomorphismClaim>,
    /// The curves of a table, whose j-invariants have rows in `rational_points`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub named_curves: Vec<NamedCurveClaim>,
}

/// For all primes p >= 5 and l other than p, the listed CM points meet mod l and no others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClassificationClaim {
    /// The collisions that happen for infinitely many p.
    pub families: Vec<FamilyClaim>,
    /// All the others.
    pub sporadic: Vec<SporadicClaim>,
}

/// Two Heegner points that meet mod l for every p in which their discriminants are inert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FamilyClaim {
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [CmName; 2],
}

/// Two CM points of X_ns^+(p) that meet mod l, and are in no family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SporadicClaim {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [CmName; 2],
}

/// For these p and every prime l >= 5 other than p, the listed CM points meet and no others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InjectivityClaim {
    /// The primes p that have a certificate.
    pub primes: Vec<u32>,
    /// Whether the claim extends to every prime p >= 5.
    #[serde(default, skip_serializing_if = "core::ops::Not::not")]
    pub all_primes: bool,
    /// The collisions between two Heegner points.
    pub collisions: Vec<CollisionClaim>,
    /// The collisions of `-3r`. A reader's statement that has neither this list nor that point is
    /// about Heegner points only.
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ramified_collisions: Option<Vec<CollisionClaim>>,
}

impl InjectivityClaim {
    /// The collisions of both lists.
    pub fn rows(&self) -> impl Iterator<Item = &CollisionClaim> {
        self.collisions
            .iter()
            .chain(self.ramified_collisions.iter().flatten())
    }

    /// Whether it speaks of `-3r`. It does if it has that list, or names that point.
    pub fn has_ramified_point(&self) -> bool {
        let mut points = self.rows().flat_map(|row| row.points);
        self.ramified_collisions.is_some() || points.any(|point| point.ramified)
    }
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
    pub points: [CmName; 2],
}

/// X_ns^+(p) has `count` points over F_q, cusps included.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CountClaim {
    /// The level.
    pub p: u32,
    /// The size of the field.
    pub q: u32,
    /// #X(F_q).
    pub count: u64,
}

/// X_ns^+(p) has `count` points over F_q above `j`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FibreCountClaim {
    /// The level.
    pub p: u32,
    /// The size of the field.
    pub q: u32,
    /// The j-invariant.
    pub j: u32,
    /// #X_j.
    pub count: u64,
}

/// Whether two CM points of X_ns^+(p) have the same image in X(F_l).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ComparisonClaim {
    /// The level.
    pub p: u32,
    /// The prime of reduction.
    pub l: u32,
    /// The two points, in order.
    pub points: [CmName; 2],
    /// The verdict.
    pub equal: bool,
}

/// A curve over Q with this j has exactly one rational necklace, the one in the certificate.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NecklaceClaim {
    /// The level.
    pub p: u32,
    /// The j-invariant.
    pub j: Rational,
    /// Trace and norm of gamma.
    pub gamma: [u32; 2],
    /// Galois acts on the necklace by rotations exactly over Q(sqrt d).
    pub d: Integer,
}

/// X(F_q) has so many points above the j of a curve. They and the pearls are in the certificate.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FibreClaim {
    /// The level.
    pub p: u32,
    /// The size of the field.
    pub q: u32,
    /// The polynomial of the field's generator z.
    pub modulus: Vec<u32>,
    /// The j-invariant.
    pub j: Vec<u32>,
    /// `[a1, a2, a3, a4, a6]`.
    pub curve: [Vec<u32>; 5],
    /// The number of points.
    pub points: u32,
    /// The rational CM points above j, grouped by the point that they reduce to.
    #[serde(deserialize_with = "at_most::<16, _, _>")]
    pub cm: Vec<Vec<CmName>>,
}

/// X(K) has at least `least` and at most `most` points above j.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RationalPointsClaim {
    /// The level.
    pub p: u32,
    /// The polynomial of the generator of K, with coprime coefficients and a positive leading one.
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    pub field: Vec<Integer>,
    /// The coordinates of j on the powers of that generator.
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub j: Vec<Rational>,
    /// The lower bound.
    pub least: u32,
    /// The upper bound.
    pub most: u32,
    /// Whether the lower bound is the number of CM points that are known above j.
    #[serde(default, skip_serializing_if = "core::ops::Not::not")]
    pub by_cm: bool,
}

/// A curve with this j has an endomorphism of discriminant `d`, over an algebraic closure of K.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EndomorphismClaim {
    /// As for [`RationalPointsClaim`].
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    pub field: Vec<Integer>,
    /// As for [`RationalPointsClaim`].
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub j: Vec<Rational>,
    /// The discriminant, which is negative.
    pub d: i32,
}

/// The model is an elliptic curve over K with this j.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NamedCurveClaim {
    /// As for [`RationalPointsClaim`].
    #[serde(deserialize_with = "at_most::<13, _, _>")]
    pub field: Vec<Integer>,
    /// What the author calls the curve. It is any text, and nothing is claimed of it.
    #[serde(default, deserialize_with = "present")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// `[a1, a2, a3, a4, a6]`, each by its coordinates on the powers of the generator.
    pub model: [Coordinates; 5],
    /// As for [`RationalPointsClaim`].
    #[serde(deserialize_with = "at_most::<12, _, _>")]
    pub j: Vec<Rational>,
}

/// An element of K, by its coordinates on the powers of the generator.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Coordinates(#[serde(deserialize_with = "at_most::<12, _, _>")] pub Vec<Rational>);

/// The two divisors of X_ns^+(p) meet mod l, for l other than p, exactly at these primes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MeetingClaim {
    /// The level.
    pub p: u32,
    /// The two divisors, in order.
    pub points: [CmName; 2],
    /// The primes, in increasing order.
    pub primes: Vec<u32>,
}

/// Reads a value that may be left out, but may not be `null`.
fn present<'a, T: Deserialize<'a>, D: Deserializer<'a>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}
