//! From the values of sections to their series at a rational point O, by linear algebra.
//!
//! Let b run through a basis of the sections that vanish at O. Their products span the sections of
//! 2L that vanish twice there, and among those lies each b less a multiple of one of them, z. Take
//! z as the parameter. Then every coefficient of b follows from earlier coefficients of the factors.

use super::{
    law::{System, precision},
    sections::{Sample, Values},
    series::{Series, Space},
};
use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, Seeded},
    arithmetic::finite::{Echelon, Finite, Fp},
    progress,
};

/// The system, in a basis by its zeros at O.
#[derive(Debug)]
pub(super) struct Expansion {
    pub(super) system: System,
    /// The coordinates of each of its sections on the basis that was sampled.
    pub(super) coordinates: Vec<Vec<u32>>,
}

/// How each b is a combination of some products and of z.
struct Recursion {
    /// Each by its two factors.
    products: Vec<[usize; 2]>,
    /// For each b, its coordinates on those products and last on z.
    coordinates: Vec<Vec<u32>>,
}

impl Expansion {
    /// The bundle has this degree, and `origin` has the value of each section at O.
    pub(super) fn new(
        sample: &Sample,
        origin: &[u32],
        degree: usize,
        genus: usize,
    ) -> Result<Self> {
        let base = sample.field.prime_field();
        let less_constant = |(values, &c): (&Values, &u32)| {
            let constant = sample.field.integer(c.into());
            Vec::from_iter(
                values
                    .iter()
                    .map(|value| sample.field.sub(value, &constant)),
            )
        };
        let vanishing = Vec::from_iter(sample.values.iter().zip(origin).skip(1).map(less_constant));
        let recursion = Recursion::new(sample, &vanishing, 2 * degree - 1 - genus)?;

        // No section has a zero of higher order than the degree.
        let length = degree + precision(genus);
        let mut all = recursion.series(base, length);
        all.insert(0, vec![0; length]);
        let mut rows = Echelon::new(base, degree + 1);
        for (i, (mut series, &c)) in all.into_iter().zip(origin).enumerate() {
            progress::checkpoint();
            series[0] = c;
            series.extend((0..origin.len()).map(|k| u32::from(k == i)));
            if !rows.insert(series) {
                return Err(fault("have dependent series"));
            }
        }
        let mut rows = rows.rows().to_vec();
        rows.sort_by_key(|&(zero, _)| std::cmp::Reverse(zero));
        let series = |(zero, row): &(usize, Vec<u32>)| Series {
            pole: -(*zero as isize),
            terms: row[..precision(genus)].to_vec(),
        };
        let basis = rows.iter().map(series).collect();
        Ok(Self {
            system: System {
                sections: Space { field: base, basis },
                degree: degree as isize,
            },
            coordinates: rows
                .iter()
                .map(|(zero, row)| row[length - zero..].to_vec())
                .collect(),
        })
    }
}

impl Recursion {
    /// The products must span so many dimensions.
    fn new(sample: &Sample, vanishing: &[Values], dimension: usize) -> Result<Self> {
        progress::stage("multiplying them", Some(dimension as u64));
        let (field, width) = (&sample.field, sample.width());
        let base = field.prime_field();
        // After its values, a row says which combination of the generators it is.
        let mut span = Echelon::new(base, width);
        let insert = |span: &mut Echelon, values: &Values| {
            let mut row = sample.coordinates(values);
            row.extend((0..=span.rank()).map(|i| u32::from(i == span.rank())));
            span.insert(row)
        };

        let mut products = Vec::new();
        let mut seeded = Seeded::default();
        let pairs = std::iter::repeat_with(|| {
            [(); 2].map(|()| seeded.below(vanishing.len() as u32) as usize)
        });
        let mut pairs = pairs.take(100 * dimension);
        while span.rank() < dimension {
            let pair = pairs.next().ok_or_else(|| fault("have too few products"))?;
            let factors = vanishing[pair[0]].iter().zip(&vanishing[pair[1]]);
            if insert(&mut span, &factors.map(|(a, b)| field.mul(a, b)).collect()) {
                products.push(pair);
                progress::step();
            }
        }
        if !vanishing.iter().any(|values| insert(&mut span, values)) {
            return Err(fault("have no parameter"));
        }

        let on_generators = |values: &Values| {
            progress::checkpoint();
            let mut row = sample.coordinates(values);
            row.resize(width + span.rank(), 0);
            span.reduce(&mut row);
            let is_in_span = row[..width].iter().all(|&c| c == 0);
            let coordinates = row[width..].iter().map(|c| base.neg(c));
            is_in_span
                .then(|| coordinates.collect())
                .ok_or_else(|| fault("span too much"))
        };
        let coordinates = vanishing.iter().map(on_generators).collect::<Result<_>>()?;
        Ok(Self {
            products,
            coordinates,
        })
    }

    /// So many coefficients of each b.
    fn series(&self, base: Fp, length: usize) -> Vec<Vec<u32>> {
        progress::stage("expanding them", Some(length as u64));
        let mut series = vec![vec![0; length]; self.coordinates.len()];
        let mut backwards = series.clone();
        for k in 1..length {
            let coefficient =
                |&[a, b]: &[usize; 2]| base.dot(&series[a][1..k], &backwards[b][length - k..]);
            let mut generators = Vec::from_iter(self.products.iter().map(coefficient));
            generators.push(u32::from(k == 1));
            for (i, coordinates) in self.coordinates.iter().enumerate() {
                series[i][k] = base.dot(coordinates, &generators);
                backwards[i][length - 1 - k] = series[i][k];
            }
            progress::step();
        }
        series
    }
}

/// Riemann-Roch rules each of these out.
fn fault(what: &str) -> Error {
    Error::Internal(format!("the modular forms {what}"))
}
