//! Why two words are not linked: the missing evidence, the failed test, or the link in the way.

use std::cmp::Reverse;

use serde_json::{Value, json};

use super::history::{self, Subject};
use super::{Section, decision, render, sentences, sum};
use crate::linking::aligner::Aligned;
use crate::linking::engine::attach::{Finding, Inspector, MAX_TOKENS, Obstacle};
use crate::linking::engine::content::Candidate;
use crate::linking::engine::pair::Pair;
use crate::linking::engine::provenance::{Cause, Phase, RuleRef};
use crate::linking::rules::rule::{Pattern, Rule};
use crate::linking::rules::{Kind, Pack};
use crate::support::io::cells::printable;
use crate::text::side::Column;
use crate::text::side::Side::{self, Main, Other};
use crate::tools::workbench::obstacle::obstacle;
use crate::tools::workbench::text::{Words, cited, counted, numbered};
use crate::{Error, Result};

/// Stands for the pass of a rule that runs in none, which is tried on the final links.
const IDLE: u8 = u8::MAX;

/// The position in a column of a word given as `3`, `the` or `3:the`.
fn find_word(aligned: &Aligned, column: Column, text: &str) -> Result<usize> {
    let tokens = aligned.tokens[column];
    let spelling = &aligned.pack().languages[aligned.language_pair().side_of(column)].spelling;
    let number = text.split(':').next().and_then(|number| number.parse::<usize>().ok());
    if let Some(position) = number.filter(|&position| position < tokens.len()) {
        return Ok(position);
    }
    let form = spelling.fold(text);
    let positions: Vec<usize> =
        (0..tokens.len()).filter(|&at| spelling.fold(tokens[at]) == form).collect();
    let (sentence, text) = (column.name(), printable(text));
    let cause = match positions[..] {
        [position] => return Ok(position),
        [] => format!("the {sentence} sentence has no word `{text}`"),
        _ => format!("the {sentence} sentence has `{text}` {} times", positions.len()),
    };
    Err(Error::new(cause).remedy(format!("give a position from: {}", numbered(tokens))))
}

/// The main and the other position of the words that `asked` names, source first.
fn find_words(aligned: &Aligned, asked: [&str; 2]) -> Result<[usize; 2]> {
    let [source, target] = Column::BOTH.map(|column| find_word(aligned, column, asked[column]));
    Ok(aligned.language_pair().by_side([source?, target?]))
}

fn was_ever_made(aligned: &Aligned, positions: [usize; 2]) -> bool {
    aligned.record().history().iter().any(|link| link.positions == positions)
}

pub fn why_not(aligned: &Aligned, asked: [&str; 2]) -> Result<String> {
    let (words, positions) = (Words::of(aligned), find_words(aligned, asked)?);
    let mut sections =
        vec![("Pair".to_owned(), sentences(aligned)), verdict(aligned, &words, positions)];
    aligned.with_pair(|pair| {
        sections.push(("Evidence in Phase I".to_owned(), phase_one(aligned, &words, positions)));
        if !was_ever_made(aligned, positions) {
            let misses = misses(aligned, pair, &words, positions);
            sections.push((
                "Rules, the nearest miss first".to_owned(),
                miss_lines(aligned.pack(), misses),
            ));
        }
    });
    let touches = |subject| match subject {
        Subject::Link([main, other]) => main == positions[Main] || other == positions[Other],
        Subject::Word { side, position } => positions[side] == position,
    };
    let steps = history::steps(aligned, &words, touches).into_iter();
    sections
        .extend(steps.map(|(heading, lines)| (format!("{heading}, for these two words"), lines)));
    Ok(render(sections))
}

/// The whole explanation, with the answer under `why_not`.
pub fn why_not_json(aligned: &Aligned, asked: [&str; 2]) -> Result<Value> {
    let (words, positions) = (Words::of(aligned), find_words(aligned, asked)?);
    let ((source, target), mut object) = (aligned.ends_of(positions), super::to_json(aligned));
    aligned.with_pair(|pair| {
        let misses = if was_ever_made(aligned, positions) {
            None
        } else {
            misses(aligned, pair, &words, positions)
        };
        let miss = |(number, reason): (usize, String)| {
            let rule = &aligned.pack().rules[number];
            json!({"rule": rule.id, "file": rule.file, "line": rule.line, "why": reason})
        };
        object["why_not"] = json!({
            "source": source,
            "target": target,
            "linked": aligned.record().get(positions).is_some(),
            "why": verdict(aligned, &words, positions).1,
            "phase_one": phase_one(aligned, &words, positions),
            "misses": misses.into_iter().flatten().map(miss).collect::<Value>(),
        });
    });
    Ok(object)
}

