//! A limit on the simulated time that a lesson can spend before the student has done anything.

use canlab_formats::{Bitrate, Time};

/// The cost of a run goes by its bits, whatever their rate.
const BIT_TIMES: u64 = 25_000_000;

pub(crate) struct Allowance {
    bit_times: u64,
}

impl Allowance {
    pub(crate) fn whole() -> Self {
        Self { bit_times: BIT_TIMES }
    }

    /// The error is the cause.
    pub(crate) fn covers(&self, time: Time, bitrate: Bitrate) -> Result<(), String> {
        if bitrate.first_bit_from(time) <= self.bit_times {
            return Ok(());
        }
        Err(format!(
            "the commands of a lesson's blocks may run for {} million bit times in all, which is {} s at this bit rate",
            BIT_TIMES / 1_000_000,
            BIT_TIMES / u64::from(bitrate.bits_per_second())
        ))
    }

    pub(crate) fn spend(&mut self, time: Time, bitrate: Bitrate) -> Result<(), String> {
        let covered = self.covers(time, bitrate);
        self.bit_times = self.bit_times.saturating_sub(bitrate.first_bit_from(time));
        covered
    }
}
