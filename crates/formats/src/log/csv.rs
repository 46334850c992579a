//! SavvyCAN's CSV and python-can's, also as a spreadsheet saves them again. No cell of theirs holds a line's end.

use super::fields::{Data, fixed_point, number, remote, seconds};
use super::{Line, candump};
use crate::traffic::{Entry, Seen};
use base64::prelude::{BASE64_STANDARD, Engine};
use canlab_core::can::{Frame, Id};

pub(super) const PYTHON_CAN: [&str; 7] =
    ["timestamp", "arbitration_id", "extended", "remote", "error", "dlc", "data"];
const SAVVY_CAN: [&str; 6] = ["time stamp", "id", "extended", "bus", "len", "d1"];

pub(super) struct Csv {
    separator: char,
    is_savvy: bool,
    /// Where each of its dialect's columns is.
    places: Vec<usize>,
    has_begun: bool,
}

fn cells(line: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    let ends_cell = move |character: char| {
        is_quoted ^= character == '"';
        character == separator && !is_quoted
    };
    line.split(ends_cell).map(|cell| cell.trim_matches(['"', ' ']))
}

fn truth(cell: &str) -> Option<bool> {
    let is_among = |words: [&str; 4]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    is_among(["1", "true", "vrai", "wahr"])
        .then_some(true)
        .or_else(|| is_among(["0", "false", "faux", "falsch"]).then_some(false))
}

impl Csv {
    pub(super) fn of_header(line: &str) -> Option<Self> {
        let separator = [';', '\t', ','].into_iter().find(|&separator| line.contains(separator))?;
        let places = |names: &[&str]| {
            names
                .iter()
                .map(|name| cells(line, separator).position(|cell| cell.eq_ignore_ascii_case(name)))
                .collect::<Option<Vec<_>>>()
        };
        let (is_savvy, places) = places(&SAVVY_CAN)
            .map(|places| (true, places))
            .or_else(|| Some((false, places(&PYTHON_CAN)?)))?;
        let place_of = |byte: usize| {
            cells(line, separator).position(|cell| cell.eq_ignore_ascii_case(&format!("d{byte}")))
        };
        let places = places.into_iter().chain((2..=64).map_while(place_of)).collect();
        Some(Self { separator, is_savvy, places, has_begun: false })
    }

    pub(super) fn name(&self) -> &'static str {
        if self.is_savvy { "SavvyCAN CSV" } else { "python-can CSV" }
    }

    pub(super) fn read<'a>(&mut self, line: &'a str) -> Option<Line<'a>> {
        let cells: Vec<&str> = cells(line, self.separator).collect();
        let entry = || if self.is_savvy { self.savvy(&cells) } else { self.python(&cells) };
        if let Some(entry) = self.has_begun.then(entry).flatten() {
            return Some(Line::Entry(entry));
        }
        // A title may stand above the header, and the header may come again.
        let is_header = Self::of_header(line).is_some();
        let is_layout = is_header || !self.has_begun || cells.iter().all(|cell| cell.is_empty());
        self.has_begun |= is_header;
        is_layout.then_some(Line::Layout)
    }

    fn savvy<'a>(&self, cells: &[&'a str]) -> Option<Entry<'a>> {
        let cell = |column: usize| cells.get(self.places[column]).copied();
        let id = Id::new(number(cell(1)?.trim_start_matches("0x"), 16)?, truth(cell(2)?)?).ok()?;
        // The header stops at D8, even above an FD frame.
        let data_places = self.places[5..].iter().copied().chain(self.places.last()? + 1..);
        let data = Data::read(
            &mut data_places.map_while(|place| cells.get(place).copied()),
            number(cell(4)?, 10)? as usize,
            16,
        )?;
        Some(Entry {
            time: Some(fixed_point(cell(0)?, 3)?),
            bus: cell(3)?,
            what: by_length(id, data.bytes())?,
        })
    }

    fn python<'a>(&self, cells: &[&'a str]) -> Option<Entry<'a>> {
        let cell = |column: usize| cells.get(self.places[column]).copied();
        let (value, dlc) = (number(cell(1)?.trim_start_matches("0x"), 16)?, number(cell(5)?, 10)?);
        let data = BASE64_STANDARD.decode(cell(6).unwrap_or_default()).ok()?;
        let id = Id::new(value, truth(cell(2)?)?).ok();
        let what = match (truth(cell(4)?)?, truth(cell(3)?)?, data.len()) {
            (true, ..) => candump::error(value, &data),
            (_, true, _) => Seen::Frame(remote(id?, dlc)?),
            (.., 8) if dlc > 8 => {
                Seen::Frame(Frame::new(id?, &data).ok()?.with_long_dlc(dlc.try_into().ok()?).ok()?)
            }
            (.., length) => by_length(id?, &data).filter(|_| length == dlc as usize)?,
        };
        Some(Entry { time: Some(seconds(cell(0)?)?), bus: "", what })
    }
}

/// Neither format marks an FD frame: only more than 8 bytes show it.
fn by_length(id: Id, data: &[u8]) -> Option<Seen> {
    Frame::new(id, data).or_else(|_| Frame::fd(id, data, false, false)).ok().map(Seen::Frame)
}