fn verdict(aligned: &Aligned, words: &Words, positions: [usize; 2]) -> Section {
    let (pack, record, ends) = (aligned.pack(), aligned.record(), words.link(positions));
    if let Some(link) = record.get(positions) {
        return (
            format!("{ends} are linked"),
            vec![format!("by {}", cited(link.cause.rule, pack))],
        );
    }
    let mut lines = Vec::new();
    for link in record.history().iter().filter(|link| link.positions == positions) {
        let made = cited(link.cause.rule, pack);
        lines.extend(link.removed_by.map(|by| {
            format!("{made} made the link, and it was removed by {}", cited(by.rule, pack))
        }));
    }
    let least = pack.settings.dictionary.least_posterior;
    for (line, posterior) in aligned.entries(positions) {
        let obstacle = match posterior < least {
            true => format!(
                "its posterior of {posterior:.2} is under `dictionary: {{least-posterior: {least}}}`"
            ),
            false => "a longer or likelier entry took one of its words".to_owned(),
        };
        lines.push(format!("line {line} of the dictionary has them, but {obstacle}"));
    }
    for side in aligned.language_pair().by_column(Side::BOTH) {
        let (position, word) = (positions[side], words.word(side, positions[side]));
        let mut partners = record.partners(side, position).peekable();
        if partners.peek().is_none() {
            lines.push(format!("{word} has no link"));
        }
        for link in partners.filter_map(|partner| record.get(side.pair(position, partner))) {
            let partner = words.word(side.opposite(), link.positions[side.opposite()]);
            let rule = cited(link.cause.rule, pack);
            lines.push(format!(
                "{word} went to {partner} instead, by {rule}, confidence {:.2}",
                link.confidence
            ));
        }
        let left =
            record.left_words().iter().find(|left| (left.side, left.position) == (side, position));
        lines.extend(left.map(|left| {
            format!("{word} was closed to further links by {}", cited(left.cause.rule, pack))
        }));
    }
    (format!("{ends} are not linked"), lines)
}

fn phase_one(aligned: &Aligned, words: &Words, positions: [usize; 2]) -> Vec<String> {
    let settings = &aligned.pack().settings.content;
    let Some((clues, floor)) = aligned.clues(positions) else { return Vec::new() };
    let too_few = if clues.count < floor {
        format!(", and PMI counts from {floor:.1}")
    } else {
        format!(", PMI {:.1}", clues.pmi)
    };
    let mut lines = vec![format!(
        "posterior {:.2}; {:.1} links in the lexicon{too_few}",
        clues.posterior, clues.count
    )];
    lines.extend(aligned.encoder_evidence(positions).map(super::encoder::grounds));
    let kind = |side: Side| aligned.pack().word(side, words.tokens[side][positions[side]]).kind;
    if let Some(side) = Side::BOTH.into_iter().find(|&side| kind(side) != Kind::Content) {
        let (word, kind) = (words.word(side, positions[side]), kind(side).name());
        lines.push(format!("{word} is of the kind `{kind}`, and Phase I links content words only"));
        return lines;
    }
    let parts = clues.parts(settings);
    let missing: Vec<&str> =
        parts.iter().filter(|(_, part)| *part < 0.005).map(|&(name, _)| name).collect();
    if !missing.is_empty() {
        lines.push(format!("no evidence from: {}", missing.join(", ")));
    }
    let candidates = aligned.candidates();
    match candidates.iter().find(|candidate| candidate.positions == positions) {
        Some(candidate) => {
            let is = if candidate.score > settings.threshold { "is" } else { "is not" };
            lines.push(format!(
                "the score {} {is} above the threshold of {}",
                sum(candidate, settings),
                settings.threshold
            ));
        }
        None if clues.posterior >= settings.least_posterior => {
            lines.push("not a candidate: the word has too many better ones".to_owned());
        }
        None => {
            let has_more = Candidate::new(positions, clues, settings).evidence
                > settings.posterior_weight * clues.posterior;
            let rest = if has_more {
                "one of the words is settled with another"
            } else {
                "nothing else speaks for it"
            };
            lines.push(format!(
                "not a candidate: the posterior is under {}, and {rest}",
                settings.least_posterior
            ));
        }
    }
    let shares_a_word = |rival: &&Candidate| {
        (rival.positions[Main] == positions[Main]) != (rival.positions[Other] == positions[Other])
    };
    let rivals =
        candidates.iter().filter(shares_a_word).filter(|rival| rival.score > settings.threshold);
    lines.extend(
        rivals.map(|rival| {
            format!("rival {}  {}", words.link(rival.positions), sum(rival, settings))
        }),
    );
    lines
}

