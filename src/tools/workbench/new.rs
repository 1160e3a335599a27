//! `rules new`: the first files of a pack, with what a corpus suggests about its languages.

use std::fmt::Write;

use super::show::main_statement;
use crate::Result;
use crate::knowledge::lexicon::induce;
use crate::knowledge::stats::Model;
use crate::linking::rules::Pack;
use crate::linking::rules::traits::Grounds;
use crate::support::io::cells::printable;
use crate::support::io::resources::Resources;
use crate::support::io::yaml::{flow, scalar, wrapped_list};
use crate::text::language::codes::pair_name;
use crate::text::language::{INDUCED_CLASS, Spelling};
use crate::text::side::Side::{self, Main, Other};

const ABOUT_FUNCTION_WORDS: &str = "\
# Phase I leaves function words to the rules. These are guesses, each with its count and commonest
# partner. Delete the content words among them, add what is missing, and correct their classes.
# A `marker` is a word that the opposite language has no function word for.";
const ABOUT_LEANING: &str = "\
# Whether a function word belongs to the next content word or to the previous one. You may name a
# class in place of its words.";
const ABOUT_TRAITS: &str = "\
# These decide which of the generic rules run. Correct them, or delete one to have it measured.";

/// The sides whose language has no file among the resources, or none that lists function words.
fn undescribed(known: &Pack) -> Vec<Side> {
    let codes = known.codes();
    let sides = if codes[Main] == codes[Other] { &[Main][..] } else { &Side::BOTH };
    sides.iter().copied().filter(|&side| known.languages[side].lacks_function_words()).collect()
}

/// The files of a folder for `--resources`, by their names in it. `known` is the pair's present
/// pack, with what the model shows.
pub fn folder(model: &Model, known: &Pack, resources: &Resources) -> Result<Vec<(String, String)>> {
    let mut files =
        vec![(format!("rules/{}.yaml", known.pair_name()), pack(known, "", resources)?)];
    for side in undescribed(known) {
        let code = &model.pair.codes[side];
        // The new file takes the place of a built-in one, so it has to keep that one's spelling.
        let spelling = match &model.words[side].spelling {
            spelling if *spelling == Spelling::default() => {
                "# spelling:\n#   folds: {\"’\": \"'\"}\n#   ignore: \"\\u0301\"".to_owned()
            }
            spelling => format!("spelling: {}", flow(&serde_json::json!(spelling))),
        };
        let text = format!(
            "# The words of `{code}`. Write them in lower case.\nversion: 1\n\n\
             # Spellings that are the same word. Train again after a change here.\n\
             {spelling}\n\n\
             {}\n{}",
            outline(model, known, side),
            stems(model, side)
        );
        files.push((format!("lexicons/{code}.yaml"), text));
    }
    Ok(files)
}

/// One file for `--rules`. It can list words, but stems belong to a language's own file.
pub fn single_file(model: &Model, known: &Pack, resources: &Resources) -> Result<String> {
    let mut languages = String::new();
    for side in undescribed(known) {
        let code = &model.pair.codes[side];
        let _ = writeln!(languages, "  {}:", scalar(code));
        let words = outline(model, known, side);
        languages.extend(
            words.lines().filter(|line| !line.is_empty()).map(|line| format!("    {line}\n")),
        );
        let _ = writeln!(
            languages,
            "    # For lexicons/{code}.yaml, in a folder given with --resources:"
        );
        languages.extend(stems(model, side).lines().map(|line| format!("    #   {line}\n")));
    }
    let heading = if languages.is_empty() { "" } else { "\nlanguages:\n" };
    pack(known, &format!("{}{heading}{languages}", main_statement(known)), resources)
}

