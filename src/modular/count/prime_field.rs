//! Fibres over a prime field with their evidence: the trace of each standard curve, and points
//! wherever the trace is not enough.

use num_integer::Integer;

use super::{
    FieldSize, OddPrime,
    frobenius::{Frobenius, cusps},
    logarithms::Tables,
    mass, traces,
    witness::{self, Witness},
};
use crate::{
    Result,
    arithmetic::algebra::{Ring, integers::primitive_root},
    arithmetic::finite::Fp,
    elliptic::curve::Curve,
};

/// Every curve over F_l up to quadratic twist, and the points of X that they give.
pub(crate) struct Census {
    /// At index j, the traces of the standard curves.
    pub(crate) traces: Vec<Vec<i32>>,
    /// The j and the position of each curve with p^2 | a^2 - 4l, and its witness.
    pub(crate) witnesses: Vec<(u32, usize, Witness)>,
    /// #X_j at index j.
    pub(crate) fibres: Vec<u64>,
    pub(crate) total: u64,
}

impl Census {
    /// The field is F_l for a small prime l >= 5 other than p.
    pub(crate) fn new(p: OddPrime, size: FieldSize) -> Result<Self> {
        let q = size.get();
        let base = Fp::new(q as u32);
        let traces = traces::by_j(&Tables::new(size));
        let frobenius = |a: i32| Frobenius { q, trace: a.into() };

        let curves = (0..).zip(&traces).flat_map(|(j, traces)| {
            traces
                .iter()
                .enumerate()
                .map(move |(index, &a)| (j, index, frobenius(a)))
        });
        let open: Vec<(u32, usize, Frobenius)> = curves
            .filter(|(.., frobenius)| frobenius.scalar_abs_d(p).is_some())
            .collect();
        let field = open
            .first()
            .map(|(.., first)| witness::field(p.word(), base, first.trace));
        let settle = |(j, index, frobenius): (u32, usize, Frobenius)| {
            let curve = &standard_curves(base, j)[index];
            Some((
                j,
                index,
                Witness::find(p.word(), curve, frobenius.trace, field.as_ref()?),
            ))
        };
        let witnesses: Option<Vec<_>> = crate::parallel::map(open, settle);
        let witnesses = witnesses.expect("an open curve has a field");

        let fibre = |(j, traces): (u32, &Vec<i32>)| {
            let is_scalar = |index| {
                let found =
                    witnesses.binary_search_by_key(&(j, index), |&(j, index, _)| (j, index));
                found.is_ok_and(|i| witnesses[i].2.is_scalar())
            };
            let fixed = |(index, &a)| frobenius(a).fixed_necklaces(p, is_scalar(index));
            traces.iter().enumerate().map(fixed).sum::<u64>() / traces.len() as u64
        };
        let fibres: Vec<u64> = (0..).zip(&traces).map(fibre).collect();
        let total = fibres.iter().sum::<u64>() + cusps(p.get(), q);
        mass::confirm(p, size, total)?;
        Ok(Self {
            traces,
            witnesses,
            fibres,
            total,
        })
    }
}

/// The standard curves of the archive format with this invariant.
fn standard_curves(base: Fp, j: u32) -> Vec<Curve<Fp>> {
    let l = base.modulus();
    let first = Curve::from_j(base, &j);
    if first.automorphisms_up_to_sign() == 1 {
        return vec![first];
    }
    let twists = (2 * first.automorphisms_up_to_sign()).gcd(&(l as usize - 1));
    let twist = |g: u32| Curve::short(base, first.ab().map(|c| c * g));
    base.powers(&primitive_root(l), twists)
        .into_iter()
        .filter_map(twist)
        .collect()
}

/// One fibre over F_l, with the evidence that a [`Census`] has for it.
pub(crate) struct SingleFibre {
    pub(crate) traces: Vec<i32>,
    pub(crate) witnesses: Vec<(u32, usize, Witness)>,
    pub(crate) size: u64,
}

impl SingleFibre {
    /// The field is F_l for a prime l >= 5 other than p.
    pub(crate) fn new(p: OddPrime, base: Fp, j: u32) -> Self {
        let mut traces = Vec::new();
        let mut witnesses = Vec::new();
        let mut fixed = 0;
        for (index, curve) in standard_curves(base, j).iter().enumerate() {
            let a = crate::elliptic::curve::trace(curve);
            let frobenius = Frobenius {
                q: base.modulus().into(),
                trace: a,
            };
            let mut is_scalar = false;
            if frobenius.scalar_abs_d(p).is_some() {
                let witness = Witness::find(p.word(), curve, a, &witness::field(p.word(), base, a));
                is_scalar = witness.is_scalar();
                witnesses.push((j, index, witness));
            }
            fixed += frobenius.fixed_necklaces(p, is_scalar);
            traces.push(a as i32);
        }
        Self {
            size: fixed / traces.len() as u64,
            traces,
            witnesses,
        }
    }
}

/// #X_j for one j in F_l, where 5 <= l < 2^31 is a prime other than p.
#[cfg(test)]
pub(crate) fn points_above(p: u32, l: u32, j: u32) -> u64 {
    SingleFibre::new(OddPrime::new(p.into()).unwrap(), Fp::new(l), j).size
}
