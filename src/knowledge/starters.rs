//! The starters among the resources: which there are, and which one a pair of languages gets.

mod recognise;

pub use recognise::{detect_languages, is_unlike_starter};

use super::stats::starter::{About, PackedStarter, SharedWords, Starter};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::language::{Codes, Language, bare};
use crate::text::side::Side::{self, Main, Other};

const FOLDER: &str = "lexicons/starters";

/// The file of words that the starters with this main language share.
fn shared_words_file(main: &str) -> String {
    format!("{FOLDER}/{main}.words")
}

/// A starter's file, by its name `MAIN-OTHER.starter`.
#[derive(Debug, Clone)]
pub struct Listed {
    pub codes: [String; 2],
}

impl Listed {
    pub fn all(resources: &Resources) -> Vec<Self> {
        let of_file = |file: &String| {
            let name = file.strip_prefix(FOLDER)?.strip_prefix('/')?.strip_suffix(".starter")?;
            Some(Self { codes: <[&str; 2]>::from(name.split_once('-')?).map(str::to_owned) })
        };
        resources.list(FOLDER).iter().filter_map(of_file).collect()
    }

    fn open<T>(
        &self,
        resources: &Resources,
        read: impl FnOnce(PackedStarter<'_>) -> Result<T>,
    ) -> Result<T> {
        let name = format!("{FOLDER}/{}.starter", self.codes.join("-"));
        let bytes = resources.bytes(&name)?.unwrap_or_default();
        let shared = resources.bytes(&shared_words_file(&self.codes[Main]))?;
        let packed = PackedStarter::open(&bytes, shared.as_deref().map(SharedWords));
        packed.and_then(read).map_err(|error| error.in_file(name))
    }

    pub fn about(&self, resources: &Resources) -> Result<About> {
        self.open(resources, |packed| Ok(packed.about))
    }
}

/// Reads a starter that the user names. It may share its words with those among the resources.
pub fn read(bytes: &[u8], resources: &Resources) -> Result<Starter> {
    let file = shared_words_file(&PackedStarter::open(bytes, None)?.about.codes[Main]);
    // The name comes from the user's file, and must not lead out of the folder.
    let shared =
        if resources.list(FOLDER).contains(&file) { resources.bytes(&file)? } else { None };
    PackedStarter::open(bytes, shared.as_deref().map(SharedWords))?.unpack()
}

/// Finds the starter for a pair.
pub struct Finder<'a> {
    resources: &'a Resources,
    listed: Vec<Listed>,
    /// For each side: the codes to look under, the best first.
    codes: [Vec<String>; 2],
    meanings: &'a Codes,
    /// Some text of each side, which chooses among a language's scripts and regions.
    samples: [&'a str; 2],
}

impl<'a> Finder<'a> {
    pub fn new(codes: [&str; 2], samples: [&'a str; 2], resources: &'a Resources) -> Result<Self> {
        let (listed, meanings) = (Listed::all(resources), Codes::of(resources)?);
        let codes = codes.map(|code| meanings.lineage(code));
        Ok(Self { codes, meanings, resources, listed, samples })
    }

    /// The pair's own starter, or else one through a language that both have a starter with.
    /// Gives the pivot's code too.
    pub fn find(&self) -> Result<Option<(Starter, Option<&str>)>> {
        if self.codes[Main].last().map(|code| bare(code))
            == self.codes[Other].last().map(|code| bare(code))
        {
            return Ok(None);
        }
        for side in Side::BOTH {
            for main in &self.codes[side] {
                if let Some(starter) = self.with_main(main, side.opposite())? {
                    return Ok(Some((
                        if side == Main { starter } else { starter.reversed() },
                        None,
                    )));
                }
            }
        }
        let mut pivots: Vec<&str> =
            self.listed.iter().map(|starter| starter.codes[Main].as_str()).collect();
        pivots.dedup();
        for pivot in pivots {
            if Side::BOTH.iter().all(|&side| !self.candidates(pivot, side).is_empty())
                && let [Some(main), Some(other)] =
                    [self.with_main(pivot, Main)?, self.with_main(pivot, Other)?]
            {
                let stems = Language::load(pivot, self.resources)?.stems;
                return Ok(Some((Starter::through_pivot([&main, &other], &stems), Some(pivot))));
            }
        }
        Ok(None)
    }

    /// The starters of `main` with one side's language. A bare code stands for all its variants,
    /// or for those in the script that was asked for.
    fn candidates(&self, main: &str, side: Side) -> Vec<&Listed> {
        let under = |code: &String| -> Vec<&Listed> {
            let fits = |listed: &str| listed == code || bare(listed) == code;
            self.listed
                .iter()
                .filter(|listed| listed.codes[Main] == main && fits(&listed.codes[Other]))
                .collect()
        };
        let found = self.codes[side].iter().map(under).find(|found| !found.is_empty());
        let (mut found, script) =
            (found.unwrap_or_default(), self.meanings.tag(&self.codes[side][0]).script);
        let is_in_script =
            |listed: &&Listed| self.meanings.usual_script(&listed.codes[Other]) == script;
        if script.is_some() && found.iter().any(is_in_script) {
            found.retain(is_in_script);
        }
        found
    }

    fn with_main(&self, main: &str, side: Side) -> Result<Option<Starter>> {
        let chosen = recognise::best_variant(
            &self.candidates(main, side),
            self.samples[side],
            self.resources,
        )?;
        chosen.map(|listed| listed.open(self.resources, |packed| packed.unpack())).transpose()
    }
}
