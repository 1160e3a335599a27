//! All that the link scorer can know about a link. Stored weights use these names, so never change
//! one.

use super::FLAG_BOUND;
use super::context::{AFTER, BEFORE, PairContext};
use crate::knowledge::encoder::Similarities;
use crate::knowledge::syntax::tree::Node;
use crate::linking::engine::provenance::Link;
use crate::linking::rules::Kind;
use crate::text::language::letter_count;
use crate::text::side::Side::{self, Main, Other};

/// A number, which a feature tests as `name>bound`.
pub struct Measure {
    pub name: &'static str,
    /// The bounds that tuning tries.
    pub bounds: &'static [f32],
    pub of: fn(&PairContext<'_>, [usize; 2]) -> f32,
}

/// A word or a name, which a feature tests as `name=value`. It is empty where there is none.
pub struct Label {
    pub name: &'static str,
    pub of: for<'a> fn(&PairContext<'a>, [usize; 2]) -> &'a str,
}

const FLAG: &[f32] = &[FLAG_BOUND];
const POSTERIOR: &[f32] = &[0.003, 0.02, 0.1, 0.25, 0.45, 0.6, 0.8, 0.95];
const SHARE: &[f32] = &[0.1, 0.4, 0.7, 0.9];
const CONFIDENCE: &[f32] = &[0.0, 0.6, 0.85];
const DISTANCE: &[f32] = &[0.0, 1.0, 2.0, 4.0, 8.0];
const OFFSET: &[f32] = &[-5.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 4.0];
const COUNT: &[f32] = &[1.0, 4.0, 20.0, 200.0];
const RATIO: &[f32] = &[0.3, 1.0, 3.0, 10.0, 40.0, 200.0];

const SIMILARITY: &[f32] = &[0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.7];
const BEST_SIMILARITY: &[f32] = &[0.2, 0.35, 0.5, 0.65];

const fn measure(
    name: &'static str,
    bounds: &'static [f32],
    of: fn(&PairContext<'_>, [usize; 2]) -> f32,
) -> Measure {
    Measure { name, bounds, of }
}

const fn label(
    name: &'static str,
    of: for<'a> fn(&PairContext<'a>, [usize; 2]) -> &'a str,
) -> Label {
    Label { name, of }
}

