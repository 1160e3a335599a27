//! A pretrained multilingual encoder, of the BERT or the XLM-R kind, as a source of evidence.
//!
//! | To read about | See |
//! |---|---|
//! | Which models have a name, and at which layer each is read | [`presets`] |
//! | From two sentences' vectors to their words' similarities | [`similarity`] |
//! | From a name to a folder, or to the hub | [`locate`] |
//! | Fetching a model, and running it | [`pretrained`] |
//! | How the similarities join the corpus's evidence | [`stats`](super::stats), in `fusion` |

#[cfg_attr(not(feature = "encoder"), allow(dead_code))]
mod hub_name;
mod locate;
#[cfg_attr(not(feature = "encoder"), allow(dead_code))]
mod presets;
#[cfg_attr(not(feature = "encoder"), path = "encoder/absent.rs")]
mod pretrained;
mod similarity;

use std::borrow::Cow;
use std::fmt;
use std::path::Path;

use locate::{Located, locate};
use presets::{Calibration, Presets};
use pretrained::Pretrained;
pub use pretrained::Scratch;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
pub use similarity::Similarities;

use crate::support::cancel::Cancel;
use crate::support::grid::Grid;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::language::Spelling;
use crate::text::side::Side;
use crate::{Error, Result};

/// The numbers that the layers' weights are held in.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Precision {
    /// 8-bit integers, which are several times faster
    #[default]
    Int8,
    /// 32-bit floats, as the model was trained
    Float32,
}

/// What the vectors are wanted for, which decides the layer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Words,
    Sentences,
}

/// An encoder as the user asked for it.
pub struct Request<'a> {
    /// A short name, a name on the hub, or a folder.
    pub model: &'a Path,
    pub layer: Option<usize>,
    pub precision: Precision,
    pub purpose: Purpose,
    /// What the folder was stored as. It overrules the presets, which may have changed since.
    pub identity: Option<&'a Identity>,
}

/// Which encoder this is, and how it is read.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    /// The short name if it has one, or else that on the hub, or that of its folder.
    pub name: String,
    pub layer: usize,
    #[serde(flatten)]
    pub calibration: Calibration,
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} after layer {}", self.name, self.layer)
    }
}

/// A sentence's pieces, without those that mark its start and its end.
#[derive(Debug, Default)]
pub struct Encoded {
    pub pieces: Vec<u32>,
    /// For each word, where its pieces end. A word may have none.
    pub ends: Vec<usize>,
    /// For each word, whether the encoder's vocabulary can spell any of it.
    pub is_spelt: Vec<bool>,
    /// A row for each piece.
    pub vectors: Grid,
}

impl Encoded {
    /// The sum of the pieces' vectors. A component that has overflowed is zero.
    fn sum(&self) -> Vec<f32> {
        let mut sum = vec![0.0; self.vectors.columns()];
        for piece in 0..self.pieces.len() {
            sum.iter_mut().zip(self.vectors.row(piece)).for_each(|(sum, more)| *sum += more);
        }
        sum.iter_mut()
            .filter(|component| !component.is_finite())
            .for_each(|component| *component = 0.0);
        sum
    }

    /// One sentence with the words of all.
    fn joined(parts: &[Self]) -> Self {
        let mut all = Self::default();
        let columns = parts.first().map_or(0, |part| part.vectors.columns());
        all.vectors.reshape(parts.iter().map(|part| part.pieces.len()).sum(), columns);
        for part in parts {
            let start = all.pieces.len();
            all.pieces.extend(&part.pieces);
            all.ends.extend(part.ends.iter().map(|end| start + end));
            all.is_spelt.extend(&part.is_spelt);
            for row in 0..part.pieces.len() {
                all.vectors.blocks_mut(start + row).copy_from_slice(part.vectors.blocks(row));
            }
        }
        all
    }
}

/// Shared by all threads, each of which has its own [`Scratch`].
pub struct Encoder {
    pub identity: Identity,
    pretrained: Pretrained,
}

impl Encoder {
    /// Downloads the model if it has to. All that can be wrong with it comes to light here.
    pub fn load(request: &Request<'_>, resources: &Resources) -> Result<Self> {
        let presets = Presets::load(resources)?;
        let mut located = locate(request.model, &presets)?;
        let identity = match request.identity {
            Some(identity) => identity.clone(),
            None => identify(&mut located, &presets, request)?,
        };
        check_layer(&located, identity.layer)?;
        let pretrained = Pretrained::load(&mut located.folder, identity.layer, request.precision)?;
        Ok(Self { identity, pretrained })
    }

