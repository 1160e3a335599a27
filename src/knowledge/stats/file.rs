//! The model file: a header with a version and a checksum, then named sections. There is no
//! arithmetic here.
//!
//! It holds counts alone. Stems and probabilities are derived from them on loading, by the same code
//! as in training, so a saved model aligns exactly as the trained one did.

use std::collections::BTreeMap;
use std::path::Path;

use rayon::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::affixes::AffixCounts;
use super::corrected;
use super::jumps::{BUCKETS, CLASSES, JumpCounts};
use super::links::{LinkCounts, Row};
use super::model::Model;
use super::order::{OrderCounts, WordOrder};
use super::starter::{FadedStarter, PackedStarter};
use super::words::{WORD, WordList};
use crate::knowledge::syntax::forest::Siblings;
use crate::support::io::input;
use crate::text::corpus::Segmentation;
use crate::text::language::{LanguagePair, Spelling, Stems};
use crate::text::side::Side;
use crate::{Error, Result};

const MAGIC: &[u8; 16] = b"rulealign model\n";
/// Version 2 added the sections `order`, `starter` and `affixes`, the keys of `about` that have
/// defaults, and the stems' `morphology`. Version 3 added the sections `edges` and `corrected`, the
/// stems' `lemmas`, and the keys of `about` after `dictionaries`.
const FORMAT_VERSION: u32 = 3;
/// The magic, the version, the length of the body and its CRC-32.
const HEADER_LENGTH: usize = 16 + 4 + 8 + 4;

/// Stored as JSON, so that later releases can add keys. A model keeps the spelling and stems that
/// it was trained with, whatever becomes of the files in `lexicons/`.
#[derive(Serialize, Deserialize)]
struct About {
    pair: LanguagePair,
    spelling: [Spelling; 2],
    stems: [Stems; 2],
    #[serde(default)]
    segmentation: Option<Segmentation>,
    #[serde(default)]
    dictionaries: Vec<u32>,
    /// Without it, both spellings do.
    #[serde(default)]
    keeps_precomposed: Option<[bool; 2]>,
    #[serde(default)]
    starter_fit: Option<f32>,
    #[serde(default)]
    users_files: Vec<String>,
}

/// For each side, the leaving jumps and the arriving ones.
type StoredJumps = [[Vec<u64>; 2]; 2];
type StoredOrder = (Vec<(Siblings, [u32; 3])>, StoredJumps, Vec<u32>);
/// Its weight, the corpus's tokens, and its own file.
type StoredStarter = (f32, u64, Vec<u8>);

fn stored_jumps(counts: &[JumpCounts; 2]) -> StoredJumps {
    counts.each_ref().map(|counts| [counts.leaving.concat(), counts.arriving.concat()])
}

fn jump_counts(stored: StoredJumps) -> Option<[JumpCounts; 2]> {
    let by_class = |counts: Vec<u64>| {
        let is_sound =
            counts.len() == CLASSES * BUCKETS && counts.iter().all(|&count| count < 1 << 55);
        is_sound.then(|| counts.as_chunks().0.to_vec())
    };
    let [main, other] = stored.map(|[leaving, arriving]| {
        Some(JumpCounts { leaving: by_class(leaving)?, arriving: by_class(arriving)? })
    });
    Some([main?, other?])
}

#[derive(Serialize, Deserialize)]
struct Words {
    forms: Vec<String>,
    occurrences: Vec<f64>,
    common: Vec<String>,
    endings: Vec<String>,
}

/// The partners of each main word in turn, each id as the step from the one before.
#[derive(Default, Serialize, Deserialize)]
struct Links {
    row_lengths: Vec<u32>,
    steps: Vec<u32>,
    counts: Vec<f32>,
}

type Sections<'a> = BTreeMap<&'a str, &'a [u8]>;

fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("plain data can be encoded")
}

fn decode<T: DeserializeOwned>(sections: &Sections<'_>, name: &str) -> Option<T> {
    postcard::from_bytes(sections.get(name)?).ok()
}

