//! Numbers that a user may choose only from a range.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::{Error, Result};

fn remedy(range: &RangeInclusive<impl Display>) -> String {
    format!("give a number from {} to {}", range.start(), range.end())
}

/// Reads a flag's value.
pub fn parser<T>(
    range: RangeInclusive<T>,
) -> impl Fn(&str) -> std::result::Result<T, String> + Clone
where
    T: FromStr + PartialOrd + Display + Clone,
{
    move |text| {
        text.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| remedy(&range))
    }
}

/// Checks a value that was set in code.
pub fn check<T: PartialOrd + Display>(
    name: &str,
    value: Option<T>,
    range: RangeInclusive<T>,
) -> Result<()> {
    match value.filter(|value| !range.contains(value)) {
        Some(value) => {
            Err(Error::option(format!("{name} cannot be {value}")).remedy(remedy(&range)))
        }
        None => Ok(()),
    }
}