fn pack(known: &Pack, languages: &str, resources: &Resources) -> Result<String> {
    let (codes, name) = (known.codes(), known.pair_name());
    let base = pair_name(codes, "rules/{}.yaml", resources)?;
    let base = base.as_deref().unwrap_or("generic");
    let word = known.languages[Main].all_function_words().next();
    let examples = match word.map(|word| scalar(&format!("{word} Xyz ||| Xyz"))) {
        Some(pair) => format!(
            "      examples:\n        - {{pair: {pair}, given: 1-0, adds: 0-0}}\n        - {{pair: {pair}}}"
        ),
        None => "      examples:\n        - {pair: \"Abc Xyz ||| Xyz\", given: 1-0}".to_owned(),
    };
    // One pass, so that nothing from the corpus is taken for a placeholder.
    let placeholder = regex::Regex::new(r"\$[A-Z]+").expect("the pattern is valid");
    let text = placeholder.replace_all(include_str!("new/pack.yaml"), |found: &regex::Captures| {
        match &found[0] {
            "$PAIR" => name.as_str(),
            "$BASE" => base,
            "$MAIN" => codes[Main],
            "$OTHER" => codes[Other],
            "$LANGUAGES" => languages,
            _ => examples.as_str(),
        }
    });
    Ok(text.into_owned())
}

/// A language's function words, their leaning and its traits, as its file would state them.
fn outline(model: &Model, known: &Pack, side: Side) -> String {
    let mut text = format!("{ABOUT_FUNCTION_WORDS}\n{}", function_words(model, known, side));
    let leaning = known.languages[side].outline.leaning.to_yaml(0);
    if !leaning.is_empty() {
        let _ = write!(text, "\n{ABOUT_LEANING}\n{leaning}");
    }
    let mut traits = String::new();
    for language_trait in &known.traits.0 {
        let verdict = &language_trait.verdicts[side];
        if let (Some(holds), false) =
            (verdict.holds, matches!(verdict.grounds, Grounds::TooLittleSeen))
        {
            let about = language_trait
                .measurement
                .as_ref()
                .and_then(|found| found.written.about.as_deref());
            let entry = format!("{}: {holds}", scalar(&language_trait.name));
            let _ = writeln!(traits, "  {entry:<26} # {}", printable(about.unwrap_or_default()));
        }
    }
    if !traits.is_empty() {
        let _ = write!(text, "\n{ABOUT_TRAITS}\ntraits:\n{traits}");
    }
    text
}

fn function_words(model: &Model, known: &Pack, side: Side) -> String {
    let (list, classes) = (&model.words[side], &known.languages[side].outline.function_words);
    if classes.is_empty() {
        return "function-words: {}\n".to_owned();
    }
    let mut partners = vec![(0.0, None); list.len()];
    for (main, other, count) in model.links() {
        let ids = [main, other];
        let best = &mut partners[ids[side] as usize];
        if count > best.0 {
            *best = (count, Some(ids[side.opposite()]));
        }
    }
    let mut text = "function-words:\n".to_owned();
    for (class, words) in classes.iter().filter(|(class, _)| *class != INDUCED_CLASS) {
        let _ = writeln!(text, "  {}:", scalar(class));
        for word in words {
            let id = list.id(word);
            let partner = id.and_then(|id| partners[id as usize].1);
            let partner = partner.map_or("", |partner| model.words[side.opposite()].form(partner));
            let count = id.map_or(0.0, |id| list.occurrences(id));
            let line = format!("    - {:<8} # {count:>6.0}  {}", scalar(word), printable(partner));
            let _ = writeln!(text, "{}", line.trim_end());
        }
    }
    text
}

fn stems(model: &Model, side: Side) -> String {
    let affixes = induce::affixes(&model.words[side]);
    let list = |key, affixes: &[(String, usize)]| {
        wrapped_list(4, key, affixes.iter().map(|(affix, _)| affix.as_str()))
    };
    let prefixes: String = list("prefixes", &affixes.prefixes)
        .lines()
        .map(|line| format!("    # {}\n", line.trim_start()))
        .collect();
    format!(
        "# A rare word borrows the statistics of its stem: the word less its longest affix, cut to\n\
         # `letters`. These affixes most often turn one word of the corpus into another. Keep those that\n\
         # inflect; a prefix often changes the meaning. Train again after a change here.\n\
         # For rules to test affixes by class, declare them under `morphology` instead.\n\
         stems:\n  fine:\n{prefixes}{}    letters: 5\n",
        list("suffixes", &affixes.suffixes)
    )
}
