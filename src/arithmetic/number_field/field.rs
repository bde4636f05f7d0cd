//! Number fields, given by one polynomial.

use std::{fmt, sync::Arc};

use dashu_int::{IBig, ops::BitTest};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::{
    Error, Result,
    arithmetic::algebra::{
        Integers,
        big::{to_bigint, to_ibig},
        formula::write_polynomial,
        poly,
    },
    arithmetic::complex::{Ball, roots},
};

/// A number field K = Q(a). Clones share their data.
///
/// Two fields are equal if their polynomials agree up to a constant factor.
#[derive(Clone, Debug)]
pub struct NumberField(Arc<Presentation>);

/// Inside, K is Q(theta) for the algebraic integer theta = leading * a.
#[derive(Debug)]
struct Presentation {
    variable: String,
    leading: IBig,
    /// The minimal polynomial g of theta.
    modulus: Vec<IBig>,
    /// The traces of 1, theta, ..., theta^(n-1).
    traces: Vec<IBig>,
    /// A root of g for each real embedding, then one for each pair of complex ones.
    places: Vec<Ball>,
}

impl NumberField {
    /// The largest degree over Q.
    pub const MAX_DEGREE: usize = 12;
    /// The most bits in a coefficient of the polynomial, once its denominators are cleared.
    pub const MAX_COEFFICIENT_BITS: usize = 256;

    /// The field Q.
    pub fn rationals() -> Self {
        Self::present(
            "a",
            IBig::ONE,
            vec![IBig::ZERO, IBig::ONE],
            vec![Ball::exact(0)],
        )
    }

    /// The field of a root, called `variable`, of a polynomial given constant term first.
    /// It need be neither monic nor integral.
    ///
    /// # Errors
    /// If the polynomial is constant, reducible, or past one of the two limits above.
    pub fn new(mut coefficients: Vec<BigRational>, variable: &str) -> Result<Self> {
        while coefficients.last().is_some_and(Zero::is_zero) {
            coefficients.pop();
        }
        let n = coefficients.len().saturating_sub(1);
        let example = format!("'{variable}^2 - 2'");
        if n == 0 {
            return Err(Error::BadInput(format!(
                "the field polynomial is constant; give an irreducible one, such as {example}"
            )));
        }
        if n > Self::MAX_DEGREE {
            return Err(Error::PastLimit(format!(
                "the field has degree {n}, past the limit of {}",
                Self::MAX_DEGREE
            )));
        }
        let integral = primitive(&coefficients)?;
        let leading = integral[n].clone();
        let mut modulus: Vec<IBig> = (0..n)
            .map(|i| &integral[i] * leading.pow(n - 1 - i))
            .collect();
        modulus.push(IBig::ONE);

        let reducible = |why: String| {
            Error::BadInput(format!(
                "the field polynomial is reducible: {why}; give an irreducible one, such as {example}"
            ))
        };
        let algebra = Self::present(variable, leading.clone(), modulus.clone(), Vec::new());
        if algebra.different().inverse().is_none() {
            return Err(reducible("it has a repeated factor".into()));
        }
        let mut places = match n {
            1 => vec![Ball::exact(-&modulus[0])],
            _ => roots::isolate(&modulus),
        };
        if let Some(factor) = roots::proper_factor(&modulus, &places) {
            let factor = algebra.display_monic(&factor);
            return Err(reducible(format!("{factor} divides it")));
        }
        places.retain(|root| root.is_real() || root.angle() > 0.0);
        let key = |root: &Ball| (!root.is_real(), root.angle(), -root.size());
        places.sort_by(|a, b| key(a).partial_cmp(&key(b)).expect("no NaN"));
        Ok(Self::present(variable, leading, modulus, places))
    }

    fn present(variable: &str, leading: IBig, modulus: Vec<IBig>, places: Vec<Ball>) -> Self {
        let traces = poly::power_sums(&Integers, &modulus, modulus.len() - 2);
        let variable = variable.to_owned();
        Self(Arc::new(Presentation {
            variable,
            leading,
            modulus,
            traces,
            places,
        }))
    }

    /// The degree over Q.
    pub fn degree(&self) -> usize {
        self.0.traces.len()
    }

    /// The name of the generator.
    pub fn variable(&self) -> &str {
        &self.0.variable
    }

    /// The monic minimal polynomial of the generator, constant term first.
    pub fn polynomial(&self) -> Vec<BigRational> {
        self.in_generator(self.modulus())
    }

    /// A monic polynomial in theta, as a monic polynomial in a.
    fn in_generator(&self, f: &[IBig]) -> Vec<BigRational> {
        let scale = |i| to_bigint(&self.leading().pow(f.len() - 1 - i));
        (0..f.len())
            .map(|i| BigRational::new(to_bigint(&f[i]), scale(i)))
            .collect()
    }

    fn display_monic(&self, f: &[IBig]) -> String {
        let coefficients = self
            .in_generator(f)
            .iter()
            .map(ToString::to_string)
            .collect();
        write_polynomial(coefficients, self.variable())
    }

    pub(crate) fn leading(&self) -> &IBig {
        &self.0.leading
    }

    pub(crate) fn modulus(&self) -> &[IBig] {
        &self.0.modulus
    }

    pub(crate) fn traces(&self) -> &[IBig] {
        &self.0.traces
    }

    pub(crate) fn places(&self) -> &[Ball] {
        &self.0.places
    }
}

/// The multiple of a polynomial with coprime integer coefficients and a positive leading one.
fn primitive(coefficients: &[BigRational]) -> Result<Vec<IBig>> {
    let limit = NumberField::MAX_COEFFICIENT_BITS;
    let leading = &coefficients[coefficients.len() - 1];
    let monic: Vec<BigRational> = coefficients.iter().map(|c| c / leading).collect();
    let denominator = monic.iter().fold(BigInt::one(), |d, c| d.lcm(c.denom()));
    let cleared = |c: &BigRational| to_ibig(&(c.numer() * (&denominator / c.denom())));
    let integral: Vec<IBig> = monic.iter().map(cleared).collect();
    if integral.iter().any(|c| c.bit_len() > limit) {
        return Err(Error::PastLimit(format!(
            "a coefficient of the field polynomial is past the limit of {limit} bits; \
             PARI's polredbest finds a smaller polynomial"
        )));
    }
    Ok(integral)
}

impl PartialEq for NumberField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.modulus(), self.leading()) == (other.modulus(), other.leading())
    }
}

impl Eq for NumberField {}

/// `Q`, or `Q[a]/(a^2 - 2)`.
impl fmt::Display for NumberField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.degree() {
            1 => write!(f, "Q"),
            _ => write!(
                f,
                "Q[{}]/({})",
                self.variable(),
                self.display_monic(self.modulus())
            ),
        }
    }
}
