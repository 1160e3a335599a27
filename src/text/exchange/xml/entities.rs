//! The entities that a file declares in its own DTD. No other file is ever opened for one.

use std::collections::HashMap;

use crate::support::io::input::MAX_LINE_BYTES;

/// A file may declare these again, but not change them.
const PREDEFINED: [&str; 5] = ["amp", "apos", "gt", "lt", "quot"];

#[derive(Default)]
pub struct Entities {
    /// The XML that each stands for, unless that is in another file.
    values: HashMap<String, Option<String>>,
    bytes: usize,
}

pub enum Meaning<'a> {
    Xml(&'a str),
    Text(String),
    Unknown,
}

impl Entities {
    /// `head` is a declaration up to its first quote, and `quoted` is what the quotes enclose.
    pub fn declare(&mut self, head: &str, quoted: &str) {
        let mut words = head.split_whitespace().skip(1);
        // Those after `%` are for use within the DTD.
        let Some(name) = words.next().filter(|name| *name != "%") else { return };
        self.bytes += size_of::<[String; 2]>() + name.len() + quoted.len();
        if self.bytes <= MAX_LINE_BYTES && !PREDEFINED.contains(&name) {
            let value = words.next().is_none().then(|| quoted.to_owned());
            // The first declaration binds.
            self.values.entry(name.to_owned()).or_insert(value);
        }
    }

    /// Many tools write HTML's entities without declaring them.
    pub fn meaning(&self, name: &str) -> Meaning<'_> {
        if let Some(value) = self.values.get(name) {
            return value.as_deref().map_or(Meaning::Unknown, Meaning::Xml);
        }
        let written = format!("&{name};");
        let text = html_escape::decode_html_entities(&written);
        if text == written { Meaning::Unknown } else { Meaning::Text(text.into_owned()) }
    }
}
