//! `rules new`: the first files of a pack, with what a corpus suggests about its languages.

use std::fmt::Write;

use crate::Result;
use crate::knowledge::lexicon::induce;
use crate::knowledge::stats::Model;
use crate::linking::rules::{INDUCED_CLASS, Pack, Style};
use crate::support::io::cells::printable;
use crate::support::io::resources::Resources;
use crate::support::io::yaml::{flow, scalar, wrapped_list};
use crate::text::language::codes::pair_name;
use crate::text::language::{Language, Spelling};
use crate::text::side::Side::{self, Main, Other};

const ABOUT_FUNCTION_WORDS: &str = "\
# Phase I leaves function words to the rules. These are guesses: short, frequent words, each with
# its count and commonest partner. Delete the content words among them, add what is missing, and
# sort them into classes that rules can name, such as `preposition: [...]`.";

/// The sides whose language has no file among the resources, or none that lists function words.
fn undescribed(model: &Model, resources: &Resources) -> Vec<Side> {
    let codes = &model.pair.codes;
    let sides = if codes[Main] == codes[Other] { &[Main][..] } else { &Side::BOTH };
    sides
        .iter()
        .copied()
        .filter(|&side| {
            Language::load(&codes[side], resources)
                .is_ok_and(|language| language.lacks_function_words())
        })
        .collect()
}

/// The files of a folder for `--resources`, by their names in it.
pub fn folder(model: &Model, resources: &Resources) -> Result<Vec<(String, String)>> {
    let mut files =
        vec![(format!("rules/{}.yaml", model.pair.codes.join("-")), pack(model, "", resources)?)];
    for side in undescribed(model, resources) {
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
             {ABOUT_FUNCTION_WORDS}\n{}\n{}",
            function_words(model, side, resources)?,
            stems(model, side)
        );
        files.push((format!("lexicons/{code}.yaml"), text));
    }
    Ok(files)
}

/// One file for `--rules`. It can list words, but stems belong to a language's own file.
pub fn single_file(model: &Model, resources: &Resources) -> Result<String> {
    let mut languages = String::new();
    for side in undescribed(model, resources) {
        let code = &model.pair.codes[side];
        let _ = writeln!(languages, "  {}:", scalar(code));
        let words = format!("{ABOUT_FUNCTION_WORDS}\n{}", function_words(model, side, resources)?);
        languages.extend(words.lines().map(|line| format!("    {line}\n")));
        let _ = writeln!(
            languages,
            "    # For lexicons/{code}.yaml, in a folder given with --resources:"
        );
        languages.extend(stems(model, side).lines().map(|line| format!("    #   {line}\n")));
    }
    let heading = if languages.is_empty() { "" } else { "\nlanguages:\n" };
    pack(model, &format!("{heading}{languages}"), resources)
}

fn pack(model: &Model, languages: &str, resources: &Resources) -> Result<String> {
    let (codes, name) = (model.pair.codes(), model.pair.codes.join("-"));
    let base = pair_name(codes, "rules/{}.yaml", resources)?;
    let base = base.as_deref().unwrap_or("generic");
    let known = Pack::load(codes, &[], Style::default(), resources)?;
    let listed = known.languages[Main].function_words.values().flatten().next().cloned();
    let is_proposed = undescribed(model, resources).contains(&Main);
    let word = match listed {
        None if is_proposed => {
            induce::function_words(model, Main, &known.languages[Other]).into_iter().next()
        }
        listed => listed,
    };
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

fn function_words(model: &Model, side: Side, resources: &Resources) -> Result<String> {
    let list = &model.words[side];
    let words = induce::function_words(
        model,
        side,
        &Language::load(&model.pair.codes[side.opposite()], resources)?,
    );
    if words.is_empty() {
        return Ok("function-words: {}\n".to_owned());
    }
    let mut partners = vec![(0.0, None); list.len()];
    for (main, other, count) in model.links() {
        let ids = [main, other];
        let best = &mut partners[ids[side] as usize];
        if count > best.0 {
            *best = (count, Some(ids[side.opposite()]));
        }
    }
    let mut text = format!("function-words:\n  {INDUCED_CLASS}:\n");
    for (word, id) in words.iter().filter_map(|word| Some((word, list.id(word)?))) {
        let partner = partners[id as usize]
            .1
            .map_or("", |partner| model.words[side.opposite()].form(partner));
        let _ = writeln!(
            text,
            "    - {:<8} # {:>6.0}  {}",
            scalar(word),
            list.occurrences(id),
            printable(partner)
        );
    }
    Ok(text)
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