impl Model {
    pub fn to_bytes(&self) -> Vec<u8> {
        let about = About {
            pair: self.pair.clone(),
            spelling: self.words.each_ref().map(|list| list.spelling.clone()),
            stems: self.words.each_ref().map(|list| list.stemmers.clone()),
            segmentation: Some(self.segmentation),
            dictionaries: self.dictionaries.clone(),
            keeps_precomposed: Some(
                self.words.each_ref().map(|list| list.spelling.keeps_precomposed),
            ),
            starter_fit: self.starter.as_ref().map(|starter| starter.fit),
            users_files: self.users_files.clone(),
        };
        let words = self.words.each_ref().map(|list| Words {
            forms: list.forms().map(str::to_owned).collect(),
            occurrences: list.levels[WORD].occurrences.clone(),
            common: list.common.clone(),
            endings: list.endings.clone(),
        });
        let mut links = Links::default();
        for partners in &self.lexicon.rows {
            links.row_lengths.push(partners.len() as u32);
            let mut previous = 0;
            for &(id, count) in partners {
                links.steps.push(id - std::mem::replace(&mut previous, id));
                links.counts.push(count);
            }
        }
        let mut sections = BTreeMap::from([
            ("about", serde_json::to_vec(&about).expect("plain data can be encoded")),
            ("words", encode(&words)),
            ("links", encode(&links)),
            ("edges", encode(&self.edges)),
            ("jumps", encode(&stored_jumps(&self.jump_counts))),
        ]);
        sections.extend(self.classic.as_ref().map(|bytes| ("classic", bytes.to_vec())));
        sections.extend(self.order.as_ref().map(|WordOrder { counts, .. }| {
            (
                "order",
                encode(&(
                    counts.swaps.sorted(),
                    stored_jumps(&counts.jumps),
                    counts.affinities.units(),
                )),
            )
        }));
        sections.extend(self.starter.as_ref().map(|starter| {
            (
                "starter",
                encode(&(starter.weight, starter.corpus_tokens, starter.source.to_bytes(None))),
            )
        }));
        if self.affix_weights.iter().any(Option::is_some) {
            let counts = self.affix_counts.each_ref().map(|counts| counts.0.as_flattened());
            sections.insert("affixes", encode(&counts));
        }
        if self.has_corrections() {
            sections.insert("corrected", encode(&self.corrected));
        }
        let body = encode(&sections);
        let (length, checksum) = (body.len() as u64, crc32fast::hash(&body));
        [
            MAGIC,
            &FORMAT_VERSION.to_le_bytes()[..],
            &length.to_le_bytes(),
            &checksum.to_le_bytes(),
            &body,
        ]
        .concat()
    }

    pub fn load(path: &Path) -> Result<Self> {
        let bytes = input::read_bytes(path, MAGIC, u64::MAX)?;
        Self::from_bytes(&bytes).map_err(|error| error.in_file(path.display()))
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let broken =
            |cause: &str| Error::new(cause).remedy("copy the model again, or train a new one");
        if bytes.is_empty() || !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
            return Err(Error::new("this is not a rulealign model")
                .remedy("make one with `rulealign train`"));
        }
        let Some((header, body)) = bytes.split_at_checked(HEADER_LENGTH) else {
            return Err(broken("the model is cut short"));
        };
        let field = |from: usize, to: usize| {
            header[from..to].iter().rfold(0, |number, &byte| number << 8 | u64::from(byte))
        };
        let (version, length, checksum) = (field(16, 20), field(20, 28), field(28, 32));
        if version > u64::from(FORMAT_VERSION) {
            return Err(Error::too_new("the model", version, FORMAT_VERSION));
        }
        if (body.len() as u64) < length {
            return Err(broken(&format!(
                "the model is cut short: {} bytes are missing",
                length - body.len() as u64
            )));
        }
        if version == 0
            || body.len() as u64 != length
            || u64::from(crc32fast::hash(body)) != checksum
        {
            return Err(broken("the model is damaged: its checksum does not match"));
        }
        let sections = postcard::from_bytes(body).ok();
        sections
            .and_then(|sections| assemble(&sections))
            .ok_or_else(|| broken("the model is damaged: its parts do not fit together"))
    }
}

