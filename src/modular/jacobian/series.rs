//! Laurent series over F_l, and spaces of them.

use crate::arithmetic::{
    algebra::{Ring, poly},
    finite::{Echelon, Fp},
};

/// z^-pole (c_0 + c_1 z + ...), where c_0 is not zero and the later terms are unknown.
#[derive(Clone, Debug)]
pub(super) struct Series {
    pub(super) pole: isize,
    pub(super) terms: Vec<u32>,
}

impl Series {
    pub(super) fn one(length: usize) -> Self {
        let mut terms = vec![0; length];
        terms[0] = 1;
        Self { pole: 0, terms }
    }

    /// The product, with so many terms. Each factor must have them.
    pub(super) fn times(&self, field: Fp, other: &Self, length: usize) -> Self {
        debug_assert!(length <= self.terms.len().min(other.terms.len()));
        Self {
            pole: self.pole + other.pole,
            terms: field.product(&self.terms, &other.terms, 0..length),
        }
    }

    pub(super) fn over(&self, field: Fp, other: &Self) -> Self {
        Self {
            pole: self.pole - other.pole,
            terms: poly::series_quotient(&field, &self.terms, &other.terms, self.terms.len()),
        }
    }

    /// Adds c times a series whose pole is no higher.
    fn add_multiple(&mut self, field: Fp, c: u32, other: &Self) {
        let shift = (self.pole - other.pole) as usize;
        if let Some(tail) = self.terms.get_mut(shift..).filter(|_| c != 0) {
            field.add_multiple(tail, &c, &other.terms);
        }
    }
}

/// A basis of a space of series, whose poles increase strictly. They have equally many terms.
#[derive(Clone, Debug)]
pub(super) struct Space {
    pub(super) field: Fp,
    pub(super) basis: Vec<Series>,
}

impl Space {
    /// The subspace in which no pole is higher than this.
    pub(super) fn up_to(&self, pole: isize) -> Self {
        let basis = self.basis.iter().take_while(|f| f.pole <= pole).cloned();
        Self {
            field: self.field,
            basis: basis.collect(),
        }
    }

    pub(super) fn highest_pole(&self) -> isize {
        self.basis.last().expect("no space is empty").pole
    }

    /// The element with these coordinates, of which the last is not zero.
    pub(super) fn element(&self, coordinates: &[u32]) -> Series {
        let (last, others) = coordinates.split_last().expect("there is a last");
        let top = &self.basis[others.len()];
        let mut sum = Series {
            pole: top.pole,
            terms: self.field.multiple(last, &top.terms),
        };
        for (&c, f) in others.iter().zip(&self.basis) {
            sum.add_multiple(self.field, c, f);
        }
        sum
    }

    /// The coordinates of an element. Its terms must reach down to the first pole of the basis.
    pub(super) fn coordinates(&self, element: &Series) -> Vec<u32> {
        let mut rest = element.clone();
        let mut coordinates = vec![0; self.basis.len()];
        let each = self.basis.iter().zip(&mut coordinates).rev();
        for (f, c) in each.filter(|(f, _)| f.pole <= element.pole) {
            let term = rest.terms[(rest.pole - f.pole) as usize];
            *c = self
                .field
                .div(&term, &f.terms[0])
                .expect("a leading term is not zero");
            rest.add_multiple(self.field, self.field.neg(c), f);
        }
        coordinates
    }

    /// Equations for this space, among the series with no higher pole, as far as the term in
    /// z^reach. For each equation w, the constant term of fw must vanish. The first ones need the
    /// fewest terms of f.
    pub(super) fn equations(&self, reach: isize) -> Vec<Series> {
        let top = self.highest_pole();
        let width = (top + reach + 1) as usize;
        let mut rows = Echelon::new(self.field, width);
        for f in &self.basis {
            let zeros = std::iter::repeat_n(0, (top - f.pole) as usize);
            rows.insert(zeros.chain(f.terms.iter().copied()).take(width).collect());
        }
        let equation = |column: usize| Series {
            pole: column as isize - top,
            terms: poly::reversed(&rows.kernel_vector(&[(column, 1)])),
        };
        rows.free_columns().into_iter().map(equation).collect()
    }

    /// The linear form that takes f to the constant term of f u w.
    pub(super) fn condition(&self, u: &Series, w: &Series) -> Vec<u32> {
        let pole = u.pole + w.pole;
        let length = usize::try_from(self.highest_pole() + pole + 1).unwrap_or(0);
        let mut backwards = u.times(self.field, w, length).terms;
        backwards.reverse();
        let constant_term = |f: &Series| {
            let used = usize::try_from(f.pole + pole + 1).unwrap_or(0);
            debug_assert!(used <= f.terms.len());
            self.field.dot(&f.terms, &backwards[length - used..])
        };
        self.basis.iter().map(constant_term).collect()
    }
}
