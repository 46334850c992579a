//! can-utils' `candump`: its log, `(1.5) can0 123#11`, and what it prints, `can0  123   [1]  11`.

use super::Line;
use super::fields::{Data, classic, number, remote, seconds};
use crate::traffic::{BusError, Entry, NANOS_PER_SECOND, Seen};
use canlab_core::can::{ErrorKind, Frame, Id};

/// In the identifier of what SocketCAN reports as an error.
pub(super) const ERROR_FLAG: u32 = 0x2000_0000;

/// For each error, its bit in the identifier, and what then stands in byte 2 and in byte 3, as in `linux/can/error.h`.
pub(super) const ERRORS: [(BusError, u32, u8, u8); 7] = [
    (BusError::BusOff, 0x40, 0, 0),
    (BusError::Protocol(ErrorKind::Ack), 0x20, 0, 0),
    (BusError::Protocol(ErrorKind::Bit), 0x08, 0x01, 0),
    (BusError::Protocol(ErrorKind::Form), 0x08, 0x02, 0),
    (BusError::Protocol(ErrorKind::Stuff), 0x08, 0x04, 0),
    (BusError::Overload, 0x08, 0x20, 0),
    (BusError::Protocol(ErrorKind::Crc), 0x08, 0, 0x08),
];

pub(super) fn error(class: u32, data: &[u8]) -> Seen {
    const EITHER_BIT_ERROR: u8 = 0x18;
    let [kind, place] = [2, 3].map(|index| data.get(index).copied().unwrap_or(0));
    let kind = kind | u8::from(kind & EITHER_BIT_ERROR != 0);
    let found = ERRORS.iter().find(|&&(_, bit, own_kind, own_place)| {
        class & bit != 0 && kind & own_kind == own_kind && [0, place].contains(&own_place)
    });
    Seen::Error(found.map_or(BusError::Unknown, |&(error, ..)| error))
}

#[derive(Default)]
pub(super) struct Candump {
    /// The time so far, if each line gives only that since the one before, as with `-td`.
    elapsed: Option<u64>,
}

impl Candump {
    pub(super) fn of<'a>(lines: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut plain = Self::default();
        let entry = |line| {
            if let Line::Entry(entry) = plain.read(line)? {
                Some((line.contains('['), entry.time))
            } else {
                None
            }
        };
        let entries: Vec<(bool, Option<u64>)> = lines.filter_map(entry).collect();
        // Nothing marks such times, but they go down about as often as up.
        let falls = entries.windows(2).filter(|pair| pair[1].1 < pair[0].1).count();
        let &(is_screen, first) = entries.first()?;
        let is_relative =
            is_screen && first < Some(1000 * NANOS_PER_SECOND) && 5 * falls > entries.len();
        Some(Self { elapsed: is_relative.then_some(0) })
    }

    pub(super) fn read<'a>(&mut self, line: &'a str) -> Option<Line<'a>> {
        let (time, rest) = match line.strip_prefix('(').map(|rest| rest.split_once(')')) {
            Some(parts) => parts.and_then(|(time, rest)| {
                Some((Some(seconds(time).or_else(|| date(time))?), rest))
            })?,
            None => (None, line),
        };
        let mut words = rest.split_ascii_whitespace();
        let (bus, first) = (words.next()?, words.next().unwrap_or_default());
        let what = first
            .split_once('#')
            .map_or_else(|| on_screen(first, words), |(id, data)| in_log(first, id, data));
        let Some(what) = what else {
            // The command itself, or what `-e` says of an error.
            let is_command = line.contains("candump") && time.is_none();
            return (is_command
                || line.starts_with('#')
                || line.ends_with('}')
                || ["bus-", "no-ack", "restarted-"].iter().any(|start| line.starts_with(start)))
            .then_some(Line::Layout);
        };
        let total = |(elapsed, step): (&mut u64, u64)| {
            *elapsed = elapsed.saturating_add(step);
            *elapsed
        };
        Some(Line::Entry(Entry {
            time: self.elapsed.as_mut().zip(time).map(total).or(time),
            bus,
            what,
        }))
    }
}

fn identifier(digits: &str) -> Option<(u32, Option<Id>)> {
    let value = number(digits, 16).filter(|_| matches!(digits.len(), 3 | 8))?;
    Some((value, Id::new(value, digits.len() == 8).ok()))
}

fn in_log(whole: &str, id: &str, data: &str) -> Option<Seen> {
    match (identifier(id)?, Data::of_pairs(data)) {
        ((_, Some(id)), Some(data)) => Frame::new(id, data.bytes()).ok().map(Seen::Frame),
        ((value, None), data) => {
            (value >> 29 == ERROR_FLAG >> 29).then_some(error(value, data?.bytes()))
        }
        _ => whole.parse().ok().map(Seen::Frame),
    }
}

fn on_screen<'a>(
    mut first: &'a str,
    mut words: impl Iterator<Item = &'a str> + Clone,
) -> Option<Seen> {
    let (mut brs, mut esi) = (false, false);
    // With `-x`.
    if matches!(first, "RX" | "TX") {
        (brs, esi, first) = (words.next()? == "B", words.next()? == "E", words.next()?);
    }
    let ((value, id), size) = (identifier(first)?, words.next()?);
    let digits = size.strip_prefix(['[', '{'])?.strip_suffix([']', '}'])?;
    let length = number(digits, if size.starts_with('{') { 16 } else { 10 })?;
    let frame = match id {
        None if value >> 29 == ERROR_FLAG >> 29 => {
            return Some(error(value, Data::read(&mut words, length as usize, 16)?.bytes()));
        }
        id if words.clone().next() == Some("remote") => remote(id?, length),
        // Only an FD frame has two digits of length.
        id if digits.len() == 2 => {
            Frame::fd(id?, Data::read(&mut words, length as usize, 16)?.bytes(), brs, esi).ok()
        }
        id => classic(id?, length, &mut words, 16),
    };
    frame.map(Seen::Frame)
}

/// `2030-06-21 14:30:00.5`, as with `-tA`. It has no zone, and is taken as UTC.
fn date(text: &str) -> Option<u64> {
    let parts: Vec<&str> = text.split(['-', ' ', ':']).collect();
    let [year, month, day, hour, minute, second] = parts[..] else { return None };
    let [year, month, day, hour, minute] =
        [year, month, day, hour, minute].map(|part| part.parse::<u16>().ok().map(u64::from));
    // From March, so that a leap day comes last.
    let (year, month) = (year?.checked_sub(u64::from(month? <= 2))?, (month? + 9) % 12);
    let days = (365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day?)
        .checked_sub(719_469)?;
    (((24 * days + hour?) * 60 + minute?) * 60)
        .checked_mul(NANOS_PER_SECOND)?
        .checked_add(seconds(second)?)
}
