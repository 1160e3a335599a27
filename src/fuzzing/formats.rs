//! The readers of corpora, dictionaries and subtitles.

mod xlsx;

use super::{file, lines};
use crate::Result;
use crate::knowledge::lexicon::dictionary::DictionaryFile;
use crate::support::io::resources::Resources;
use crate::text::corpus::source::{CorpusLine, NoPair, Source};
use crate::text::corpus::{Corpus, PairReader};
use crate::text::exchange::Kind;
use crate::text::language::Columns;
use crate::text::side::Column;
use crate::text::table::Wanted;
use crate::tools::sentences::{LineBreaks, Splitter, Text, score};

/// A corpus in any format, which is tokenised by us if the input's length is odd.
pub fn corpus(bytes: &[u8]) -> Result<()> {
    let languages: Columns = "en-fr".parse()?;
    let resources = Resources::default();
    let source = Source::of_lines(lines(bytes)?, None, Wanted::default(), &resources)?;
    let has_a_pair_a_line = source.has_a_pair_a_line();
    let mut reader = PairReader::new(source, 20, Some(&languages), &resources)?.noting_lines();
    if bytes.len() % 2 == 1 {
        reader = reader.tokenizing(Default::default(), &|_| Ok(languages.clone()), &resources)?;
    }
    let corpus = Corpus::read(&mut reader, false)?;
    if has_a_pair_a_line {
        let gaps = reader.lines_without_pairs().iter().filter(|(_, reason)| *reason == NoPair::Gap);
        assert_eq!(corpus.pair_count() - gaps.count(), lines(bytes)?.count_to_end()?);
    }
    let mut pair_count = 0;
    for index in 0..corpus.shard_count() {
        let shard = corpus.shard(index)?;
        let mut stored = shard.pairs();
        for batch in corpus.batches_of_shard(index) {
            let batch = batch?;
            pair_count += batch.len();
            for pair in batch.token_lists().iter().filter(|pair| !pair.iter().all(Vec::is_empty)) {
                let ids = stored.next().expect("each pair with tokens is stored");
                let words = Column::BOTH.map(|side| {
                    Vec::from_iter(ids[side].iter().map(|&id| corpus.tokens[side].word(id)))
                });
                assert_eq!(&words, pair);
            }
        }
    }
    assert_eq!(pair_count, corpus.pair_count());
    Ok(())
}

/// No text may hold a line end, which would shift the lines of whatever is written of it.
fn units(kind: Kind, bytes: &[u8]) -> Result<()> {
    let Ok(mut reader) = kind.unit_reader(lines(bytes)?)? else {
        unreachable!("the format has units")
    };
    while let Some(unit) = reader.next_unit()? {
        assert!(
            unit.line > 0 && unit.texts.iter().all(|(_, text)| !text.contains(['\n', '\r', '\t']))
        );
    }
    Ok(())
}

/// A translation memory.
pub fn tmx(bytes: &[u8]) -> Result<()> {
    units(Kind::Tmx, bytes)
}

/// XLIFF of either version.
pub fn xliff(bytes: &[u8]) -> Result<()> {
    units(Kind::Xliff, bytes)
}

/// A term base.
pub fn tbx(bytes: &[u8]) -> Result<()> {
    units(Kind::Tbx, bytes)
}

/// A gettext catalogue.
pub fn po(bytes: &[u8]) -> Result<()> {
    units(Kind::Po, bytes)
}

/// The input follows a sound first line, so that it is taken for JSONL.
pub fn jsonl(bytes: &[u8]) -> Result<()> {
    corpus(&[b"{\"en\": \"a\", \"fr\": \"b\"}\n", bytes].concat())
}

/// The input is the XML of a sheet. Random bytes would not pass the archive's checksums.
pub fn workbook(sheet: &[u8]) -> Result<()> {
    let bytes = xlsx::workbook(&[("a", sheet)]);
    let mut source =
        Source::of_lines(lines(&bytes)?, None, Wanted::default(), &Resources::default())?;
    while let Some((line, _)) = source.next_line()? {
        assert!(
            !matches!(line, CorpusLine::Pair(pair) if pair.iter().any(|side| side.contains(['\n', '\t'])))
        );
    }
    Ok(())
}

/// Subtitles give each sentence its times.
pub fn subtitles(bytes: &[u8]) -> Result<()> {
    let splitter = Splitter::load("en", &Resources::default())?;
    let document = Text::read(lines(bytes)?)?.split(&splitter, LineBreaks::Auto);
    assert!(document.times.is_empty() || document.times.len() == document.sentences.len());
    assert!(document.times.iter().flatten().all(|time| time.is_finite()));
    Ok(())
}

/// A table, a list of hunalign's or a term base.
pub fn dictionary(bytes: &[u8]) -> Result<()> {
    let file = DictionaryFile::read(lines(bytes)?)?;
    let entries = file.entries(&"en-fr".parse()?, &Resources::default())?;
    assert!(entries.iter().all(|(sides, _)| !sides.contains(&String::new())));
    Ok(())
}

/// Beads, or a ladder of hunalign's.
pub fn beads(bytes: &[u8]) -> Result<()> {
    let file = file(bytes);
    score::Report::read(file.path(), file.path())
        .map(|report| assert_eq!(report.to_json()["f1"], 1.0))
}

/// USFM, paired with itself. No verse may hold a line end, and each lemma must lie within its text.
pub fn usfm(bytes: &[u8]) -> Result<()> {
    let (languages, resources): (Columns, _) = ("en-fr".parse()?, Resources::default());
    let open =
        || Source::of_lines(lines(bytes)?, Some(lines(bytes)?), Wanted::default(), &resources);
    let mut source = open()?;
    let is_usfm = source.is_raw();
    while let Some((line, details)) = source.next_line()? {
        let CorpusLine::Pair([text, twin]) = line else { continue };
        let length = text.chars().count() as u32;
        assert!(!is_usfm || (text == twin && !text.contains(['\n', '\t'])));
        assert!(
            details.lemmas.iter().flatten().all(|&([start, end], _)| start <= end && end <= length)
        );
    }
    let reader = PairReader::new(open()?, 20, Some(&languages), &resources)?;
    let mut reader =
        reader.tokenizing(Default::default(), &|_| Ok(languages.clone()), &resources)?;
    let batch = reader.next_batch(100)?;
    for (index, pair) in batch.token_lists().iter().enumerate() {
        assert!(batch.lemmas(index, Column::Source).all(|(at, _)| at < pair[Column::Source].len()));
    }
    Ok(())
}
