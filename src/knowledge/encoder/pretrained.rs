//! A model's files, read and run. This is the part that the `encoder` feature brings.

mod added;
mod checkpoint;
mod config;
mod folder;
mod hub;
mod network;
mod pieces;
mod tokenizer_files;
mod unigram;
mod windows;

use std::borrow::Cow;

use checkpoint::Checkpoint;
pub use folder::Folder;
use network::{Buffers, Network};
use pieces::{PieceCache, Tokenizer};
use tokenizer_files::{TOKENIZER, TokenizerFiles};
use windows::{Window, windows};

use super::{Encoded, Precision};
use crate::{Error, Result};

/// Sentences go through the layers together until they have this many pieces. Fewer would read the
/// weights more often, and more would push the vectors out of the CPU's cache.
const PACKED_PIECES: usize = 256;

pub struct Pretrained {
    tokenizer: Tokenizer,
    network: Network,
    config_text: String,
    tokenizer_files: TokenizerFiles,
}

/// One thread's buffers and cache, for use with one encoder.
#[derive(Default)]
pub struct Scratch {
    cache: PieceCache,
    buffers: Buffers,
}

impl Pretrained {
    /// Reads the first `layers` layers, and none after them.
    pub fn load(folder: &mut Folder, layers: usize, precision: Precision) -> Result<Self> {
        let files = folder.tokenizer()?;
        let checkpoint = Checkpoint::open(&folder.weights()?)?;
        let (tokenizer, network) = rayon::join(
            || Tokenizer::parse(&files, folder.config.vocab_size),
            || Network::load(checkpoint, &folder.config, layers, precision),
        );
        let (tokenizer, network) =
            (tokenizer.map_err(|error| error.in_file(&files.name))?, network?);
        if tokenizer.size > network.vocabulary_size() {
            let (pieces, rows) = (tokenizer.size, network.vocabulary_size());
            let cause = format!("the tokenizer has {pieces} pieces, and the weights only {rows}");
            return Err(Error::new(cause)
                .in_file(&files.name)
                .remedy("take the tokenizer and the weights from the same model"));
        }
        Ok(Self {
            tokenizer,
            network,
            config_text: folder.config_text.clone(),
            tokenizer_files: files,
        })
    }

    pub fn encode(&self, scratch: &mut Scratch, sentences: &[Vec<Cow<'_, str>>]) -> Vec<Encoded> {
        let split = |words: &Vec<_>| self.tokenizer.split(&mut scratch.cache, words);
        let mut encoded: Vec<Encoded> = sentences.iter().map(split).collect();
        let room = self.network.max_length() - self.tokenizer.marks.len();
        let (mut pack, mut size) = (Vec::new(), 0);
        for sentence in 0..encoded.len() {
            let length = encoded[sentence].pieces.len();
            encoded[sentence].vectors.reshape(length, self.network.width());
            for window in windows(length, room) {
                size += window.seen.len();
                pack.push((sentence, window));
                if size >= PACKED_PIECES {
                    self.run(&mut scratch.buffers, &pack, &mut encoded);
                    (pack, size) = (Vec::new(), 0);
                }
            }
        }
        self.run(&mut scratch.buffers, &pack, &mut encoded);
        encoded
    }

    /// `pack` has windows, each with the number of its sentence.
    fn run(&self, buffers: &mut Buffers, pack: &[(usize, Window)], encoded: &mut [Encoded]) {
        let [start, end] = self.tokenizer.marks;
        let (mut pieces, mut spans) = (Vec::new(), Vec::new());
        for (sentence, window) in pack {
            let first = pieces.len();
            pieces.push(start);
            pieces.extend(&encoded[*sentence].pieces[window.seen.clone()]);
            pieces.push(end);
            spans.push(first..pieces.len());
        }
        let vectors = self.network.run(buffers, &pieces, &spans);
        for ((sentence, Window { seen, kept }), span) in pack.iter().zip(spans) {
            for piece in kept.clone() {
                let row = vectors.blocks(span.start + 1 + piece - seen.start);
                encoded[*sentence].vectors.blocks_mut(piece).copy_from_slice(row);
            }
        }
    }

    pub fn check(&self) -> Result<()> {
        self.network.check()
    }

    pub fn files(&self) -> Result<Vec<(&'static str, Vec<u8>)>> {
        let mut files = vec![
            (folder::CONFIG, self.config_text.clone().into()),
            (TOKENIZER, self.tokenizer_files.text.clone().into()),
            (folder::WEIGHTS, self.network.checkpoint.used_part()?),
        ];
        for (name, text) in &self.tokenizer_files.companions {
            files.push((name, text.clone().into()));
        }
        Ok(files)
    }
}
