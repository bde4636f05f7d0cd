//! The prime p with its generator gamma, which together say what a necklace is.

use std::collections::HashMap;

use super::{Matrix, Necklace};
use crate::{
    Error, Result,
    arithmetic::algebra::{Ring, integers},
    arithmetic::finite::{Finite, Fl2, Fp, factor},
};

/// An odd prime p, with a generator gamma of the units of F_{p^2}.
///
/// The points of X_ns^+(p) do not depend on gamma. The order of the pearls in a necklace does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    /// F_{p^2}, whose theta is gamma.
    field: Fl2,
}

impl Level {
    /// The level p, with a root of the Conway polynomial as gamma.
    ///
    /// # Errors
    /// If p is not an odd prime below 2^31.
    pub fn new(p: u64) -> Result<Self> {
        if p == 2 || !integers::is_prime(p) {
            return Err(Error::BadInput(format!(
                "p = {p} is not an odd prime; a level is, for example, p = 5 or p = 13"
            )));
        }
        match u32::try_from(p) {
            Ok(p) if p <= Fp::MAX_L => Ok(Self {
                field: Fl2::conway(Fp::new(p)),
            }),
            _ => Err(Error::PastLimit(format!(
                "p = {p} is past the limit of 2^31; a level is, for example, p = 5 or p = 13"
            ))),
        }
    }

    /// The same p, with a root of x^2 - tx + n as gamma.
    ///
    /// # Errors
    /// If that root does not generate the units of F_{p^2}.
    pub fn with_gamma(self, t: i64, n: i64) -> Result<Self> {
        let base = self.prime_field();
        let p = self.p();
        let field = Fl2::primitive(base, base.residue(t), base.residue(n)).ok_or_else(|| {
            let [good_t, good_n] = self.gamma();
            Error::BadInput(format!(
                "gamma with trace {t} and norm {n} does not generate the units of F_{p}^2; \
                 one that does has trace {good_t} and norm {good_n}"
            ))
        })?;
        Ok(Self { field })
    }

    /// The prime p.
    pub fn p(&self) -> u32 {
        self.prime_field().modulus()
    }

    /// The trace t and the norm n of gamma.
    pub fn gamma(&self) -> [u32; 2] {
        self.field.theta()
    }

    /// xi = t^2/(t^2 - n), the cross-ratio of any four consecutive pearls.
    pub fn xi(&self) -> u32 {
        let field = self.prime_field();
        let [t, n] = self.gamma();
        let xi = field.div(&field.square(&t), &field.sub(&field.square(&t), &n));
        // For t^2 = n, gamma^3 would lie in F_p.
        xi.expect("gamma has order p + 1 > 3 modulo F_p")
    }

    /// F_p.
    pub(crate) fn prime_field(&self) -> Fp {
        self.field.prime_field()
    }

    /// The matrix a + bM with the characteristic polynomial of gamma that turns
    /// [`Self::necklace`] forwards. There is none unless M generates a field of degree 2.
    pub(crate) fn turn(&self, m: Matrix) -> Option<Matrix> {
        let field = self.prime_field();
        let [t, n] = self.gamma();
        let target = field.sub(&field.square(&t), &field.times(&n, 4));
        let b = factor::sqrt(&field, &field.div(&target, &m.discriminant())?)?;
        let half_t = field.div(&t, &2)?;
        let turns = [b, field.neg(&b)].map(|b| {
            m.trace_free()
                .affine(half_t, field.mul(&b, &field.modulus().div_ceil(2)))
        });
        turns.into_iter().min_by_key(|turn| turn.image(0))
    }

    /// The necklace of the non-split Cartan subgroup that holds M, if there is just one.
    pub(crate) fn necklace(&self, m: Matrix) -> Option<Necklace> {
        let turn = self.turn(m)?;
        Some(Necklace::new(turn.cycle()))
    }

