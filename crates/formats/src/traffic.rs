//! What logs and captures both come down to.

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
