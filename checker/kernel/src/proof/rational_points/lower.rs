//! That some points above j are rational.
//!
//! Let N be a necklace and w an element of `Z[theta]`. Then G'(theta) W(N) - w is an algebraic
//! integer of degree at most n p (p - 1)/2, whose conjugates are at most some H. If q^k divides its
//! image in Z_q, then q^k divides its norm. With q^k above H to that degree, the norm must be zero.
//! So W(N) lies in K, and Galois moves N only among the necklaces with that value. These are one
//! point of X, because `find_necklaces` checks that they are one orbit under the automorphisms.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Zero;

use super::adic::{Curve, Ring};
use super::function::{Function, PowerSums};
use super::number_field::{Number, NumberField, evaluate};
use crate::arith::{self, Field, Matrix, j_invariant, multiply, power, reduce_integer};
use crate::error::Result;
use crate::limits::{MAX_PRECISION_BITS, MAX_PRECISION_WORK};
use crate::proof::gamma;
use crate::proof::involution::{Involution, Orbit};
use crate::proof::torsion::{Basis, TwistForm};
use crate::witness::LowerBound;

/// To this power of q, the function must tell a rational point from all the others.
const COARSE_PRECISION: u32 = 16;

/// Gives the number of points that are shown to be rational.
pub(super) fn check(
    p: u32,
    field: &NumberField,
    j: &Number,
    witness: &LowerBound,
) -> Result<usize> {
    gamma::check(p, witness.gamma)?;
    let model = check_model(field, j, witness)?;
    // The number of automorphisms up to sign.
    let order = match model.each_ref().map(|c| c.iter().all(Zero::is_zero)) {
        [true, _] => 3,
        [_, true] => 2,
        _ => 1,
    };
    let basis = check_basis(p, field, &model, witness)?;
    let function = Function::new(p, order, &witness.function)?;
    let values = witness
        .values
        .iter()
        .map(|w| field.integer(w))
        .collect::<Result<Vec<_>>>()?;

    let setting = Setting {
        p,
        field,
        model,
        basis,
        function,
        witness,
    };
    let precision = setting.precision(&values)?;
    let necklaces = setting.find_necklaces(order, &values)?;
    let fine = setting.evaluation(precision);
    for (necklace, w) in necklaces.into_iter().zip(&values) {
        ensure!(
            setting.value(&fine, necklace) == fine.embed(w),
            Bound,
            "a value is not that of the function"
        );
    }
    Ok(values.len())
}

/// `[A, B]` in `Z[theta]`, with j (4A^3 + 27B^2) = 1728 * 4A^3. That says nothing of a singular
/// model, which `check_basis` refuses.
fn check_model(field: &NumberField, j: &Number, witness: &LowerBound) -> Result<[Vec<BigInt>; 2]> {
    let a = field.integer(&witness.model[0])?;
    let b = field.integer(&witness.model[1])?;
    let cube = field.multiply(&field.multiply(&a, &a), &a);
    let square = field.multiply(&b, &b);
    let discriminant: Vec<BigInt> = cube
        .iter()
        .zip(square)
        .map(|(x, y)| 4 * x + 27 * y)
        .collect();
    let right: Vec<BigInt> = cube.iter().map(|x| 1728 * 4 * x * &j.denominator).collect();
    ensure!(
        field.multiply(&j.numerator, &discriminant) == right,
        Model,
        "j is not the invariant of the model"
    );
    Ok([a, b])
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

/// The automorphisms x -> zeta x with zeta^order = 1, as the matrices in PGL_2(F_p) that move the
/// pearls of P, Q and P + Q as they do. They permute the x-coordinates of `E[p]`, which lie in F_q
/// and are different there, so zeta lies in F_q too.
fn automorphisms(
    p: u32,
    q: u32,
    order: u32,
    pearls: &[Vec<BigInt>],
    basis: [u32; 3],
) -> Vec<Matrix> {
    let label = |x: u32| {
        let holds = |&label: &u32| {
            pearls[label as usize]
                .iter()
                .any(|root| reduce_integer(root, q) == x)
        };
        (0..=p)
            .find(holds)
            .expect("an automorphism permutes the points of order p")
    };
    let roots_of_unity = (1..q).filter(|&zeta| power(zeta, order, q) == 1);
    roots_of_unity
        .map(|zeta| Matrix::through(p, basis.map(|x| label(multiply(zeta, x, q)))))
        .collect()
}

/// A witness whose model, basis and function have been checked.
struct Setting<'a> {
    p: u32,
    field: &'a NumberField,
    model: [Vec<BigInt>; 2],
    basis: [u32; 3],
    function: Function<'a>,
    witness: &'a LowerBound,
}

