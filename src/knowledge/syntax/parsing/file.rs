//! The parser's file: a signature, a version, a CRC-32 of the rest, then the tables.

use super::Parser;
use super::weights::{StoredWeights, Weights};
use super::words::Vocabulary;
use crate::support::io::packed::{pack, unpack};
use crate::{Error, Result};

const SIGNATURE: &[u8] = b"rulealign parser\n";
/// The tables as they are used, which is the fastest to load.
const PLAIN_VERSION: u32 = 1;
/// The same, packed. Any change to features, hashes, tags or relations needs a new version.
const PACKED_VERSION: u32 = 2;

type StoredParser<'a> = (Vec<(u32, u32)>, [StoredWeights<'a>; 3]);
/// The steps between the words' sorted hashes, their tags, and the tables.
type PackedParser = (Vec<u32>, Vec<u32>, [(u32, Vec<u8>); 3]);

fn with_header(version: u32, body: &[u8]) -> Vec<u8> {
    [SIGNATURE, &version.to_le_bytes(), &crc32fast::hash(body).to_le_bytes(), body].concat()
}

impl Parser {
    fn stored(&self) -> StoredParser<'_> {
        let mut words = Vec::from_iter(self.vocabulary.0.iter().map(|(&word, &tags)| (word, tags)));
        words.sort_unstable();
        (words, [&self.tags, &self.moves, &self.relations].map(Weights::stored))
    }

    fn restore((words, tables): StoredParser<'_>) -> Option<Self> {
        let [tags, moves, relations] = tables.map(Weights::restore);
        let vocabulary = Vocabulary(words.into_iter().collect());
        Some(Self { vocabulary, tags: tags?, moves: moves?, relations: relations? })
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let body = postcard::to_stdvec(&self.stored()).expect("numbers and vectors serialise");
        with_header(PLAIN_VERSION, &body)
    }

    pub fn to_packed_bytes(&self) -> Vec<u8> {
        let (words, tables) = self.stored();
        let (mut steps, mut tags, mut previous) = (Vec::new(), Vec::new(), 0);
        for (word, word_tags) in words {
            steps.push(word - std::mem::replace(&mut previous, word));
            tags.push(word_tags);
        }
        with_header(PACKED_VERSION, &pack(&(steps, tags, tables)))
    }

    fn unpack(body: &[u8]) -> Option<Self> {
        let (steps, tags, tables): PackedParser = unpack(body)?;
        let (mut words, mut word) = (Vec::new(), 0u32);
        for (step, word_tags) in steps.into_iter().zip(tags) {
            word = word.checked_add(step)?;
            words.push((word, word_tags));
        }
        Self::restore((words, tables.each_ref().map(|(bits, table)| (*bits, &table[..]))))
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let refuse = |cause: &str| {
            Error::new(cause).remedy("restore the file, or make it with `rulealign train-parser`")
        };
        let damaged = || refuse("the parser file is damaged or cut short");
        let rest =
            bytes.strip_prefix(SIGNATURE).ok_or_else(|| refuse("this is not a parser file"))?;
        let (version, rest) = rest.split_first_chunk().ok_or_else(damaged)?;
        let version = u32::from_le_bytes(*version);
        if version > PACKED_VERSION {
            return Err(Error::too_new("the parser file", version, PACKED_VERSION));
        }
        let (checksum, body) = rest.split_first_chunk().ok_or_else(damaged)?;
        if u32::from_le_bytes(*checksum) != crc32fast::hash(body) {
            return Err(damaged());
        }
        let parser = match version {
            PLAIN_VERSION => postcard::from_bytes(body).ok().and_then(Self::restore),
            PACKED_VERSION => Self::unpack(body),
            _ => None,
        };
        parser.ok_or_else(damaged)
    }
}
