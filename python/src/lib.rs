//! The native part of the Python package. Python asks a [`Question`] in JSON, and holds the
//! [`Answer`], which is written out only when Python looks at it.

mod answer;
mod archives;
mod jacobian;
mod question;
mod work;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use necklaces::{answer::Format, question::Outcome};
    use pyo3::{exceptions::PyValueError, prelude::*};

    use crate::{answer, question::Question, work};

    #[pymodule_export]
    use crate::jacobian::{Class, Jacobian};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyclass(frozen, module = "necklaces._native")]
    pub(crate) struct Answer(pub(crate) Box<dyn necklaces::question::Answer>);

    #[pymethods]
    impl Answer {
        #[new]
        fn new(
            py: Python,
            question: &str,
            threads: Option<usize>,
            watcher: Option<&Bound<PyAny>>,
        ) -> PyResult<Self> {
            let question: Question = serde_json::from_str(question)
                .map_err(|cause| PyValueError::new_err(format!("bad input: {cause}")))?;
            let answer = || match threads {
                Some(threads) => necklaces::with_threads(threads, || question.answer(None)),
                None => question.answer(None),
            };
            let absence = match work::run(py, watcher, answer)? {
                Outcome::Found(answer) => return Ok(Self(answer)),
                Outcome::Absent(absence) => absence,
            };
            let exception = work::exception(absence.error(absence.reason()));
            let data = py
                .import("json")?
                .call_method1("loads", (absence.json(),))?;
            for key in ["witness", "certificate"] {
                let value = data.call_method1("get", (key,))?;
                exception.value(py).setattr(format!("_{key}"), value)?;
            }
            Err(exception)
        }

        fn require_complete_proof(&self) -> PyResult<()> {
            let certification = self.0.certificate(Format::Json.into());
            let complete = certification.map_or(Ok(()), |proof| proof.require_complete());
            complete.map_err(work::exception)
        }

        fn show(
            &self,
            py: Python,
            format: &str,
            kernels: bool,
            quotients: bool,
        ) -> PyResult<String> {
            work::run(py, None, || {
                answer::show(&*self.0, format, kernels, quotients)
            })
        }

        fn is_point(&self) -> bool {
            self.0.reduced_point().is_some()
        }

        fn j_polynomial(&self, py: Python) -> PyResult<Option<Vec<u32>>> {
            work::run(py, None, || {
                Ok(self.0.reduced_point().and_then(|x| x.j_polynomial()))
            })
        }

        fn is_same_point(&self, py: Python, other: &Self) -> PyResult<bool> {
            let points = self.0.reduced_point().zip(other.0.reduced_point());
            work::run(py, None, || {
                Ok(points.is_some_and(|(a, b)| a.is_same_point(b)))
            })
        }
    }

    #[pyfunction]
    fn keys_of_a_point() -> Vec<String> {
        necklaces::SavedPoint::keys()
    }

    #[pyfunction]
    fn necklace(py: Python, arguments: Vec<OsString>) -> u8 {
        let name = OsString::from("necklace");
        py.detach(|| necklaces::cli::run([name].into_iter().chain(arguments)))
    }

    #[pyfunction]
    fn necklace_check(py: Python, arguments: Vec<OsString>) -> u8 {
        py.detach(|| ::necklace_check::cli::run(arguments))
    }
}
