//! X mod l as the group law sees it, and the class of each of its points.

use super::{
    expansion::Expansion,
    law::{Class, Law, System, precision},
    sections::{Sections, Values},
    series::{Series, Space},
};
use crate::{
    CmPoint, Level, Reduction, Result,
    arithmetic::abelian::Group,
    arithmetic::algebra::Ring,
    arithmetic::finite::{Echelon, Finite, Fp, Fq},
    reduce_cm,
};

/// Its base point O is the reduction of the first rational CM point.
#[derive(Debug)]
pub(super) struct ReducedCurve {
    pub(super) law: Law,
    /// In genus 0 every point has the class zero, and needs no sections.
    bundle: Option<Bundle>,
}

#[derive(Debug)]
struct Bundle {
    genus: usize,
    sections: Sections,
    expansion: Expansion,
    /// Minus the class of L.
    dual: Class,
}

impl ReducedCurve {
    pub(super) fn new(level: &Level, base: Fp, genus: usize) -> Result<Self> {
        if genus == 0 {
            let sections = Space {
                field: base,
                basis: vec![Series::one(precision(0))],
            };
            let law = Law::new(
                0,
                &System {
                    sections,
                    degree: 0,
                },
            );
            return Ok(Self { law, bundle: None });
        }
        let (sections, sample) = Sections::new(level, base, genus)?;
        let origin = reduce_cm(
            level,
            CmPoint::on_level(level.p())[0],
            base.modulus().into(),
        )?;
        let origin = Vec::from_iter(sections.at(&origin).iter().map(|value| value[0]));
        let expansion = Expansion::new(&sample, &origin, Sections::degree(level), genus)?;
        let law = Law::new(genus, &expansion.system);
        let whole = Echelon::new(base, origin.len());
        let dual = law.neg(&law.residual(&expansion.system, &whole));
        let bundle = Some(Bundle {
            genus,
            sections,
            expansion,
            dual,
        });
        Ok(Self { law, bundle })
    }

    /// The sum of the n conjugates of a point over a field of degree n, less nO.
    pub(super) fn class(&self, point: &Reduction) -> Class {
        let Some(bundle) = &self.bundle else {
            return self.law.zero();
        };
        let n = point.field().degree();
        let (system, values) = bundle.evaluate(&self.law, point, n);
        let mut conditions = Echelon::new(system.sections.field, values.len());
        for coordinate in 0..values[0].len() {
            if conditions.rank() < n {
                conditions.insert(values.iter().map(|value| value[coordinate]).collect());
            }
        }
        // These sections all vanish at O, and at no other point.
        let Some(repeats) = n.checked_div(conditions.rank()) else {
            return self.law.zero();
        };
        let closed = self
            .law
            .third(&bundle.dual, &self.law.residual(&system, &conditions));
        self.law.times(&closed, &repeats.into())
    }
}

impl Bundle {
    /// L less as many times O as leaves the degree 2g + n, and the values of its sections at a point
    /// of degree at most n.
    fn evaluate(&self, law: &Law, point: &Reduction, n: usize) -> (System, Values) {
        let whole = &self.expansion.system;
        let pole = (2 * self.genus + n) as isize - whole.degree;
        let mut sections = whole.sections.up_to(pole);
        let base = sections.field;
        let sampled = self.sections.at(point);
        let rows = &self.expansion.coordinates[..sections.basis.len()];
        let mut values = Vec::from_iter(rows.iter().map(|row| combination(base, row, &sampled)));

        // For a point of very high degree, even L is too small. Its sections times a function x of
        // the law's ring have the higher poles. Such a point is no zero of the first section s.
        if pole > 0 {
            let field: &Fq = point.pearls().expect("no cusp has such a degree").field();
            let x = law.function();
            let times_x = |f: &Series| f.times(base, x, precision(self.genus));
            let xs = combination(
                base,
                &sections.coordinates(&times_x(&sections.basis[0])),
                &values,
            );
            let at_point = field.div(&field.element(&xs), &field.element(&values[0]));
            let at_point = at_point.expect("s has at most g zeros other than O");
            while sections.highest_pole() < pole {
                let i = sections.basis.len() - 2 * self.genus;
                sections.basis.push(times_x(&sections.basis[i]));
                values.push(field.coordinates(&field.mul(&at_point, &field.element(&values[i]))));
            }
        }
        let degree = whole.degree;
        (System { sections, degree }, values)
    }
}

fn combination(base: Fp, coefficients: &[u32], vectors: &Values) -> Vec<u32> {
    let mut sum = vec![0; vectors[0].len()];
    for (c, vector) in coefficients.iter().zip(vectors) {
        base.add_multiple(&mut sum, c, vector);
    }
    sum
}
