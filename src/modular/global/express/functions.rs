//! Turns functions on the pearls of the complex tori into polynomials over the number field.

use std::iter::repeat_n;

use dashu_int::IBig;

use super::{RelativePolynomial, Turn, fractions::partial_fractions};
use crate::{
    Algebraic, Coordinate, Error, Result,
    arithmetic::algebra::poly,
    arithmetic::complex::{Approximate, Ball, Complex},
    arithmetic::necklace::around,
    elliptic::curve::Detail,
    modular::global::find::{
        Oriented, Strand,
        matching::{Choices, Key, matches},
    },
};

/// The most functions that are interpolated together. Their balls take several times the memory of
/// the exact result.
const BATCH: usize = 26;

/// A directed necklace with a coordinate that takes p + 1 different values.
#[derive(Clone, Debug)]
pub(crate) struct Functions {
    pub(crate) oriented: Oriented,
    pub(crate) coordinate: Coordinate,
}

impl Functions {
    fn p(&self) -> usize {
        self.oriented.necklace.tori.p as usize
    }

    fn detail(&self) -> Detail {
        match self.coordinate {
            Coordinate::Quotient => Detail::Quotients,
            _ => Detail::Kernels,
        }
    }

    /// f, then the numerator N of each function, from the function's values and denominator.
    /// It is `None` unless all of them are over K.
    fn express(
        &self,
        detail: Detail,
        denominators: &[IBig],
        functions: impl Fn(&Strand, &[Ball]) -> Approximate<Vec<Vec<Ball>>>,
    ) -> Result<Option<Vec<Vec<Algebraic>>>> {
        let [_, product] = self.oriented.necklace.tori.denominators(self.coordinate);
        let scales = [IBig::ONE]
            .iter()
            .chain(denominators)
            .map(|d| d * &product)
            .collect::<Vec<_>>();
        let scales: Vec<IBig> = scales
            .into_iter()
            .flat_map(|s| repeat_n(s, self.p() + 1))
            .collect();
        let coefficients = self
            .oriented
            .necklace
            .recognise(detail, &scales, |strand| {
                let roots = strand.names(self.coordinate)?;
                Ok(partial_fractions(&roots, &functions(strand, &roots)?))
            })?;
        Ok(coefficients.map(|all| {
            let mut polynomials: Vec<_> = all.chunks(self.p() + 1).map(<[_]>::to_vec).collect();
            polynomials[0].push(all[0].field().integer(1));
            polynomials
        }))
    }

    /// The sum of x and y, and their difference times sqrt d: both are over K if Galois swaps x
    /// and y whenever it negates sqrt d.
    fn descend(&self, strand: &Strand, x: &[Ball], y: &[Ball]) -> Approximate<[Vec<Ball>; 2]> {
        let root = self.oriented.sqrt_d(strand)?;
        let pairs = || x.iter().zip(y);
        Ok([
            pairs().map(|(x, y)| x + y).collect(),
            pairs().map(|(x, y)| (x - y) * &root).collect(),
        ])
    }

    /// Recovers x from the two parts of [`Self::descend`].
    fn ascend(&self, sum: &[Algebraic], difference: &[Algebraic]) -> RelativePolynomial {
        let factor = self.oriented.d.times(2).inverse().expect("d is not 0");
        RelativePolynomial {
            rational: sum.iter().map(|c| c.divided_by(2)).collect(),
            radical: difference.iter().map(|c| c * &factor).collect(),
        }
    }

    /// The two parts of the function that takes a pearl to the value `offset` places on.
    fn shifted(
        &self,
        strand: &Strand,
        values: &[Ball],
        offset: isize,
    ) -> Approximate<[Vec<Ball>; 2]> {
        let moved = |by| {
            (0..values.len())
                .map(|k| around(values, k, by).clone())
                .collect::<Vec<_>>()
        };
        self.descend(strand, &moved(offset), &moved(-offset))
    }

    /// The turn, or `None` if the necklace is not rational.
    pub(crate) fn turn(&self) -> Result<Option<Turn>> {
        let [one, _] = self.oriented.necklace.tori.denominators(self.coordinate);
        let parts = |strand: &Strand, roots: &[Ball]| Ok(self.shifted(strand, roots, 1)?.into());
        let polynomials = self.express(self.detail(), &[one.clone(), one], parts)?;
        Ok(polynomials.map(|all| Turn {
            coordinate: self.coordinate,
            polynomial: all[0].clone(),
            d: self.oriented.d.clone(),
            numerator: self.ascend(&all[1], &all[2]),
        }))
    }

