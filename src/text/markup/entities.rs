//! Text with its entities decoded, and the way back to it as it was written.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

static ENTITY: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new("&(?:[A-Za-z_][A-Za-z0-9_.-]{0,63}|#[0-9]{1,8}|#[xX][0-9A-Fa-f]{1,8});")
        .expect("the pattern is valid")
});

#[derive(Debug, Clone, Default)]
pub struct Decoded {
    /// An entity that only a DTD defines stays as it is.
    pub text: String,
    /// Each entity's bytes of `text`, and where it ends as written.
    entities: Vec<(Range<usize>, usize)>,
}

impl Decoded {
    pub fn new(written: &str) -> Self {
        let (mut this, mut done) = (Self::default(), 0);
        for entity in ENTITY.find_iter(written) {
            this.text += &written[done..entity.start()];
            let start = this.text.len();
            this.text += &html_escape::decode_html_entities(entity.as_str());
            done = entity.end();
            this.entities.push((start..this.text.len(), done));
        }
        this.text += &written[done..];
        this
    }

    /// For a text in which `&` is only itself.
    pub fn verbatim(text: &str) -> Self {
        Self { text: text.to_owned(), entities: Vec::new() }
    }

    /// Whether some `&` of a written text starts no entity.
    pub fn has_bare_ampersand(written: &str) -> bool {
        written.matches('&').count() > ENTITY.find_iter(written).count()
    }

    /// Each entity's byte range in `text`.
    pub fn entities(&self) -> impl Iterator<Item = Range<usize>> {
        self.entities.iter().map(|(range, _)| range.clone())
    }

    /// Maps an offset in `text` to one in the written text. An offset inside an entity maps to its end.
    pub fn written(&self, at: usize) -> usize {
        match self.entities[..self.entities.partition_point(|(entity, _)| entity.start < at)].last()
        {
            Some((range, end)) => end + at.saturating_sub(range.end),
            None => at,
        }
    }
}
