//! The starter file: a signature, a version, a CRC-32 of the rest, and then the sections.
//!
//! Each column of numbers is packed alone, which is smaller, and lets one side's words be read
//! without the rest. Starters of one text can leave their main side's words to a file that they share.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{About, Magnitude, Starter};
use crate::knowledge::stats::words::STEM_MARK;
use crate::support::io::packed::{pack, unpack, unpack_start};
use crate::text::side::Side::{self, Main, Other};
use crate::{Error, Result};

const SIGNATURE: &[u8] = b"rulealign starter\n";
const FORMAT_VERSION: u32 = 1;
/// The longest prefix that a word shares with the one before it in the list.
const MAX_SHARED_CHARACTERS: usize = 15;
/// The symbols below this start a word. Each gives the length of that shared prefix, and whether
/// it is a stem.
const FIRST_LETTER: u32 = 2 * (MAX_SHARED_CHARACTERS as u32 + 1);

#[derive(Serialize, Deserialize)]
struct Sections<'a> {
    /// JSON, so that later releases can add keys.
    about: &'a str,
    main_words: MainWords<'a>,
    other_words: &'a [u8],
    /// For each other word its number of partners; the two halves of their ids; their counts.
    #[serde(borrow)]
    links: [&'a [u8]; 4],
    order: &'a [u8],
}

#[derive(Serialize, Deserialize)]
enum MainWords<'a> {
    Included(&'a [u8]),
    /// The checksum of the shared file.
    Shared(u32),
}

/// The packed main-side words of several starters.
pub struct SharedWords<'a>(pub &'a [u8]);

/// A sorted list of words, front-coded: each leaves out the prefix that it shares with the one before.
#[derive(Default, Serialize, Deserialize)]
struct Words {
    /// The commonest first, so that they take one byte in any script.
    alphabet: String,
    symbols: Vec<u32>,
    occurrences: Vec<u32>,
}

impl Words {
    fn of(words: &[(String, u32)]) -> Self {
        let mut frequencies: FxHashMap<char, usize> = FxHashMap::default();
        words
            .iter()
            .flat_map(|(form, _)| form.chars())
            .for_each(|c| *frequencies.entry(c).or_default() += 1);
        let mut letters = Vec::from_iter(frequencies.keys().copied());
        letters.sort_unstable_by_key(|c| (std::cmp::Reverse(frequencies[c]), *c));
        let symbol_of: FxHashMap<char, u32> = letters.iter().copied().zip(FIRST_LETTER..).collect();
        let (mut list, mut previous) =
            (Self { alphabet: letters.iter().collect(), ..Self::default() }, "");
        for (form, occurrences) in words {
            let stem = form.strip_suffix(STEM_MARK);
            let text = stem.unwrap_or(form);
            let same =
                text.chars().zip(previous.chars()).take_while(|(this, before)| this == before);
            let shared = same.count().min(MAX_SHARED_CHARACTERS);
            list.symbols.push(2 * shared as u32 + u32::from(stem.is_some()));
            list.symbols.extend(text.chars().skip(shared).map(|c| symbol_of[&c]));
            list.occurrences.push(*occurrences);
            previous = text;
        }
        list
    }

    fn visit(&self, mut visit: impl FnMut(&str, u32)) -> Option<()> {
        let (letters, mut form) = (Vec::from_iter(self.alphabet.chars()), String::new());
        let mut occurrences = self.occurrences.iter();
        for symbols in self.symbols.chunk_by(|_, &next| next >= FIRST_LETTER) {
            let shared = form.char_indices().nth(symbols[0] as usize / 2);
            form.truncate(shared.map_or(form.len(), |(at, _)| at));
            for symbol in &symbols[1..] {
                form.push(*letters.get((symbol - FIRST_LETTER) as usize)?);
            }
            let length = form.len();
            form.extend((symbols[0] % 2 == 1).then_some(STEM_MARK));
            if form.is_empty() {
                return None;
            }
            visit(&form, *occurrences.next()?);
            form.truncate(length);
        }
        Some(())
    }
}

fn damaged() -> Error {
    Error::new("the starter is damaged or cut short")
        .remedy("copy it again, or make it with `rulealign starter`")
}

impl Starter {
    /// Far more than any starter's file takes.
    pub const MAX_BYTES: u64 = 256 << 20;

    /// What a [`SharedWords`] holds.
    pub fn packed_main_words(&self) -> Vec<u8> {
        pack(&Words::of(&self.words[Main]))
    }

