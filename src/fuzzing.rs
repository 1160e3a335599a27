//! What the targets in `fuzz/` run. Each may refuse its input, but must not panic, hang or grow.

mod formats;
mod labels;

use std::io::{Cursor, Write};
use std::sync::{LazyLock, Mutex};

use clap::ValueEnum;
pub use formats::{
    beads, corpus, dictionary, jsonl, po, subtitles, tbx, tmx, usfm, workbook, xliff,
};
pub use labels::{conll, markup, spans};
use tempfile::NamedTempFile;

use crate::Result;
use crate::knowledge::classic::{self, Directions, Linker, Method, Recipe};
use crate::knowledge::corrections::Corrections;
use crate::knowledge::lexicon::file::Lexicon;
use crate::knowledge::stats::Syntax;
use crate::knowledge::stats::starter::{DEFAULT_MIN_COUNT, PackedStarter, Starter};
use crate::knowledge::stats::{
    self, Decoding, Model, Parse, Posteriors, Purpose, SentencePair, Training,
};
use crate::knowledge::syntax::Grammar;
use crate::knowledge::syntax::forest::Reorderer;
use crate::knowledge::syntax::forest::{Forest, ReorderRules};
use crate::knowledge::syntax::parsing::{TreeReader, read_treebank};
use crate::linking::engine::examples::run_examples;
use crate::linking::rules::example::tree_from_text;
use crate::linking::rules::{Pack, Style};
use crate::support::cancel::Cancel;
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::formats::corrections::CorrectionsFile;
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::{Link, LinksReader, Numbering, write_pharaoh};
use crate::text::language::{Language, LanguagePair, Morphology};
use crate::text::side::Side::{self, Main, Other};
use crate::text::table::Wanted;

const PAIR: [&[&str]; 2] = [&["the", "old", "car", "stops"], &["تقف", "السيارة", "القديمة"]];

fn lines(bytes: &[u8]) -> Result<Lines> {
    Lines::from_reader("input", Cursor::new(bytes.to_vec()))
}

fn file(bytes: &[u8]) -> NamedTempFile {
    let mut file = NamedTempFile::new().expect("there is a folder for temporary files");
    file.write_all(bytes).expect("there is room for a temporary file");
    file
}

