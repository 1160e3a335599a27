//! The links as they came and went.

use super::Section;
use super::words::affix_text;
use crate::linking::aligner::Aligned;
use crate::linking::engine::links::Links;
use crate::linking::engine::provenance::{Cause, Evidence, Link, Phase, RuleRef};
use crate::linking::engine::units::SPREAD;
use crate::linking::rules::Pack;
use crate::support::io::yaml::flow;
use crate::text::side::Side;
use crate::tools::workbench::obstacle::bound;
use crate::tools::workbench::text::{Words, cited};

/// When something happened: the phase, the pass, and the rule's place in its pack.
pub type Moment = (Phase, u8, usize);

fn moment(cause: Cause) -> Moment {
    let place = if let RuleRef::Pack(index) = cause.rule { index } else { 0 };
    (cause.phase, cause.pass, place)
}

/// The links that stood just before a moment.
pub fn links_before(record: &Links, lengths: [usize; 2], now: Moment) -> Links {
    let mut links = Links::default();
    links.reset(lengths);
    for link in record.history() {
        if moment(link.cause) < now && link.removed_by.is_none_or(|cause| moment(cause) >= now) {
            links.add(link.positions, link.confidence, link.cause, link.evidence);
        }
    }
    links
}

/// What a step was about.
#[derive(Clone, Copy)]
pub enum Subject {
    Link([usize; 2]),
    Word { side: Side, position: usize },
}

/// A section for each phase and pass in which something happened to a subject that `is_wanted`.
pub fn steps(
    aligned: &Aligned,
    words: &Words,
    is_wanted: impl Fn(Subject) -> bool,
) -> Vec<Section> {
    let (pack, record) = (aligned.pack(), aligned.record());
    let mut events: Vec<(Cause, String)> = Vec::new();
    for link in record.history().iter().filter(|link| is_wanted(Subject::Link(link.positions))) {
        let (ends, rule) = (words.link(link.positions), cited(link.cause.rule, pack));
        events.push((link.cause, format!("+ {ends}  {rule}, confidence {:.2}", link.confidence)));
        events.extend(grounds(link, pack, words).map(|text| (link.cause, format!("    {text}"))));
        if let Some(evidence) = link.encoder {
            events.push((link.cause, format!("    {}", super::encoder::grounds(evidence))));
        }
        events.extend(link.affix.map(|(side, class)| {
            let text = affix_text(aligned, side, words.tokens[side][link.positions[side]], class);
            let name = pack.languages[side].morphology().class_name(class);
            (link.cause, format!("    to the affix `{name}` {}", text.unwrap_or_default()))
        }));
        if link.rests_on_starter() {
            let share = 100.0 * link.starter;
            let text = format!("    {share:.0}% of the lexicon's support comes from the starter");
            events.push((link.cause, text));
        }
        // A correction replaces every link, also those that it agrees with.
        let is_confirmed = |cause: &Cause| {
            cause.phase == Phase::Correction && record.get(link.positions).is_some()
        };
        if let Some(cause) = link.removed_by.filter(|cause| !is_confirmed(cause)) {
            events.push((cause, format!("- {ends}  {}", cited(cause.rule, pack))));
            // A stage after the rules files its reasons in the link's evidence, under its own name.
            let evidence = link.evidence_json(pack, words.source_side);
            events.extend(
                evidence.get(cause.phase.name()).map(|why| (cause, format!("    {}", flow(why)))),
            );
        }
    }
    for left in record.left_words() {
        if is_wanted(Subject::Word { side: left.side, position: left.position }) {
            let (word, rule) = (words.word(left.side, left.position), cited(left.cause.rule, pack));
            events.push((left.cause, format!("x {word} is closed to further links  {rule}")));
        }
    }
    // Phase I adds all its links before it removes any.
    events.sort_by_key(|(cause, line)| {
        (moment(*cause), *cause == SPREAD, cause.phase == Phase::Content && line.starts_with('-'))
    });
    let stages = events.chunk_by(|(a, _), (b, _)| (a.phase, a.pass) == (b.phase, b.pass));
    stages
        .map(|stage| (heading(stage[0].0), stage.iter().map(|(_, line)| line.clone()).collect()))
        .collect()
}

fn heading(cause: Cause) -> String {
    match cause.phase {
        Phase::Content => "Phase I".to_owned(),
        Phase::Attach => format!("Phase II, pass {}", cause.pass),
        other => format!("Stage `{}`", other.name()),
    }
}

/// The words that a rule matched, or a later stage's scores. Phase I's scores are shown with its
/// candidates instead.
fn grounds(link: &Link, pack: &Pack, words: &Words) -> Option<String> {
    match link.evidence {
        Evidence::Match { pattern, nodes, posterior, is_head_guessed, .. } => {
            let nodes = bound(link.cause.rule.definition(pack)?, pattern.into(), nodes, words);
            let guess = if is_head_guessed { "; the head is a guess" } else { "" };
            Some(format!("{nodes}; posterior {posterior:.2}{guess}"))
        }
        _ if link.cause.phase == Phase::Content => None,
        _ => {
            let evidence = Link { starter: 0.0, encoder: None, affix: None, ..*link }
                .evidence_json(pack, words.source_side);
            let scores =
                evidence.as_object()?.iter().map(|(name, value)| format!("{name} {}", flow(value)));
            Some(scores.collect::<Vec<_>>().join(", ")).filter(|text| !text.is_empty())
        }
    }
}
