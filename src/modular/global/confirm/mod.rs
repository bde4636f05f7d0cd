//! Confirms in exact arithmetic, modulo primes, what complex balls have found.

mod frobenius;
mod modular_polynomial;
mod neighbours;
mod residual;

use num_integer::Integer;

use super::express::Turn;
use crate::{
    Algebraic, Coordinate, EllipticCurve, Error, Level, RelativePolynomial, Result,
    arithmetic::algebra::{Ring, euclid, poly},
    arithmetic::finite::{Fp, factor},
    elliptic::curve::DivisionPolynomials,
    modular::local::Pearls,
    progress,
};
pub use frobenius::Frobenius;
pub(super) use frobenius::GoodPrime;
pub(crate) use frobenius::rules_out;
use modular_polynomial::modular_polynomial;
pub(super) use neighbours::Neighbours;
use residual::{Residual, require};

/// How many large primes confirm a result.
const LARGE_PRIMES: usize = 3;
/// A kind of prime of density at least 1/(p + 1) is sought among this many times p + 1 primes.
const PATIENCE: usize = 40;
/// How many Frobenius elements are taken to generate the rotations in a small image.
const GENERATORS: usize = 20;

fn no_prime(what: &str) -> Error {
    Error::Internal(format!("no prime was found to confirm {what}"))
}

/// The primes downwards from 2^31.
fn large_primes(curve: &EllipticCurve, p: u32) -> impl Iterator<Item = GoodPrime> {
    GoodPrime::among(curve, p, (1 << 30..=Fp::MAX_L).rev()).take(PATIENCE * (p as usize + 1))
}

fn phi(prime: &GoodPrime, p: u32) -> Vec<u32> {
    modular_polynomial(&prime.field(), p as usize, prime.curve.j())
}

/// Whether the p + 1 quotients have different j-invariants.
pub(crate) fn quotients_differ(curve: &EllipticCurve, p: u32) -> bool {
    !curve.model().has_extra_automorphisms()
        && large_primes(curve, p).take(LARGE_PRIMES).any(|prime| {
            let field = prime.field();
            let f = phi(&prime, p);
            euclid::gcd(&field, &f, &poly::derivative(&field, &f)).len() == 1
        })
}

/// What is confirmed about one necklace.
#[derive(Clone, Copy)]
pub(crate) struct Confirmation<'a> {
    pub(crate) level: &'a Level,
    pub(crate) curve: &'a EllipticCurve,
    pub(crate) turn: &'a Turn,
}

