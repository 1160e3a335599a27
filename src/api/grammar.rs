//! Learning a language's grammar from its translation.

use std::path::Path;

use super::setup::Setup;
use super::{Sentence, TrainOptions};
use crate::Result;
use crate::api::options::Options;

/// Learns a language's function words, traits and parser, as `rulealign learn-grammar` does, and
/// gives its code. The pairs' other language must have a parser.
///
/// The files go into `folder`, for [`resources`](TrainOptions::resources) to read, and replace any
/// earlier ones. Without `language`, it learns the one of which less is known.
///
/// ```no_run
/// use rulealign::{PairFile, ReadOptions, TrainOptions, learn_grammar};
///
/// let pairs = PairFile::open("bible.txt", &ReadOptions::new())?.collect::<Result<Vec<_>, _>>()?;
/// let code = learn_grammar(pairs, "quechua", None, &TrainOptions::new().pair("es-quz"))?;
/// assert_eq!(code, "quz");
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn learn_grammar<S: Sentence, T: Sentence>(
    pairs: impl IntoIterator<Item = (S, T)>,
    folder: impl AsRef<Path>,
    language: Option<&str>,
    TrainOptions { options, run }: &TrainOptions,
) -> Result<String> {
    let options = Options { other_language: language.map(str::to_owned), ..options.clone() };
    let setup = run.execute(|_| Setup::for_library(&options))?;
    let corpus = setup.collect(pairs.into_iter(), None, run)?;
    let grammar = run.execute(|cancel| setup.learn_grammar(&corpus, cancel))?;
    grammar.save(folder.as_ref(), true)?;
    Ok(grammar.code)
}
