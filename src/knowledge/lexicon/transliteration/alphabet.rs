//! One side of a cost table, and a word cut into that side's letter groups.

use std::ops::Range;

use any_ascii::any_ascii_char;
use rustc_hash::FxHashMap;

use super::table::{END, NOTHING, START, UNIT, letters_of};

/// A longer word is not a name. This bounds the work on a pair.
pub const MAX_LETTERS: usize = 32;

pub type GroupId = u16;
pub const NO_LETTERS: GroupId = 0;
const UNKNOWN_LETTER: GroupId = 1;

/// A cost for each letter of an alphabet. In a larger alphabet, letters share places.
type LetterCosts = [u8; 32];

/// A letter group at some place in a word.
#[derive(Debug, Clone, Copy)]
pub struct GroupSpan {
    pub group: GroupId,
    pub end: u8,
}

#[derive(Debug, Clone)]
struct Letter {
    place: u8,
    /// Its share of the cheapest way to drop it.
    dropping: u8,
    /// The word's spans that start here.
    spans: Range<u16>,
}

/// A word, ready to be compared with the other side's words.
///
/// If each row's cost were shared evenly among its letters, a letter would pay at least the lower
/// of two costs: the cheapest way to drop it, and the other word's cheapest way to match it. The
/// sum of these is a lower bound on the distance, and rejects most pairs without a search.
#[derive(Debug, Clone, Default)]
pub struct Name {
    dropping: LetterCosts,
    matching_other: LetterCosts,
    pub(super) length: u8,
    letters: Box<[Letter]>,
    spans: Box<[GroupSpan]>,
}

impl Name {
    /// Whether the word can match nothing: it has a digit, no letter, or too many.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The groups that start at a letter.
    pub(super) fn spans_at(&self, position: usize) -> &[GroupSpan] {
        let Some(Letter { spans, .. }) = self.letters.get(position) else { return &[] };
        &self.spans[spans.start.into()..spans.end.into()]
    }

    /// The least that this word's letters pay, from each position to the end.
    pub(super) fn min_rests(&self, other: &Self) -> [u16; MAX_LETTERS + 1] {
        let mut rests = [0; _];
        let mut sum = 0;
        for (rest, letter) in rests.iter_mut().zip(&self.letters).rev() {
            sum += u16::from(letter.dropping.min(other.matching_other[usize::from(letter.place)]));
            *rest = sum;
        }
        rests
    }

    /// A lower bound on the cost of spelling this word as `other`.
    #[inline]
    pub(super) fn min_cost(&self, other: &Self) -> i32 {
        (self.min_share(other) + other.min_share(self)) as i32
    }

    #[inline]
    fn min_share(&self, other: &Self) -> u32 {
        // An iterator may stay out of line, and is then not vectorised.
        let (mut sum, mut place) = (0, 0);
        while place < size_of::<LetterCosts>() {
            sum += u32::from(self.dropping[place].min(other.matching_other[place]));
            place += 1;
        }
        sum
    }
}

#[derive(Debug, Clone)]
pub struct Group {
    pub text: String,
    dropping_per_letter: u8,
    matching_other: LetterCosts,
}

#[derive(Debug, Clone)]
pub struct Alphabet {
    /// Each letter's place in [`LetterCosts`].
    places: FxHashMap<char, usize>,
    /// Also has the beginnings of groups, without an id, so that a search knows when to stop.
    ids: FxHashMap<Box<str>, Option<GroupId>>,
    pub groups: Vec<Group>,
}

impl Alphabet {
    pub fn new() -> Self {
        let mut alphabet = Self { places: <_>::default(), ids: <_>::default(), groups: Vec::new() };
        alphabet.push_group(NOTHING);
        alphabet.push_group("?");
        alphabet
    }

    fn push_group(&mut self, text: &str) -> GroupId {
        self.groups.push(Group {
            text: text.to_owned(),
            dropping_per_letter: UNIT,
            matching_other: [u8::MAX; _],
        });
        (self.groups.len() - 1) as GroupId
    }

    pub fn intern(&mut self, group: &str) -> GroupId {
        if group == NOTHING {
            return NO_LETTERS;
        }
        if let Some(&Some(id)) = self.ids.get(group) {
            return id;
        }
        for letter in letters_of(group).chars() {
            let place = self.places.len() % size_of::<LetterCosts>();
            self.places.entry(letter).or_insert(place);
        }
        for (end, _) in group.char_indices().skip(1) {
            self.ids.entry(group[..end].into()).or_default();
        }
        let id = self.push_group(group);
        self.ids.insert(group.into(), Some(id));
        id
    }

