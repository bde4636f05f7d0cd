//! Whether two points of X over a finite field are equal: the paper's Algorithm 4.

use std::collections::HashMap;

use num_integer::Integer;

use super::{Pearls, Place, Reduction};
use crate::{
    Error, Level, Result,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Finite, Fq, Homomorphism, factor},
    arithmetic::necklace::{Matching, Necklace},
    elliptic::curve::Isomorphism,
};

/// The verdict on two points, with its reason.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub(crate) reason: Reason,
}

#[derive(Clone, Debug)]
pub(crate) enum Reason {
    /// Both are cusps, with these values for the first point's gamma.
    Cusps([Vec<u32>; 2]),
    OneCusp,
    /// The curves have different j-invariants.
    Curves,
    /// The pearls were matched by the j-invariants of their quotients, which are distinct.
    Invariants(Matching),
    /// The pearls were matched by their kernel polynomials, once for each isomorphism.
    Kernels(Vec<(Isomorphism<Fq>, Matching)>),
}

impl Comparison {
    /// Whether the two are the same point of X.
    pub fn is_equal(&self) -> bool {
        match &self.reason {
            Reason::Cusps([first, second]) => first == second,
            _ => self.permutation().is_some(),
        }
    }

    /// For equal points that are not cusps, the rotation or reflection under which they agree.
    ///
    /// An isomorphism of the curves takes pearl i of the first point's first necklace to pearl
    /// `permutation[i]` of the second's, threaded with the first's gamma.
    pub fn permutation(&self) -> Option<&[usize]> {
        let matching = match &self.reason {
            Reason::Invariants(matching) => Some(matching).filter(|matching| matching.is_dihedral),
            Reason::Kernels(trials) => trials
                .iter()
                .map(|(_, matching)| matching)
                .find(|matching| matching.is_dihedral),
            _ => None,
        };
        matching.map(|matching| &matching.places[..])
    }
}

/// Decides whether two points of X over a finite field are equal.
///
/// They may lie on different twists, in different presentations of their isogeny fields, and
/// have been threaded with different gamma.
///
/// # Errors
/// If the points differ in p or in l, or lie over residue fields larger than F_l that are not
/// the same.
pub fn compare(first: &Reduction, second: &Reduction) -> Result<Comparison> {
    require_same_curve(first, second)?;
    if first.field() != second.field() && first.field().degree().min(second.field().degree()) > 1 {
        return Err(Error::BadInput(
            "the points lie over different residue fields; reduce both at the same prime".into(),
        ));
    }
    let reason = match (first.place(), second.place()) {
        (
            Place::Cusp { value, .. },
            Place::Cusp {
                field,
                value: other,
            },
        ) => Reason::Cusps([
            value.clone(),
            rename_cusp(field, other, second.level(), first.level()),
        ]),
        (Place::Curve { pearls, .. }, Place::Curve { pearls: others, .. })
            if pearls.j() != others.j() =>
        {
            Reason::Curves
        }
        (Place::Curve { pearls, .. }, Place::Curve { pearls: others, .. }) => {
            let pearls = [&**pearls, others];
            let z = pearls.map(|pearls| pearls.embed(&pearls.curve().ring().generator()));
            let agrees = |maps: &Embeddings| {
                first.field() != second.field() || maps[0].apply(&z[0]) == maps[1].apply(&z[1])
            };
            let maps = embeddings(pearls)
                .find(agrees)
                .expect("Frobenius permutes the embeddings");
            match_pearls([first, second], &maps).expect("neither is a cusp")
        }
        _ => Reason::OneCusp,
    };
    Ok(Comparison { reason })
}

/// Both must lie on one X, modulo one l.
pub(super) fn require_same_curve(first: &Reduction, second: &Reduction) -> Result<()> {
    let [(p, l), other] =
        [first, second].map(|x| (x.level().p(), x.field().prime_field().modulus()));
    if (p, l) != other {
        return Err(Error::BadInput(format!(
            "a point with (p, l) = ({p}, {l}) cannot be compared with one with {other:?}"
        )));
    }
    Ok(())
}

impl Reduction {
    /// Whether the two lie on curves, and are the same closed point of X over F_l.
    pub(super) fn is_conjugate(&self, other: &Self) -> bool {
        let is_equal = |maps| {
            match_pearls([self, other], &maps)
                .is_some_and(|reason| Comparison { reason }.is_equal())
        };
        self.pearls()
            .zip(other.pearls())
            .is_some_and(|pearls| embeddings(pearls.into()).any(is_equal))
    }