pub const MEASURES: &[Measure] = &[
    measure("linked", FLAG, |pair, at| f32::from(pair.links.get(at).is_some())),
    measure("confidence", &[0.4, 0.6, 0.75, 0.85, 0.92], |pair, at| beside(pair, at, 0, 0)),
    measure("posterior", POSTERIOR, |pair, [m, o]| pair.posteriors.mean(m, o)),
    measure("main-picks", POSTERIOR, |pair, [m, o]| pair.posteriors.both(m, o)[Main]),
    measure("other-picks", POSTERIOR, |pair, [m, o]| pair.posteriors.both(m, o)[Other]),
    measure("main-lexical", RATIO, |pair, [m, o]| pair.posteriors.lexical_weights(m, o)[Main]),
    measure("other-lexical", RATIO, |pair, [m, o]| pair.posteriors.lexical_weights(m, o)[Other]),
    measure("link-count", &[0.05, 0.5, 1.5, 5.0, 30.0], |pair, [m, o]| {
        pair.posteriors.link_count(m, o)
    }),
    measure("same-form", FLAG, |pair, [m, o]| {
        f32::from(form(pair, Main, m) == form(pair, Other, o))
    }),
    measure("main-count", COUNT, |pair, [m, _]| pair.words[Main][m].stats.frequency()),
    measure("other-count", COUNT, |pair, [_, o]| pair.words[Other][o].stats.frequency()),
    measure("main-letters", &[3.0, 6.0, 9.0], |pair, [m, _]| {
        letter_count(form(pair, Main, m)) as f32
    }),
    measure("other-letters", &[3.0, 6.0, 9.0, 12.0], |pair, [_, o]| {
        letter_count(form(pair, Other, o)) as f32
    }),
    measure("main-picks-any", SHARE, |pair, [m, _]| pair.summaries[Main][m].picks),
    measure("other-picks-any", SHARE, |pair, [_, o]| pair.summaries[Other][o].picks),
    measure("main-rival-posterior", SHARE, |pair, [m, o]| {
        pair.summaries[Main][m].best_apart_from(o)
    }),
    measure("other-rival-posterior", SHARE, |pair, [m, o]| {
        pair.summaries[Other][o].best_apart_from(m)
    }),
    measure("main-rivals", &[0.0, 1.0, 2.0], |pair, at| pair.rivals(Main, at).count() as f32),
    measure("other-rivals", &[0.0, 1.0, 2.0], |pair, at| pair.rivals(Other, at).count() as f32),
    measure("main-rival-link", CONFIDENCE.split_at(1).1, |pair, at| {
        rival(pair, Main, at).map_or(0.0, |link| link.confidence)
    }),
    measure("other-rival-link", CONFIDENCE.split_at(1).1, |pair, at| {
        rival(pair, Other, at).map_or(0.0, |link| link.confidence)
    }),
    measure("main-rival-distance", DISTANCE.split_at(1).1, |pair, at| {
        rival_distance(pair, Main, at)
    }),
    measure("other-rival-distance", DISTANCE.split_at(1).1, |pair, at| {
        rival_distance(pair, Other, at)
    }),
    measure("main-previous-link", CONFIDENCE, |pair, at| beside(pair, at, -1, 0)),
    measure("main-next-link", CONFIDENCE, |pair, at| beside(pair, at, 1, 0)),
    measure("other-previous-link", CONFIDENCE, |pair, at| beside(pair, at, 0, -1)),
    measure("other-next-link", CONFIDENCE, |pair, at| beside(pair, at, 0, 1)),
    measure("both-previous-link", CONFIDENCE, |pair, at| beside(pair, at, -1, -1)),
    measure("both-next-link", CONFIDENCE, |pair, at| beside(pair, at, 1, 1)),
    measure("previous-next-link", CONFIDENCE, |pair, at| beside(pair, at, -1, 1)),
    measure("next-previous-link", CONFIDENCE, |pair, at| beside(pair, at, 1, -1)),
    measure("main-previous-content-link", CONFIDENCE, |pair, [m, o]| {
        pair.link(pair.summaries[Main][m].content[BEFORE], Some(o))
    }),
    measure("main-next-content-link", CONFIDENCE, |pair, [m, o]| {
        pair.link(pair.summaries[Main][m].content[AFTER], Some(o))
    }),
    measure("other-previous-content-link", CONFIDENCE, |pair, [m, o]| {
        pair.link(Some(m), pair.summaries[Other][o].content[BEFORE])
    }),
    measure("other-next-content-link", CONFIDENCE, |pair, [m, o]| {
        pair.link(Some(m), pair.summaries[Other][o].content[AFTER])
    }),
    measure("head-link", CONFIDENCE, |pair, [m, o]| pair.link(pair.head(m), Some(o))),
    measure("head-posterior", SHARE, |pair, [m, o]| {
        pair.head(m).map_or(0.0, |head| pair.posteriors.mean(head, o))
    }),
    measure("child-link", CONFIDENCE, |pair, at| {
        best_link(pair, at, |rival| pair.head(rival) == Some(at[Main]))
    }),
    measure("sibling-link", CONFIDENCE, |pair, at| {
        best_link(pair, at, |rival| pair.tree.is_some() && pair.head(rival) == pair.head(at[Main]))
    }),
    measure("head-linked", FLAG, |pair, [m, _]| {
        f32::from(pair.head(m).is_some_and(|head| pair.links.partners(Main, head).next().is_some()))
    }),
    measure("head-offset", OFFSET, |pair, [m, _]| {
        pair.head(m).map_or(0.0, |head| head as f32 - m as f32)
    }),
    measure("head-partner-offset", OFFSET, |pair, [m, o]| offset(pair, Main, pair.head(m), o)),
    measure("main-jump-in", OFFSET, |pair, [m, o]| {
        -offset(pair, Main, pair.summaries[Main][m].linked[BEFORE], o)
    }),
    measure("main-jump-out", OFFSET, |pair, [m, o]| {
        offset(pair, Main, pair.summaries[Main][m].linked[AFTER], o)
    }),
    measure("other-jump-in", OFFSET, |pair, [m, o]| {
        -offset(pair, Other, pair.summaries[Other][o].linked[BEFORE], m)
    }),
    measure("other-jump-out", OFFSET, |pair, [m, o]| {
        offset(pair, Other, pair.summaries[Other][o].linked[AFTER], m)
    }),
    measure("support", &[0.3, 0.8, 1.3, 2.0, 3.0], support),
    // These have a value only with an encoder.
    measure("similarity", SIMILARITY, |pair, at| alike(pair, at, 0, 0)),
    measure("piece-similarity", SIMILARITY, |pair, [m, o]| {
        encoded(pair, |similarities| similarities.pieces[(m, o)])
    }),
    measure("main-encoder-picks", POSTERIOR, |pair, [m, o]| {
        encoded(pair, |similarities| similarities.picks[Main][(m, o)])
    }),
    measure("other-encoder-picks", POSTERIOR, |pair, [m, o]| {
        encoded(pair, |similarities| similarities.picks[Other][(m, o)])
    }),
    measure("main-best-similarity", BEST_SIMILARITY, |pair, [m, _]| {
        encoded(pair, |similarities| similarities.best[Main][m])
    }),
    measure("other-best-similarity", BEST_SIMILARITY, |pair, [_, o]| {
        encoded(pair, |similarities| similarities.best[Other][o])
    }),
    measure("corpus-posterior", POSTERIOR, |pair, [m, o]| {
        encoded(pair, |_| pair.posteriors.corpus_mean(m, o))
    }),
    measure("main-previous-similarity", BEST_SIMILARITY, |pair, at| alike(pair, at, -1, 0)),
    measure("main-next-similarity", BEST_SIMILARITY, |pair, at| alike(pair, at, 1, 0)),
    measure("other-previous-similarity", BEST_SIMILARITY, |pair, at| alike(pair, at, 0, -1)),
    measure("other-next-similarity", BEST_SIMILARITY, |pair, at| alike(pair, at, 0, 1)),
];