/// Tries each rule on the links as they stood whenever it had its turn. Gives the number of each that
/// is meant for such words, with what stopped it, or `None` if the pair is too long for the rules.
fn misses(
    aligned: &Aligned,
    pair: &Pair,
    words: &Words,
    positions: [usize; 2],
) -> Option<Vec<(usize, String)>> {
    let (pack, record) = (aligned.pack(), aligned.record());
    let inspector = Inspector::new(pack, pair)?;
    let mut misses: Vec<(usize, u8, Finding)> = Vec::new();
    for (number, rule) in pack.rules.iter().enumerate() {
        let probe = |pass: u8| {
            let lengths = pair.words.map(<[_]>::len);
            let links = history::links_before(record, lengths, (Phase::Attach, pass, number));
            let is_tried =
                |pattern: &Pattern| idleness(rule, pattern, pack).is_some() == (pass == IDLE);
            Some((number, pass, inspector.probe(rule, is_tried, Some(positions), &links)?))
        };
        let passes = 1..=pack.settings.attach.passes;
        let runs = passes.filter(|&pass| rule.conditions.hold(pack.style, pass)).filter_map(probe);
        // A rule that does not run matters only if it would have made the link.
        let idle = probe(IDLE).filter(|(_, _, finding)| finding.obstacle == Obstacle::None);
        misses.extend(runs.chain(idle).min_by_key(|(_, _, finding)| Reverse(finding.progress)));
    }
    misses.sort_by_key(|(number, _, finding)| {
        (pack.rules[*number].node_names.len() - finding.progress.0, Reverse(finding.progress))
    });
    let mut reasons = Vec::new();
    for &(number, pass, ref finding) in &misses {
        let (rule, reference) = (&pack.rules[number], RuleRef::Pack(number));
        let cause = Cause {
            phase: Phase::Attach,
            pass,
            rule: reference,
            is_final: rule.conditions.is_final,
        };
        let reason = match idleness(rule, &rule.patterns[finding.pattern], pack) {
            Some(reason) => format!("it matches, but {reason}"),
            None if finding.obstacle == Obstacle::None && !record.may_add(positions, cause) => {
                format!("pass {pass}: it matches, but one of the words is closed to further links")
            }
            None => format!("pass {pass}: {}", obstacle(rule, finding, words)),
        };
        reasons.push((number, reason));
    }
    Some(reasons)
}

fn miss_lines(pack: &Pack, misses: Option<Vec<(usize, String)>>) -> Vec<String> {
    let Some(misses) = misses else {
        return vec![format!("no rule runs on a sentence of over {MAX_TOKENS} tokens")];
    };
    let rest = counted(pack.rules.len() - misses.len(), "rule");
    let lines = |(number, reason)| [cited(RuleRef::Pack(number), pack), format!("    {reason}")];
    misses
        .into_iter()
        .flat_map(lines)
        .chain([format!("not meant for these words: {rest}")])
        .collect()
}

/// Why one of a rule's patterns runs in no pass, if that is so.
fn idleness(rule: &Rule, pattern: &Pattern, pack: &Pack) -> Option<String> {
    let conditions = rule.conditions;
    let unsuited = || {
        let (side, (name, wanted)) = pack.traits.unmet(&rule.when, pattern.is_mirrored)?;
        let key = if (side == Other) != pattern.is_mirrored { "when" } else { "when-main" };
        let of = if side == Main || pattern.is_mirrored {
            format!(" of `{}`", pack.languages[side].code)
        } else {
            String::new()
        };
        Some(format!(
            "it needs `{key}: {{{name}: {wanted}}}`{of}, and that trait is {}",
            decision(pack.traits.get(name)?, side)
        ))
    };
    [
        (!conditions.enabled, "it is switched off"),
        (conditions.style.is_some_and(|only| only != pack.style), "it is for the other --style"),
        (conditions.from_pass > pack.settings.attach.passes, "it starts after the last pass"),
    ]
    .into_iter()
    .find_map(|(holds, reason)| holds.then(|| reason.to_owned()))
    .or_else(unsuited)
}
