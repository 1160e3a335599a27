//! Which of a unit's texts are the source and the target.

use std::collections::{BTreeMap, BTreeSet};

use super::{UNNAMED, Unit};
use crate::Error;
use crate::support::io::cells::printable;
use crate::support::io::messages;
use crate::text::language::{Codes, Columns, Tag, bare};
use crate::text::side::Column::{self, Source, Target};
use crate::text::table::{assign_places, languages_of};

/// How many different codes are remembered, for speed and for messages.
const MAX_CODES: usize = 200;
/// The distance of a text whose language is not named. It suits any language, as a last resort.
const UNNAMED_DISTANCE: u8 = 9;

pub struct Chooser {
    codes: Codes,
    /// The two languages' codes, as the user or the file writes them.
    names: [String; 2],
    wanted: [Tag; 2],
    /// Whether another region of a language will do. It will if the file named the region, not the user.
    is_lenient: bool,
    /// For each code that was met, its distance from what each column wants.
    distances: BTreeMap<String, [Option<u8>; 2]>,
    /// For each column, the codes of the texts that were chosen so far.
    taken: [BTreeSet<String>; 2],
    pub has_matched: bool,
}

impl Chooser {
    pub fn asked(languages: &Columns, codes: &Codes) -> Self {
        Self::new(languages.0.clone(), false, codes)
    }

    /// Chooses the source language and the first other one, if the unit has two.
    pub fn of_unit(unit: &Unit, source_language: Option<&str>, codes: &Codes) -> Option<Self> {
        let all = || unit.texts.iter().map(|(code, _)| code);
        let distance = |code: &&String| {
            let (wanted, found) = (codes.tag(source_language?), codes.tag(code));
            (wanted.language == found.language).then(|| wanted.distance(&found).unwrap_or(u8::MAX))
        };
        let source =
            all().filter(|code| distance(code).is_some()).min_by_key(distance).or(all().next())?;
        let target = all()
            .skip(usize::from(source == UNNAMED))
            .find(|&code| code != source || code == UNNAMED)?;
        Some(Self::new([source.clone(), target.clone()], true, codes))
    }

    fn new(names: [String; 2], is_lenient: bool, codes: &Codes) -> Self {
        let (wanted, (distances, taken)) =
            (names.each_ref().map(|name| codes.tag(name)), Default::default());
        Self {
            codes: codes.clone(),
            names,
            wanted,
            is_lenient,
            distances,
            taken,
            has_matched: false,
        }
    }

    pub fn languages(&self) -> Option<Columns> {
        languages_of(self.names.each_ref().map(String::as_str))
    }

    pub fn announce(&self, file: &str) {
        let [source, target] = self.names.each_ref().map(|name| printable(name));
        if !self.names.iter().any(|name| name == UNNAMED) {
            messages::note(format_args!(
                "{file}: taking {source} and {target}; --pair chooses others"
            ));
        }
    }

    fn distances(&mut self, code: &str) -> [Option<u8>; 2] {
        if let Some(&known) = self.distances.get(code) {
            return known;
        }
        let found = self.codes.tag(code);
        let distances = self.wanted.each_ref().map(|wanted| {
            let is_akin = self.is_lenient && wanted.language == found.language;
            wanted
                .distance(&found)
                .or(is_akin.then_some(UNNAMED_DISTANCE - 1))
                .or((code == UNNAMED).then_some(UNNAMED_DISTANCE))
        });
        if self.distances.len() < MAX_CODES {
            self.distances.insert(code.to_owned(), distances);
        }
        distances
    }

    /// The place of each column's text in the unit.
    pub fn choose(&mut self, unit: &Unit) -> [Option<usize>; 2] {
        let distances = Vec::from_iter(unit.texts.iter().map(|(code, _)| self.distances(code)));
        let code = |at: usize| &unit.texts[at].0;
        let places = assign_places(|side, taken| {
            let is_free = |&at: &usize| {
                taken.is_none_or(|taken| {
                    taken != at && (code(taken) != code(at) || code(at) == UNNAMED)
                })
            };
            // Of two variants that suit equally, the one that earlier units had wins.
            let rank =
                |at: usize| Some((distances[at][side]?, !self.taken[side].contains(code(at)), at));
            let best = (0..distances.len()).filter(is_free).filter_map(rank).min();
            best.map(|(distance, _, at)| (distance, at))
        });
        self.has_matched |= !places.contains(&None);
        for (taken, code) in
            self.taken.iter_mut().zip(places).filter_map(|(taken, at)| Some((taken, code(at?))))
        {
            if taken.len() < MAX_CODES && !taken.contains(code) {
                taken.insert(code.clone());
            }
        }
        places
    }

    /// Says which regions or scripts have stood for a language, where there was a choice.
    pub fn report_variants(&self, file: &str) {
        if self.taken[Target].contains(UNNAMED)
            && !self.taken[Source].contains(UNNAMED)
            && !self.is_lenient
        {
            let [source, target] = &self.names;
            messages::note(format_args!(
                "{file}: it names only {source}, so its other texts are taken for {target}"
            ));
        }
        for side in Column::BOTH {
            let (name, taken) = (&self.names[side], &self.taken[side]);
            let suiting = self
                .distances
                .iter()
                .filter(|(code, distances)| distances[side].is_some() && *code != UNNAMED);
            let is_exact = taken.iter().all(|code| code == name || code == UNNAMED);
            if suiting.count() > 1
                && !is_exact
                && self.wanted[Source].language != self.wanted[Target].language
            {
                let (all, example) =
                    (listed(taken.iter()), taken.iter().find(|code| bare(code) != *code));
                let advice = example.map_or(String::new(), |code| {
                    format!("; `{code}` in --pair would take that alone")
                });
                messages::note(printable(&format!("{file}: took {all} for {name}{advice}")));
            }
        }
    }

    pub fn no_match(&self, file: &str) -> Error {
        let [source, target] = &self.names;
        let seen = listed(self.distances.keys().filter(|code| *code != UNNAMED));
        let remedy = if seen.is_empty() {
            "check that it is the right file, and export both languages".to_owned()
        } else {
            format!("give --pair two of the file's languages: {seen}")
        };
        Error::new(printable(&format!("no unit has both {source} and {target}")))
            .in_file(file)
            .remedy(printable(&remedy))
    }
}

fn listed<'a>(codes: impl Iterator<Item = &'a String>) -> String {
    Vec::from_iter(codes.map(|code| &code[..code.floor_char_boundary(20)])).join(", ")
}
