//! From a term's occurrences to its renderings.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Concordance, Form, Rendering, Term, TermExample, Text, Word};
use crate::linking::rules::Kind;
use crate::text::language::look_related;
use crate::text::side::Column;

/// Beside a surer partner, one below this confidence in percent is more often a stray link than part
/// of the rendering.
const MIN_CONFIDENCE: u8 = 60;
/// So many function words may stand inside a rendering, as in "pomme de terre".
const MAX_INNER_WORDS: usize = 2;
const EXAMPLES: usize = 2;
/// An example shows so many tokens on each side of the marked ones.
const CONTEXT: usize = 8;
pub const GAP: &str = " … ";

/// Tokens of one line, in their order.
type Phrase = SmallVec<[usize; 2]>;

struct Occurrence {
    line: usize,
    term: Range<usize>,
    rendering: Phrase,
}

impl Concordance {
    /// `spans` are the term's occurrences in `column`, in their order.
    pub(super) fn describe(
        &self,
        name: String,
        column: Column,
        spans: &[Range<usize>],
        with_examples: bool,
    ) -> Term {
        let opposite = &self.texts[column.opposite()];
        let (mut unlinked, mut by_form) = (Vec::new(), FxHashMap::<_, Vec<Occurrence>>::default());
        for span in spans {
            let line = self.texts[column].line_of(span.start);
            let rendering = self.rendering(column, line, span);
            if rendering.is_empty() {
                unlinked.push(line);
                continue;
            }
            let forms: SmallVec<[u32; 2]> =
                rendering.iter().map(|&token| opposite.word(token).form).collect();
            by_form.entry(forms).or_default().push(Occurrence {
                line,
                term: span.clone(),
                rendering,
            });
        }
        let mut forms = Vec::from_iter(by_form.into_values());
        forms.sort_by_key(|form| (Reverse(form.len()), form[0].term.start));
        let summary = |forms: Vec<_>| self.summarise(column, &forms, with_examples);
        let mut renderings = Vec::from_iter(opposite.group(forms).into_iter().map(summary));
        renderings.sort_by_key(|rendering| Reverse(rendering.count));
        Term {
            term: name,
            side: column.name(),
            count: spans.len(),
            unlinked: unlinked.len(),
            unlinked_ids: self.ids_of(&unlinked),
            unlinked_lines: unlinked.iter().map(|line| line + 1).collect(),
            renderings,
        }
    }

    fn ids_of(&self, lines: &[usize]) -> Vec<String> {
        lines.iter().flat_map(|&line| self.ids.get(line)).map(|id| id.to_string()).collect()
    }

    /// The span's partners. The articles and prepositions that rules attach to a content word are
    /// left off its ends, or "the house" and "of a house" would be two renderings.
    fn rendering(&self, column: Column, line: usize, span: &Range<usize>) -> Phrase {
        let [text, opposite] = column.own_first(self.texts.each_ref());
        let mut partners: SmallVec<[(usize, u8); 4]> = SmallVec::new();
        for link in self.links_of(line) {
            let [position, partner] = column.own_first(link.ends).map(usize::from);
            if span.contains(&(text.starts[line] + position)) {
                partners.push((opposite.starts[line] + partner, link.confidence));
            }
        }
        let is_content = |token: usize| opposite.word(token).kind == Kind::Content;
        if partners.iter().any(|&(token, _)| is_content(token)) {
            partners.retain(|&mut (token, _)| is_content(token));
        }
        let surest = partners.iter().map(|&(_, confidence)| confidence).max().unwrap_or(0);
        partners.retain(|(_, confidence)| *confidence >= surest.min(MIN_CONFIDENCE));
        partners.sort_unstable();
        partners.dedup_by_key(|(token, _)| *token);
        let mut phrase = Phrase::new();
        for (token, _) in partners {
            let inner = phrase.last().map_or(token, |last| last + 1)..token;
            if inner.len() <= MAX_INNER_WORDS && !inner.clone().any(is_content) {
                phrase.extend(inner);
            }
            phrase.push(token);
        }
        phrase
    }

