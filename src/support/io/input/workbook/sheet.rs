//! The cells of a sheet, as text.

use std::fs::File;
use std::io::{BufReader, BufWriter, Seek, Write};

use calamine::{DataRef, ExcelDateTime, Xlsx};

use super::{MAX_BYTES, MAX_PLACE, damaged, too_large};
use crate::support::io::input::Faults;
use crate::{Error, Result};

const SECONDS_A_DAY: f64 = 86_400.0;

pub struct Sheet {
    /// A temporary file.
    pub text: File,
    /// The most filled cells that any row has, without and with the formulas that have no value.
    pub width: usize,
    pub width_with_formulas: usize,
    /// The rows that have such a formula.
    pub uncalculated: Faults,
}

impl Sheet {
    /// In a workbook that `is_uncalculated`, a formula's 0 only stands in for its value.
    pub fn read(
        workbook: &mut Xlsx<BufReader<&File>>,
        title: &str,
        is_uncalculated: bool,
    ) -> Result<Self> {
        let mut cells = workbook.worksheet_cells_reader(title).map_err(damaged)?;
        let mut file = BufWriter::new(tempfile::tempfile().map_err(Error::temporary)?);
        let (mut last, mut bytes, mut uncalculated) = ((0, 0), 0, Faults::default());
        let (mut filled, mut formulas, mut width, mut width_with_formulas) = (0, 0, 0, 0);
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let lacks_value = cell.formula.is_some()
                && (cell.value == DataRef::Empty
                    || is_uncalculated && cell.value == DataRef::Float(0.0));
            let text = if lacks_value { String::new() } else { text_of(&cell.value) };
            if text.is_empty() && !lacks_value {
                continue;
            }
            let place = cell.pos;
            let is_early = width_with_formulas > 0 && place <= last;
            if place.0 >= MAX_PLACE.0 || place.1 >= MAX_PLACE.1 || is_early {
                let row = u64::from(place.0) + 1;
                return Err(damaged(format_args!("a cell of row {row} is out of place")));
            }
            let mut gap = "\n".repeat((place.0 - last.0) as usize);
            if !gap.is_empty() {
                (last.1, filled, formulas) = (0, 0, 0);
            }
            gap += &"\t".repeat((place.1 - last.1) as usize);
            bytes += (gap.len() + text.len()) as u64;
            if bytes > MAX_BYTES {
                return Err(too_large());
            }
            write!(file, "{gap}{text}").map_err(Error::temporary)?;
            last = place;
            if lacks_value && formulas == 0 {
                uncalculated.record(place.0 as usize + 1);
            }
            formulas += usize::from(lacks_value);
            filled += usize::from(!lacks_value);
            width = width.max(filled);
            width_with_formulas = width_with_formulas.max(filled + formulas);
        }
        let mut text = file.into_inner().map_err(|error| Error::temporary(error.into_error()))?;
        text.rewind().map_err(Error::temporary)?;
        Ok(Self { text, width, width_with_formulas, uncalculated })
    }
}

fn text_of(value: &DataRef<'_>) -> String {
    let on_one_line = |text: &str| text.replace(|c: char| c.is_ascii_control(), " ");
    match value {
        DataRef::SharedString(text) => on_one_line(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            on_one_line(text)
        }
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(time) => date_or_time(time),
        DataRef::Error(_) | DataRef::Empty => String::new(),
    }
}

/// A workbook counts time in days.
fn date_or_time(time: &ExcelDateTime) -> String {
    let days = time.as_f64();
    if !(0.0..3e6).contains(&days) {
        return days.to_string();
    }
    if time.is_duration() || days < 1.0 {
        return clock(days);
    }
    let (year, month, day, ..) = time.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    if days.fract() == 0.0 { date } else { format!("{date} {}", clock(days.fract())) }
}

fn clock(days: f64) -> String {
    let total = (days * SECONDS_A_DAY).round() as u64;
    match (total / 3600, total / 60 % 60, total % 60) {
        (hours, minutes, 0) => format!("{hours}:{minutes:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}