    /// The groups that may be dropped even without a row.
    pub fn single_letters(&self) -> impl Iterator<Item = GroupId> {
        let singles = (0..).zip(&self.groups).skip(1).filter(|(_, g)| g.text.chars().count() == 1);
        singles.map(|(id, _)| id)
    }

    /// Updates the costs behind the lower bound for a row that pairs the group `id` with `partner`.
    pub fn note_cost(&mut self, id: GroupId, other: &Self, partner: GroupId, cost: u8) {
        let group = &mut self.groups[usize::from(id)];
        let partners = letters_of(&other.groups[usize::from(partner)].text).chars();
        let letters = letters_of(&group.text).chars().count() + partners.clone().count();
        let share = cost / letters as u8;
        if partner == NO_LETTERS {
            group.dropping_per_letter = group.dropping_per_letter.min(share);
        }
        for letter in partners {
            let cheapest = &mut group.matching_other[other.places[&letter]];
            *cheapest = share.min(*cheapest);
        }
    }

    /// The word between its anchors. A letter that the table lacks is romanised, if that helps.
    fn spell(&self, form: &str) -> Option<String> {
        let mut word = String::with_capacity(form.len() + 2);
        word.push(START);
        for (count, letter) in form.chars().enumerate() {
            if count > 4 * MAX_LETTERS || letter.is_numeric() {
                return None;
            } else if self.places.contains_key(&letter) {
                word.push(letter);
            } else if letter.is_alphabetic() {
                let roman = any_ascii_char(letter).chars().filter(char::is_ascii_alphabetic);
                let roman = roman.map(|letter| letter.to_ascii_lowercase());
                if roman.clone().all(|letter| self.places.contains_key(&letter)) {
                    word.extend(roman);
                } else {
                    word.push(letter);
                }
            }
        }
        word.push(END);
        let fits = word.chars().count() - 2 <= MAX_LETTERS;
        (fits && word.contains(char::is_alphabetic)).then_some(word)
    }

    pub fn prepare(&self, form: &str) -> Name {
        let Some(word) = self.spell(form) else { return Name::default() };
        let letters = letters_of(&word);
        let length = letters.chars().count();
        let mut name =
            Name { length: length as u8, matching_other: [u8::MAX; _], ..<_>::default() };
        let mut prepared = Vec::with_capacity(length);
        let mut spans = Vec::with_capacity(4 * length);
        let mut dropping = [UNIT; MAX_LETTERS];
        for (position, (offset, letter)) in letters.char_indices().enumerate() {
            let first = spans.len();
            if position == 0 {
                spans.extend(self.groups_opening(&word, 0));
            }
            spans.extend(self.groups_opening(&word[offset + 1..], position));
            if !matches!(self.ids.get(&*letter.encode_utf8(&mut [0; 4])), Some(Some(_))) {
                spans.push(GroupSpan { group: UNKNOWN_LETTER, end: position as u8 + 1 });
            }
            for span in &spans[first..] {
                let group = &self.groups[usize::from(span.group)];
                for cheapest in &mut dropping[position..span.end.into()] {
                    *cheapest = group.dropping_per_letter.min(*cheapest);
                }
                for (cheapest, &cost) in name.matching_other.iter_mut().zip(&group.matching_other) {
                    *cheapest = cost.min(*cheapest);
                }
            }
            // An unknown letter can only be dropped, so the bound holds in whatever place it takes.
            let place = self.places.get(&letter).copied().unwrap_or(0);
            name.dropping[place] = name.dropping[place].max(dropping[position]);
            prepared.push(Letter {
                place: place as u8,
                dropping: dropping[position],
                spans: first as u16..spans.len() as u16,
            });
        }
        Name { letters: prepared.into(), spans: spans.into(), ..name }
    }

    /// The groups with which `rest`, the word from `position` on, begins.
    fn groups_opening(&self, rest: &str, position: usize) -> impl Iterator<Item = GroupSpan> {
        let mut end = position as u8;
        let found = rest.char_indices().map_while(move |(offset, letter)| {
            end += u8::from(letter != START && letter != END);
            let id = self.ids.get(&rest[..offset + letter.len_utf8()]);
            id.map(|id| id.map(|group| GroupSpan { group, end }))
        });
        found.flatten()
    }
}
