//! The building blocks of rule files and language files: values that remember where they stood.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Error;
use crate::support::io::resources::Source;
use crate::support::io::yaml::{self, typed};

/// A value with its line and column.
#[derive(Debug, Clone, Default, Serialize, JsonSchema)]
#[serde(transparent)]
pub struct At<T> {
    pub value: T,
    #[serde(skip)]
    pub line: usize,
    #[serde(skip)]
    column: usize,
}

impl<T> At<T> {
    pub fn error(&self, source: &Source, cause: impl Into<String>) -> Error {
        yaml::error_in(source, self.line, self.column, cause.into())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for At<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Placed<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Placed<T> {
            type Value = At<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(typed::PLACED)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut parts: A) -> Result<At<T>, A::Error> {
                match (parts.next_element()?, parts.next_element()?, parts.next_element()?) {
                    (Some(line), Some(column), Some(value)) => Ok(At { value, line, column }),
                    _ => Err(de::Error::invalid_length(0, &self)),
                }
            }
        }

        deserializer.deserialize_tuple_struct(typed::PLACED, 3, Placed(PhantomData))
    }
}

pub type Name = At<String>;

/// One word, or a list of them. Empty only where the key was left out.
#[derive(Debug, Clone, Default)]
pub struct Words {
    pub items: Vec<Name>,
    pub is_list: bool,
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }
}

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Unplaced(Words);
        struct OneOrList;

        impl<'de> Visitor<'de> for OneOrList {
            type Value = Words;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a word or a list of words (a number goes in quotes)")
            }

            fn visit_str<E: de::Error>(self, word: &str) -> Result<Words, E> {
                if word.is_empty() {
                    return Err(E::custom("the value is empty"));
                }
                let item = At { value: word.to_owned(), ..At::default() };
                Ok(Words { items: vec![item], is_list: false })
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Words, A::Error> {
                let mut items = Vec::new();
                while let Some(item) = list.next_element()? {
                    items.push(item);
                }
                if items.is_empty() {
                    return Err(de::Error::custom("the list is empty"));
                }
                Ok(Words { items, is_list: true })
            }
        }

        impl<'de> Deserialize<'de> for Unplaced {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_any(OneOrList).map(Self)
            }
        }

        let At { value: Unplaced(mut words), line, column } = At::deserialize(deserializer)?;
        if !words.is_list {
            (words.items[0].line, words.items[0].column) = (line, column);
        }
        Ok(words)
    }
}

impl Serialize for Words {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.items[..] {
            [word] if !self.is_list => word.serialize(serializer),
            words => words.serialize(serializer),
        }
    }
}

impl JsonSchema for Words {
    fn schema_name() -> Cow<'static, str> {
        "Words".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["string", "array"], "items": {"type": "string"}, "minItems": 1})
    }
}

/// A mapping that keeps the order and the positions of its keys.
#[derive(Debug, Clone)]
pub struct Entries<T>(pub Vec<(Name, T)>);

impl<T> Entries<T> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct InOrder<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for InOrder<T> {
            type Value = Entries<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a mapping of names to values")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Entries<T>, A::Error> {
                let mut entries = Vec::new();
                while let Some(entry) = map.next_entry()? {
                    entries.push(entry);
                }
                Ok(Entries(entries))
            }
        }

        deserializer.deserialize_map(InOrder(PhantomData))
    }
}

impl<T: Serialize> Serialize for Entries<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl<T: JsonSchema> JsonSchema for Entries<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("Entries_of_{}", T::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "object", "additionalProperties": generator.subschema_for::<T>()})
    }
}

/// Out of line, so that the YAML reader is compiled once for each type of value and not for each key.
#[inline(never)]
pub fn next_value<'de, A: MapAccess<'de>, T: Deserialize<'de>>(
    map: &mut A,
    place: &mut T,
) -> Result<(), A::Error> {
    map.next_value().map(|value| *place = value)
}

/// Unlike reading an `Option`, this refuses a key that is left empty.
#[inline(never)]
pub fn next_filled<'de, A: MapAccess<'de>, T: Deserialize<'de>>(
    map: &mut A,
    place: &mut Option<T>,
) -> Result<(), A::Error> {
    map.next_value().map(|value| *place = Some(value))
}

/// Declares a strict mapping whose keys may all be left out, and are then not written back.
macro_rules! mapping {
    ($(#[$doc:meta])* $name:ident {
        $($(#[$key_doc:meta])* $key:ident: $type:ty,)*
    } $(lists {
        $($(#[$list_doc:meta])* $list:ident: $list_type:ty,)*
    })?) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Default, serde::Serialize, schemars::JsonSchema)]
        #[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
        pub struct $name {
            $(
                $(#[$key_doc])*
                #[serde(skip_serializing_if = "Option::is_none")]
                pub $key: Option<$type>,
            )*
            $($(
                $(#[$list_doc])*
                #[serde(skip_serializing_if = "crate::support::io::yaml::values::Collection::is_unset")]
                pub $list: $list_type,
            )*)?
        }

        // The derived reader would take an empty value for none, and is far more code.
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                #[derive(serde::Deserialize)]
                #[serde(field_identifier, rename_all = "kebab-case")]
                #[allow(non_camel_case_types)]
                enum Key { $($(#[$key_doc])* $key,)* $($($(#[$list_doc])* $list,)*)? }
                struct Keys;

                impl<'de> serde::de::Visitor<'de> for Keys {
                    type Value = $name;

                    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                        f.write_str("keys with their values")
                    }

                    fn visit_map<A: serde::de::MapAccess<'de>>(self, mut map: A) -> std::result::Result<$name, A::Error> {
                        let mut read = $name::default();
                        while let Some(key) = map.next_key()? {
                            match key {
                                $(Key::$key => crate::support::io::yaml::values::next_filled(&mut map, &mut read.$key)?,)*
                                $($(Key::$list => crate::support::io::yaml::values::next_value(&mut map, &mut read.$list)?,)*)?
                            }
                        }
                        Ok(read)
                    }
                }

                deserializer.deserialize_struct(stringify!($name), &[], Keys)
            }
        }
    };
}
pub(crate) use mapping;

/// What `mapping!` needs of the values in its `lists`.
pub trait Collection {
    fn is_unset(&self) -> bool;
}

impl<T> Collection for Vec<T> {
    fn is_unset(&self) -> bool {
        self.is_empty()
    }
}

impl<T> Collection for Entries<T> {
    fn is_unset(&self) -> bool {
        self.is_empty()
    }
}

impl Collection for Words {
    fn is_unset(&self) -> bool {
        self.is_empty()
    }
}

/// Refuses a number outside `range`, and NaN.
pub fn in_range<T: PartialOrd + fmt::Display + Copy>(
    source: &Source,
    key: &str,
    number: &At<T>,
    range: std::ops::RangeInclusive<T>,
) -> crate::Result<T> {
    if range.contains(&number.value) {
        return Ok(number.value);
    }
    let remedy = format!("use a value from {} to {}", range.start(), range.end());
    Err(number.error(source, format!("`{key}` cannot be {}", number.value)).remedy(remedy))
}
