//! The JSON of points over finite fields. These types both write it and read it back.

use serde::{Deserialize, Serialize};

use crate::{
    Level,
    arithmetic::finite::{Finite, Fq},
};

/// The level and the characteristic.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Header {
    pub(crate) p: u32,
    pub(crate) l: u32,
    pub(crate) gamma: [u32; 2],
    #[serde(default)]
    pub(crate) xi: u32,
}

impl Header {
    pub(crate) fn new(level: &Level, l: u32) -> Self {
        Self {
            p: level.p(),
            l,
            gamma: level.gamma(),
            xi: level.xi(),
        }
    }
}

/// A finite field, by its polynomial over F_l.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Presentation {
    #[serde(default)]
    pub(crate) degree: usize,
    pub(crate) modulus: Vec<u32>,
}

impl Presentation {
    pub(crate) fn new(field: &Fq) -> Self {
        Self {
            degree: field.degree(),
            modulus: field.modulus().to_vec(),
        }
    }
}

/// An element of the curve's field.
#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Residue {
    /// Over F_l.
    Number(u32),
    /// Over a larger field.
    Coordinates(Vec<u32>),
}

impl Default for Residue {
    fn default() -> Self {
        Self::Number(0)
    }
}

impl Residue {
    pub(crate) fn new(field: &Fq, a: &Vec<u32>) -> Self {
        match field.coordinates(a)[..] {
            [number] => Self::Number(number),
            ref coordinates => Self::Coordinates(coordinates.to_vec()),
        }
    }

    pub(crate) fn coordinates(&self) -> &[u32] {
        match self {
            Self::Number(number) => std::slice::from_ref(number),
            Self::Coordinates(coordinates) => coordinates,
        }
    }
}

/// A curve with its pearls. Lists of numbers are elements of the isogeny field, or labels.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct CurveEntry {
    #[serde(default)]
    pub(crate) model: Vec<Residue>,
    pub(crate) a_invariants: [Residue; 5],
    pub(crate) isogeny_field: Presentation,
    pub(crate) embedding: Vec<u32>,
    pub(crate) frobenius: Vec<usize>,
    #[serde(default)]
    pub(crate) zeta: Vec<u32>,
    #[serde(default)]
    pub(crate) automorphism: Vec<usize>,
    #[serde(default)]
    pub(crate) automorphisms: Vec<AutomorphismEntry>,
    pub(crate) pearls: Vec<PearlEntry>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct AutomorphismEntry {
    pub(crate) scale: Vec<u32>,
    pub(crate) shift: Vec<u32>,
    pub(crate) labels: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct PearlEntry {
    #[serde(default)]
    pub(crate) name: String,
    pub(crate) kernel: Vec<Vec<u32>>,
    #[serde(default)]
    pub(crate) quotient: Vec<u32>,
}

/// Where a point lies on the j-line, and what put its pearls in order.
#[derive(Default, Serialize)]
pub(crate) struct Location {
    pub(crate) cusp: Option<Residue>,
    pub(crate) j: Option<Residue>,
    pub(crate) method: &'static str,
}

/// What is said of the curve of a fibre, beside its pearls.
#[derive(Default, Serialize)]
pub(crate) struct FibreFacts {
    pub(crate) q: u64,
    pub(crate) residue_field: Presentation,
    pub(crate) our_model: bool,
    pub(crate) trace: i64,
    pub(crate) supersingular: bool,
}

/// A point as its necklaces, with the CM points that it is known to be.
#[derive(Default, Serialize)]
pub(crate) struct OrbitEntry {
    pub(crate) necklaces: Vec<Vec<usize>>,
    pub(crate) cm: Vec<String>,
}

/// The keys of an answer that also describe each point that it lists.
pub(crate) fn keys_of_a_point() -> Vec<String> {
    let objects = [
        serde_json::json!(Header::default()),
        serde_json::json!(Location::default()),
        serde_json::json!(CurveEntry::default()),
        serde_json::json!(FibreFacts::default()),
        serde_json::json!(OrbitEntry::default()),
    ];
    let keys = objects
        .iter()
        .filter_map(|object| object.as_object())
        .flat_map(|object| object.keys());
    keys.cloned().collect()
}
