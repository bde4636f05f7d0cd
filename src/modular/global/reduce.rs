//! Algorithm 2: a rational point modulo a prime ideal.

use std::sync::Arc;

use dashu_int::IBig;

use super::{confirm::Neighbours, point::pick};
use crate::{
    Algebraic, Coordinate, Error, Level, Point, PrimeIdeal, RationalNecklace, Result,
    arithmetic::algebra::{Quotient, Ring},
    arithmetic::complex::Ball,
    arithmetic::finite::Fq,
    arithmetic::necklace::{Necklace, around},
    elliptic::curve::{Curve, Detail},
    modular::local::{Forms, Pearls, Reduction, Route, check_l, reduce_cm},
};

/// So many forms are compared even if fewer would do, so that a fault is unlikely to pass.
const LEAST_FORMS: usize = 4;

/// The point modulo a prime of its field.
///
/// If there are several rational points above the curve's j, `choice` picks one by its place,
/// counted from 1, in the list of [`rational_points`](crate::rational_points). Without a choice, a
/// curve that has a Heegner point stands for that point.
///
/// # Errors
/// If l = p, if the point and the prime lie over different fields, if a choice is needed or out
/// of range, and as [`rational_necklaces`](crate::rational_necklaces) does.
pub fn reduce(
    level: &Level,
    point: &Point,
    prime: &PrimeIdeal,
    choice: Option<usize>,
) -> Result<Reduction> {
    check_l(level, prime.l().into())?;
    if let Point::Curve(curve) = point {
        require_field(curve.j(), prime)?;
    }
    if let Some(cm) = point.cm(level, choice)? {
        return reduce_cm(level, cm, prime.l().into());
    }
    let points = point.points(level, prime.field())?;
    let heegner = points
        .iter()
        .position(|x| x.necklaces()[0].cm().is_some_and(|cm| cm.is_heegner()));
    pick(&points, choice.or(heegner.map(|i| i + 1)))?.necklaces()[0].reduce(prime)
}

fn require_field(j: &Algebraic, prime: &PrimeIdeal) -> Result<()> {
    let fields = [j.field(), prime.field()];
    (fields[0] == fields[1]).then_some(()).ok_or_else(|| {
        Error::BadInput(format!(
            "the curve is over {}, but the prime is one of {}",
            fields[0], fields[1]
        ))
    })
}

impl RationalNecklace {
    /// This point of X modulo a prime of the curve's field, whatever the type of reduction.
    ///
    /// # Errors
    /// If l = p, or the prime belongs to another field.
    pub fn reduce(&self, prime: &PrimeIdeal) -> Result<Reduction> {
        let level = *self.level();
        let field = prime.residue_field();
        check_l(&level, prime.l().into())?;
        require_field(self.curve().j(), prime)?;
        let Some(j) = prime.residue(self.curve().j()) else {
            return Ok(Reduction::cusp(level, field.clone(), self.cusp(prime)?));
        };
        // Where the model is bad, a twist of it over an extension has good reduction.
        let model = self.curve().model();
        let model = if prime.l() > 3 {
            &model.shortened().0
        } else {
            model
        };
        let residues: Option<Vec<_>> = model.a().iter().map(|c| prime.residue(c)).collect();
        let own = residues.and_then(|a| Curve::new(field.clone(), a.try_into().ok()?));
        let curve = own.unwrap_or_else(|| Curve::from_j(field.clone(), &j));
        let pearls = Arc::new(Pearls::new(&level, &curve)?);
        let mut points = pearls.points(&level, true);

        let residue = |x: &Algebraic| prime.residue(x).map(|c| pearls.embed(&c));
        let neighbours = (self.coordinate() == Coordinate::Quotient)
            .then(|| Neighbours::new(self.exact(), pearls.field(), residue, pearls.quotients()));
        let mut route = Route::Kernels;
        if let Some(neighbours) = neighbours.flatten() {
            points.retain(|necklace| neighbours.fit(necklace));
            if points.len() == 1 {
                route = Route::Invariants;
            }
        }
        if route == Route::Kernels {
            self.select(prime, &pearls, &mut points)?;
        }
        match <[_; 1]>::try_from(points) {
            Ok([necklace]) => {
                Ok(Reduction::new(level, pearls, necklace, route).with_cm_divisor(self.cm()))
            }
            Err(points) => Err(Error::Internal(format!(
                "{} points of the fibre mod {prime} agree with the necklace",
                points.len()
            ))),
        }
    }

    /// Keeps those of the `points` at which every function tried has the residue of its value here.
    fn select(
        &self,
        prime: &PrimeIdeal,
        pearls: &Pearls,
        points: &mut Vec<Necklace>,
    ) -> Result<()> {
        let forms = Forms::separating(&[(pearls, points)], LEAST_FORMS)?;
        let scales = Vec::from_iter(forms.powers().map(|_| IBig::ONE));
        let values = self
            .complex()
            .invariants(Detail::Kernels, &scales, |strand| {
                forms.on_torus(strand.torus, strand.order)
            })?;
        let unit = self
            .complex()
            .tori
            .model
            .discriminant()
            .inverse()
            .expect("the curve is not singular");
        for ((function, value), m) in forms.on_pearls(pearls).zip(values).zip(forms.powers()) {
            let wanted = prime
                .residue(&(value * unit.pow(m)))
                .map(|c| pearls.embed(&c));
            points.retain(|necklace| Some(function(necklace)) == wanted);
        }
        Ok(())
    }

    /// At a pole of j, the value zeta + 1/zeta that names the cusp.
    ///
    /// It is that of (u + v)^2/(uv) - 2, where u and v are the neighbours of the quotient with the
    /// largest pole. That quotient's term dominates each of the three sums below, which lie in K.
    fn cusp(&self, prime: &PrimeIdeal) -> Result<Vec<u32>> {
        let p = self.level().p() as usize;
        let scales = vec![self.curve().j().denominator().pow(2 * p + 1); 3];
        let sums = self
            .complex()
            .invariants(Detail::Quotients, &scales, |strand| {
                let j = strand.quotients()?;
                let sum = |term: fn(&Ball, &Ball) -> Ball| {
                    (0..=p)
                        .map(|k| j[k].pow(2) * term(around(&j, k, -1), around(&j, k, 1)))
                        .sum()
                };
                Ok(vec![
                    sum(|u, v| u + v),
                    sum(|u, v| u * v),
                    sum(|_, _| Ball::exact(1)),
                ])
            })?;
        let field = prime.residue_field();
        let ratio = prime.ratio(&sums[0].pow(2), &(&sums[1] * &sums[2]));
        let value = ratio.map(|ratio| field.sub(&ratio, &field.integer(2)));
        value
            .filter(|value| names_cusp(field, value, p))
            .ok_or_else(|| {
                Error::Internal(format!(
                    "the necklace mod {prime} gives no p-th root of unity"
                ))
            })
    }
}

/// Whether this is zeta + 1/zeta for a primitive p-th root of unity zeta.
fn names_cusp(field: &Fq, value: &Vec<u32>, p: usize) -> bool {
    let ring = Quotient::new(
        field.clone(),
        vec![field.one(), field.neg(value), field.one()],
    );
    *value != field.integer(2) && ring.pow(&ring.generator(), p as u64) == ring.one()
}
