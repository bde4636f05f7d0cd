//! Divisor classes, which Python holds as they are and never as JSON.

use necklaces::Level;
use num_bigint::BigInt;
use pyo3::{exceptions::PyValueError, prelude::*};

use crate::{_native::Answer, work};

#[pyclass(frozen, module = "necklaces._native")]
pub(crate) struct Jacobian(necklaces::Jacobian);

#[pyclass(frozen, eq, hash, module = "necklaces._native")]
#[derive(PartialEq, Hash)]
pub(crate) struct Class(necklaces::DivisorClass);

#[pymethods]
impl Jacobian {
    #[new]
    fn new(py: Python, p: u64, l: u64, watcher: Option<&Bound<PyAny>>) -> PyResult<Self> {
        let build = || necklaces::Jacobian::new(&Level::new(p)?, l);
        work::run(py, watcher, build).map(Self)
    }

    fn zero(&self) -> Class {
        Class(self.0.zero())
    }

    /// That of the point or the divisor that an answer holds.
    fn class_of(&self, py: Python, reduced: &Answer) -> PyResult<Class> {
        let class = match (reduced.0.reduced_point(), reduced.0.reduced_divisor()) {
            (Some(point), _) => work::run(py, None, || self.0.class_of_point(point)),
            (None, Some(divisor)) => work::run(py, None, || self.0.class_of_divisor(&divisor)),
            (None, None) => Err(PyValueError::new_err("it is no point and no divisor")),
        };
        class.map(Class)
    }
}

#[pymethods]
impl Class {
    fn degree(&self) -> BigInt {
        self.0.degree()
    }

    fn is_zero(&self) -> bool {
        self.0 == self.0.times(&BigInt::ZERO)
    }

    /// A sum is quick, so it needs no thread of its own.
    fn plus(&self, py: Python, other: &Self) -> PyResult<Self> {
        let sum = py.detach(|| self.0.plus(&other.0));
        sum.map(Self).map_err(work::exception)
    }

    fn times(&self, py: Python, n: BigInt) -> PyResult<Self> {
        work::run(py, None, || Ok(Self(self.0.times(&n))))
    }

    fn order(&self, py: Python) -> PyResult<BigInt> {
        work::run(py, None, || self.0.order())
    }
}
