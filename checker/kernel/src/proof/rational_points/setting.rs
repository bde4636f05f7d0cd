//! The function W on the necklaces of one curve, with its values in the q-adic numbers.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Zero;

use super::adic::{Curve, Ring};
use super::curve::short_model;
use super::function::{Function, PowerSums};
use super::number_field::{Number, NumberField, evaluate};
use crate::arith::{self, Field, Matrix, j_invariant, multiply, power, reduce_integer};
use crate::error::Result;
use crate::limits::{MAX_PRECISION_BITS, MAX_PRECISION_WORK};
use crate::proof::gamma;
use crate::proof::involution::Involution;
use crate::proof::torsion::{Basis, TwistForm};
use crate::witness::LowerBound;

/// The least power of q that is used. To it, W must tell a rational point from all the others.
pub(super) const COARSE_PRECISION: u32 = 16;

/// A witness whose model, basis and function have been checked.
pub(super) struct Setting<'a> {
    pub(super) p: u32,
    pub(super) field: &'a NumberField,
    pub(super) witness: &'a LowerBound,
    model: [Vec<BigInt>; 2],
    /// The number of automorphisms up to sign.
    order: u32,
    basis: [u32; 3],
    function: Function<'a>,
}

/// K and the pearls in Z/q^k.
pub(super) struct Evaluation {
    pub(super) ring: Ring,
    pub(super) theta: BigInt,
    pearls: Vec<Vec<BigInt>>,
    sums: PowerSums,
}

impl Evaluation {
    pub(super) fn embed(&self, a: &[BigInt]) -> BigInt {
        self.ring.reduce(evaluate(a, &self.theta))
    }
}

impl<'a> Setting<'a> {
    pub(super) fn new(
        p: u32,
        field: &'a NumberField,
        j: &Number,
        witness: &'a LowerBound,
    ) -> Result<Self> {
        gamma::check(p, witness.gamma)?;
        let model = short_model(field, j, &witness.model)?;
        let order = match model.each_ref().map(|c| c.iter().all(Zero::is_zero)) {
            [true, _] => 3,
            [_, true] => 2,
            _ => 1,
        };
        Ok(Self {
            p,
            field,
            witness,
            basis: check_basis(p, field, &model, witness)?,
            function: Function::new(p, order, &witness.function)?,
            model,
            order,
        })
    }

    /// V, which bounds every conjugate of W at any necklace.
    pub(super) fn bound(&self) -> BigInt {
        let sizes = self.model.each_ref().map(|c| self.field.size(c));
        self.function.bound(sizes)
    }

    /// A k with q^k >= 2^bits. It uses that q >= 2^(bits_of_q - 1).
    pub(super) fn precision(&self, bits: u64) -> Result<u32> {
        let bits_of_q = u64::from(self.witness.q.ilog2()) + 1;
        let k = bits.div_ceil(bits_of_q - 1).max(COARSE_PRECISION.into());
        let limit = MAX_PRECISION_BITS.min(MAX_PRECISION_WORK / u64::from(self.p).pow(2));
        ensure!(
            k * bits_of_q <= limit,
            PastLimit: Bound,
            "the precision is past the limit of {limit} bits"
        );
        Ok(u32::try_from(k).expect("it is within the limit"))
    }

    pub(super) fn evaluation(&self, k: u32) -> Evaluation {
        let ring = Ring::new(self.witness.q, k);
        let theta = ring.lift(self.witness.root, &|_, x| {
            evaluate(&self.field.polynomial, x)
        });
        let [a, b] = self.model.each_ref().map(|c| evaluate(c, &theta));
        let pearls = Curve::new(&ring, &a, &b).pearls(self.p, self.basis);
        let sums = self.function.power_sums(&ring, &pearls);
        Evaluation {
            ring,
            theta,
            pearls,
            sums,
        }
    }

    /// G'(theta) W(N).
    pub(super) fn value(&self, at: &Evaluation, necklace: Involution) -> BigInt {
        let labels = necklace.labels(self.witness.gamma);
        let value = self.function.value(&at.ring, &at.sums, &labels);
        at.ring.reduce(at.embed(&self.field.different()) * value)
    }

    /// The automorphisms x -> zeta x with zeta^order = 1, as the matrices in PGL_2(F_p) that move
    /// the pearls of P, Q and P + Q as they do. They permute the x-coordinates of `E[p]`, which lie
    /// in F_q and are different there, so zeta lies in F_q too.
    pub(super) fn automorphisms(&self, at: &Evaluation) -> Vec<Matrix> {
        let (p, q) = (self.p, self.witness.q);
        let label = |x: u32| {
            let holds = |&label: &u32| {
                let mut roots = at.pearls[label as usize].iter();
                roots.any(|root| reduce_integer(root, q) == x)
            };
            (0..=p)
                .find(holds)
                .expect("an automorphism permutes the points of order p")
        };
        let roots_of_unity = (1..q).filter(|&zeta| power(zeta, self.order, q) == 1);
        roots_of_unity
            .map(|zeta| Matrix::through(p, self.basis.map(|x| label(multiply(zeta, x, q)))))
            .collect()
    }
}

/// x(P), x(Q) and x(P + Q), for a basis of the p-torsion on a twist of the reduced curve over F_q.
/// Frobenius is then 1 or -1 on `E[p]`, so that every x-coordinate of `E[p]` lies in Z_q.
fn check_basis(
    p: u32,
    field: &NumberField,
    model: &[Vec<BigInt>; 2],
    witness: &LowerBound,
) -> Result<[u32; 3]> {
    let q = witness.q;
    let prime = field.prime(p, q, witness.root)?;
    let reduced = model.each_ref().map(|c| prime.residue(c));
    ensure!(
        j_invariant(reduced, q).is_some(),
        Model,
        "the model is singular mod q"
    );
    ensure!(
        witness.torsion.modulus == [0, 1],
        Field,
        "the modulus is not [0, 1]"
    );
    let residue_field = Field::new(q, &witness.torsion.modulus)?;
    let curve = arith::Curve::short(&residue_field, reduced);
    let basis = Basis::check(p, &curve, &witness.torsion, TwistForm::Factor)?;
    Ok([[1, 0], [0, 1], [1, 1]].map(|column| basis.abscissa(column).residues()[0]))
}
