//! All that the link scorer can know about a link. Stored weights name these, so names are for good.

use super::FLAG_BOUND;
use super::scene::Scene;
use crate::knowledge::syntax::tree::Node;
use crate::linking::engine::provenance::Link;
use crate::linking::rules::{Kind, MAIN, OTHER};
use crate::text::language::letter_count;

/// A number, which a feature tests as `name>bound`.
pub struct Measure {
    pub name: &'static str,
    /// The bounds that tuning tries.
    pub bounds: &'static [f32],
    pub of: fn(&Scene<'_>, [usize; 2]) -> f32,
}

/// A word or a name, which a feature tests as `name=value`. It is empty where there is none.
pub struct Label {
    pub name: &'static str,
    pub of: for<'a> fn(&Scene<'a>, [usize; 2]) -> &'a str,
}

const FLAG: &[f32] = &[FLAG_BOUND];
const POSTERIOR: &[f32] = &[0.003, 0.02, 0.1, 0.25, 0.45, 0.6, 0.8, 0.95];
const SHARE: &[f32] = &[0.1, 0.4, 0.7, 0.9];
const CONFIDENCE: &[f32] = &[0.0, 0.6, 0.85];
const DISTANCE: &[f32] = &[0.0, 1.0, 2.0, 4.0, 8.0];
const OFFSET: &[f32] = &[-5.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 4.0];
const COUNT: &[f32] = &[1.0, 4.0, 20.0, 200.0];
const RATIO: &[f32] = &[0.3, 1.0, 3.0, 10.0, 40.0, 200.0];