/// K and the pearls in Z/q^k.
struct Evaluation {
    ring: Ring,
    theta: BigInt,
    pearls: Vec<Vec<BigInt>>,
    sums: PowerSums,
}

impl Evaluation {
    fn embed(&self, a: &[BigInt]) -> BigInt {
        self.ring.reduce(evaluate(a, &self.theta))
    }
}

impl Setting<'_> {
    /// A k with q^k > H^(n p (p - 1)/2), where H bounds every conjugate of G'(theta) W(N) - w.
    fn precision(&self, values: &[Vec<BigInt>]) -> Result<u32> {
        let field = self.field;
        let value_bound = values
            .iter()
            .map(|w| field.size(w))
            .max()
            .unwrap_or_default();
        let function_bound = self
            .function
            .bound(self.model.each_ref().map(|c| field.size(c)));
        let height = field.size(&field.different()) * function_bound + value_bound;

        // W(N) has at most one conjugate over K for each necklace, and q >= 2^(bits_of_q - 1).
        let p = u64::from(self.p);
        let degree = field.degree() as u64 * p * (p - 1) / 2;
        let bits_of_q = u64::from(self.witness.q.ilog2()) + 1;
        let k = (height.bits() * degree)
            .div_ceil(bits_of_q - 1)
            .max(COARSE_PRECISION.into());
        let limit = MAX_PRECISION_BITS.min(MAX_PRECISION_WORK / (p * p));
        ensure!(
            k * bits_of_q <= limit,
            PastLimit: Bound,
            "the precision is past the limit of {limit} bits"
        );
        Ok(u32::try_from(k).expect("it is within the limit"))
    }

    /// A necklace for each value. Checks that, to the coarse precision, the necklaces with that
    /// value are exactly one orbit under the automorphisms, of which there are `order` up to sign.
    fn find_necklaces(&self, order: u32, values: &[Vec<BigInt>]) -> Result<Vec<Involution>> {
        let p = self.p;
        let coarse = self.evaluation(COARSE_PRECISION);
        let automorphisms = automorphisms(p, self.witness.q, order, &coarse.pearls, self.basis);
        let mut necklaces: Vec<(Involution, BigInt)> = Vec::new();
        for necklace in Involution::all(p) {
            necklaces.push((necklace, self.value(&coarse, necklace)));
        }

        let mut found = Vec::new();
        for w in values {
            // Each orbit is taken out once it is used, so no two values can have the same one.
            let residue = coarse.embed(w);
            let matching = necklaces.extract_if(.., |(_, value)| *value == residue);
            let matching: Orbit = matching.map(|(necklace, _)| necklace).collect();
            let Some(&necklace) = matching
                .first()
                .filter(|first| first.orbit(&automorphisms) == matching)
            else {
                return Err(refuse!(
                    Rejected,
                    Bound,
                    "a value is not that of exactly one further point"
                ));
            };
            found.push(necklace);
        }
        Ok(found)
    }

    fn evaluation(&self, k: u32) -> Evaluation {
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
    fn value(&self, at: &Evaluation, necklace: Involution) -> BigInt {
        let labels = necklace.labels(self.witness.gamma);
        let value = self.function.value(&at.ring, &at.sums, &labels);
        at.ring.reduce(at.embed(&self.field.different()) * value)
    }
}
