//! Makes any type that serde can read of a [tree](super::tree), with errors for people.
//!
//! A YAML library's own reader is compiled anew for each type. For all our files that was a fifth of
//! the program's code, and most of the time of a short run.

use std::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{DeserializeOwned, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserializer, forward_to_deserialize_any};

use super::fault::{CHECK_THE_LAYOUT, Fault};
use super::tree::{Node, Value};
use crate::support::io::cells::printable;

/// A tuple struct of this name is given a value's line, its column, and then the value.
pub const PLACED: &str = "a value with its place";

pub fn read<T: DeserializeOwned>(root: &Node) -> Result<T, Fault> {
    root.read(PhantomData)
}

impl Node {
    fn read<'de, S: DeserializeSeed<'de>>(&self, seed: S) -> Result<S::Value, Fault> {
        seed.deserialize(self).map_err(|fault| fault.at(self.place))
    }

    fn refuse(&self, wanted: &str, remedy: &str) -> Fault {
        let found = match &self.value {
            _ if self.is_left_out() => "an empty value".to_owned(),
            Value::Plain(text) => format!("`{}`", printable(text)),
            Value::Quoted(text) => format!("the text `{}`", printable(text)),
            Value::List(_) => "a list".to_owned(),
            Value::Mapping(_) => "a mapping".to_owned(),
        };
        Fault::new(format!("{found} is not {wanted}"), remedy)
    }

    fn text(&self) -> Result<&str, Fault> {
        self.scalar().ok_or_else(|| self.refuse("a word", CHECK_THE_LAYOUT))
    }

    fn is_null(&self) -> bool {
        matches!(self.plain(), Some("" | "~" | "null" | "Null" | "NULL"))
    }

    /// Not `no` or `on`, which are words of real languages.
    fn as_boolean(&self) -> Option<bool> {
        match self.plain()? {
            "true" | "True" | "TRUE" => Some(true),
            "false" | "False" | "FALSE" => Some(false),
            _ => None,
        }
    }

    /// A scalar that may be a number, without the underscores that group its digits.
    fn numeral(&self) -> Option<String> {
        let text = self.plain()?;
        let unsigned = text.trim_start_matches(['+', '-']);
        let is_numeric = unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.');
        is_numeric.then(|| text.replace('_', "").to_ascii_lowercase())
    }

    fn as_whole_number(&self) -> Option<u64> {
        let numeral = self.numeral()?;
        for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
            if let Some(digits) = numeral.strip_prefix(prefix) {
                return u64::from_str_radix(digits, radix).ok();
            }
        }
        numeral.parse().ok()
    }

    fn as_number<T: std::str::FromStr>(&self) -> Option<T> {
        match self.as_whole_number() {
            Some(whole) => whole.to_string().parse().ok(),
            None => self.numeral()?.replace(".inf", "inf").replace(".nan", "nan").parse().ok(),
        }
    }

    fn whole_number<T: TryFrom<u64>>(&self) -> Result<T, Fault> {
        self.as_whole_number().and_then(|number| number.try_into().ok()).ok_or_else(|| {
            self.refuse("a valid number here", "write a whole number in range, without quotes")
        })
    }

    fn number<T: std::str::FromStr>(&self) -> Result<T, Fault> {
        self.as_number()
            .ok_or_else(|| self.refuse("a number", "write a number such as 0.5, without quotes"))
    }

    fn items(&self) -> Result<Items<'_>, Fault> {
        match &self.value {
            Value::List(items) => Ok(Items(items.iter())),
            _ if self.is_left_out() => Ok(Items([].iter())),
            _ => Err(self.refuse("a list", "write the items in square brackets")),
        }
    }

    fn entries(&self) -> Result<Items<'_>, Fault> {
        match &self.value {
            Value::Mapping(entries) => Ok(Items(entries.iter())),
            _ if self.is_left_out() => Ok(Items([].iter())),
            _ => Err(self.refuse("a mapping of keys to values", CHECK_THE_LAYOUT)),
        }
    }

    /// The parts of a [`PLACED`].
    fn with_place(&self) -> [Self; 3] {
        let number = |number: usize| Self {
            value: Value::Plain(itoa::Buffer::new().format(number).into()),
            place: self.place,
        };
        [number(self.place[0]), number(self.place[1]), self.clone()]
    }
}

impl<'de> Deserializer<'de> for &Node {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if let Some(value) = self.as_boolean() {
            return visitor.visit_bool(value);
        } else if let Some(number) = self.as_whole_number() {
            return visitor.visit_u64(number);
        } else if let Some(number) = self.as_number() {
            return visitor.visit_f64(number);
        }
        match &self.value {
            _ if self.is_null() => visitor.visit_unit(),
            Value::Plain(text) | Value::Quoted(text) => visitor.visit_str(text),
            Value::List(items) => visitor.visit_seq(Items(items.iter())),
            Value::Mapping(entries) => visitor.visit_map(Items(entries.iter())),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let refusal = || self.refuse("a boolean", "write `true` or `false`");
        visitor.visit_bool(self.as_boolean().ok_or_else(refusal)?)
    }

