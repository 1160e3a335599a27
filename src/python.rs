//! `rulealign._native`, which the package in `python/` wraps and `_native.pyi` describes.
//! Every long call releases the GIL.

mod aligner;
mod checking;
mod errors;
mod files;
mod keywords;
mod labels;
mod links;
mod messages;
mod model;
mod pairs;
mod sentences;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::aligner::{Aligner, Alignment, ParseReader, Parses, Tuning};
    #[pymodule_export]
    use super::checking::{Concordance, to_burrito};
    #[pymodule_export]
    use super::errors::Error;
    #[pymodule_export]
    use super::files::PairFile;
    #[pymodule_export]
    use super::labels::{Labelled, evaluate_labels};
    use super::links::Positions;
    #[pymodule_export]
    use super::links::{Gold, Projection};
    #[pymodule_export]
    use super::model::{Model, learn_grammar};
    #[pymodule_export]
    use super::sentences::{align_paragraphs, align_sentences};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &Bound<'_, PyModule>) -> PyResult<()> {
        super::messages::install();
        Ok(())
    }

    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| crate::run_command(arguments))
    }

    /// The code, the name, the parts and the credit.
    type Language = (String, String, Vec<String>, Option<String>);

    #[pyfunction]
    fn languages() -> PyResult<Vec<Language>> {
        let languages = crate::languages()?.into_iter();
        Ok(languages.map(|known| (known.code, known.name, known.parts, known.credit)).collect())
    }

    #[pyfunction]
    fn describe_language(code: &str) -> PyResult<String> {
        Ok(crate::describe_language(code)?)
    }

    #[pyfunction]
    fn symmetrize(
        forward: Positions,
        reverse: Positions,
        heuristic: &str,
        variant: &str,
    ) -> PyResult<Positions> {
        Ok(crate::symmetrize(&forward, &reverse, heuristic.parse()?, variant.parse()?)?)
    }
}
