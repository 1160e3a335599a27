//! The parser's events as a tree of values that know their places, with aliases and merges resolved.

use std::rc::Rc;

use granit_parser::{Event, Parser, ScalarStyle, StrInput, Tag};
use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::{CHECK_THE_LAYOUT, Fault, Place};
use crate::support::io::cells::printable;

// These hold with the aliases written out, so that a small file cannot fill the memory.
const MAX_DEPTH: usize = 32;
const MAX_VALUES: usize = 250_000;
const MAX_TEXT_BYTES: usize = 64 << 20;
const MAX_ALIASES: usize = 10_000;

#[derive(Clone)]
pub struct Node {
    pub value: Value,
    pub place: Place,
}

#[derive(Clone)]
pub enum Value {
    /// A scalar without quotes. Whether `1.10` or `null` is a word depends on what is wanted there.
    Plain(Rc<str>),
    Quoted(Rc<str>),
    List(Rc<[Node]>),
    /// Keys and values in turn.
    Mapping(Rc<[Node]>),
}

impl Node {
    pub fn scalar(&self) -> Option<&str> {
        match &self.value {
            Value::Plain(text) | Value::Quoted(text) => Some(text),
            Value::List(_) | Value::Mapping(_) => None,
        }
    }

    pub fn plain(&self) -> Option<&str> {
        if let Value::Plain(text) = &self.value { Some(text) } else { None }
    }

    /// Whether nothing stands where the value should.
    pub fn is_left_out(&self) -> bool {
        self.plain() == Some("")
    }
}

pub fn read(text: &str) -> Result<Node, Fault> {
    let mut builder = Builder {
        events: Parser::new_from_str(text),
        anchors: FxHashMap::default(),
        total: Size::default(),
        aliases: 0,
    };
    let mut root = Node { value: Value::Plain("".into()), place: [1, 1] };
    while let Some((document, _)) = builder.next_node(0)? {
        if root.is_left_out() {
            root = document;
        } else if !document.is_left_out() {
            let remedy = "delete the `---` above it, or make two files";
            return Err(Fault::new("a second YAML document starts here", remedy).at(document.place));
        }
    }
    Ok(root)
}

#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    bytes: usize,
    /// How many lists and mappings lie one inside the other.
    depth: usize,
}

struct Builder<'a> {
    events: Parser<'a, StrInput<'a>>,
    anchors: FxHashMap<usize, (Value, Size)>,
    /// Of all that has been read.
    total: Size,
    aliases: usize,
}

impl Builder<'_> {
    /// The next value inside `depth` lists and mappings, or `None` at the end of the innermost.
    fn next_node(&mut self, depth: usize) -> Result<Option<(Node, Size)>, Fault> {
        while let Some((event, span)) = self.events.next().transpose()? {
            let place = [span.start.line(), span.start.col() + 1];
            let anchor = event.anchor_id();
            let built = match event {
                Event::Scalar { value, style, tag, .. } => {
                    let size = Size { values: 1, bytes: value.len(), depth: 0 };
                    self.count(size, depth).map(|()| (scalar(&value, style, tag.as_deref()), size))
                }
                Event::Alias { anchor_id, .. } => self.alias(anchor_id, depth),
                Event::SequenceStart { .. } => {
                    self.items(depth).map(|(items, size)| (Value::List(items.into()), size))
                }
                Event::MappingStart { .. } => self.items(depth).and_then(|(items, size)| {
                    Ok((Value::Mapping(with_merges(&items)?.into()), size))
                }),
                Event::SequenceEnd { .. } | Event::MappingEnd { .. } => break,
                _ => continue,
            };
            let (value, size) = built.map_err(|fault| fault.at(place))?;
            if let Some(anchor) = anchor {
                self.anchors.insert(anchor, (value.clone(), size));
            }
            return Ok(Some((Node { value, place }, size)));
        }
        Ok(None)
    }

    fn items(&mut self, depth: usize) -> Result<(Vec<Node>, Size), Fault> {
        let (mut items, mut size) = (Vec::new(), Size { values: 1, bytes: 0, depth: 1 });
        self.count(size, depth)?;
        while let Some((item, inner)) = self.next_node(depth + 1)? {
            items.push(item);
            size.values += inner.values;
            size.bytes += inner.bytes;
            size.depth = size.depth.max(inner.depth + 1);
        }
        Ok((items, size))
    }

    fn alias(&mut self, anchor: usize, depth: usize) -> Result<(Value, Size), Fault> {
        let Some((value, size)) = self.anchors.get(&anchor).cloned() else {
            return Err(Fault::new(
                "this alias is inside what it stands for",
                "write the value out",
            ));
        };
        self.aliases += 1;
        self.count(size, depth)?;
        Ok((value, size))
    }

    fn count(&mut self, size: Size, depth: usize) -> Result<(), Fault> {
        self.total.values += size.values;
        self.total.bytes += size.bytes;
        let cause = if depth + size.depth > MAX_DEPTH {
            format!("the file is nested more than {MAX_DEPTH} deep")
        } else if self.aliases > MAX_ALIASES {
            format!("the file has more than {MAX_ALIASES} aliases")
        } else if self.total.values > MAX_VALUES {
            format!("the file has more than {MAX_VALUES} values, with its aliases written out")
        } else if self.total.bytes > MAX_TEXT_BYTES {
            format!("the file has more than {MAX_TEXT_BYTES} bytes, with its aliases written out")
        } else {
            return Ok(());
        };
        Err(Fault::new(cause, "simplify the file, or split it up"))
    }
}

fn scalar(text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Value {
    let is_tagged_as_text = tag.is_some_and(|tag| tag.is_yaml_core_schema_tag("str"));
    match style {
        ScalarStyle::Plain { implicit: true, .. } => Value::Plain("".into()),
        ScalarStyle::Plain { .. } if !is_tagged_as_text => Value::Plain(text.into()),
        _ => Value::Quoted(text.into()),
    }
}

/// A mapping's keys and values, followed by those that it lacks and takes from others with `<<`.
fn with_merges(items: &[Node]) -> Result<Vec<Node>, Fault> {
    let (mut entries, mut keys, mut merged) = (Vec::new(), FxHashSet::default(), Vec::new());
    for entry @ [key, value] in items.as_chunks::<2>().0 {
        if key.plain() == Some("<<") {
            match &value.value {
                Value::List(mappings) => merged.extend(mappings.iter()),
                _ => merged.push(value),
            }
        } else if let Some(name) = key.scalar()
            && !keys.insert(name)
        {
            let cause = format!("duplicate key `{}`", printable(name));
            return Err(Fault::new(cause, "keep one of the two").at(key.place));
        } else {
            entries.extend_from_slice(entry);
        }
    }
    for mapping in merged.into_iter().filter(|mapping| !mapping.is_left_out()) {
        let Value::Mapping(items) = &mapping.value else {
            return Err(Fault::new("`<<` takes only mappings", CHECK_THE_LAYOUT).at(mapping.place));
        };
        for entry @ [key, _] in items.as_chunks::<2>().0 {
            if key.scalar().is_none_or(|name| keys.insert(name)) {
                entries.extend_from_slice(entry);
            }
        }
    }
    Ok(entries)
}