    fn necklace(&self) -> Option<(&Pearls, &Necklace)> {
        match self.place() {
            Place::Curve {
                pearls, necklace, ..
            } => Some((pearls, necklace)),
            Place::Cusp { .. } => None,
        }
    }
}

/// Two isogeny fields inside a third.
pub(super) type Embeddings = [Homomorphism<Fq>; 2];

/// Matches the pearls by their quotients if those are distinct, as in section 2.4 of the paper,
/// and otherwise through each isomorphism.
pub(super) fn match_pearls(points: [&Reduction; 2], maps: &Embeddings) -> Option<Reason> {
    let [(pearls, first), (others, second)] = [points[0].necklace()?, points[1].necklace()?];
    let pearls = [pearls, others];
    let second = points[0].level().rethread(second.labels())?;
    let field = maps[0].target();
    let curves = [0, 1].map(|i| {
        pearls[i]
            .extended()
            .extend(field.clone(), |c| maps[i].apply(c))
    });
    if curves[0].j() != curves[1].j() {
        return Some(Reason::Curves);
    }
    let carry = |i: usize, f: &[Vec<u32>]| Vec::from_iter(f.iter().map(|c| maps[i].apply(c)));
    let labels: HashMap<_, _> = carry(1, pearls[1].quotients())
        .into_iter()
        .zip(0..)
        .collect();
    if labels.len() == first.labels().len() {
        let labels = Vec::from_iter(carry(0, pearls[0].quotients()).iter().map(|j| labels[j]));
        return Some(Reason::Invariants(first.matching(&labels, &second)));
    }
    let kernels = [0, 1].map(|i| Vec::from_iter(pearls[i].kernels().iter().map(|h| carry(i, h))));
    let attempt = |map: Isomorphism<Fq>| {
        let labels = map.labels(field, &kernels[0], &kernels[1]);
        (map, first.matching(&labels, &second))
    };
    Some(Reason::Kernels(
        curves[0]
            .isomorphisms(&curves[1])
            .into_iter()
            .map(attempt)
            .collect(),
    ))
}

/// Embeddings of both isogeny fields in one, for each embedding of the second curve's field. How
/// that is extended does not matter, since the points are rational.
pub(super) fn embeddings(pearls: [&Pearls; 2]) -> impl Iterator<Item = Embeddings> {
    field_embeddings(pearls.map(Pearls::field)).take(pearls[1].curve().ring().degree())
}

/// One embedding of the first field in a common one, with each embedding of the second.
pub(super) fn field_embeddings(fields: [&Fq; 2]) -> impl Iterator<Item = Embeddings> {
    let degree = fields[0].degree().lcm(&fields[1].degree());
    let given = fields.into_iter().find(|field| field.degree() == degree);
    let field = given.map_or_else(|| factor::extension(fields[0].base(), degree), Fq::clone);
    let [first, second] = fields.map(|small| embedding(small, &field));
    let conjugate = move |k: usize| {
        let image = field.big_pow(
            &second.apply(&fields[1].generator()),
            &field.prime_field().size().pow(k),
        );
        [
            first.clone(),
            Homomorphism::new(&field, &image, fields[1].degree()),
        ]
    };
    (0..fields[1].degree()).map(conjugate)
}

/// An embedding into a field whose degree is a multiple.
pub(super) fn embedding(small: &Fq, large: &Fq) -> Homomorphism<Fq> {
    let image = if small == large {
        large.generator()
    } else {
        factor::root_in(large, small.modulus())
    };
    Homomorphism::new(large, &image, small.degree())
}

/// The value zeta + 1/zeta of a cusp under another gamma.
///
/// The labels on either side of the label p differ by a constant times t/sqrt(t^2 - 4n), and
/// zeta is a fixed root of unity to that power.
pub(super) fn rename_cusp(field: &Fq, value: &Vec<u32>, from: &Level, to: &Level) -> Vec<u32> {
    let level = from.prime_field();
    let [old, new] = [from, to].map(|x| {
        let [t, n] = x.gamma();
        level.div(
            &level.square(&t),
            &level.sub(&level.square(&t), &level.times(&n, 4)),
        )
    });
    let k = new
        .zip(old)
        .and_then(|(new, old)| factor::sqrt(&level, &level.div(&new, &old)?));
    let mut sums = [field.integer(2), value.clone()];
    for _ in 0..k.expect("the ratio of two non-squares is a square") {
        sums = [
            sums[1].clone(),
            field.sub(&field.mul(value, &sums[1]), &sums[0]),
        ];
    }
    sums[0].clone()
}