/// Small files in place of the built-in ones, which would take most of each run to load.
fn small_resources() -> Result<Resources> {
    Resources::new(Some(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/resources").as_ref()))
}

fn untrained() -> Result<Model> {
    let resources = Resources::default();
    Model::untrained(LanguagePair::new(&"xx-yy".parse()?, &resources), &resources)
}

fn tiny_corpus() -> Result<Corpus> {
    let mut corpus = Corpus::new(false)?;
    (0..3).try_for_each(|_| corpus.push(PAIR.map(|side| side.iter().copied())))?;
    Ok(corpus)
}

/// With trees, so that the model has every section.
fn trained(base: Model) -> Result<Model> {
    static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| {
        Grammar::load(["en", "xx"], &Resources::default()).expect("it is built in")
    });
    let training = Training { syntax: Syntax::of(&GRAMMAR), ..Training::default() };
    stats::train(base, &tiny_corpus()?, &training, &Cancel::default())
}

fn tiny_starter() -> Result<Starter> {
    Ok(Starter::of(&trained(untrained()?)?, DEFAULT_MIN_COUNT, ""))
}

/// A model that was accepted must also align.
fn align_with(model: &Model) {
    let words = Side::BOTH
        .map(|side| Vec::from_iter(PAIR[side].iter().map(|token| model.words[side].word(token))));
    let mut posteriors = Posteriors::default();
    let tree = tree_from_text("DET/det/2 ADJ/amod/2 NOUN/nsubj/3 VERB/root").expect("it is a tree");
    let (mut reorderer, rules) = (Reorderer::default(), ReorderRules::default());
    let order = model.order.as_ref().map(|learnt| reorderer.reorder(&tree, &learnt.swaps, &rules));
    let pair = SentencePair {
        words: [&words[Main], &words[Other]],
        parse: Some(Parse { tree: &tree, order }),
        next_words: [&[]; 2],
    };
    posteriors.compute(
        model,
        &pair,
        Purpose::Linking { vouched: &[], encoder: None, is_held_out: true },
    );
    assert!((0.0..=1.0).contains(&posteriors.pair_score()));
    for &decoding in Decoding::value_variants() {
        posteriors.decode(decoding, &mut Vec::new());
    }
}

/// Each change is an offset of two bytes, and a mask to XOR. Negative offsets count from the end.
fn damage(bytes: &mut [u8], changes: &[u8]) {
    for &[low, high, mask] in changes.as_chunks().0 {
        let at = isize::from(i16::from_le_bytes([low, high])).rem_euclid(bytes.len() as isize);
        bytes[at as usize] ^= mask;
    }
}

/// The input damages a sound model's body, and the checksum is then made to fit, so that the
/// body's own checks are reached.
pub fn model(changes: &[u8]) -> Result<()> {
    const HEADER: usize = 32;
    static SOUND: LazyLock<Result<Vec<u8>>> =
        LazyLock::new(|| Ok(trained(untrained()?.with_starter(tiny_starter()?))?.to_bytes()));
    let mut bytes = SOUND.clone().expect("a tiny corpus can be trained on");
    let _ = Model::from_bytes(changes);
    damage(&mut bytes[HEADER..], changes);
    let checksum = crc32fast::hash(&bytes[HEADER..]);
    bytes[HEADER - 4..HEADER].copy_from_slice(&checksum.to_le_bytes());
    align_with(&Model::from_bytes(&bytes)?);
    Ok(())
}

/// The same for a starter.
pub fn starter(changes: &[u8]) -> Result<()> {
    const HEADER: usize = 26;
    static SOUND: LazyLock<Result<Vec<u8>>> = LazyLock::new(|| Ok(tiny_starter()?.to_bytes(None)));
    let mut bytes = SOUND.clone().expect("a tiny corpus can be trained on");
    let _ = PackedStarter::open(changes, None);
    damage(&mut bytes[HEADER..], changes);
    let checksum = crc32fast::hash(&bytes[HEADER..]);
    bytes[HEADER - 4..HEADER].copy_from_slice(&checksum.to_le_bytes());
    let mut model = untrained()?.with_starter(PackedStarter::open(&bytes, None)?.unpack()?);
    model.fade_starter(0);
    align_with(&model);
    Ok(())
}

/// The same for the section of a classic method, which the first byte chooses.
pub fn classic(bytes: &[u8]) -> Result<()> {
    static SOUND: LazyLock<Vec<Mutex<Model>>> = LazyLock::new(|| {
        let train = |&method: &Method| {
            let recipe = Recipe {
                method,
                steps: method.default_chain().steps(Some(1)),
                directions: Directions::Both,
                heuristic: Default::default(),
                word_classes: 2,
                association: Default::default(),
                min_association: 0.0,
            };
            let (base, corpus) = (untrained()?, tiny_corpus()?);
            let forms = base.fold_vocabulary(&corpus);
            classic::train(base, &corpus, forms, &recipe, &Training::default(), &Cancel::default())
                .map(Mutex::new)
        };
        let methods = Method::value_variants().iter().filter(|&&method| method != Method::Default);
        methods.map(train).collect::<Result<_>>().expect("a tiny corpus can be trained on")
    });
    let Some((&choice, changes)) = bytes.split_first() else { return Ok(()) };
    let mut model = SOUND[usize::from(choice) % SOUND.len()].lock().expect("no run has panicked");
    let sound = model.classic.clone().expect("the method is a classic one");
    let mut section = sound.to_vec();
    damage(&mut section, changes);
    model.classic = Some(section.into());
    let linker = Linker::of(&model, None, None);
    model.classic = Some(sound);
    for link in linker?.into_iter().flat_map(|linker| linker.link(PAIR)) {
        assert!(Side::BOTH.into_iter().all(|side| link.positions[side] < PAIR[side].len()));
    }
    Ok(())
}

/// Links that were read must read back the same once written.
pub fn links(bytes: &[u8]) -> Result<()> {
    let read = |bytes: &[u8]| -> Result<Vec<_>> {
        LinksReader::open(file(bytes).path())?.map(|pair| Ok(pair?.links)).collect()
    };
    let (pairs, mut written) = (read(bytes)?, Vec::new());
    pairs.iter().for_each(|links| write_pharaoh(&mut written, links.iter().copied()));
    assert_eq!(read(&written).expect("written links are read back"), pairs);
    Ok(())
}

/// However the file is numbered, its links must lie within their sentences.
pub fn gold(bytes: &[u8]) -> Result<()> {
    let file = GoldFile::from_lines(lines(bytes)?)?;
    let numberings = [false, true].map(|both| Numbering { one_based: both, swapped: both });
    for row in numberings.into_iter().flat_map(|way| file.resolve(way)).flat_map(|gold| gold.rows) {
        assert!(row.sure.iter().all(|link| row.possible.binary_search(link).is_ok()));
        if let Some((source, target)) = row.tokens.map(|tokens| tokens.lengths()) {
            assert!(
                row.possible.iter().all(|&(i, j)| (i as usize) < source && (j as usize) < target)
            );
        }
    }
    Ok(())
}

/// A row must be found again by its text, and the review must write it so that it reads the same.
pub fn corrections(bytes: &[u8]) -> Result<()> {
    let resources = small_resources()?;
    let read = |bytes: &[u8]| CorrectionsFile::read(lines(bytes)?, Wanted::default(), &resources);
    let file = read(bytes)?;
    #[cfg(feature = "review")]
    for row in file.rows.iter().filter(|row| row.sides().iter().all(|side| !side.is_empty())) {
        let written = read(b"")?.places.write(row, "");
        let again = read(format!("a\tb\t0-0\n{written}\n").as_bytes()).expect("it was written");
        assert_eq!(again.rows[1].gold.spell_links(), row.gold.spell_links());
        assert_eq!(again.rows[1].is_checked, row.is_checked);
    }
    let corrections = Corrections::new(file.name, file.rows);
    for row in &corrections.rows {
        let [source, target] = row.sides();
        assert!(corrections.find([&source, &target], row.id.as_deref()).is_some());
        let edited = source.get(1..).unwrap_or_default();
        if let Some(found) = corrections.find([edited, &target], row.id.as_deref()) {
            let links = found.carry(&found.correction.gold.possible);
            let fits = |&(i, j): &Link| (i as usize) < edited.len() && (j as usize) < target.len();
            assert!(links.iter().all(fits));
        }
    }
    Ok(())
}

/// As a treebank, and as the trees of a corpus.
pub fn conllu(bytes: &[u8]) -> Result<()> {
    for sentence in read_treebank(file(bytes).path())? {
        assert_eq!(sentence.tree().nodes.len(), sentence.tokens.len());
    }
    brackets(bytes)
}

/// A tree that fits its sentence must also be one that can be reordered.
pub fn brackets(bytes: &[u8]) -> Result<()> {
    static REORDERING: LazyLock<ReorderRules> = LazyLock::new(|| {
        ReorderRules::load("en-ar", &Resources::default()).ok().flatten().expect("it is built in")
    });
    let mut reader = TreeReader::open(file(bytes).path(), "en", &small_resources()?)?;
    let tree = reader.next_tree(PAIR[Main])?;
    assert_eq!(tree.nodes.len(), PAIR[Main].len());
    let mut forest = Forest::default();
    forest.build(&tree, &REORDERING);
    forest.distances(&vec![true; PAIR[Main].len()]);
    reader.finish()
}

/// Glosses that fit their sentence have notes for each of its tokens.
pub fn glosses(bytes: &[u8]) -> Result<()> {
    let mut reader = TreeReader::of_glosses(lines(bytes)?);
    let notes = reader.next_entry(PAIR[Main])?.notes;
    assert!(notes.is_empty() || notes.len() == PAIR[Main].len());
    reader.finish()
}

/// A language that was accepted must also split words, here those of its own file.
pub fn language(bytes: &[u8]) -> Result<()> {
    let source = crate::support::io::resources::Source::read(file(bytes).path())?;
    let language = Language::read(&source)?;
    for form in source.text.split_whitespace().take(20).map(|word| language.spelling.fold(word)) {
        language.stems.of(&form);
        for reading in language.morphology().readings(&form) {
            assert!(Morphology::hyphenated(&form, &reading).contains(&form[reading.stem]));
        }
    }
    Ok(())
}

/// Rules that compile must also run their examples.
pub fn rules(bytes: &[u8]) -> Result<()> {
    let (file, resources) = (file(bytes), small_resources()?);
    let pack = Pack::load(["en", "xx"], &[file.path().to_owned()], Style::default(), &resources)?;
    run_examples(&pack, |_| None);
    Ok(())
}

/// A lexicon that was accepted must also align.
pub fn lexicon(bytes: &[u8]) -> Result<()> {
    align_with(
        &Lexicon::read(lines(bytes)?, &Resources::default())?
            .install(untrained()?, &Resources::default())?,
    );
    Ok(())
}
