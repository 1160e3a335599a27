//! `explain --json`.

use serde_json::{Map, Value, json};

use super::{decision, words};
use crate::linking::aligner::Aligned;
use crate::linking::engine::content::Candidate;
use crate::linking::engine::links::LeftWord;
use crate::linking::engine::provenance::rounded;
use crate::linking::rules::traits::Trait;
use crate::text::side::{Column, Side};
use crate::tools::workbench::text::Words;

/// What `--format jsonl` gives, and all that led to it.
pub fn to_json(aligned: &Aligned) -> Value {
    let (pack, languages, named) = (aligned.pack(), aligned.language_pair(), Words::of(aligned));
    let mut object = aligned.to_json_with_history();
    object["languages"] = json!(languages.columns().0);
    aligned.with_pair(|pair| {
        for column in Column::BOTH {
            let key = format!("{}_words", column.name());
            object[key] = words::to_json(aligned, &named, pair, languages.side_of(column));
        }
    });
    object["main_language"] = json!(languages.codes[Side::Main]);
    for (key, side) in [("traits", Side::Other), ("main_traits", Side::Main)] {
        let decided = |known: &Trait| {
            let holds = known.verdicts[side].holds;
            (known.name.clone(), json!({"holds": holds, "why": decision(known, side)}))
        };
        object[key] = pack.traits.0.iter().map(decided).collect::<Map<_, _>>().into();
    }
    object["likeliest_order"] = json!(aligned.likeliest_order());
    let settings = &pack.settings.content;
    let candidate_json = |candidate: &Candidate| {
        let (source, target) = aligned.ends_of(candidate.positions);
        let parts = candidate
            .clues
            .parts(settings)
            .into_iter()
            .chain([("context", candidate.score - candidate.evidence)]);
        let parts =
            parts.filter(|(_, part)| *part != 0.0).map(|(name, part)| (name.into(), rounded(part)));
        json!({"source": source, "target": target, "score": rounded(candidate.score),
               "passes": candidate.score > settings.threshold, "parts": parts.collect::<Map<_, _>>()})
    };
    object["candidates"] = aligned.candidates().iter().map(candidate_json).collect();
    let left = |word: &LeftWord| {
        let column = languages.column_of(word.side).name();
        json!({column: word.position, "pass": word.cause.pass, "rule": word.cause.rule.id(pack)})
    };
    object["left"] = aligned.record().left_words().iter().map(left).collect();
    let causes =
        aligned.record().history().iter().flat_map(|link| [Some(link.cause), link.removed_by]);
    let causes =
        causes.flatten().chain(aligned.record().left_words().iter().map(|word| word.cause));
    let definitions = causes.filter_map(|cause| cause.rule.definition(pack)).map(|rule| {
        (rule.id.clone(), json!({"about": rule.about, "file": rule.file, "line": rule.line}))
    });
    object["rules"] = definitions.collect::<Map<_, _>>().into();
    object
}
