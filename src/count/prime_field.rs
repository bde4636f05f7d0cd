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
    algebra::{Ring, integers::primitive_root},
    curve::Curve,
    finite::Fp,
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
        let total = fibres.iter().sum::<u64>() + cusps(p, q);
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

/// #X_j for one j in F_l, where 5 <= l < 2^31 is a prime other than p.
#[cfg(test)]
pub(crate) fn points_above(p: u32, l: u32, j: u32) -> u64 {
    let level = OddPrime::new(p.into()).unwrap();
    let base = Fp::new(l);
    let fixed = |curve: &Curve<Fp>| {
        let a = crate::curve::trace(curve);
        let frobenius = Frobenius {
            q: l.into(),
            trace: a,
        };
        let is_scalar = frobenius.scalar_abs_d(level).is_some()
            && Witness::find(p, curve, a, &witness::field(p, base, a)).is_scalar();
        frobenius.fixed_necklaces(level, is_scalar)
    };
    let curves = standard_curves(base, j);
    curves.iter().map(fixed).sum::<u64>() / curves.len() as u64
}
