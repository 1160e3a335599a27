//! The grammar of PO: keywords, strings and comments, which may be laid out on lines in any way.

use std::borrow::Cow;

use crate::support::io::input::MAX_LINE_BYTES;

/// Arabic has the most forms, with six.
const MAX_FIELDS: usize = 32;

#[derive(Default)]
pub struct Message {
    /// Each keyword with its strings, joined. A character's escapes may lie in two of them.
    fields: Vec<(String, Vec<u8>)>,
    /// It is 0 until the message has begun.
    pub line: usize,
    bytes: usize,
    pub is_fuzzy: bool,
    pub is_damaged: bool,
}

impl Message {
    pub fn get(&self, keyword: &str) -> Option<Cow<'_, str>> {
        let field = self.fields.iter().find(|(name, _)| name == keyword);
        field.map(|(_, bytes)| String::from_utf8_lossy(bytes))
    }

    fn has(&self, keyword: &str) -> bool {
        self.fields.iter().any(|(name, _)| name == keyword)
    }

    pub fn translation_count(&self) -> usize {
        self.fields.iter().filter(|(keyword, _)| keyword.starts_with("msgstr")).count()
    }
}

#[derive(Default)]
pub struct Parser {
    pub finished: Vec<Message>,
    message: Message,
    /// The start of a line that ended with a backslash, and that line's number.
    continued: Option<(String, usize)>,
    is_next_fuzzy: bool,
    /// Whether a blank line or a comment has come since the last keyword or string.
    is_after_gap: bool,
    awaits_string: bool,
}

impl Parser {
    pub fn read(&mut self, line: &str, number: usize) {
        let (mut text, number) = self.continued.take().unwrap_or((String::new(), number));
        text += line;
        if text.ends_with('\\') && !text.starts_with('#') && text.len() <= MAX_LINE_BYTES {
            text.pop();
            self.continued = Some((text, number));
        } else {
            self.read_tokens(text.trim(), number);
        }
    }

    pub fn end_message(&mut self) {
        if let Some((text, number)) = self.continued.take() {
            self.read_tokens(text.trim(), number);
        }
        let mut message = std::mem::take(&mut self.message);
        message.is_damaged |= std::mem::take(&mut self.awaits_string);
        let is_domain = message.has("domain") && !message.is_damaged;
        if message.line > 0 && !is_domain {
            self.finished.push(message);
        }
    }

    fn read_tokens(&mut self, mut rest: &str, line: usize) {
        self.is_after_gap |= rest.is_empty();
        while !rest.is_empty() {
            if let Some(comment) = rest.strip_prefix('#') {
                return self.read_comment(comment);
            }
            let after = match rest.strip_prefix('"') {
                Some(string) => self.read_string(string, line),
                None => self.read_keyword(rest, line),
            };
            self.is_after_gap = false;
            let Some(after) = after else {
                self.message.is_damaged = true;
                return;
            };
            rest = after.trim_start();
        }
    }

    fn read_comment(&mut self, comment: &str) {
        self.is_after_gap = true;
        // The flags of an obsolete message are not those of the next.
        self.is_next_fuzzy &= !comment.starts_with('~') || comment.starts_with("~|");
        self.is_next_fuzzy |=
            comment.starts_with(',') && comment.split(',').any(|flag| flag.trim() == "fuzzy");
    }

    fn begin(&mut self, line: usize) {
        if self.message.line == 0 {
            self.message.line = line;
            self.message.is_fuzzy = std::mem::take(&mut self.is_next_fuzzy);
        }
    }

    /// Gives what follows the keyword that `text` starts with, if it starts with one.
    fn read_keyword<'a>(&mut self, text: &'a str, line: usize) -> Option<&'a str> {
        let (written, rest) = text.split_at(text.find(['"', '#']).unwrap_or(text.len()));
        let keyword = written.replace(char::is_whitespace, "");
        let form = keyword.strip_prefix("msgstr[").and_then(|rest| rest.strip_suffix(']'));
        let is_first = ["domain", "msgctxt", "msgid"].contains(&&*keyword);
        let is_known = is_first
            || ["msgid_plural", "msgstr"].contains(&&*keyword)
            || form.is_some_and(|form| form.parse::<u8>().is_ok());
        let is_whole = self.message.translation_count() > 0 || self.message.has("domain");
        let goes_on = form.is_some() && !self.message.has(&keyword);
        // What stands apart from a whole message must not spoil it.
        if is_first && (is_whole || self.message.has("msgid"))
            || is_whole && self.is_after_gap && !goes_on
        {
            self.end_message();
        }
        self.begin(line);
        if !is_known || self.message.fields.len() >= MAX_FIELDS {
            return None;
        }
        self.message.is_damaged |= self.awaits_string || self.message.has(&keyword);
        self.message.fields.push((keyword, Vec::new()));
        self.awaits_string = true;
        Some(rest)
    }

    /// `text` follows a string's first quote. Gives what follows its last, if it is sound.
    fn read_string<'a>(&mut self, text: &'a str, line: usize) -> Option<&'a str> {
        self.begin(line);
        self.awaits_string = false;
        let (bytes, rest) = unquote(text)?;
        self.message.bytes += bytes.len();
        let (_, field) = self.message.fields.last_mut()?;
        if self.message.bytes > MAX_LINE_BYTES {
            return None;
        }
        field.extend(bytes);
        Some(rest)
    }
}

/// A string as C writes it, from after its first quote, and what follows it.
fn unquote(text: &str) -> Option<(Vec<u8>, &str)> {
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    loop {
        let (radix, most) = match (*rest.split_off_first()?, rest.first()) {
            (b'"', _) => return Some((bytes, &text[text.len() - rest.len()..])),
            (b'\\', Some(b'x')) => rest.split_off_first().map(|_| (16, 2))?,
            (b'\\', Some(b'0'..=b'7')) => (8, 3),
            (b'\\', _) => {
                bytes.push(match *rest.split_off_first()? {
                    b'n' => b'\n',
                    b't' | b'r' | b'a' | b'b' | b'f' | b'v' => b' ',
                    other => other,
                });
                continue;
            }
            (byte, _) => {
                bytes.push(byte);
                continue;
            }
        };
        let digits = rest.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
        bytes.push(digits.clone().fold(0, |value, digit| value * radix + digit) as u8);
        rest = &rest[digits.count()..];
    }
}
