//! A curve at all its embeddings at once, at whatever precision a question needs.

use std::sync::{Arc, Mutex};

use dashu_int::IBig;

use super::{branches::Branches, model::IntegralModel};
use crate::{
    Algebraic, CmDivisor, Coordinate, EllipticCurve, Error, Level, Result,
    arithmetic::algebra::poly,
    arithmetic::complex::{Approximate, Ball, Complex, refine},
    arithmetic::necklace::Necklace,
    arithmetic::number_field::embedding::{self, Embedding},
    elliptic::cm,
    elliptic::curve::{Detail, Lattice, Torus},
    parallel,
};

/// The complex tori of a curve, one for each place.
#[derive(Debug)]
pub(crate) struct Tori {
    pub(crate) curve: EllipticCurve,
    pub(crate) model: IntegralModel,
    pub(crate) p: u32,
    /// How the automorphisms permute the labels. That is the same at every place.
    pub(crate) automorphisms: Vec<Vec<usize>>,
    /// The discriminant of the order by which the curve has complex multiplication, if it has.
    pub(crate) discriminant: Option<i64>,
    /// Each CM divisor that has a point on this curve, with its necklace at the first place.
    cm: Vec<(CmDivisor, Necklace)>,
    branches: Vec<Branches>,
    /// The precision of `coarse`.
    bits: f64,
    /// Every question starts from these, and most need no more.
    coarse: Places,
    /// The last that were made at a higher precision, which often serve the next question too.
    fine: Mutex<Option<(f64, Detail, Arc<Places>)>>,
}

type Places = Vec<(Embedding, Torus)>;

impl Tori {
    pub(crate) fn new(level: &Level, curve: &EllipticCurve) -> Result<Arc<Self>> {
        let field = curve.field();
        let model = IntegralModel::new(curve);
        let p = level.p();
        let (branches, bits) = refine(128.0, |bits| {
            let choose = |place| Branches::choose(&model, &Embedding::new(field, place, bits));
            Ok((
                (0..field.places().len())
                    .map(choose)
                    .collect::<Approximate<_>>()?,
                bits,
            ))
        })?;
        let automorphisms = vec![Vec::from_iter(0..=p as usize)];
        let mut tori = Self {
            curve: curve.clone(),
            model,
            p,
            automorphisms,
            discriminant: None,
            cm: Vec::new(),
            branches,
            bits,
            coarse: Vec::new(),
            fine: Mutex::default(),
        };
        (tori.coarse, tori.bits) = refine(bits + 64.0 + 2.0 * f64::from(p), |bits| {
            Ok((tori.at(bits, Detail::Kernels)?, bits))
        })?;
        tori.discriminant = cm::discriminant_of(curve.j())?;
        if let Some(d) = tori.discriminant {
            let torus = &tori.coarse[0].1;
            tori.cm = CmDivisor::all(level, d)
                .into_iter()
                .map(|cm| (cm, cm.necklace_on(torus)))
                .collect();
            // Up to scalars, the automorphisms are the powers of sqrt(-4), or of 1 + sqrt(-3).
            let generator = torus
                .sqrt_d(level.prime_field(), d)
                .affine(u32::from(d == -3), 1);
            let powers = [generator, generator.mul(generator)].into_iter();
            tori.automorphisms.extend(
                powers
                    .take(curve.model().automorphisms_up_to_sign() - 1)
                    .map(|m| m.permutation()),
            );
        }
        Ok(Arc::new(tori))
    }

    fn at(&self, bits: f64, detail: Detail) -> Approximate<Places> {
        parallel::map(self.branches.iter().enumerate(), |(place, branches)| {
            let at = Embedding::new(self.curve.field(), place, bits);
            branches
                .torus(&self.model, &at, self.p, detail)
                .map(|torus| (at, torus))
        })
    }

    /// Tori with at least this precision and detail, and not many more bits.
    fn fine(&self, bits: f64, detail: Detail) -> Approximate<Arc<Places>> {
        let kept = || self.fine.lock().expect("nothing panics under the lock");
        if let Some((known, has, places)) = &*kept()
            && (bits..2.0 * bits).contains(known)
            && *has >= detail
        {
            return Ok(places.clone());
        }
        let places = Arc::new(self.at(bits, detail)?);
        *kept() = Some((bits, detail, places.clone()));
        Ok(places)
    }

    /// The pearls in the order of their labels, at every place.
    pub(crate) fn by_label(self: &Arc<Self>) -> ComplexNecklace {
        ComplexNecklace {
            tori: self.clone(),
            orders: vec![self.automorphisms[0].clone(); self.branches.len()],
        }
    }

    /// Denominators for one value of a coordinate, and for a product of its values at different
    /// pearls. At a pole of j of order m, one quotient has a pole of order pm, and the others m/p.
    pub(crate) fn denominators(&self, coordinate: Coordinate) -> [IBig; 2] {
        let p = self.p as usize;
        let degree = match coordinate {
            Coordinate::Quotient => return [p, p + 1].map(|e| self.curve.j().denominator().pow(e)),
            Coordinate::KernelTrace => 1,
            Coordinate::KernelSum(_) => p / 2,
        };
        [1, p + 1].map(|e| (self.model.scale.pow(degree) * p).pow(e))
    }
}

/// A necklace on each torus. It is rational if these are the images of one necklace over K.
#[derive(Clone, Debug)]
pub(crate) struct ComplexNecklace {
    pub(crate) tori: Arc<Tori>,
    /// For each place, the labels in order.
    pub(crate) orders: Vec<Vec<usize>>,
}