const fn measure(
    name: &'static str,
    bounds: &'static [f32],
    of: fn(&Scene<'_>, [usize; 2]) -> f32,
) -> Measure {
    Measure { name, bounds, of }
}

const fn label(name: &'static str, of: for<'a> fn(&Scene<'a>, [usize; 2]) -> &'a str) -> Label {
    Label { name, of }
}

pub const MEASURES: &[Measure] = &[
    measure("linked", FLAG, |s, at| f32::from(s.links.get(at).is_some())),
    measure("confidence", &[0.4, 0.6, 0.75, 0.85, 0.92], |s, at| beside(s, at, 0, 0)),
    measure("posterior", POSTERIOR, |s, [m, o]| s.posteriors.mean(m, o)),
    measure("main-picks", POSTERIOR, |s, [m, o]| s.posteriors.both(m, o)[MAIN]),
    measure("other-picks", POSTERIOR, |s, [m, o]| s.posteriors.both(m, o)[OTHER]),
    measure("main-lexical", RATIO, |s, [m, o]| s.posteriors.lexical_weights(m, o)[MAIN]),
    measure("other-lexical", RATIO, |s, [m, o]| s.posteriors.lexical_weights(m, o)[OTHER]),
    measure("link-count", &[0.05, 0.5, 1.5, 5.0, 30.0], |s, [m, o]| s.posteriors.link_count(m, o)),
    measure("same-form", FLAG, |s, [m, o]| f32::from(form(s, MAIN, m) == form(s, OTHER, o))),
    measure("main-count", COUNT, |s, [m, _]| s.words[MAIN][m].stats.occurrences[0]),
    measure("other-count", COUNT, |s, [_, o]| s.words[OTHER][o].stats.occurrences[0]),
    measure("main-letters", &[3.0, 6.0, 9.0], |s, [m, _]| letter_count(form(s, MAIN, m)) as f32),
    measure("other-letters", &[3.0, 6.0, 9.0, 12.0], |s, [_, o]| {
        letter_count(form(s, OTHER, o)) as f32
    }),
    measure("main-picks-any", SHARE, |s, [m, _]| s.summaries[MAIN][m].picks),
    measure("other-picks-any", SHARE, |s, [_, o]| s.summaries[OTHER][o].picks),
    measure("main-rival-posterior", SHARE, |s, [m, o]| s.summaries[MAIN][m].best_apart_from(o)),
    measure("other-rival-posterior", SHARE, |s, [m, o]| s.summaries[OTHER][o].best_apart_from(m)),
    measure("main-rivals", &[0.0, 1.0, 2.0], |s, at| s.rivals(MAIN, at).count() as f32),
    measure("other-rivals", &[0.0, 1.0, 2.0], |s, at| s.rivals(OTHER, at).count() as f32),
    measure("main-rival-link", CONFIDENCE.split_at(1).1, |s, at| {
        rival(s, MAIN, at).map_or(0.0, |link| link.confidence)
    }),
    measure("other-rival-link", CONFIDENCE.split_at(1).1, |s, at| {
        rival(s, OTHER, at).map_or(0.0, |link| link.confidence)
    }),
    measure("main-rival-distance", DISTANCE.split_at(1).1, |s, at| rival_distance(s, MAIN, at)),
    measure("other-rival-distance", DISTANCE.split_at(1).1, |s, at| rival_distance(s, OTHER, at)),
    measure("main-previous-link", CONFIDENCE, |s, at| beside(s, at, -1, 0)),
    measure("main-next-link", CONFIDENCE, |s, at| beside(s, at, 1, 0)),
    measure("other-previous-link", CONFIDENCE, |s, at| beside(s, at, 0, -1)),
    measure("other-next-link", CONFIDENCE, |s, at| beside(s, at, 0, 1)),
    measure("both-previous-link", CONFIDENCE, |s, at| beside(s, at, -1, -1)),
    measure("both-next-link", CONFIDENCE, |s, at| beside(s, at, 1, 1)),
    measure("previous-next-link", CONFIDENCE, |s, at| beside(s, at, -1, 1)),
    measure("next-previous-link", CONFIDENCE, |s, at| beside(s, at, 1, -1)),
    measure("main-previous-content-link", CONFIDENCE, |s, [m, o]| {
        s.link(s.summaries[MAIN][m].content[0], Some(o))
    }),
    measure("main-next-content-link", CONFIDENCE, |s, [m, o]| {
        s.link(s.summaries[MAIN][m].content[1], Some(o))
    }),
    measure("other-previous-content-link", CONFIDENCE, |s, [m, o]| {
        s.link(Some(m), s.summaries[OTHER][o].content[0])
    }),
    measure("other-next-content-link", CONFIDENCE, |s, [m, o]| {
        s.link(Some(m), s.summaries[OTHER][o].content[1])
    }),
    measure("head-link", CONFIDENCE, |s, [m, o]| s.link(s.head(m), Some(o))),
    measure("head-posterior", SHARE, |s, [m, o]| {
        s.head(m).map_or(0.0, |head| s.posteriors.mean(head, o))
    }),
    measure("child-link", CONFIDENCE, |s, at| {
        best_link(s, at, |rival| s.head(rival) == Some(at[MAIN]))
    }),
    measure("sibling-link", CONFIDENCE, |s, at| {
        best_link(s, at, |rival| s.tree.is_some() && s.head(rival) == s.head(at[MAIN]))
    }),
    measure("head-linked", FLAG, |s, [m, _]| {
        f32::from(s.head(m).is_some_and(|head| s.links.partners(MAIN, head).next().is_some()))
    }),
    measure("head-offset", OFFSET, |s, [m, _]| {
        s.head(m).map_or(0.0, |head| head as f32 - m as f32)
    }),
    measure("head-partner-offset", OFFSET, |s, [m, o]| offset(s, MAIN, s.head(m), o)),
    measure("main-jump-in", OFFSET, |s, [m, o]| {
        -offset(s, MAIN, s.summaries[MAIN][m].linked[0], o)
    }),
    measure("main-jump-out", OFFSET, |s, [m, o]| {
        offset(s, MAIN, s.summaries[MAIN][m].linked[1], o)
    }),
    measure("other-jump-in", OFFSET, |s, [m, o]| {
        -offset(s, OTHER, s.summaries[OTHER][o].linked[0], m)
    }),
    measure("other-jump-out", OFFSET, |s, [m, o]| {
        offset(s, OTHER, s.summaries[OTHER][o].linked[1], m)
    }),
    measure("support", &[0.3, 0.8, 1.3, 2.0, 3.0], support),
];

pub const LABELS: &[Label] = &[
    label("rule", |s, at| s.links.get(at).map_or("", |link| link.cause.rule.id(s.pack))),
    label("main-rival-rule", |s, at| {
        rival(s, MAIN, at).map_or("", |link| link.cause.rule.id(s.pack))
    }),
    label("main-kind", |s, [m, _]| kind(s, MAIN, m)),
    label("other-kind", |s, [_, o]| kind(s, OTHER, o)),
    label("main-rival-kind", |s, at| s.best_rival(MAIN, at).map_or("", |[_, o]| kind(s, OTHER, o))),
    label("other-rival-kind", |s, at| {
        s.best_rival(OTHER, at).map_or("", |[m, _]| kind(s, MAIN, m))
    }),
    label("tag", |s, [m, _]| tag(s, Some(m))),
    label("relation", |s, [m, _]| node(s, Some(m)).map_or("", |node| node.relation.name())),
    label("head-tag", |s, [m, _]| tag(s, s.head(m))),
    label("previous-tag", |s, [m, _]| tag(s, m.checked_sub(1))),
    label("next-tag", |s, [m, _]| tag(s, Some(m + 1))),
    label("other-rival-tag", |s, at| tag(s, s.best_rival(OTHER, at).map(|[m, _]| m))),
    label("main-word", |s, [m, _]| form(s, MAIN, m)),
    label("other-word", |s, [_, o]| form(s, OTHER, o)),
    label("other-previous-word", |s, [_, o]| form(s, OTHER, o.wrapping_sub(1))),
    label("other-next-word", |s, [_, o]| form(s, OTHER, o + 1)),
    label("other-first-letter", |s, [_, o]| {
        let word = form(s, OTHER, o);
        word.char_indices().nth(1).map_or("", |(at, _)| &word[..at])
    }),
    label("other-last-letter", |s, [_, o]| {
        let word = form(s, OTHER, o);
        word.char_indices().skip(1).last().map_or("", |(at, _)| &word[at..])
    }),
];

fn form<'a>(scene: &Scene<'a>, side: usize, position: usize) -> &'a str {
    scene.words[side].get(position).map_or("", |word| &word.rules.form)
}