fn assemble(sections: &Sections<'_>) -> Option<Model> {
    let mut about: About = serde_json::from_slice(sections.get("about")?).ok()?;
    for side in Side::BOTH {
        about.spelling[side].keeps_precomposed =
            about.keeps_precomposed.is_none_or(|keeps| keeps[side]);
    }
    about.pair.columns().to_string().parse::<crate::text::language::Columns>().ok()?;
    about.stems.iter().all(|stems| stems.morphology.is_sound()).then_some(())?;
    let words: [Words; 2] = decode(sections, "words")?;
    let list = |side: Side| {
        word_list(
            &words[side],
            WordList::new(about.spelling[side].clone(), about.stems[side].clone()),
        )
    };
    let sizes = words.each_ref().map(|words| words.forms.len());
    let ([main, other], links) =
        rayon::join(|| Side::map_in_parallel(list), || table(&decode(sections, "links")?, sizes));
    let jumps = jump_counts(decode(sections, "jumps")?)?;
    let mut model = Model::new(about.pair, [main?, other?], links?, jumps);
    model.classic = sections.get("classic").map(|&bytes| bytes.into());
    (model.dictionaries, model.users_files) = (about.dictionaries, about.users_files);
    if sections.contains_key("edges") {
        model.edges = decode(sections, "edges")?;
    }
    if sections.contains_key("corrected") {
        model.corrected = decode(sections, "corrected")?;
        corrected::are_sound(&model.corrected, sizes).then_some(())?;
    }
    model.segmentation = about.segmentation.unwrap_or_else(|| {
        Segmentation::of_vocabularies(words.each_ref().map(|words| &words.forms[..]))
    });
    if sections.contains_key("order") {
        let (swaps, jumps, affinities): StoredOrder = decode(sections, "order")?;
        let mut counts = OrderCounts { jumps: jump_counts(jumps)?, ..OrderCounts::default() };
        counts.affinities.add(affinities);
        counts.swaps.extend(swaps);
        model.order = Some(WordOrder::new(counts));
    }
    if sections.contains_key("affixes") {
        let counts: [Vec<u64>; 2] = decode(sections, "affixes")?;
        model.set_affixes(counts.map(|cells| AffixCounts(cells.as_chunks().0.to_vec())));
    }
    if sections.contains_key("starter") {
        let (weight, corpus_tokens, bytes): StoredStarter = decode(sections, "starter")?;
        let source = PackedStarter::open(&bytes, None).and_then(PackedStarter::unpack).ok()?;
        let (source, fit) = (source.into(), about.starter_fit.unwrap_or(1.0));
        [weight, fit].iter().all(|share| (0.0..=1.0).contains(share)).then_some(())?;
        let stem_tables = Default::default();
        model.starter = Some(FadedStarter { source, weight, fit, corpus_tokens, stem_tables });
        model.recount_starter();
    }
    Some(model)
}

/// No corpus has more of one word, and sums of such counts stay finite.
pub const MAX_COUNT: f64 = 1e13;

fn word_list(words: &Words, mut list: WordList) -> Option<WordList> {
    for (form, &occurrences) in words.forms.iter().zip(&words.occurrences) {
        (0.0..=MAX_COUNT).contains(&occurrences).then(|| list.add(form, occurrences))?;
    }
    (list.common, list.endings) = (words.common.clone(), words.endings.clone());
    (list.len() == words.forms.len() && list.common.len() + list.endings.len() < CLASSES)
        .then_some(list)
}

fn table(links: &Links, [main_words, other_words]: [usize; 2]) -> Option<LinkCounts> {
    let (mut steps, mut counts) = (&links.steps[..], &links.counts[..]);
    let split = |&length: &u32| {
        Some((steps.split_off(..length as usize)?, counts.split_off(..length as usize)?))
    };
    let rows: Vec<(&[u32], &[f32])> = links.row_lengths.iter().map(split).collect::<Option<_>>()?;
    let build = |partners: &mut Vec<(u32, f32)>, &(steps, counts): &(&[u32], &[f32])| {
        partners.clear();
        for (&step, &count) in steps.iter().zip(counts) {
            let id = match partners.last() {
                None => step,
                Some(_) if step == 0 => return None,
                Some((previous, _)) => previous.checked_add(step)?,
            };
            let is_sound =
                (id as usize) < other_words && count > 0.0 && f64::from(count) <= MAX_COUNT;
            is_sound.then(|| partners.push((id, count)))?;
        }
        Some(Row::from(&partners[..]))
    };
    let rows: Vec<Row> =
        rows.par_iter().with_min_len(256).map_init(Vec::new, build).collect::<Option<_>>()?;
    (rows.len() <= main_words).then_some(LinkCounts { rows })
}
