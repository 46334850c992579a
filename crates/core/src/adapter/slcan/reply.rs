//! What an adapter says.

use super::{Line, MAX_LINE, hex, parse_frame};
use crate::adapter::Health;
use crate::can::{ErrorKind, ErrorState, Frame};
use core::fmt::Write;

/// The letters of an error line, which Linux also reads.
const ERROR_LETTERS: [(u8, ErrorKind); 6] = [
    (b'a', ErrorKind::Ack),
    (b'b', ErrorKind::Bit),
    (b'B', ErrorKind::Bit),
    (b'c', ErrorKind::Crc),
    (b'f', ErrorKind::Form),
    (b's', ErrorKind::Stuff),
];

/// One line from an adapter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reply {
    /// A command was obeyed.
    Done,
    /// It was not.
    Refused,
    /// A frame was taken, to be sent.
    Taken,
    /// A frame of the bus, with its time in milliseconds of a minute if it has one.
    Received(Frame, Option<u16>),
    /// The answer to `F`: Lawicel's status flags.
    Status(u8),
    /// The answer to `V` in Lawicel's form.
    Version,
    /// A change of the controller's state.
    Health(Health),
    /// An error on the bus.
    Error(ErrorKind),
    /// The adapter has lost frames.
    Overrun,
    /// Anything else: a version in words, or a damaged line.
    Other,
}

impl Reply {
    fn parse(line: &[u8]) -> Option<Self> {
        let decimal =
            |digits: &[u8]| Some(str::from_utf8(digits).ok()?.parse::<u16>().ok()?.min(255) as u8);
        Some(match line {
            [] => Self::Done,
            [b'z' | b'Z'] => Self::Taken,
            [b'F', digits @ ..] if digits.len() == 2 => Self::Status(hex(digits)? as u8),
            [b'V', digits @ ..] if digits.len() == 4 => hex(digits).map(|_| Self::Version)?,
            [b's', state, counters @ ..] if counters.len() == 6 => {
                let states = [
                    ErrorState::Active,
                    ErrorState::Active,
                    ErrorState::Passive,
                    ErrorState::BusOff,
                ];
                let state = states[b"awpb".iter().position(|letter| letter == state)?];
                Self::Health(Health {
                    state,
                    rec: decimal(&counters[..3])?,
                    tec: decimal(&counters[3..])?,
                })
            }
            [b'e', count, letters @ ..]
                if usize::from(count.wrapping_sub(b'0')) == letters.len() =>
            {
                let kind = ERROR_LETTERS.iter().find(|(letter, _)| letters.contains(letter));
                if letters.contains(&b'o') { Self::Overrun } else { Self::Error(kind?.1) }
            }
            _ => match parse_frame(line) {
                Some(frame) => Self::Received(frame, None),
                None => {
                    let (line, time) = line.split_at(line.len().checked_sub(4)?);
                    Self::Received(
                        parse_frame(line)?,
                        Some(hex(time).filter(|&time| time < 60_000)? as u16),
                    )
                }
            },
        })
    }
}

/// The line by which an adapter reports an error.
pub fn error_line(kind: ErrorKind) -> Line {
    let letter =
        ERROR_LETTERS.iter().find(|(_, own)| *own == kind).map(|&(letter, _)| char::from(letter));
    "e1".chars().chain(letter).chain(['\r']).collect()
}

/// The line by which an adapter reports its state.
pub fn health_line(health @ Health { state, tec, rec }: Health) -> Line {
    let letter = match state {
        ErrorState::Active if health.warns() => 'w',
        ErrorState::Active => 'a',
        ErrorState::Passive => 'p',
        ErrorState::BusOff => 'b',
    };
    let mut line = Line::new();
    let written = write!(line, "s{letter}{rec:03}{tec:03}\r");
    debug_assert!(written.is_ok(), "it is short");
    line
}

/// Cuts an adapter's bytes into replies, wherever they were cut on their way.
#[derive(Clone, Debug, Default)]
pub(super) struct ReplyReader {
    line: heapless::Vec<u8, MAX_LINE>,
    is_too_long: bool,
}

impl ReplyReader {
    /// Gives a reply at its last byte.
    pub(super) fn push(&mut self, byte: u8) -> Option<Reply> {
        match byte {
            // It stands alone, and may come in the middle of a frame's line.
            0x07 => Some(Reply::Refused),
            b'\n' => None,
            b'\r' => {
                let Self { line, is_too_long } = core::mem::take(self);
                Some(Reply::parse(&line).filter(|_| !is_too_long).unwrap_or(Reply::Other))
            }
            _ => {
                self.is_too_long |= self.line.push(byte).is_err();
                None
            }
        }
    }
}