fn kind(scene: &Scene<'_>, side: usize, position: usize) -> &'static str {
    match scene.words[side][position].rules.kind {
        Kind::Content => "content",
        Kind::Function => "function",
        Kind::Punctuation => "punctuation",
    }
}

fn node(scene: &Scene<'_>, main: Option<usize>) -> Option<Node> {
    scene.tree?.nodes.get(main?).copied()
}

fn tag(scene: &Scene<'_>, main: Option<usize>) -> &'static str {
    node(scene, main).map_or("", |node| node.tag.name())
}

fn beside(scene: &Scene<'_>, [main, other]: [usize; 2], down: isize, across: isize) -> f32 {
    scene.link(main.checked_add_signed(down), other.checked_add_signed(across))
}

fn rival<'a>(scene: &Scene<'a>, side: usize, positions: [usize; 2]) -> Option<&'a Link> {
    scene.links.get(scene.best_rival(side, positions)?)
}

fn rival_distance(scene: &Scene<'_>, side: usize, positions: [usize; 2]) -> f32 {
    scene
        .rivals(side, positions)
        .map(|rival| rival.abs_diff(positions[1 - side]))
        .min()
        .unwrap_or(0) as f32
}

/// The surest link from the candidate's other word to another main word that passes `test`.
fn best_link(scene: &Scene<'_>, positions: [usize; 2], test: impl Fn(usize) -> bool) -> f32 {
    let passing = scene.rivals(OTHER, positions).filter(|&rival| test(rival));
    passing.map(|rival| scene.link(Some(rival), Some(positions[OTHER]))).fold(0.0, f32::max)
}

/// How far after `opposite` the nearest partner of `word` is. NaN, which is above no bound, if it has none.
fn offset(scene: &Scene<'_>, side: usize, word: Option<usize>, opposite: usize) -> f32 {
    let nearest = word.and_then(|word| {
        scene.links.partners(side, word).min_by_key(|partner| partner.abs_diff(opposite))
    });
    nearest.map_or(f32::NAN, |partner| partner as f32 - opposite as f32)
}

/// The posteriors within two words each way, apart from those of the candidate's own words.
fn support(scene: &Scene<'_>, positions: [usize; 2]) -> f32 {
    let near = |side: usize| {
        let window =
            positions[side].saturating_sub(2)..scene.words[side].len().min(positions[side] + 3);
        window.filter(move |&at| at != positions[side])
    };
    near(MAIN)
        .flat_map(|main| near(OTHER).map(move |other| scene.posteriors.mean(main, other)))
        .sum()
}