/// A necklace on one torus.
pub(crate) struct Strand<'a> {
    pub(crate) place: usize,
    pub(crate) at: &'a Embedding,
    pub(crate) torus: &'a Torus,
    pub(crate) order: &'a [usize],
    model: &'a IntegralModel,
}

impl Strand<'_> {
    fn each<T>(&self, value: impl Fn(&Lattice) -> Approximate<T>) -> Approximate<Vec<T>> {
        self.order
            .iter()
            .map(|&label| value(&self.torus.pearls[label]))
            .collect()
    }

    /// The j-invariants of the quotients, in order.
    pub(crate) fn quotients(&self) -> Approximate<Vec<Ball>> {
        self.order
            .iter()
            .map(|&label| self.torus.quotient(label))
            .collect()
    }

    /// p times the traces of the kernel polynomials on the integral model: algebraic integers.
    pub(crate) fn traces(&self) -> Approximate<Vec<Ball>> {
        self.each(|pearl| Ok(self.torus.trace(pearl)?.times(self.order.len() as i64 - 1)))
    }

    /// The kernel polynomials on the curve's own model, without their leading 1.
    pub(crate) fn kernels(&self) -> Approximate<Vec<Vec<Ball>>> {
        let degree = self.order.len() / 2 - 1;
        let step = [self.at.embed(&self.model.shift), Ball::exact(1)];
        let mut kernels = self.torus.kernels()?;
        let on_own_model = |&label: &usize| {
            let shifted = poly::compose(&Complex, &std::mem::take(&mut kernels[label]), &step);
            (0..degree)
                .map(|i| shifted[i].divided_by(self.model.scale.pow(degree - i)))
                .collect()
        };
        Ok(self.order.iter().map(on_own_model).collect())
    }

    /// The values of a coordinate, in order.
    pub(crate) fn names(&self, coordinate: Coordinate) -> Approximate<Vec<Ball>> {
        let shift = self
            .at
            .embed(&self.model.shift)
            .times(self.order.len() as i64 / 2 - 1);
        match coordinate {
            Coordinate::Quotient => self.quotients(),
            Coordinate::KernelTrace => self.each(|pearl| {
                Ok((self.torus.trace(pearl)? - &shift).divided_by(self.model.scale.clone()))
            }),
            Coordinate::KernelSum(_) => Ok(self
                .kernels()?
                .iter()
                .map(|h| coordinate.of_kernel(&Complex, h))
                .collect()),
        }
    }
}

impl ComplexNecklace {
    /// The least necklace of its orbit under the automorphisms, at each place.
    pub(crate) fn orbits(&self) -> Vec<Necklace> {
        let necklaces = self.orders.iter().cloned().map(Necklace::new);
        necklaces
            .map(|necklace| necklace.least(&self.tori.automorphisms))
            .collect()
    }

    /// The CM divisor that holds its point, if it is rational.
    pub(crate) fn cm(&self) -> Option<CmDivisor> {
        let own = self.orbits().swap_remove(0);
        let found = self
            .tori
            .cm
            .iter()
            .find(|(_, necklace)| necklace.least(&self.tori.automorphisms) == own);
        found.map(|(cm, _)| *cm)
    }

    /// Answers a question about the necklace at all places.
    pub(crate) fn approximate<T>(
        &self,
        detail: Detail,
        question: impl Fn(&[Strand]) -> Approximate<T>,
    ) -> Result<T> {
        let tori = &self.tori;
        let model = &self.tori.model;
        let ask = |places: &[(Embedding, Torus)]| {
            let strands = places.iter().zip(&self.orders).enumerate();
            question(&Vec::from_iter(strands.map(
                |(place, ((at, torus), order))| Strand {
                    place,
                    at,
                    torus,
                    order,
                    model,
                },
            )))
        };
        refine(tori.bits, |bits| {
            if bits > tori.bits {
                ask(&tori.fine(bits, detail)?)
            } else {
                ask(&tori.coarse)
            }
        })
    }

    /// The elements of K that have these values at each place and that the `scales` multiply
    /// into algebraic integers, or `None` if there are none.
    pub(crate) fn recognise(
        &self,
        detail: Detail,
        scales: &[IBig],
        values: impl Fn(&Strand) -> Approximate<Vec<Ball>>,
    ) -> Result<Option<Vec<Algebraic>>> {
        self.approximate(detail, |strands| {
            let values: Vec<Vec<Ball>> = strands.iter().map(&values).collect::<Approximate<_>>()?;
            let embeddings = Vec::from_iter(strands.iter().map(|strand| strand.at));
            embedding::recognise(self.tori.curve.field(), &embeddings, &values, scales)
        })
    }

    /// The algebraic integer of K that has this value at each place, if there is one.
    pub(crate) fn integer(
        &self,
        value: impl Fn(&Strand) -> Approximate<Ball>,
    ) -> Result<Option<Algebraic>> {
        let found = self.recognise(Detail::Kernels, &[IBig::ONE], |strand| {
            Ok(vec![value(strand)?])
        })?;
        Ok(found.and_then(|mut one| one.pop()))
    }

    /// Like [`Self::recognise`], for values that lie in K because the necklace is rational.
    pub(crate) fn invariants(
        &self,
        detail: Detail,
        scales: &[IBig],
        values: impl Fn(&Strand) -> Approximate<Vec<Ball>>,
    ) -> Result<Vec<Algebraic>> {
        self.recognise(detail, scales, values)?.ok_or_else(|| {
            Error::Internal("an invariant of a rational necklace is not in the base field".into())
        })
    }
}