    /// One matrix of trace zero in each of the p(p - 1)/2 non-split Cartan subgroups.
    pub(crate) fn cartans(&self) -> impl Iterator<Item = Matrix> + use<> {
        let field = self.prime_field();
        let p = i64::from(self.p());
        let pairs = (0..p).flat_map(move |a| (0..p).map(move |b| (a, b)));
        pairs
            .filter(move |&(a, b)| integers::legendre(a * a + b, field.modulus()) == -1)
            .map(move |(a, b)| Matrix::new(field, [[a, b], [1, -a]]))
    }

    /// All p(p - 1)/2 necklaces, in the order of [`Self::cartans`].
    ///
    /// Adding a to the labels conjugates `[[0, a^2 + b], [1, 0]]` to `[[a, b], [1, -a]]`. So only
    /// the necklaces with a = 0 are threaded, and the others are their translates.
    pub(crate) fn necklaces(&self) -> impl Iterator<Item = Necklace> + use<> {
        let field = self.prime_field();
        let centred = self.cartans().take_while(|m| m.rows()[0][0] == 0);
        let by_determinant: HashMap<_, _> = centred.map(|m| (m.det(), self.necklace(m))).collect();
        let translation = |a| Matrix::new(field, [[1, a], [0, 1]]).permutation();
        let translations = Vec::from_iter((0..field.modulus().into()).map(translation));
        self.cartans().filter_map(move |m| {
            let translation = &translations[m.rows()[0][0] as usize];
            Some(by_determinant[&m.det()].as_ref()?.image(translation))
        })
    }

    /// The necklace of the same Cartan subgroup as `labels`, a necklace for any gamma.
    /// It is `None` if they are no such thing.
    pub(crate) fn rethread(&self, labels: &[usize]) -> Option<Necklace> {
        let through = |i: usize| {
            Matrix::through(
                self.prime_field(),
                [labels[i], labels[i + 1], labels[i + 2]],
            )
        };
        let turn = through(1).mul(through(0).adjugate());
        let mut steps = labels.iter().zip(labels.iter().cycle().skip(1));
        let turns = steps.all(|(&label, &next)| turn.image(label) == next);
        self.necklace(turn).filter(|_| turns)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn xi_is_the_papers() {
        assert_eq!(
            [5, 7, 11, 13].map(|p| Level::new(p).unwrap().xi()),
            [4, 3, 9, 12]
        );
    }

    #[test]
    fn necklaces_are_distinct_and_have_cross_ratio_xi() {
        for p in [3, 5, 7, 13] {
            let level = Level::new(p).unwrap();
            let field = level.prime_field();
            let necklaces: BTreeSet<_> = level.necklaces().collect();
            assert_eq!(necklaces.len() as u64, p * (p - 1) / 2);
            for window in necklaces.iter().flat_map(|n| n.labels().windows(4)) {
                let [a, b, c, d] = [0, 1, 2, 3].map(|i| Matrix::column(field, window[i]));
                let det = |u, v| Matrix::from_columns(field, u, v).det();
                let ratio = field.div(
                    &field.mul(&det(a, c), &det(b, d)),
                    &field.mul(&det(a, d), &det(b, c)),
                );
                assert_eq!(ratio, Some(level.xi()));
            }
        }
    }

    #[test]
    fn translates_are_the_threaded_necklaces() {
        for p in [3, 5, 7, 11, 13, 37] {
            let level = Level::new(p).unwrap();
            let threaded = level.cartans().map(|m| level.necklace(m).unwrap());
            assert!(level.necklaces().eq(threaded), "{p}");
        }
    }

    #[test]
    fn another_gamma_rethreads_the_same_cartan_subgroup() {
        let level = Level::new(13).unwrap();
        let other = level.with_gamma(4, 2).unwrap();
        for m in level.cartans() {
            let foreign = other.necklace(m).unwrap();
            assert_ne!(Some(&foreign), level.necklace(m).as_ref());
            assert_eq!(level.rethread(foreign.labels()), level.necklace(m));
        }
        assert_eq!(level.rethread(&Vec::from_iter(0..14)), None);
    }
}