    /// The main side's words are left out if they are exactly `shared`.
    pub fn to_bytes(&self, shared: Option<SharedWords<'_>>) -> Vec<u8> {
        let (mut partners, mut high, mut low) =
            (vec![0u32; self.words[Other].len()], Vec::new(), Vec::new());
        // Words that follow each other often share a partner, or have neighbouring ones.
        let mut previous = 0;
        for &([main, other], _) in &self.links {
            partners[other as usize] += 1;
            let step =
                (main + self.words[Main].len() as u32 - previous) % self.words[Main].len() as u32;
            high.push(step >> u8::BITS);
            low.push(step as u8);
            previous = main;
        }
        let counts = Vec::from_iter(self.links.iter().map(|&(_, count)| count));
        let links = [pack(&partners), pack(&high), pack(&low), pack(&counts)];
        let main_words = self.packed_main_words();
        let sections = Sections {
            about: &serde_json::to_string(&self.about).expect("plain data can be encoded"),
            main_words: match shared {
                Some(SharedWords(bytes)) if bytes == main_words => {
                    MainWords::Shared(crc32fast::hash(bytes))
                }
                _ => MainWords::Included(&main_words),
            },
            other_words: &pack(&Words::of(&self.words[Other])),
            links: links.each_ref().map(Vec::as_slice),
            order: &pack(&self.order),
        };
        let body = postcard::to_stdvec(&sections).expect("plain data can be encoded");
        [SIGNATURE, &FORMAT_VERSION.to_le_bytes(), &crc32fast::hash(&body).to_le_bytes(), &body]
            .concat()
    }
}

/// A starter file whose sections are unpacked only when they are asked for.
pub struct PackedStarter<'a> {
    pub about: About,
    sections: Sections<'a>,
    shared: Option<SharedWords<'a>>,
}

impl<'a> PackedStarter<'a> {
    pub fn open(bytes: &'a [u8], shared: Option<SharedWords<'a>>) -> Result<Self> {
        let rest = bytes.strip_prefix(SIGNATURE).ok_or_else(|| {
            Error::new("this is not a rulealign starter")
                .remedy("make one with `rulealign starter`")
        })?;
        let (version, rest) = rest.split_first_chunk().ok_or_else(damaged)?;
        let version = u32::from_le_bytes(*version);
        if version > FORMAT_VERSION {
            return Err(Error::too_new("the starter", version, FORMAT_VERSION));
        }
        let (checksum, body) = rest.split_first_chunk().ok_or_else(damaged)?;
        if version == 0 || u32::from_le_bytes(*checksum) != crc32fast::hash(body) {
            return Err(damaged());
        }
        let sections: Sections<'_> = postcard::from_bytes(body).map_err(|_| damaged())?;
        let about = serde_json::from_str(sections.about).map_err(|_| damaged())?;
        Ok(Self { about, sections, shared })
    }

    /// A few of the other side's commonest letters, which take next to no time to unpack.
    pub fn common_letters(&self) -> Option<String> {
        const BYTES: u64 = 24;
        let start = unpack_start(self.sections.other_words, BYTES)?;
        let (_length, alphabet) = postcard::take_from_bytes::<usize>(&start).ok()?;
        Some(alphabet.utf8_chunks().next()?.valid().to_owned())
    }

    /// Shows each of one side's words and marked stems, with its occurrences.
    pub fn visit_words(&self, side: Side, visit: impl FnMut(&str, u32)) -> Result<()> {
        let packed = match (side, &self.sections.main_words, &self.shared) {
            (Other, ..) => self.sections.other_words,
            (Main, &MainWords::Included(bytes), _) => bytes,
            (Main, &MainWords::Shared(checksum), &Some(SharedWords(bytes)))
                if crc32fast::hash(bytes) == checksum =>
            {
                bytes
            }
            _ => {
                return Err(Error::new(
                    "the starter lacks the list of words that it shares with others",
                )
                .remedy("make it again without --shared-words"));
            }
        };
        unpack::<Words>(packed).and_then(|words| words.visit(visit)).ok_or_else(damaged)
    }

    pub fn unpack(self) -> Result<Starter> {
        let mut words: [Vec<(String, u32)>; 2] = Default::default();
        for side in Side::BOTH {
            self.visit_words(side, |form, occurrences| {
                words[side].push((form.to_owned(), occurrences))
            })?;
        }
        let links = self.links(words.each_ref().map(Vec::len)).ok_or_else(damaged)?;
        let order = unpack(self.sections.order).ok_or_else(damaged)?;
        Ok(Starter { about: self.about, words, links, order, is_pivoted: false })
    }

    fn links(&self, sizes: [usize; 2]) -> Option<Vec<([u32; 2], Magnitude)>> {
        let [partners, high, low, counts] = self.sections.links;
        let partners =
            unpack::<Vec<u32>>(partners).filter(|partners| partners.len() == sizes[Other])?;
        let steps = unpack::<Vec<u32>>(high)?.into_iter().zip(unpack::<Vec<u8>>(low)?);
        let mut cells = steps.zip(unpack::<Vec<Magnitude>>(counts)?);
        let (mut links, mut main) = (Vec::new(), 0);
        for (other, count) in (0..).zip(partners) {
            for _ in 0..count {
                let ((high, low), magnitude) = cells.next()?;
                let step = u64::from(high) << u8::BITS | u64::from(low);
                main = (main + step).checked_rem(sizes[Main] as u64)?;
                links.push(([main as u32, other], magnitude));
            }
        }
        Some(links)
    }
}