impl Confirmation<'_> {
    fn small_primes(self) -> impl Iterator<Item = GoodPrime> {
        let p = self.level.p();
        GoodPrime::among(self.curve, p, 0..1 << 30).take(PATIENCE * (p as usize + 1))
    }

    fn small_residuals(self) -> impl Iterator<Item = Residual> {
        self.small_primes()
            .filter_map(|prime| Residual::new(self.turn, prime))
    }

    /// The order of a group of rotations that the Galois image holds. It is almost surely all.
    pub(crate) fn rotations(self) -> usize {
        let mut order = 1;
        for at in self.small_residuals().take(GENERATORS) {
            order = order.lcm(&at.frobenius_order());
            if order == at.ring.degree() {
                break;
            }
        }
        order
    }

    /// Runs a check at the first large primes where it applies, and returns those primes.
    fn at_large_primes(
        self,
        what: &str,
        check: impl Fn(&Residual) -> Result<Option<bool>>,
    ) -> Result<Vec<u32>> {
        let mut primes = Vec::new();
        for prime in large_primes(self.curve, self.level.p()) {
            let q = prime.field().modulus();
            let Some(residual) = Residual::new(self.turn, prime).filter(|_| !primes.contains(&q))
            else {
                continue;
            };
            if let Some(holds) = check(&residual)? {
                require(holds, what, &residual.prime)?;
                primes.push(q);
            }
            if primes.len() == LARGE_PRIMES {
                return Ok(primes);
            }
        }
        Err(no_prime(what))
    }

    /// f is Phi_p(j, x), if it should be, and the turn is a cyclic automorphism.
    pub(crate) fn algebra(self) -> Result<Vec<u32>> {
        self.at_large_primes("the modular polynomial", |at| {
            at.confirm_cycle()?;
            let is_phi = || at.ring.modulus() == phi(&at.prime, self.level.p());
            Ok(Some(
                self.turn.coordinate != Coordinate::Quotient || is_phi(),
            ))
        })
    }

    /// A prime whose Frobenius is the turn, with the square root of d that makes it so. There is
    /// none if the Galois image misses the turn.
    pub(crate) fn turning_prime(self) -> Result<Option<(Frobenius, u32)>> {
        for prime in self.small_primes() {
            progress::checkpoint();
            let frobenius = prime.frobenius(self.curve);
            if frobenius.is_turn(self.level)
                && let Some(residual) = Residual::new(self.turn, prime)
            {
                residual.confirm_cycle()?;
                return Ok(Some((frobenius, residual.confirm_frobenius()?)));
            }
        }
        Ok(None)
    }

    /// A prime at which the pearls of the reduced curve, put in the order of the turn, are seen
    /// to form a necklace.
    pub(crate) fn by_pearls(self) -> Result<Frobenius> {
        let at = self
            .small_residuals()
            .next()
            .ok_or_else(|| no_prime("the order of the pearls"))?;
        at.confirm_cycle()?;
        require(
            self.is_necklace(&at.prime),
            "the order of the pearls",
            &at.prime,
        )?;
        Ok(at.prime.frobenius(self.curve))
    }

    fn is_necklace(self, prime: &GoodPrime) -> bool {
        let pearls = Pearls::of_curve(self.level, &prime.curve);
        let field = pearls.field();
        let name = |h: &Vec<Vec<u32>>| {
            self.turn
                .coordinate
                .of_kernel(field, &prime.unshifted(field, h)[..h.len() - 1])
        };
        let roots = match self.turn.coordinate {
            Coordinate::Quotient => pearls.quotients().to_vec(),
            _ => pearls.kernels().iter().map(name).collect(),
        };
        let residue = |x: &Algebraic| prime.reduce(x).map(|c| field.constant(&c));
        let neighbours = Neighbours::new(self.turn, field, residue, &roots);
        neighbours.is_some_and(|neighbours| {
            pearls
                .points(self.level, true)
                .iter()
                .flat_map(|n| n.orbit(pearls.automorphisms()))
                .any(|n| neighbours.fit(&n))
        })
    }

    /// The factor divides f.
    pub(crate) fn factor(self, factor: &RelativePolynomial) -> Result<()> {
        self.at_large_primes("the polynomial of the isogeny field", |at| {
            let remainder = |g: Vec<u32>| euclid::div_rem(&at.prime.field(), at.ring.modulus(), &g);
            Ok(at.polynomial(factor).map(|g| remainder(g)[1].is_empty()))
        })?;
        Ok(())
    }

    /// The first is the quotient by the pearl x, and the turn takes each to the next.
    pub(crate) fn quotients(self, numerators: &[RelativePolynomial]) -> Result<()> {
        self.at_large_primes("the list of j-invariants", |at| {
            let Some(j) = numerators
                .iter()
                .map(|n| at.function(n))
                .collect::<Option<Vec<_>>>()
            else {
                return Ok(None);
            };
            let is_first = match self.turn.coordinate {
                Coordinate::Quotient => j[0] == at.ring.generator(),
                _ => at
                    .ring
                    .evaluate(&phi(&at.prime, self.level.p()), &j[0])
                    .is_empty(),
            };
            let turn = at.turn();
            Ok(Some(
                is_first && j.windows(2).all(|pair| turn.apply(&pair[0]) == pair[1]),
            ))
        })?;
        Ok(())
    }

    /// At a root of f, the polynomial divides the division polynomial, has that root as its
    /// coordinate, and gives a quotient that is p-isogenous to the curve.
    pub(crate) fn kernel(self, numerators: &[Vec<Algebraic>]) -> Result<()> {
        let p = self.level.p();
        let mut confirmed = 0;
        for prime in large_primes(self.curve, p) {
            let Some((x, kernel)) = self.rational_pearl(&prime, numerators) else {
                continue;
            };
            let field = prime.field();
            let short = poly::compose(&field, &kernel, &[field.neg(&prime.shift), 1]);
            let j = prime.curve.quotient(&short).j();
            let coordinate = match self.turn.coordinate {
                Coordinate::Quotient => j,
                other => other.of_kernel(&field, &kernel[..kernel.len() - 1]),
            };
            let division = DivisionPolynomials::new(&prime.curve, p).polynomial(p as usize);
            let is_right = euclid::div_rem(&field, &division, &short)[1].is_empty()
                && coordinate == x
                && poly::evaluate(&field, &phi(&prime, p), &j) == 0;
            require(is_right, "the kernel polynomial", &prime)?;
            confirmed += 1;
            if confirmed == LARGE_PRIMES {
                return Ok(());
            }
        }
        Err(no_prime("the kernel polynomial"))
    }

    /// A simple root of f, with its kernel polynomial.
    fn rational_pearl(
        self,
        prime: &GoodPrime,
        numerators: &[Vec<Algebraic>],
    ) -> Option<(u32, Vec<u32>)> {
        let field = prime.field();
        let f = prime.reduce_all(&self.turn.polynomial)?;
        let x = *factor::roots(&field, &f).first()?;
        let slope = poly::evaluate(&field, &poly::derivative(&field, &f), &x);
        let value = |n: &Vec<Algebraic>| {
            field.div(&poly::evaluate(&field, &prime.reduce_all(n)?, &x), &slope)
        };
        Some((
            x,
            numerators
                .iter()
                .map(value)
                .chain([Some(1)])
                .collect::<Option<_>>()?,
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{NumberField, RationalNecklace, rational_necklaces};

    /// The necklace of the Heegner point of discriminant -11, for p = 7.
    fn necklace() -> RationalNecklace {
        let curve = EllipticCurve::from_j(NumberField::rationals().integer(-32768));
        rational_necklaces(&Level::new(7).unwrap(), &curve)
            .unwrap()
            .remove(0)
    }

    fn spoil(x: &mut Algebraic) {
        *x = &*x + &x.field().integer(1);
    }

    fn assert_fails<T>(result: Result<T>, what: &str) {
        let error = result.err().expect(what).to_string();
        assert!(error.contains(what), "{error}");
    }

    #[test]
    fn a_wrong_turn_is_not_confirmed() {
        let right = necklace();
        let mut spoilt = [(); 4].map(|()| right.exact().clone());
        spoil(&mut spoilt[0].polynomial[3]);
        spoil(&mut spoilt[1].numerator.rational[0]);
        spoil(&mut spoilt[2].numerator.radical[7]);
        spoil(&mut spoilt[3].d);
        let quotients = right.quotients().unwrap();
        let by = |steps: usize| Turn {
            numerator: quotients[steps].clone(),
            ..right.exact().clone()
        };
        let two_steps = by(2);
        let three_steps = by(3);

        let with = |turn| Confirmation {
            turn,
            ..right.confirmation()
        };
        for turn in &spoilt {
            assert_fails(with(turn).algebra(), "permutes the pearls");
        }
        assert_fails(with(&two_steps).algebra(), "one cycle");
        assert_fails(with(&three_steps).turning_prime(), "is Frobenius");
        assert_fails(with(&three_steps).by_pearls(), "the order of the pearls");

        let curve = &EllipticCurve::from_j(NumberField::rationals().integer(8000));
        let other = Confirmation {
            curve,
            ..right.confirmation()
        };
        assert_fails(other.algebra(), "the modular polynomial");
    }

    #[test]
    fn wrong_extras_are_not_confirmed() {
        let right = necklace();
        let mut quotients = right.quotients().unwrap();
        quotients.swap(2, 3);
        assert_fails(right.confirmation().quotients(&quotients), "j-invariants");
        let mut kernel = right.kernel_polynomial().unwrap();
        spoil(&mut kernel[0][0]);
        assert_fails(right.confirmation().kernel(&kernel), "kernel polynomial");
        let linear = RelativePolynomial {
            rational: right.polynomial()[7..].to_vec(),
            radical: Vec::new(),
        };
        assert_fails(right.confirmation().factor(&linear), "isogeny field");
    }
}