    /// The numerators of j_0, ..., j_p, where x is the coordinate of pearl 0.
    pub(crate) fn quotients(&self) -> Result<Vec<RelativePolynomial>> {
        let n = self.p() + 1;
        let [one, _] = self
            .oriented
            .necklace
            .tori
            .denominators(Coordinate::Quotient);
        let mut quotients = Vec::new();
        for offsets in Vec::from_iter(0..=n as isize / 2).chunks(BATCH / 2) {
            let denominators = vec![one.clone(); 2 * offsets.len()];
            let polynomials = self.express(self.detail(), &denominators, |strand, _| {
                let j = strand.quotients()?;
                let parts = offsets
                    .iter()
                    .map(|&offset| self.shifted(strand, &j, offset));
                Ok(parts.collect::<Approximate<Vec<_>>>()?.concat())
            })?;
            let polynomials = polynomials.ok_or_else(not_rational)?;
            let pairs = polynomials[1..].chunks(2);
            quotients.extend(pairs.map(|pair| self.ascend(&pair[0], &pair[1])));
        }
        for k in n / 2 + 1..n {
            quotients.push(quotients[n - k].conjugate());
        }
        Ok(quotients)
    }

    /// The numerators of the coefficients of the kernel polynomial of the pearl x, on the curve's
    /// own model, from the constant term up to the one before the leading 1.
    pub(crate) fn kernel(&self) -> Result<Vec<Vec<Algebraic>>> {
        let model = &self.oriented.necklace.tori.model;
        let degree = self.p() / 2;
        let scale = |i| model.scale.pow(degree - i);
        let denominators: Vec<IBig> = (0..degree).map(|i| scale(i) * self.p()).collect();
        let polynomials = self.express(Detail::Kernels, &denominators, |strand, _| {
            let kernels = strand.kernels()?;
            Ok((0..degree)
                .map(|i| kernels.iter().map(|h| h[i].clone()).collect())
                .collect())
        })?;
        Ok(polynomials.ok_or_else(not_rational)?.split_off(1))
    }

    /// A proper irreducible factor of f over K(sqrt d), or `None` if f is irreducible there.
    ///
    /// The orbits of Galois are the cosets of some group of rotations, so the least one is sought
    /// for which a coset gives a polynomial over that field. Its order is a multiple of
    /// `rotations`.
    pub(crate) fn proper_factor(&self, rotations: usize) -> Result<Option<RelativePolynomial>> {
        let n = (self.p() + 1) / rotations;
        for cosets in (2..=n).rev().filter(|cosets| n.is_multiple_of(*cosets)) {
            if let Some(factor) = self.factor_among(cosets)? {
                return Ok(Some(factor));
            }
        }
        Ok(None)
    }

    fn factor_among(&self, cosets: usize) -> Result<Option<RelativePolynomial>> {
        let necklace = &self.oriented.necklace;
        let p = self.p();
        // A place has two extensions to K(sqrt d), and each takes the factor to some coset.
        let pairs = |place: usize| {
            let all = (0..cosets).flat_map(move |i| (0..cosets).map(move |k| [i, k]));
            let is_rational = self.oriented.is_rational();
            all.filter(move |&[i, k]| (place > 0 || i == 0) && (i == k || !is_rational))
        };
        let choices = |strand: &Strand| {
            let at = strand.at;
            let traces = strand.traces()?;
            let product = |i| {
                let factors = traces[i..].iter().step_by(cosets);
                factors.fold(Ball::exact(1), |x, t| x * (t + &Ball::exact(1)))
            };
            let products: Vec<Ball> = (0..cosets).map(product).collect();
            let weights = [
                at.weight(0),
                at.weight(1 << 10) * self.oriented.sqrt_d(strand)?,
            ];
            let key = |[i, k]: [usize; 2]| {
                let x = &products[i];
                let y = &products[k];
                Key::new(&((x + y) * &weights[0] + (x - y) * &weights[1]))
            };
            Ok(Choices::new(
                at,
                pairs(strand.place)
                    .map(key)
                    .collect::<Approximate<Vec<_>>>()?,
            ))
        };
        let places: Vec<Choices> =
            necklace.approximate(Detail::Kernels, |all| all.iter().map(choices).collect())?;
        let length = (p + 1) / cosets + 1;
        let [_, denominator] = self.oriented.necklace.tori.denominators(self.coordinate);
        for indices in matches(&places)? {
            let scales = vec![denominator.clone(); 2 * length];
            let parts = necklace.recognise(self.detail(), &scales, |strand| {
                let roots = strand.names(self.coordinate)?;
                let pair = pairs(strand.place)
                    .nth(indices[strand.place])
                    .expect("a choice");
                let [x, y] =
                    pair.map(|i| poly::from_roots(&Complex, roots[i..].iter().step_by(cosets)));
                Ok(self.descend(strand, &x, &y)?.concat())
            })?;
            if let Some(parts) = parts {
                return Ok(Some(self.ascend(&parts[..length], &parts[length..])));
            }
        }
        Ok(None)
    }
}

fn not_rational() -> Error {
    Error::Internal("a function on the pearls is not defined over the base field".into())
}
