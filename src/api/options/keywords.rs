//! The options as Python's keywords. Each is handed to the command's own parser as a flag, so it has
//! the same default and the same checks.

use std::any::TypeId;
use std::error::Error as _;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Args, Command};

use super::{AlignOptions, Options, SentenceOptions, TrainOptions};
use crate::support::error::suggest;
use crate::{Error, Result};

/// A public type of options, and the groups that it takes.
pub trait TakesKeywords: Default {
    fn keywords() -> Keywords;

    fn options_mut(&mut self) -> &mut Options;
}

macro_rules! takes {
    ($options:ident: $($($group:ident).+),+) => {
        impl TakesKeywords for $options {
            fn keywords() -> Keywords {
                Keywords::default()$(.with(|options| &mut options.$($group).+))+
            }

            fn options_mut(&mut self) -> &mut Options {
                &mut self.options
            }
        }
    };
}

takes!(TrainOptions: languages, resources, text, lexicon, rules.entries, rules.corrected, rules.speed, annotations, training, combination);
takes!(AlignOptions: languages, resources, text, lexicon, rules, decoding, combination);
takes!(SentenceOptions: languages, resources, training.start, rules.entries, rules.pretrained, pairing);

/// What sort of value a keyword takes.
#[derive(Debug, PartialEq)]
pub enum Kind {
    Switch,
    Integer,
    Number,
    /// A number, or a text with its unit.
    Quantity,
    Text,
    Choice(Vec<String>),
    Path,
    Paths,
}

impl Kind {
    pub fn of(keyword: &Arg) -> Self {
        let is = |ids: &[TypeId]| ids.iter().any(|&id| keyword.get_value_parser().type_id() == id);
        let value_name = keyword.get_value_names().and_then(|names| Some(names.first()?.as_str()));
        let choices = keyword.get_possible_values();
        match keyword.get_action() {
            ArgAction::SetTrue | ArgAction::SetFalse => Self::Switch,
            ArgAction::Append => Self::Paths,
            _ if matches!(value_name, Some("SIZE" | "SHARE")) => Self::Quantity,
            _ if is(&[TypeId::of::<PathBuf>()]) => Self::Path,
            _ if is(&[TypeId::of::<u8>(), TypeId::of::<u16>(), TypeId::of::<usize>()]) => {
                Self::Integer
            }
            _ if is(&[TypeId::of::<f32>(), TypeId::of::<f64>()]) => Self::Number,
            _ if choices.is_empty() => Self::Text,
            _ => Self::Choice(choices.iter().map(|choice| choice.get_name().to_owned()).collect()),
        }
    }
}

pub enum Value {
    Switch(bool),
    /// As a command line would have them.
    Texts(Vec<OsString>),
}

type ReadGroup = Box<dyn Fn(&mut Options, &ArgMatches) -> std::result::Result<(), clap::Error>>;

pub struct Keywords {
    parser: Command,
    groups: Vec<ReadGroup>,
}

impl Default for Keywords {
    fn default() -> Self {
        Self { parser: Command::new("").no_binary_name(true), groups: Vec::new() }
    }
}

impl Keywords {
    fn with<G: Args + 'static>(mut self, group: fn(&mut Options) -> &mut G) -> Self {
        self.parser = G::augment_args(self.parser).mut_args(|keyword| keyword.env(None));
        self.groups.push(Box::new(move |options, matches| {
            G::from_arg_matches(matches).map(|read| *group(options) = read)
        }));
        self
    }

    pub fn all(&self) -> impl Iterator<Item = &Arg> {
        self.parser.get_arguments()
    }

    pub fn find(&self, name: &str) -> Result<&Arg> {
        self.all().find(|keyword| keyword.get_id() == name).ok_or_else(|| {
            let known = self.all().map(|keyword| keyword.get_id().as_str());
            Error::option(format!("there is no option `{name}`")).remedy(suggest(name, known))
        })
    }

    /// The defaults, with `given` in their place.
    pub fn parse<T: TakesKeywords>(&self, given: &[(&Arg, Value)]) -> Result<T> {
        let mut line = Vec::new();
        for (keyword, value) in given {
            let flags = flags(keyword, value);
            // Each is tried alone first, so that a fault can be put in terms of its keyword.
            self.parser
                .clone()
                .try_get_matches_from(&flags)
                .map_err(|error| refusal(keyword, value, &error))?;
            line.extend(flags);
        }
        let mut options = T::default();
        let read =
            |matches| self.groups.iter().try_for_each(|read| read(options.options_mut(), &matches));
        let parsed = self.parser.clone().try_get_matches_from(line).and_then(read);
        parsed.map(|()| options).map_err(|error| Error::option(error.kind().to_string()))
    }
}