    /// A sentence's vectors do not depend, in any bit, on the other sentences in the batch.
    pub fn encode(&self, scratch: &mut Scratch, sentences: &[Vec<Cow<'_, str>>]) -> Vec<Encoded> {
        self.pretrained.encode(scratch, sentences)
    }

    /// The similarities of each pair's words. `pairs` and `spellings` are by side.
    pub fn compare(
        &self,
        scratch: &mut Scratch,
        pairs: &[[&[&str]; 2]],
        spellings: [&Spelling; 2],
    ) -> Vec<Similarities> {
        let sentences: Vec<Vec<Cow<'_, str>>> = pairs
            .iter()
            .flat_map(|pair| Side::BOTH.map(|side| spellings[side].plain_words(pair[side])))
            .collect();
        let mut encoded = self.encode(scratch, &sentences);
        encoded
            .as_chunks_mut()
            .0
            .iter_mut()
            .map(|pair| Similarities::new(pair, self.identity.calibration))
            .collect()
    }

    /// For each raw sentence: the sum of its pieces' vectors as a row, and the number of those pieces.
    pub fn sum_sentences(
        &self,
        texts: &[&str],
        spelling: &Spelling,
        cancel: &Cancel,
    ) -> Result<(Grid, Vec<usize>)> {
        const AT_ONCE: usize = 64;
        let bar = messages::progress("encoding", Some(texts.len() as u64));
        let sum = |scratch: &mut Scratch, texts: &[&str]| {
            cancel.check()?;
            let words = texts.iter().map(|text| spelling.plain_words(&stretches(text)));
            let encoded = self.encode(scratch, &Vec::from_iter(words));
            bar.inc(texts.len() as u64);
            Ok(encoded.iter().map(|sentence| (sentence.sum(), sentence.pieces.len())).collect())
        };
        let parts: Vec<Vec<(Vec<f32>, usize)>> =
            texts.par_chunks(AT_ONCE).map_init(Scratch::default, sum).collect::<Result<_>>()?;
        let (sums, counts): (Vec<_>, _) = parts.into_iter().flatten().unzip();
        let width = sums.first().map_or(1, Vec::len);
        self.check().map(|()| (Grid::from_cells(&sums.concat(), width), counts))
    }

    /// The share of these translations, by side, that the encoder pairs off rightly when it sees each
    /// word alone. It is near 0 for a language that the encoder does not know.
    pub fn recognises(&self, translations: &[[&str; 2]]) -> f32 {
        let mut scratch = Scratch::default();
        let mut lists = Side::BOTH.map(|side| {
            let words = Vec::from_iter(translations.iter().map(|pair| vec![pair[side].into()]));
            Encoded::joined(&self.encode(&mut scratch, &words))
        });
        let Similarities { words, best, .. } =
            Similarities::new(&mut lists, self.identity.calibration);
        let is_best = |&word: &usize| {
            words[(word, word)] == best[Side::Main][word] && words[(word, word)] > 0.0
        };
        (0..translations.len()).filter(is_best).count() as f32 / translations.len().max(1) as f32
    }

    /// Fails if the model's file could not be read after it was loaded, as when its disk went away.
    pub fn check(&self) -> Result<()> {
        self.pretrained.check()
    }

    /// The name and content of each file of a folder that gives the same vectors.
    pub fn files(&self) -> Result<Vec<(&'static str, Vec<u8>)>> {
        self.pretrained.files()
    }
}

/// A model that was not asked for by a listed name may still be a copy of a listed one.
fn identify(
    located: &mut Located<'_>,
    presets: &Presets,
    request: &Request<'_>,
) -> Result<Identity> {
    // This needs no weights, so it comes before their download.
    check_layer(located, request.layer.unwrap_or(0))?;
    let (name, shape) = (located.name.clone(), located.folder.shape());
    let mut preset = located.preset;
    if preset.is_none() {
        let fingerprint = located.folder.fingerprint()?;
        preset = presets.recognised(fingerprint.as_deref(), shape);
        if let (None, Some(fingerprint)) = (preset, fingerprint) {
            messages::note(format_args!(
                "{name} (fingerprint {fingerprint}) is no listed encoder, so it gets general settings"
            ));
        }
    }
    let reading = presets.reading(preset, shape);
    let layer = request.layer.unwrap_or(match request.purpose {
        Purpose::Words => reading.layer,
        Purpose::Sentences => reading.sentence_layer,
    });
    Ok(Identity { name, layer, calibration: reading.calibration })
}

fn check_layer(located: &Located<'_>, layer: usize) -> Result<()> {
    let (name, layers) = (&located.name, located.folder.shape().layers);
    if layer <= layers {
        return Ok(());
    }
    Err(Error::option(format!("{name} has no layer {layer}: it has {layers}"))
        .remedy(format!("give an encoder layer from 0 (the embeddings) to {layers}")))
}

/// Splits raw text at spaces, and also within the long runs of a script that has no spaces.
fn stretches(text: &str) -> Vec<&str> {
    const MAX_CHARACTERS: usize = 40;
    let mut parts = Vec::new();
    for mut rest in text.split_whitespace() {
        while let Some((end, _)) = rest.char_indices().nth(MAX_CHARACTERS) {
            parts.push(&rest[..end]);
            rest = &rest[end..];
        }
        parts.push(rest);
    }
    parts
}
