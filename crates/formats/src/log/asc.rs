//! Vector's ASC: `1.5 1 123x Rx d 2 11 22`, and lines of `CANFD`.

use super::Line;
use super::fields::{Data, classic, number, remote, seconds};
use crate::traffic::{BusError, Entry, Seen};
use canlab_core::can::{Frame, Id};
use std::str::SplitAsciiWhitespace as Words;

/// In the flags of a `CANFD` line, which may also hold a classic frame.
pub(super) const FD_FLAG: u32 = 0x1000;
const REMOTE_FLAG: u32 = 0x10;
const HEADINGS: [&str; 7] = [
    "//",
    "date ",
    "base ",
    "internal events",
    "no internal events",
    "begin triggerblock",
    "end triggerblock",
];

#[derive(Default)]
pub(super) struct Asc {
    is_decimal: bool,
    /// The time so far, if each line gives only that since the one before.
    elapsed: Option<u64>,
}

impl Asc {
    pub(super) fn recognises<'a>(mut lines: impl Iterator<Item = &'a str>) -> bool {
        lines.any(|line| {
            line.starts_with("base hex")
                || line.starts_with("base dec")
                || matches!(Self::default().read(line), Some(Line::Entry(_)))
        })
    }

    pub(super) fn read<'a>(&mut self, line: &'a str) -> Option<Line<'a>> {
        let mut words = line.split_ascii_whitespace();
        let Some(mut time) = seconds(words.next()?) else {
            let lower = line.to_lowercase();
            if lower.starts_with("base ") {
                *self = Self {
                    is_decimal: lower.contains("dec"),
                    elapsed: lower.contains("relative").then_some(0),
                };
            }
            return HEADINGS.iter().any(|start| lower.starts_with(start)).then_some(Line::Layout);
        };
        if let Some(elapsed) = &mut self.elapsed {
            *elapsed = elapsed.saturating_add(time);
            time = *elapsed;
        }
        let second = words.next()?;
        let (bus, is_fd_line) =
            if second == "CANFD" { (words.next()?, true) } else { (second, false) };
        let ahead = |count: usize| words.clone().nth(count);
        let what = match ahead(usize::from(!is_fd_line)) {
            _ if second == "Start" => return Some(Line::Layout),
            _ if number(bus, 10).is_none() => return Some(Line::Event),
            _ if ahead(usize::from(is_fd_line)) == Some("ErrorFrame") => {
                Seen::Error(BusError::Unknown)
            }
            Some("Rx" | "Tx") if is_fd_line => Seen::Frame(self.fd_line(words)?),
            Some("Rx" | "Tx") => Seen::Frame(self.classic_line(words)?),
            Some("R" | "T") | None => return None,
            Some(_) => return Some(Line::Event),
        };
        Some(Line::Entry(Entry { time: Some(time), bus, what }))
    }

    fn radix(&self) -> u32 {
        if self.is_decimal { 10 } else { 16 }
    }

    fn classic_line(&self, mut words: Words<'_>) -> Option<Frame> {
        // With a database, a name stands there, and the identifier comes at the end, in decimal.
        let at_end = words.clone().skip_while(|&word| word != "ID");
        let id = identifier(words.next()?, self.radix())
            .or_else(|| identifier(at_end.clone().nth(2)?, 10))?;
        let (kind, dlc) = (words.nth(1)?, words.next().and_then(|dlc| number(dlc, self.radix())));
        match kind {
            "r" => remote(id, dlc.unwrap_or(0)),
            "d" => classic(id, dlc?, &mut words, self.radix()),
            _ => None,
        }
    }

    fn fd_line(&self, mut words: Words<'_>) -> Option<Frame> {
        let id = identifier(words.nth(1)?, self.radix())?;
        let brs = words.by_ref().take(2).find(|&word| word == "0" || word == "1")? == "1";
        let (esi, dlc, length) = (
            words.next()? == "1",
            number(words.next()?, self.radix())?,
            number(words.next()?, 10)? as usize,
        );
        let flags =
            words.clone().nth(length + 2).and_then(|flags| number(flags, 16)).unwrap_or(FD_FLAG);
        // Some converters leave the flag out.
        let flags = if length > 8 || brs { flags | FD_FLAG } else { flags };
        match (flags & FD_FLAG, flags & REMOTE_FLAG) {
            (0, 0) => classic(id, dlc, &mut words, self.radix()),
            (0, _) => remote(id, dlc),
            _ => {
                Frame::fd(id, Data::read(&mut words, length, self.radix())?.bytes(), brs, esi).ok()
            }
        }
    }
}

fn identifier(word: &str, radix: u32) -> Option<Id> {
    let digits = word.trim_end_matches(['x', 'X']);
    Id::new(number(digits, radix)?, digits.len() < word.len()).ok()
}
