//! Puts elements on a line of text.

use std::ops::Range;

use super::Element;

/// `places` has each element's bytes of `line`. They nest as the elements do, and no two siblings'
/// overlap. Nothing of the line changes but a `<`, which would start a tag.
pub fn write(line: &str, elements: &[Element], places: &[Range<usize>]) -> String {
    let mut children = vec![Vec::new(); elements.len() + 1];
    for (index, element) in elements.iter().enumerate() {
        children[element.parent.unwrap_or(elements.len())].push(index);
    }
    for siblings in &mut children {
        siblings.sort_by_key(|&index| (places[index].start, places[index].end));
    }
    let mut writer = Writer { line, elements, places, children: &children, written: String::new() };
    writer.content(elements.len(), 0..line.len());
    writer.written
}

struct Writer<'a> {
    line: &'a str,
    elements: &'a [Element],
    places: &'a [Range<usize>],
    /// The children of each element, followed by the top-level elements.
    children: &'a [Vec<usize>],
    written: String,
}

impl Writer<'_> {
    fn content(&mut self, parent: usize, Range { mut start, end }: Range<usize>) {
        for &child in &self.children[parent] {
            let place = self.places[child].clone();
            self.text(start..place.start);
            start = place.end;
            self.written += &self.elements[child].tags[0];
            self.content(child, place);
            self.written += &self.elements[child].tags[1];
        }
        self.text(start..end);
    }

    fn text(&mut self, range: Range<usize>) {
        self.written += &self.line[range].replace('<', "&lt;");
    }
}