    fn deserialize_u8<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_u8(self.whole_number()?)
    }

    fn deserialize_u16<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_u16(self.whole_number()?)
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_u32(self.whole_number()?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_u64(self.whole_number()?)
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_f32(self.number()?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_f64(self.number()?)
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_str(visitor)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_str(self.text()?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_str(visitor)
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_seq(self.items()?)
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        size: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let items = self.items()?;
        if items.0.len() != size {
            return Err(Fault::new(format!("this list must have {size} items"), CHECK_THE_LAYOUT));
        }
        visitor.visit_seq(items)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        size: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        if name != PLACED {
            return self.deserialize_tuple(size, visitor);
        }
        visitor.visit_seq(Items(self.with_place().iter()))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_map(self.entries()?)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.deserialize_map(visitor)
    }

    /// A choice is one word, or one key with its value.
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Fault> {
        match &self.value {
            Value::Mapping(entries) if entries.len() == 2 => {
                visitor.visit_enum(MapAccessDeserializer::new(self.entries()?))
            }
            Value::Mapping(_) => Err(self.refuse("one choice", "keep one of its keys")),
            _ => visitor.visit_enum(StrDeserializer::new(self.text()?)),
        }
    }

    // No file has a signed whole number.
    forward_to_deserialize_any!(i8 i16 i32 i64 bytes byte_buf unit unit_struct ignored_any);
}

/// The items of a list, or the keys and values of a mapping.
struct Items<'a>(std::slice::Iter<'a, Node>);

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = Fault;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Fault> {
        self.0.next().map(|node| node.read(seed)).transpose()
    }
}

impl<'de> MapAccess<'de> for Items<'_> {
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Fault> {
        self.next_element_seed(seed)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Fault> {
        Ok(self.next_element_seed(seed)?.expect("each key has a value"))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use serde::de::IgnoredAny;

    use crate::support::io::resources::Source;
    use crate::support::io::yaml::values::At;

    fn parse<T: super::DeserializeOwned>(text: &str) -> crate::Result<T> {
        super::super::parse(&Source { name: "file".to_owned(), text: text.to_owned().into() })
    }

    #[test]
    fn a_scalar_that_is_wanted_as_a_word_is_what_was_written() {
        let words: Vec<String> =
            parse("[é, no, null, ~, True, 1.10, 007, 0x1F, .inf, &a 1e3, *a, '2']").unwrap();
        assert_eq!(words.join(" "), "é no null ~ True 1.10 007 0x1F .inf 1e3 1e3 2");
    }

    #[test]
    fn numbers_have_yamls_spellings() {
        let numbers: Vec<f32> = parse("[1, -.5, +2e3, 1_000, 0x1F, 0o17, -.inf]").unwrap();
        assert_eq!(numbers, [1.0, -0.5, 2e3, 1e3, 31.0, 15.0, f32::NEG_INFINITY]);
        for wrong in ["inf", "'1'", "1,5", "1.2.3", "_1", "-"] {
            assert!(parse::<f32>(wrong).is_err(), "{wrong}");
        }
    }

    #[test]
    fn aliases_cannot_loop_or_hide_a_limit() {
        let refusal = |text: &str| parse::<IgnoredAny>(text).unwrap_err().to_string();
        assert!(refusal("&a [*a]").starts_with("file:1:5: "));
        let chain: String = (1..40).map(|n| format!("- &a{n} [*a{}]\n", n - 1)).collect();
        assert!(refusal(&format!("- &a0 x\n{chain}")).contains("more than 32 deep"));
        let long = format!("- &a {}\n{}", "x".repeat(100_000), "- *a\n".repeat(1000));
        assert!(refusal(&long).contains("bytes, with its aliases written out"));
        assert!(refusal("a: 1\n---\nb: 2\n").starts_with("file:3:1: a second YAML document"));
        assert!(parse::<IgnoredAny>("---\na: 1\n---\n").is_ok());
    }

    #[test]
    fn a_value_that_is_left_out_is_empty() {
        let lists: BTreeMap<String, Vec<String>> = parse("a:\nb: [x]\n").unwrap();
        assert_eq!((lists["a"].len(), lists["b"].len()), (0, 1));
        assert!(parse::<BTreeMap<String, String>>("# only a comment\n").unwrap().is_empty());
        assert!(parse::<BTreeMap<String, f32>>("a:\n").is_err());
    }

    #[test]
    fn merged_keys_and_places_are_kept() {
        let file: BTreeMap<String, BTreeMap<String, At<u8>>> =
            parse("a: &base {x: 1}\nb:\n  <<: *base\n  y: 2\n").unwrap();
        assert_eq!((file["b"]["x"].value, file["b"]["y"].line), (1, 4));
        let refusal = |text| parse::<BTreeMap<String, u8>>(text).unwrap_err().to_string();
        assert!(refusal("a: 1\nb: 256\n").starts_with("file:2:4: `256` is not"));
        assert!(refusal("a: 1\na: 2\n").starts_with("file:2:1: duplicate"));
    }
}
