//! A pair for each unit of TMX, XLIFF or PO.

use std::collections::VecDeque;

use super::{Format, Found};
use crate::support::io::input::MAX_LINE_BYTES;
use crate::support::io::resources::Resources;
use crate::text::corpus::Details;
use crate::text::exchange::{Chooser, Unit, UnitReader};
use crate::text::language::{Codes, Columns};
use crate::{Error, Result};

/// How far to look for a unit that settles the languages.
const MAX_UNITS_AHEAD: usize = 1000;

pub struct Memory {
    units: Box<dyn UnitReader>,
    chooser: Chooser,
    /// The units that were read to find the languages.
    ahead: VecDeque<Unit>,
    is_over: bool,
    id: Option<String>,
}

impl Memory {
    pub fn new(
        mut units: Box<dyn UnitReader>,
        wanted: Option<&Columns>,
        resources: &Resources,
    ) -> Result<Self> {
        let codes = Codes::of(resources)?;
        let (mut chooser, mut ahead, mut bytes) =
            (wanted.map(|languages| Chooser::asked(languages, codes)), VecDeque::new(), 0);
        while chooser.is_none() && ahead.len() < MAX_UNITS_AHEAD && bytes < MAX_LINE_BYTES {
            let Some(unit) = units.next_unit()? else { break };
            bytes += unit
                .texts
                .iter()
                .map(|(code, text)| size_of::<[String; 2]>() + code.len() + text.len())
                .sum::<usize>();
            chooser = Chooser::of_unit(&unit, units.source_language(), codes);
            if let Some(chooser) = &chooser {
                chooser.announce(units.lines().name());
            }
            ahead.push_back(unit);
        }
        let chooser = chooser.ok_or_else(|| {
            Error::new("found no unit with two languages")
                .in_file(units.lines().name())
                .remedy("export both languages, or name them with --pair")
        })?;
        Ok(Self { units, chooser, ahead, is_over: false, id: None })
    }
}

impl Format for Memory {
    fn name(&self) -> &str {
        self.units.lines().name()
    }

    /// A language that a unit lacks is an empty side.
    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        let unit = match self.ahead.pop_front() {
            Some(unit) => Some(unit),
            None => self.units.next_unit()?,
        };
        let Some(mut unit) = unit else {
            if !std::mem::replace(&mut self.is_over, true) {
                self.chooser.report_variants(self.name());
            }
            return if self.chooser.has_matched {
                Ok(None)
            } else {
                Err(self.chooser.no_match(self.name()))
            };
        };
        self.id = unit.id.take();
        let places = self.chooser.choose(&unit);
        *pair =
            places.map(|at| at.map_or(String::new(), |at| std::mem::take(&mut unit.texts[at].1)));
        Ok(Some(Found::Pair))
    }

    fn take_details(&mut self) -> Details {
        Details::with_id(self.id.take())
    }

    fn may_block(&self) -> bool {
        self.ahead.is_empty() && self.units.lines().may_block()
    }

    fn has_a_pair_a_line(&self) -> bool {
        false
    }

    fn languages(&self) -> Option<Columns> {
        self.chooser.languages()
    }
}