impl Measure {
    pub fn needs_encoder(&self) -> bool {
        ["similarity", "encoder-picks", "corpus-posterior"]
            .iter()
            .any(|end| self.name.ends_with(end))
    }
}

pub const LABELS: &[Label] = &[
    label("rule", |pair, at| pair.links.get(at).map_or("", |link| link.cause.rule.id(pair.pack))),
    label("main-rival-rule", |pair, at| {
        rival(pair, Main, at).map_or("", |link| link.cause.rule.id(pair.pack))
    }),
    label("main-kind", |pair, [m, _]| kind(pair, Main, m)),
    label("other-kind", |pair, [_, o]| kind(pair, Other, o)),
    label("main-rival-kind", |pair, at| {
        pair.best_rival(Main, at).map_or("", |[_, o]| kind(pair, Other, o))
    }),
    label("other-rival-kind", |pair, at| {
        pair.best_rival(Other, at).map_or("", |[m, _]| kind(pair, Main, m))
    }),
    label("tag", |pair, [m, _]| tag(pair, Some(m))),
    label("relation", |pair, [m, _]| node(pair, Some(m)).map_or("", |node| node.relation.name())),
    label("head-tag", |pair, [m, _]| tag(pair, pair.head(m))),
    label("previous-tag", |pair, [m, _]| tag(pair, m.checked_sub(1))),
    label("next-tag", |pair, [m, _]| tag(pair, Some(m + 1))),
    label("other-rival-tag", |pair, at| tag(pair, pair.best_rival(Other, at).map(|[m, _]| m))),
    label("main-word", |pair, [m, _]| form(pair, Main, m)),
    label("other-word", |pair, [_, o]| form(pair, Other, o)),
    label("other-previous-word", |pair, [_, o]| form(pair, Other, o.wrapping_sub(1))),
    label("other-next-word", |pair, [_, o]| form(pair, Other, o + 1)),
    label("other-first-letter", |pair, [_, o]| {
        let word = form(pair, Other, o);
        word.char_indices().nth(1).map_or("", |(at, _)| &word[..at])
    }),
    label("other-last-letter", |pair, [_, o]| {
        let word = form(pair, Other, o);
        word.char_indices().skip(1).last().map_or("", |(at, _)| &word[at..])
    }),
];

