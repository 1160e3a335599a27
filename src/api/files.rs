//! Corpora in files, read as the commands read them.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::corpus::source::{CorpusLine, Source};
use crate::text::language::Columns;
use crate::text::table::{ColumnChoice, Wanted};

/// Which two texts to take from a file that has several.
#[derive(Debug, Clone, Default)]
pub struct ReadOptions {
    pair: Option<String>,
    columns: Option<[String; 2]>,
    resources: Option<PathBuf>,
}

impl ReadOptions {
    /// Takes what a header names, or else the first two columns that hold words.
    pub fn new() -> Self {
        Self::default()
    }

    /// The languages of the source and the target, such as `en-ar`, to look for in the file.
    #[must_use]
    pub fn pair(self, pair: impl Into<String>) -> Self {
        Self { pair: Some(pair.into()), ..self }
    }

    /// The two columns of a table or fields of JSONL, each by its name or its number from 1.
    #[must_use]
    pub fn columns(self, source: impl fmt::Display, target: impl fmt::Display) -> Self {
        Self { columns: Some([source.to_string(), target.to_string()]), ..self }
    }

    /// A folder whose `lexicons/` override the built-in files.
    #[must_use]
    pub fn resources(self, folder: impl Into<PathBuf>) -> Self {
        Self { resources: Some(folder.into()), ..self }
    }

    pub(super) fn apply<T>(
        &self,
        read: impl FnOnce(Wanted<'_>, &Resources) -> Result<T>,
    ) -> Result<T> {
        let languages: Option<Columns> = self.pair.as_deref().map(str::parse).transpose()?;
        let columns = self
            .columns
            .as_ref()
            .map(|[source, target]| ColumnChoice::new([source, target]))
            .transpose()?;
        let wanted = Wanted { languages: languages.as_ref(), columns: columns.as_ref() };
        read(wanted, &Resources::new(self.resources.as_deref())?)
    }
}

/// The source and the target of each line or unit of a corpus, read as they are asked for.
///
/// A line that holds no pair, such as a header, gives two empty texts. An error is the last item.
///
/// ```
/// use rulealign::{PairFile, ReadOptions};
///
/// # let folder = tempfile::tempdir().unwrap();
/// # let path = folder.path().join("pairs.jsonl");
/// std::fs::write(&path, r#"{"translation": {"de": "das Haus", "en": "the house"}}"#).unwrap();
/// let mut file = PairFile::open(&path, &ReadOptions::new().pair("en-de"))?;
/// assert_eq!(file.next().transpose()?, Some(("the house".into(), "das Haus".into())));
/// # Ok::<(), rulealign::Error>(())
/// ```
pub struct PairFile {
    source: Source,
    is_over: bool,
    id: Option<String>,
}

impl PairFile {
    /// A file in any format that `rulealign align` takes.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        options.apply(|wanted, resources| Self::new(path.as_ref(), None, wanted, resources))
    }

    /// Two files with a line each for every pair or with ids, or two files or folders of USFM.
    pub fn open_parallel(source: impl AsRef<Path>, target: impl AsRef<Path>) -> Result<Self> {
        Self::new(source.as_ref(), Some(target.as_ref()), Wanted::default(), &Resources::default())
    }

    pub(crate) fn new(
        first: &Path,
        second: Option<&Path>,
        wanted: Wanted<'_>,
        resources: &Resources,
    ) -> Result<Self> {
        Ok(Self {
            source: Source::open(first, second, wanted, resources)?,
            is_over: false,
            id: None,
        })
    }

    /// The languages of the source and the target, such as `en-ar`, if the file names them.
    pub fn pair(&self) -> Option<String> {
        self.source.languages().map(|languages| languages.to_string())
    }

    /// The id of the pair last read, such as `MAT 1:3`, if the corpus has ids.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    pub(crate) fn name(&self) -> &str {
        self.source.name()
    }
}

impl Iterator for PairFile {
    type Item = Result<(String, String)>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.is_over {
            return None;
        }
        let item = self.source.next_line().transpose().map(|line| {
            let (line, details) = line?;
            self.id = details.id;
            Ok(match line {
                CorpusLine::Pair(pair) => pair.map(str::to_owned).into(),
                CorpusLine::Without(_) => Default::default(),
            })
        });
        self.is_over = !matches!(item, Some(Ok(_)));
        item
    }
}

impl fmt::Debug for PairFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PairFile").field(&self.name()).finish()
    }
}
