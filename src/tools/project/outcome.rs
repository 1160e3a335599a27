//! A translation with its source's labels, and the reasons for each.

use std::ops::Range;

use serde_json::{Value, json};

use super::Task;
use super::affinity::{Affinity, Cell};
use super::choose::{Place, place_all};
use super::divide::{Divided, Passage};
use super::elements::{self, Placed};
use super::points::Room;
use crate::linking::engine::provenance::rounded;
use crate::linking::rules::Pack;
use crate::text::labels::{Characters, Form, OffsetUnit, bio};
use crate::text::markup;
use crate::text::side::Column::{self, Source, Target};

/// CoNLL's mark for no value.
const UNKNOWN: &str = "_";

/// The target, in the form that the source had.
#[derive(Debug, Clone, PartialEq)]
pub enum Carried {
    Tagged { tokens: Vec<String>, tags: Vec<String> },
    Line(String),
}

/// A span on one side.
#[derive(Debug, Clone, PartialEq)]
pub struct Extent {
    /// In tokens if the labels are on tokens, and otherwise in characters.
    pub range: Range<usize>,
    pub tokens: Range<usize>,
    bytes: Range<usize>,
}

/// A link that a span's place rests on.
#[derive(Debug, Clone, PartialEq)]
pub struct Reason {
    ends: [usize; 2],
    pub words: [String; 2],
    pub rule: String,
    pub confidence: f32,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ProjectedSpan {
    pub label: String,
    pub source: Extent,
    /// None if it found no place.
    pub target: Option<Extent>,
    pub confidence: f32,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Projected {
    pub carried: Carried,
    /// One for each of the source's. For plain tags, one for each target token that got a tag.
    pub spans: Vec<ProjectedSpan>,
    /// That of the least sure span. For plain tags, the mean over the target's tokens.
    pub confidence: f32,
    /// Texts and links are kept once, since many long spans may share them.
    texts: [String; 2],
    /// In the order of their source words.
    reasons: Vec<Reason>,
}

/// A source span, and where it went.
type Move = (usize, Option<Placed>);

fn on_words(target: &Passage, place: Place) -> Placed {
    Placed { bytes: target.bytes_of(&place.range), place }
}

pub(super) fn carry(
    (labelled, text): Task<'_>,
    divided: &Divided,
    affinity: &Affinity,
    pack: &Pack,
) -> Projected {
    let ([source, target], given) = (&divided.sides, &labelled.spans);
    let spans = Vec::from_iter(given.iter().enumerate().map(|(at, span)| match labelled.form {
        Form::Tags => at..at + 1,
        _ => source.tokens_in(&span.range),
    }));
    let together = |may_share: bool| {
        let places = place_all(affinity, &spans, may_share).into_iter();
        places.map(|place| place.map(|place| on_words(target, place))).enumerate()
    };
    let tagged = |tags| Carried::Tagged {
        tokens: (0..target.tokens.len()).map(|at| target.token(at).to_owned()).collect(),
        tags,
    };
    let written = |bytes: &Range<usize>| {
        target.decoded.written(bytes.start)..target.decoded.written(bytes.end)
    };
    let (moves, carried): (Vec<Move>, Carried) = match &labelled.form {
        Form::Bio(scheme) => {
            let moves = Vec::from_iter(together(false));
            let placed = moves.iter().filter_map(|(at, placed)| {
                Some((placed.as_ref()?.place.range.clone(), &given[*at].label[..]))
            });
            let tags = scheme.write(target.tokens.len(), placed);
            (moves, tagged(tags))
        }
        Form::Tags => {
            let has_outside = given.iter().any(|span| span.label == bio::OUTSIDE);
            let mut tags = vec![
                if has_outside { bio::OUTSIDE } else { UNKNOWN }.to_owned();
                target.tokens.len()
            ];
            let moves = (0..tags.len()).filter_map(|at| {
                let (partner, confidence) = affinity.best_source(at)?;
                tags[at].clone_from(&given[partner].label);
                Some((partner, Some(on_words(target, Place { range: at..at + 1, confidence }))))
            });
            (moves.collect(), tagged(tags))
        }
        Form::Spans(record) => {
            let point = |at: usize| {
                let room =
                    Room { within: Column::BOTH.map(|side| 0..affinity.length(side)), taken: &[] };
                let point = room.point(affinity, spans[at].clone());
                let byte = target.tokens.get(point).map_or(text.text.len(), |next| next.start);
                Placed { place: Place { range: point..point, confidence: 1.0 }, bytes: byte..byte }
            };
            let or_point = |(at, placed): Move| match placed {
                None if given[at].range.is_empty() => (at, Some(point(at))),
                _ => (at, placed),
            };
            let moves = Vec::from_iter(together(true).map(or_point));
            let place = |(_, placed): &Move| {
                placed
                    .as_ref()
                    .map(|placed| (placed.bytes.clone(), rounded(placed.place.confidence)))
            };
            let places = Vec::from_iter(moves.iter().map(place));
            (moves, Carried::Line(record.write(labelled, &text.text, &places)))
        }
        Form::Markup(elements, syntax) => {
            let placed = elements::place(elements, &spans, divided, affinity);
            let places = Vec::from_iter(placed.iter().map(|element| written(&element.bytes)));
            let kept = |(at, element): (usize, Placed)| {
                let has_lost_content = !spans[at].is_empty() && element.bytes.is_empty();
                (at, if has_lost_content { None } else { Some(element) })
            };
            (
                placed.into_iter().enumerate().map(kept).collect(),
                Carried::Line(markup::write(&text.text, elements, &places, *syntax)),
            )
        }
        Form::Broken(_, syntax) => {
            (Vec::new(), Carried::Line(markup::write(&text.text, &[], &[], *syntax)))
        }
    };

    let texts = [&labelled.text.text, &text.text];
    let counts_characters = !labelled.labels().are_on_tokens() && !moves.is_empty();
    let characters = texts
        .map(|text| counts_characters.then(|| Characters::counting(text, OffsetUnit::CodePoints)));
    let extent = |side: Column, bytes: Range<usize>, tokens: &Range<usize>| Extent {
        range: characters[side]
            .as_ref()
            .map_or(tokens.clone(), |characters| characters.of_bytes(&bytes)),
        tokens: tokens.clone(),
        bytes,
    };
    let describe = |(at, placed): Move| ProjectedSpan {
        label: given[at].label.clone(),
        source: extent(Source, given[at].range.clone(), &spans[at]),
        target: placed
            .as_ref()
            .map(|placed| extent(Target, written(&placed.bytes), &placed.place.range)),
        confidence: placed.as_ref().map_or(0.0, |placed| placed.place.confidence),
    };
    let spans = Vec::from_iter(moves.into_iter().map(describe));
    let confidences = spans.iter().map(|span| span.confidence);
    let confidence = match labelled.form {
        Form::Broken(..) => 0.0,
        Form::Tags => confidences.sum::<f32>() / target.tokens.len().max(1) as f32,
        _ => confidences.fold(1.0, f32::min),
    };
    let reasons = reasons(&spans, divided, affinity, pack);
    Projected { carried, spans, confidence, texts: texts.map(String::clone), reasons }
}

/// The links of the source words that are in some span.
fn reasons(
    spans: &[ProjectedSpan],
    divided: &Divided,
    affinity: &Affinity,
    pack: &Pack,
) -> Vec<Reason> {
    let mut stretches = Vec::from_iter(spans.iter().map(|span| &span.source.tokens));
    stretches.sort_by_key(|tokens| tokens.start);
    let (mut reasons, mut done) = (Vec::new(), 0);
    for tokens in stretches {
        let start = tokens.start.max(done);
        done = tokens.end.max(start);
        for &Cell { ends, link, .. } in affinity.cells(Source, start..done) {
            let Some(link) = link else { continue };
            let words = Column::BOTH.map(|side| divided.sides[side].token(ends[side]).to_owned());
            let rule = link.rule.id(pack).to_owned();
            reasons.push(Reason { ends, words, rule, confidence: link.confidence });
        }
    }
    reasons
}

impl Projected {
    pub fn text_of(&self, side: Column, extent: &Extent) -> &str {
        &self.texts[side][extent.bytes.clone()]
    }

    pub fn reasons_for<'a>(&'a self, span: &'a ProjectedSpan) -> impl Iterator<Item = &'a Reason> {
        let before = |token| self.reasons.partition_point(|reason| reason.ends[Source] < token);
        let Range { start, end } = span.source.tokens;
        self.reasons[before(start)..before(end)].iter().filter(|reason| {
            span.target.as_ref().is_some_and(|target| target.tokens.contains(&reason.ends[Target]))
        })
    }

    /// Appends the record as a file of its form has it.
    pub fn write(&self, text: &mut String) {
        match &self.carried {
            Carried::Line(line) => *text += line,
            // A sentence without lines would shift all those after it.
            Carried::Tagged { tokens, .. } if tokens.is_empty() => {
                text.extend([UNKNOWN, "\t", bio::OUTSIDE, "\n"])
            }
            Carried::Tagged { tokens, tags } => text
                .extend(tokens.iter().zip(tags).flat_map(|(token, tag)| [token, "\t", tag, "\n"])),
        }
        text.push('\n');
    }

    /// The fields of a JSON object, in parts of a span each. All of them together may not fit in memory.
    pub fn details(&self) -> impl Iterator<Item = String> {
        let head = format!(r#""confidence":{},"spans":["#, rounded(self.confidence));
        let spans = self.spans.iter().enumerate().map(|(nth, span)| {
            format!("{}{}", if nth == 0 { "" } else { "," }, self.span_to_json(span))
        });
        [head].into_iter().chain(spans).chain(["]".to_owned()])
    }

    fn span_to_json(&self, span: &ProjectedSpan) -> Value {
        let extent = |side: Column, extent: &Extent| json!({"start": extent.range.start, "end": extent.range.end, "text": self.text_of(side, extent)});
        let reason = |Reason { words: [source, target], rule, confidence, .. }: &Reason| json!({"source": source, "target": target, "rule": rule, "confidence": rounded(*confidence)});
        json!({
            "label": span.label,
            "source": extent(Source, &span.source),
            "target": span.target.as_ref().map(|target| extent(Target, target)),
            "confidence": rounded(span.confidence),
            "links": Value::from_iter(self.reasons_for(span).map(reason)),
        })
    }
}