fn form<'a>(context: &PairContext<'a>, side: Side, position: usize) -> &'a str {
    context.words[side].get(position).map_or("", |word| &word.rules.form)
}

fn kind(context: &PairContext<'_>, side: Side, position: usize) -> &'static str {
    match context.words[side][position].rules.kind {
        Kind::Content => "content",
        Kind::Function => "function",
        Kind::Punctuation => "punctuation",
    }
}

fn node(context: &PairContext<'_>, main: Option<usize>) -> Option<Node> {
    context.tree?.nodes.get(main?).copied()
}

fn tag(context: &PairContext<'_>, main: Option<usize>) -> &'static str {
    node(context, main).map_or("", |node| node.tag.name())
}

fn beside(context: &PairContext<'_>, [main, other]: [usize; 2], down: isize, across: isize) -> f32 {
    context.link(main.checked_add_signed(down), other.checked_add_signed(across))
}

/// Reads a value from the encoder's similarities. Without an encoder it is NaN, which exceeds no
/// bound.
fn encoded(context: &PairContext<'_>, look: impl Fn(&Similarities) -> f32) -> f32 {
    context.posteriors.similarities().map_or(f32::NAN, look)
}

fn alike(context: &PairContext<'_>, [main, other]: [usize; 2], down: isize, across: isize) -> f32 {
    let (main, other) = (main.wrapping_add_signed(down), other.wrapping_add_signed(across));
    let is_inside = main < context.words[Main].len() && other < context.words[Other].len();
    if is_inside {
        encoded(context, |similarities| similarities.words[(main, other)])
    } else {
        f32::NAN
    }
}

fn rival<'a>(context: &PairContext<'a>, side: Side, positions: [usize; 2]) -> Option<&'a Link> {
    context.links.get(context.best_rival(side, positions)?)
}

fn rival_distance(context: &PairContext<'_>, side: Side, positions: [usize; 2]) -> f32 {
    context
        .rivals(side, positions)
        .map(|rival| rival.abs_diff(positions[side.opposite()]))
        .min()
        .unwrap_or(0) as f32
}

/// The surest link from the candidate's other word to another main word that passes `test`.
fn best_link(
    context: &PairContext<'_>,
    positions: [usize; 2],
    test: impl Fn(usize) -> bool,
) -> f32 {
    let passing = context.rivals(Other, positions).filter(|&rival| test(rival));
    passing.map(|rival| context.link(Some(rival), Some(positions[Other]))).fold(0.0, f32::max)
}

/// How far after `opposite` the nearest partner of `word` is. If it has none this is NaN, which
/// exceeds no bound.
fn offset(context: &PairContext<'_>, side: Side, word: Option<usize>, opposite: usize) -> f32 {
    let nearest = word.and_then(|word| {
        context.links.partners(side, word).min_by_key(|partner| partner.abs_diff(opposite))
    });
    nearest.map_or(f32::NAN, |partner| partner as f32 - opposite as f32)
}

/// The posteriors within two words each way, apart from those of the candidate's own words.
fn support(context: &PairContext<'_>, positions: [usize; 2]) -> f32 {
    let near = |side: Side| {
        let window =
            positions[side].saturating_sub(2)..context.words[side].len().min(positions[side] + 3);
        window.filter(move |&at| at != positions[side])
    };
    near(Main)
        .flat_map(|main| near(Other).map(move |other| context.posteriors.mean(main, other)))
        .sum()
}
