//! Logic-analyser captures, as the moments at which their channels change.

mod decoder;
mod detect;
mod probe;
mod receiver;
mod sigrok;
mod vcd;

use crate::Problem;
use crate::sniff::{Format, HEAD_BYTES, format_of};
pub use decoder::{Decoder, Findings};
pub use detect::Wanted;
pub use probe::Probe;
use receiver::{Attempt, Receiver};
pub use receiver::{Line, SampledBit};
pub use sigrok::Sigrok;
use std::io::Cursor;
pub use vcd::Vcd;

/// From `tick` on, channel `n` has the level of bit `n`. The first gives the levels at the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    pub tick: u64,
    pub levels: u64,
}

pub trait Capture {
    /// Up to 64; one that was not recorded has no name.
    fn channels(&self) -> &[String];
    fn ticks_per_second(&self) -> f64;
    /// Adds some more changes. Gives `false` once there are no more.
    fn read_more(&mut self, changes: &mut Vec<Change>) -> Result<bool, Problem>;
    /// How far it has been read.
    fn tick(&self) -> u64;
    /// From 0 to 1; 0 if its length is not known.
    fn share_read(&self) -> f64;
    /// Whether it ended before it should have.
    fn is_cut_off(&self) -> bool;
}

/// A capture that is all in memory.
pub fn open(bytes: Vec<u8>) -> Result<Box<dyn Capture>, Problem> {
    Ok(match format_of(&bytes[..bytes.len().min(HEAD_BYTES)])? {
        Format::Sigrok => Box::new(Sigrok::open(Cursor::new(bytes))?),
        _ => {
            let lines = memchr::memchr_iter(b'\n', &bytes).count();
            Box::new(Vcd::open(Cursor::new(bytes))?.of_lines(lines as u64))
        }
    })
}