fn flags(keyword: &Arg, value: &Value) -> Vec<OsString> {
    let flag = format!("--{}", keyword.get_long().unwrap_or_default());
    match value {
        Value::Switch(on) if *on == matches!(keyword.get_action(), ArgAction::SetTrue) => {
            vec![flag.into()]
        }
        Value::Switch(_) => Vec::new(),
        Value::Texts(texts) => texts
            .iter()
            .map(|text| OsString::from_iter([flag.as_ref(), "=".as_ref(), &**text]))
            .collect(),
    }
}

fn refusal(keyword: &Arg, value: &Value, error: &clap::Error) -> Error {
    if let Some(cause) = error.source().and_then(|source| source.downcast_ref::<Error>()) {
        return cause.clone();
    }
    let text = match value {
        Value::Texts(texts) => {
            texts.join(" ".as_ref() as &std::ffi::OsStr).to_string_lossy().into_owned()
        }
        Value::Switch(on) => on.to_string(),
    };
    let remedy = match (Kind::of(keyword), error.source()) {
        (Kind::Choice(choices), _) => suggest(&text, choices.iter().map(String::as_str)),
        (_, Some(source)) => source.to_string(),
        (_, None) => "give a value, or leave it out".to_owned(),
    };
    Error::option(format!("{} cannot be `{text}`", keyword.get_id())).remedy(remedy)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed<T: TakesKeywords>(given: Vec<(&str, Value)>) -> Result<String> {
        let keywords = T::keywords();
        let given = given.into_iter().map(|(name, value)| Ok((keywords.find(name)?, value)));
        let mut options: T = keywords.parse(&given.collect::<Result<Vec<_>>>()?)?;
        Ok(format!("{:?}", options.options_mut()))
    }

    fn text(text: &str) -> Value {
        Value::Texts(vec![text.into()])
    }

    #[test]
    fn the_flags_defaults_are_the_setters() {
        let defaults = format!("{:?}", Options::default());
        assert_eq!(parsed::<TrainOptions>(vec![]).unwrap(), defaults);
        assert_eq!(parsed::<AlignOptions>(vec![]).unwrap(), defaults);
        assert_eq!(parsed::<SentenceOptions>(vec![]).unwrap(), defaults);
    }

    #[test]
    fn keywords_set_what_the_setters_do() {
        let given = vec![
            ("starter", Value::Switch(false)),
            ("tokenize", Value::Switch(true)),
            ("lexicon", text("-a=b")),
            ("min_association", text("-1.5")),
        ];
        let set =
            TrainOptions::new().starter(false).tokenize(true).lexicon("-a=b").min_association(-1.5);
        assert_eq!(parsed::<TrainOptions>(given).unwrap(), format!("{:?}", set.options));
    }

    #[test]
    fn a_fault_names_its_keyword() {
        for (name, value, message) in [
            ("max_length", "0", "max_length cannot be `0`\n  help: give a number from 1 to 8192"),
            ("style", "golden", "style cannot be `golden`\n  help: did you mean `gold`?"),
            ("stile", "gold", "there is no option `stile`\n  help: did you mean `style`?"),
        ] {
            assert_eq!(
                parsed::<AlignOptions>(vec![(name, text(value))]).unwrap_err().to_string(),
                message
            );
        }
    }
}
