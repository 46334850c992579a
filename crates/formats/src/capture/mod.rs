//! Logic-analyser captures, as the moments at which their channels change.

mod detect;
mod receiver;
mod sigrok;
mod vcd;

use crate::Problem;
pub use detect::{Wanted, detect};
pub use receiver::{Attempt, Line, Receiver, SampledBit};
pub use sigrok::Sigrok;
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
    /// Whether it ended before it should have.
    fn is_cut_off(&self) -> bool;
}
