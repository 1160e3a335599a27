//! The nodes of one unit, with its entities replaced and without other tools' extensions.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::attributes;
use super::entities::{Entities, Meaning};

/// A few entities that name each other could otherwise fill all memory.
const MAX_ENTITY_BYTES: usize = 1 << 16;
const MAX_ENTITY_DEPTH: usize = 16;
const MAX_PREFIXES: usize = 64;

pub enum Node<'a> {
    Open(&'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Tells a format's elements from those that a tool has added, which may have the same local names.
pub struct Namespace {
    uri_start: &'static str,
    prefixes: Vec<String>,
}

fn prefix(name: &str) -> Option<&str> {
    name.split_once(':').map(|(prefix, _)| prefix)
}

impl Namespace {
    pub fn new(uri_start: &'static str) -> Self {
        Self { uri_start, prefixes: Vec::new() }
    }

    /// `tag` is one of the format's.
    pub fn learn_prefixes(&mut self, tag: &BytesStart<'_>) {
        let bound = attributes(tag)
            .filter(|attribute| attribute.value.starts_with(self.uri_start))
            .filter_map(|attribute| attribute.key.into_inner().strip_prefix("xmlns:"));
        for prefix in prefix(tag.name().into_inner()).into_iter().chain(bound) {
            if self.prefixes.len() < MAX_PREFIXES && !self.prefixes.iter().any(|p| p == prefix) {
                self.prefixes.push(prefix.to_owned());
            }
        }
    }

    pub fn has_prefix_of(&self, name: &str) -> bool {
        prefix(name).is_none_or(|prefix| self.prefixes.iter().any(|known| known == prefix))
    }

    pub fn is_foreign(&self, tag: &BytesStart<'_>) -> bool {
        let name = tag.name().into_inner();
        let binding = attributes(tag).find(|attribute| match attribute.key.into_inner() {
            "xmlns" => prefix(name).is_none(),
            key => key.strip_prefix("xmlns:").is_some_and(|bound| Some(bound) == prefix(name)),
        });
        match binding {
            // XML libraries write `xmlns=""` on an element that was added carelessly.
            Some(binding) => {
                !binding.value.is_empty() && !binding.value.starts_with(self.uri_start)
            }
            None => !self.has_prefix_of(name),
        }
    }
}

type Visit<'a> = &'a mut dyn FnMut(Node<'_>) -> Result<(), &'static str>;

pub struct Walk<'a> {
    namespace: &'a Namespace,
    entities: &'a Entities,
    visit: Visit<'a>,
    depth: usize,
    entity_bytes: usize,
    pub has_bare_ampersand: bool,
    pub has_unknown_entity: bool,
}

impl<'a> Walk<'a> {
    pub fn new(namespace: &'a Namespace, entities: &'a Entities, visit: Visit<'a>) -> Self {
        Self {
            namespace,
            entities,
            visit,
            depth: 0,
            entity_bytes: 0,
            has_bare_ampersand: false,
            has_unknown_entity: false,
        }
    }

    /// Visits each node of `xml`, which lies within `nesting` entities. The error is its damage.
    pub fn through(&mut self, xml: &str, nesting: usize) -> Result<(), String> {
        let shortened = |error: quick_xml::Error| error.to_string().chars().take(100).collect();
        let (mut reader, first_depth) = (Reader::from_str(xml), self.depth);
        reader.config_mut().allow_dangling_amp = true;
        reader.config_mut().expand_empty_elements = true;
        loop {
            match reader.read_event().map_err::<String, _>(shortened)? {
                // Deeper ones may be formatting around some of the text.
                Event::Start(tag) if self.depth == 1 && self.namespace.is_foreign(&tag) => {
                    reader.read_to_end(tag.name()).map_err(shortened)?;
                }
                Event::Start(tag) => {
                    self.depth += 1;
                    (self.visit)(Node::Open(&tag))?;
                }
                Event::End(tag) => {
                    self.depth = self.depth.saturating_sub(1);
                    (self.visit)(Node::Close(tag.local_name().into_inner()))?;
                }
                Event::Text(text) => {
                    self.has_bare_ampersand |= text.starts_with('&');
                    self.text(&text)?;
                }
                Event::CData(text) => self.text(&text)?,
                Event::GeneralRef(name) => match name.resolve_char_ref() {
                    Ok(Some(c)) => self.text(c.encode_utf8(&mut [0; 4]))?,
                    Ok(None) => self.entity(&name, nesting)?,
                    Err(_) => self.text(" ")?,
                },
                Event::Eof if self.depth > first_depth => return Err("it is not closed".into()),
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }

    fn text(&mut self, text: &str) -> Result<(), String> {
        Ok((self.visit)(Node::Text(text))?)
    }

    fn entity(&mut self, name: &str, nesting: usize) -> Result<(), String> {
        match self.entities.meaning(name) {
            Meaning::Text(text) => self.text(&text),
            Meaning::Unknown => {
                self.has_unknown_entity = true;
                self.text(&format!("&{name};"))
            }
            Meaning::Xml(xml) => {
                self.entity_bytes += xml.len();
                if self.entity_bytes > MAX_ENTITY_BYTES || nesting >= MAX_ENTITY_DEPTH {
                    return Err("its entities are too long, or nested too deep".into());
                }
                self.through(xml, nesting + 1)
            }
        }
    }
}
