//! What logs and captures both come down to.

use crate::Problem;
use crate::log::Tally;
use canlab_core::can::{ErrorKind, Frame};

pub const NANOS_PER_SECOND: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BusError {
    Protocol(ErrorKind),
    Overload,
    BusOff,
    /// The file does not say which.
    Unknown,
}

impl BusError {
    pub fn name(self) -> &'static str {
        match self {
            Self::Protocol(kind) => kind.name(),
            Self::Overload => "overload",
            Self::BusOff => "bus_off",
            Self::Unknown => "unknown",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seen {
    Frame(Frame),
    Error(BusError),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry<'a> {
    /// In nanoseconds, from whatever the file counts from.
    pub time: Option<u64>,
    /// The file's name for the bus; it may be empty.
    pub bus: &'a str,
    pub what: Seen,
}

/// Something to know of a file that was read or written all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caveat {
    /// With the format's name.
    Unreadable(Tally, &'static str),
    Events(Tally),
    CutInLine(usize),
    CutOff,
    EndsInFrame,
    Coarse,
    FlagsLost(u64),
    ErrorsLost(u64),
    Delayed(u64),
}

impl From<Caveat> for Problem {
    fn from(caveat: Caveat) -> Self {
        let counted = |Tally { count, first_line }, what: &str| {
            Self::at(first_line, format!("{what}, of which this is the first: {count}"))
        };
        match caveat {
            Caveat::Unreadable(lines, format) => {
                counted(lines, &format!("lines that are not {format} were skipped"))
            }
            Caveat::Events(lines) => {
                counted(lines, "lines of status and other events were left out")
            }
            Caveat::CutInLine(line) => {
                Self::at(line, "the file seems to be cut off within this line")
            }
            Caveat::CutOff => Self::new("the file is cut off, and this is what it holds"),
            Caveat::EndsInFrame => Self::new("the capture ends within a frame, which is left out"),
            Caveat::Coarse => Self::new(
                "with fewer than 4 samples a bit, an error may be the analyser's and not the bus's",
            ),
            Caveat::FlagsLost(count) => {
                Self::new(format!("FD frames whose flags the CSV cannot hold: {count}"))
            }
            Caveat::ErrorsLost(count) => {
                Self::new(format!("errors that the VCD leaves out: {count}"))
            }
            Caveat::Delayed(count) => {
                Self::new(format!("frames that had to wait for the one before: {count}"))
            }
        }
    }
}
