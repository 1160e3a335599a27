//! The parser's file: a signature, a version, a CRC-32 of the rest, then the tables.

use super::Parser;
use super::weights::{StoredWeights, Weights};
use super::words::Vocabulary;
use crate::{Error, Result};

const SIGNATURE: &[u8] = b"rulealign parser\n";
/// Any change to features, hashes, tags or relations needs a new version.
const VERSION: u32 = 1;

type StoredParser<'a> = (Vec<(u32, u32)>, [StoredWeights<'a>; 3]);

impl Parser {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut words: Vec<_> = self.vocabulary.0.iter().collect();
        words.sort_unstable();
        let tables = [&self.tags, &self.moves, &self.relations].map(Weights::stored);
        let body = postcard::to_stdvec(&(words, tables)).expect("numbers and vectors serialise");
        [SIGNATURE, &VERSION.to_le_bytes(), &crc32fast::hash(&body).to_le_bytes(), &body].concat()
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
        if version != VERSION {
            return Err(Error::too_new("the parser file", version, VERSION));
        }
        let (checksum, body) = rest.split_first_chunk().ok_or_else(damaged)?;
        if u32::from_le_bytes(*checksum) != crc32fast::hash(body) {
            return Err(damaged());
        }
        let (words, tables): StoredParser = postcard::from_bytes(body).map_err(|_| damaged())?;
        let [Some(tags), Some(moves), Some(relations)] = tables.map(Weights::restore) else {
            return Err(damaged());
        };
        Ok(Self { vocabulary: Vocabulary(words.into_iter().collect()), tags, moves, relations })
    }
}
