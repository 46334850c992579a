//! A CAN controller, as firmware drives it: a chip's, or a simulated one.

use crate::can::timing::{BitTiming, Limits, MAX_RATE_ERROR, Target};
use crate::can::{Controller, ErrorKind, ErrorState, Frame};

/// What a controller can be set to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abilities {
    /// In hertz.
    pub clock: u32,
    /// For arbitration, and for all of a classic frame.
    pub nominal: Limits,
    /// For the data phase of an FD frame; `None` without FD.
    pub data: Option<Limits>,
}

impl Abilities {
    /// The FDCAN of an STM32 on this clock.
    pub const fn fdcan(clock: u32) -> Self {
        Self {
            clock,
            nominal: Limits {
                brp: 1..=512,
                tseg1: 2..=256,
                tseg2: 2..=128,
                sjw: 128,
                sjw_below_tseg2: false,
            },
            data: Some(Limits {
                brp: 1..=32,
                tseg1: 1..=32,
                tseg2: 1..=16,
                sjw: 16,
                sjw_below_tseg2: false,
            }),
        }
    }
}

/// How a controller joins the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// For arbitration, and for all of a classic frame.
    pub nominal: BitTiming,
    /// With it, it takes FD frames.
    pub data: Option<BitTiming>,
    /// It then drives nothing, not even an ACK.
    pub listen_only: bool,
}

/// A controller's error counters, which stop at 255, and its state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Health {
    /// What follows from the counters.
    pub state: ErrorState,
    /// The transmit error counter.
    pub tec: u8,
    /// The receive error counter.
    pub rec: u8,
}

impl Health {
    /// As after a start.
    pub const SOUND: Self = Self { state: ErrorState::Active, tec: 0, rec: 0 };

    /// Of the engine's own controller.
    pub fn of(controller: &Controller) -> Self {
        Self {
            state: controller.state(),
            tec: controller.tec().min(255) as u8,
            rec: controller.rec().min(255) as u8,
        }
    }

    /// Whether a counter has reached 96, at which controllers warn.
    pub const fn warns(self) -> bool {
        self.tec >= 96 || self.rec >= 96
    }
}

/// What a controller has to tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PortEvent {
    /// Another node's frame.
    Received(Frame),
    /// The frame that it was given has gone out whole, and was acknowledged.
    Sent,
    /// It has found an error on the bus.
    Error(ErrorKind),
    /// It had no room for a frame, or for several.
    Overrun,
}

/// It holds one frame to send at a time, so frames keep their order and it is plain which has gone.
pub trait Port {
    /// Its clock and its limits.
    fn abilities(&self) -> Abilities;

    /// Joins the bus with its counters at 0. After bus-off it stays off until it is started again.
    fn start(&mut self, settings: &Settings);

    /// Leaves the bus, and drops the frame that it holds.
    fn stop(&mut self);

    /// Only after a start or a [`PortEvent::Sent`]. It tries until the frame gets through.
    fn send(&mut self, frame: &Frame);

    /// In the order of the bus.
    fn next_event(&mut self) -> Option<PortEvent>;

    /// As it is now.
    fn health(&self) -> Health;
}

/// The best setting for a rate, with the widest SJW; `None` if none is near enough.
///
/// The prescaler is a multiple of `brp_step`. The sample point is the one that Linux would choose, so that both agree on a bus.
pub fn timing_for(clock: u32, limits: &Limits, brp_step: u32, bitrate: u32) -> Option<BitTiming> {
    let sample_point = match bitrate {
        ..=500_000 => 0.875,
        500_001..=800_000 => 0.8,
        _ => 0.75,
    };
    let target = Target { clock, bitrate, sample_point };
    let fits = |timing: &BitTiming| {
        timing.brp.is_multiple_of(brp_step.max(1)) && target.rate_error(*timing) <= MAX_RATE_ERROR
    };
    target.candidates(limits.clone()).filter(fits).min_by(|a, b| target.rank(a, b))
}
