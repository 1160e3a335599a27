//! Two Bibles, paired by reference. Where either bridges some verses, both sides' are joined.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::{Format, Found, NoPair};
use crate::support::io::messages;
use crate::text::corpus::Details;
use crate::text::scripture::{Bible, Book, Reference, Verse};
use crate::text::side::Column::{self, Source, Target};
use crate::{Error, Result};

/// Later chapters are only named.
const MAX_WARNINGS: usize = 10;

/// A verse or a bridge, with each column's verses in it.
struct Passage {
    reference: Reference,
    verses: [Vec<Verse>; 2],
}

pub struct Scripture {
    name: String,
    passages: std::vec::IntoIter<Passage>,
    details: Details,
}

impl Scripture {
    pub fn new(mut bibles: [Bible; 2]) -> Result<Self> {
        let books = bibles.each_ref().map(|bible| BTreeSet::from_iter(bible.books.keys().copied()));
        let names = bibles.each_ref().map(|bible| bible.name.clone());
        if books[Source].is_disjoint(&books[Target]) {
            let [first, second] = books.each_ref().map(|books| listed(books.iter()));
            return Err(Error::new(format!(
                "no book is on both sides: {} has {first}, and {} has {second}",
                names[Source], names[Target]
            ))
            .remedy("give the same books in both languages"));
        }
        for column in Column::BOTH {
            if !books[column].is_subset(&books[column.opposite()]) {
                let lacking = listed(books[column].difference(&books[column.opposite()]));
                let [name, opposite] = column.own_first(names.each_ref());
                messages::warn(format_args!(
                    "{name}: left out, as {opposite} lacks them: {lacking}"
                ));
            }
        }
        let mut passages = Vec::new();
        for book in books[Source].intersection(&books[Target]) {
            let verses =
                bibles.each_mut().map(|bible| bible.books.remove(book).unwrap_or_default());
            passages.extend(pair_up(verses));
        }
        warn_of_chapters(&passages, &names);
        let [name, _] = names;
        Ok(Self { name, passages: passages.into_iter(), details: Details::default() })
    }
}

fn listed<'a>(books: impl Iterator<Item = &'a Book>) -> String {
    let codes = Vec::from_iter(books.map(|book| book.code()));
    if codes.is_empty() { "no verses".to_owned() } else { codes.join(" ") }
}

fn pair_up(verses: [Vec<Verse>; 2]) -> Vec<Passage> {
    let mut all = Vec::new();
    for (column, verses) in Column::BOTH.into_iter().zip(verses) {
        all.extend(verses.into_iter().map(|verse| (column, verse)));
    }
    all.sort_by_key(|(_, verse)| (verse.reference.chapter, verse.reference.first));
    let mut passages: Vec<Passage> = Vec::new();
    for (column, verse) in all {
        let reference = verse.reference;
        let overlaps = |passage: &Passage| {
            passage.reference.chapter == reference.chapter
                && reference.first <= passage.reference.last
        };
        if !passages.last().is_some_and(overlaps) {
            passages.push(Passage { reference, verses: Default::default() });
        }
        if let Some(passage) = passages.last_mut() {
            passage.reference.last = passage.reference.last.max(reference.last);
            passage.verses[column].push(verse);
        }
    }
    passages
}

/// Where one side has verses that the other lacks, the rest may well be numbered differently.
fn warn_of_chapters(passages: &[Passage], names: &[String; 2]) {
    let chapter_of = |passage: &Passage| (passage.reference.book, passage.reference.chapter);
    let (mut count, mut later) = (0, String::new());
    for chapter in passages.chunk_by(|a, b| chapter_of(a) == chapter_of(b)) {
        let mut lacks = Vec::new();
        for column in Column::BOTH {
            let missing =
                Vec::from_iter(chapter.iter().filter(|each| each.verses[column].is_empty()));
            if let [first, more @ ..] = &missing[..] {
                let more = if more.is_empty() {
                    String::new()
                } else {
                    format!(" and {} more", more.len())
                };
                lacks.push(format!("{} lacks {}{more}", names[column], first.reference));
            }
        }
        let (book, number) = chapter_of(&chapter[0]);
        count += usize::from(!lacks.is_empty());
        if !lacks.is_empty() && count <= MAX_WARNINGS {
            messages::warn(format_args!(
                "{} {number}: the verses do not correspond: {}; if they are numbered differently, \
                 the chapter's pairs are wrong",
                book.code(),
                lacks.join(", and ")
            ));
        } else if !lacks.is_empty() {
            let _ = write!(later, ", {} {number}", book.code());
        }
    }
    if let Some(chapters) = later.strip_prefix(", ") {
        messages::warn(format_args!("nor do the verses correspond in {chapters}"));
    }
}

impl Format for Scripture {
    fn name(&self) -> &str {
        &self.name
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        let Some(Passage { reference, verses }) = self.passages.next() else { return Ok(None) };
        self.details = Details::with_id(Some(reference.to_string()));
        if verses.iter().flatten().any(|verse| verse.is_broken) {
            return Ok(Some(Found::Without(NoPair::Broken)));
        }
        for (column, verses) in Column::BOTH.into_iter().zip(verses) {
            let (text, mut length) = (&mut pair[column], 0);
            text.clear();
            for verse in verses.into_iter().filter(|verse| !verse.text.is_empty()) {
                if length > 0 {
                    text.push(' ');
                    length += 1;
                }
                if reference.last > reference.first {
                    self.details.verses[column].push((length, verse.reference.first));
                }
                let shifted = |(place, lemma): ([u32; 2], _)| (place.map(|at| at + length), lemma);
                self.details.lemmas[column].extend(verse.lemmas.into_iter().map(shifted));
                length += verse.text.chars().count() as u32;
                text.push_str(&verse.text);
            }
        }
        Ok(Some(Found::Pair))
    }

    fn take_details(&mut self) -> Details {
        std::mem::take(&mut self.details)
    }

    fn may_block(&self) -> bool {
        false
    }

    fn has_a_pair_a_line(&self) -> bool {
        false
    }

    fn is_raw(&self) -> bool {
        true
    }
}
