//! Puts elements on a line of text.

use std::ops::Range;

use super::{Element, Syntax, children};

/// `places` has each element's bytes of `line`. They nest as the elements do, and no two siblings'
/// overlap. Nothing of the line changes but `<` and `]]>`, which XML does not allow in text.
pub fn write(line: &str, elements: &[Element], places: &[Range<usize>], syntax: Syntax) -> String {
    let mut mates = vec![None; elements.len()];
    for (index, element) in elements.iter().enumerate() {
        if let Some(start) = element.start_code {
            (mates[start], mates[index]) = (Some(index), Some(start));
        }
    }
    let mut children = children(elements);
    for siblings in &mut children {
        siblings.sort_by_key(|&index| (places[index].start, places[index].end));
    }
    let mut writer = Writer {
        line,
        elements,
        places,
        children: &children,
        syntax,
        mates,
        is_started: vec![false; elements.len()],
        written: String::new(),
    };
    writer.content(elements.len(), 0..line.len());
    writer.written
}

struct Writer<'a> {
    line: &'a str,
    elements: &'a [Element],
    places: &'a [Range<usize>],
    /// The children of each element, followed by the top-level elements.
    children: &'a [Vec<usize>],
    syntax: Syntax,
    /// For a start or an end code that is an element by itself, the other one.
    mates: Vec<Option<usize>>,
    /// For such a start code, whether it has been written.
    is_started: Vec<bool>,
    written: String,
}

impl Writer<'_> {
    fn content(&mut self, parent: usize, Range { mut start, end }: Range<usize>) {
        for &child in &self.children[parent] {
            let place = self.places[child].clone();
            self.text(start..place.start);
            start = place.end;
            self.start_tag(child, place.clone());
            self.content(child, place);
            self.written += &self.elements[child].tags[1];
        }
        self.text(start..end);
    }

    fn start_tag(&mut self, mut index: usize, content: Range<usize>) {
        // Of the places of two paired codes, the first is the start code's.
        if let Some(mate) = self.mates[index] {
            let [start, end] = [index.min(mate), index.max(mate)];
            index = if self.is_started[start] { end } else { start };
            self.is_started[start] = true;
        }
        let (tag, content) = (&self.elements[index].tags[0], &self.line[content]);
        // Word drops the spaces at the ends of a run's text, unless it is told to keep them.
        if tag == "<w:t>" && content.trim_matches(' ') != content {
            self.written += r#"<w:t xml:space="preserve">"#;
        } else {
            self.written += tag;
        }
    }

    fn text(&mut self, range: Range<usize>) {
        let text = &self.line[range];
        match self.syntax {
            Syntax::Xml => self.written += &text.replace('<', "&lt;").replace("]]>", "]]&gt;"),
            Syntax::Usfm => self.written += text,
        }
    }
}