    /// `forms` has the occurrences of each form, the commonest first.
    fn summarise(
        &self,
        column: Column,
        forms: &[Vec<Occurrence>],
        with_examples: bool,
    ) -> Rendering {
        let opposite = &self.texts[column.opposite()];
        let mut lines = Vec::from_iter(forms.iter().flatten().map(|occurrence| occurrence.line));
        lines.sort_unstable();
        let spelt = Vec::from_iter(forms.iter().map(|form| {
            let usual =
                opposite.usual_phrase(form.iter().map(|occurrence| &occurrence.rendering[..]));
            (usual, Form { text: opposite.spell(usual, false), count: form.len() })
        }));
        // The form that the commonest one merely adds an ending to is the plainer.
        let folded = |form: &Form| opposite.spelling.fold(&form.text);
        let commonest = folded(&spelt[0].1);
        let stems = spelt.iter().filter(|(_, form)| commonest.starts_with(&folded(form)));
        let plainest = stems.min_by_key(|(_, form)| form.text.len()).unwrap_or(&spelt[0]).0;
        // Each form gets an example before any gets a second.
        let shown = forms.iter().map(|form| &form[0]).chain(&forms[0][1..]);
        let shown = shown.take(if with_examples { EXAMPLES } else { 0 });
        Rendering {
            text: opposite.spell(plainest, true),
            count: lines.len(),
            ids: self.ids_of(&lines),
            lines: lines.iter().map(|line| line + 1).collect(),
            examples: shown.map(|occurrence| self.example(column, occurrence)).collect(),
            forms: spelt.into_iter().map(|(_, form)| form).collect(),
        }
    }

    fn example(
        &self,
        column: Column,
        Occurrence { line, term, rendering }: &Occurrence,
    ) -> TermExample {
        let term = Phrase::from_iter(term.clone());
        let marked = column.pair(&term, rendering);
        let [source, target] =
            Column::BOTH.map(|side| self.texts[side].excerpt(*line, marked[side]));
        TermExample {
            line: line + 1,
            id: self.ids.get(*line).map(|id| id.to_string()),
            source,
            target,
        }
    }
}

impl Text {
    /// Puts the forms of one rendering together. Each joins the first group that has a form like it.
    fn group(&self, forms: Vec<Vec<Occurrence>>) -> Vec<Vec<Vec<Occurrence>>> {
        /// A form is compared with so many of a group's, which bounds the work.
        const COMPARED: usize = 4;
        let mut groups: Vec<Vec<Vec<Occurrence>>> = Vec::new();
        for form in forms {
            let is_like = |known: &Vec<Occurrence>| {
                let (a, b) = (&known[0].rendering, &form[0].rendering);
                a.len() == b.len()
                    && a.iter().zip(b).all(|(&a, &b)| self.are_one_word(self.word(a), self.word(b)))
            };
            match groups.iter_mut().find(|group| group.iter().take(COMPARED).any(is_like)) {
                Some(group) => group.push(form),
                None => groups.push(vec![form]),
            }
        }
        groups
    }

    /// For two words that render the same term, so that a likeness is seldom chance.
    fn are_one_word(&self, a: &Word, b: &Word) -> bool {
        if a.lemma == b.lemma || (a.has_lemma && b.has_lemma) {
            return a.lemma == b.lemma;
        }
        let are_related = |a, b| look_related(self.keys.word(a), self.keys.word(b));
        a.kind == b.kind
            && (a.stem == b.stem || are_related(a.form, b.form) || are_related(a.stem, b.stem))
    }

    /// Of some phrases with the same words, the one whose spelling is the commonest in the text.
    fn usual_phrase<'a>(&self, phrases: impl Iterator<Item = &'a [usize]>) -> &'a [usize] {
        let rarity = |phrase: &&[usize]| {
            Reverse(
                phrase.iter().map(|&token| u64::from(self.word(token).inner_count)).sum::<u64>(),
            )
        };
        phrases.min_by_key(rarity).unwrap_or_default()
    }

    /// With `as_lemma`, a single word is spelt as its given lemma, if it has one.
    pub(super) fn spell(&self, phrase: &[usize], as_lemma: bool) -> String {
        let mut text = String::new();
        for (index, &token) in phrase.iter().enumerate() {
            if index > 0 && phrase[index - 1] + 1 < token {
                text += GAP;
            } else if index > 0 && !self.is_glued(token) {
                text.push(' ');
            }
            let (form, lemma) = self.written(self.tokens[token]);
            text += if as_lemma && phrase.len() == 1 && !lemma.is_empty() { lemma } else { form };
        }
        text
    }

    /// `marked` has some tokens of the line.
    fn excerpt(&self, line: usize, marked: &[usize]) -> String {
        let all = self.line(line);
        let shown = marked[0].saturating_sub(CONTEXT).max(all.start)
            ..all.end.min(marked[marked.len() - 1] + 1 + CONTEXT);
        let mut text = String::from(if shown.start > all.start { "… " } else { "" });
        for token in shown.clone() {
            let is_marked = |token: usize| marked.contains(&token);
            let opens = is_marked(token) && !is_marked(token.wrapping_sub(1));
            text.extend([
                if token == shown.start || self.is_glued(token) { "" } else { " " },
                if opens { "[" } else { "" },
                self.written(self.tokens[token]).0,
                if is_marked(token) && !is_marked(token + 1) { "]" } else { "" },
            ]);
        }
        text + if shown.end < all.end { " …" } else { "" }
    }
}
