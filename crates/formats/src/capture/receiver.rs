//! The engine's own controller, listening to a captured line: it samples each bit and follows each falling edge.

use super::Change;
use crate::traffic::{BusError, Seen};
use canlab_core::can::{Controller, ErrorKind, Event, Field, Level, MAX_FRAME_BITS, Mode, Place};
use std::collections::VecDeque;

/// A capture does not say where its nodes sample. That matters where the rate switches, and when there are few
/// samples a bit; a frame that fails there is read again with each of these.
const SAMPLE_POINTS: [f64; 6] = [0.7, 0.8, 0.875, 0.75, 0.6, 0.45];
const FEW_TICKS_A_BIT: f64 = 8.0;
const DATA_SAMPLE_POINT: f64 = 0.7;
const DATA_RATES: [f64; 9] = [2e6, 4e6, 5e6, 8e6, 1e6, 2.5e6, 10e6, 3e6, 5e5];
/// A frame may start in the third bit of the intermission, after 10 recessive ones.
const IDLE_BITS: f64 = 9.5;

/// Where CAN is in a capture, and how fast.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub channel: usize,
    /// Whether it is high when dominant, as CAN_H is.
    pub is_inverted: bool,
    pub bitrate: f64,
    /// `None` until a frame has shown it.
    pub data_bitrate: Option<f64>,
}

impl Line {
    pub(super) fn level(&self, change: &Change) -> Level {
        Level::from_bit((change.levels >> self.channel & 1 == 1) != self.is_inverted)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampledBit {
    /// In ticks from the start of the frame, as is the next.
    pub starts_at: f64,
    pub sampled_at: f64,
    pub level: Level,
    /// As a receiver names it at that moment.
    pub place: Place,
}

/// A frame, or as much of one as went by before its error.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub tick: u64,
    pub what: Seen,
    pub bits: Vec<SampledBit>,
    pub timing: Timing,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Timing {
    sample_point: f64,
    data_bitrate: f64,
}

#[derive(Default)]
struct Reading {
    /// `None` for a spike that starts no frame, and for a frame that the capture ends in.
    what: Option<Seen>,
    bits: Vec<SampledBit>,
    has_switched: bool,
    timing: Timing,
}

pub struct Receiver {
    line: Line,
    finds_data_bitrate: bool,
    ticks_per_second: f64,
    sample_point: f64,
    /// From a falling one on, in turn falling and rising.
    edges: VecDeque<u64>,
    /// `None` until the line has first been recessive.
    level: Option<Level>,
    quiet_since: u64,
    /// The end of the last frame, if nothing has happened since.
    frame_end: Option<u64>,
    ends_in_frame: bool,
}

impl Receiver {
    pub fn new(line: Line, ticks_per_second: f64) -> Self {
        let finds_data_bitrate = line.data_bitrate.is_none();
        Self {
            line,
            finds_data_bitrate,
            ticks_per_second,
            sample_point: SAMPLE_POINTS[0],
            edges: VecDeque::new(),
            level: None,
            quiet_since: 0,
            frame_end: None,
            ends_in_frame: false,
        }
    }

    /// With the data rate, if it has found one.
    pub fn line(&self) -> Line {
        self.line
    }

    /// Whether the capture stopped before a frame had ended.
    pub fn ends_in_frame(&self) -> bool {
        self.ends_in_frame
    }

    /// The bits of an [`Attempt`] again, from the edges that begin with it.
    pub fn read_again(
        line: Line,
        ticks_per_second: f64,
        timing: Timing,
        edges: &[u64],
        end: u64,
    ) -> Vec<SampledBit> {
        Self { edges: edges.to_vec().into(), ..Self::new(line, ticks_per_second) }
            .read(timing, end)
            .bits
    }

    fn bit_ticks(&self) -> f64 {
        self.ticks_per_second / self.line.bitrate
    }

    /// The capture has been read up to `tick`. A frame is given once the longest could have ended, or at the last.
    pub fn feed(
        &mut self,
        changes: &[Change],
        tick: u64,
        is_last: bool,
        sink: &mut impl FnMut(Attempt),
    ) {
        for change in changes {
            let level = self.line.level(change);
            match self.level {
                None if level == Level::Dominant => continue,
                None => self.quiet_since = change.tick,
                Some(before) => self.edges.extend((level != before).then_some(change.tick)),
            }
            self.level = Some(level);
        }
        let longest = 1.2 * MAX_FRAME_BITS as f64 * self.bit_ticks();
        while let Some(&start) = self.edges.front().filter(|&&start| {
            is_last || self.edges.len() > 1 && tick.saturating_sub(start) as f64 > longest
        }) {
            let was_idle = (start - self.quiet_since) as f64 >= IDLE_BITS * self.bit_ticks();
            let Reading { what, bits, timing, .. } = self.best_reading(tick, was_idle);
            let end = start.saturating_add(bits.last().map_or(0.0, |bit| bit.sampled_at) as u64);
            // What follows an error up to the next idle bus is its flags, or the rest of its frame.
            let (what, bits, end) = match what {
                Some(Seen::Frame(_)) => (what, bits, end),
                _ if bits.len() <= 1 => (None, Vec::new(), start),
                _ if was_idle => (what, bits, end),
                _ => (self.frame_end.map(|_| Seen::Error(BusError::Overload)), Vec::new(), start),
            };
            self.ends_in_frame |= what.is_none() && bits.len() > 1;
            let is_spike = what.is_none() && was_idle;
            self.frame_end = matches!(what, Some(Seen::Frame(_))).then_some(end);
            what.into_iter()
                .zip([bits])
                .for_each(|(what, bits)| sink(Attempt { tick: start, what, bits, timing }));
            while self.edges.front().is_some_and(|&fall| fall <= end) {
                self.edges.pop_front();
                match self.edges.pop_front() {
                    Some(rise) if !is_spike => self.quiet_since = rise,
                    Some(_) => {}
                    None => self.level = None,
                }
            }
        }
    }

    fn best_reading(&mut self, end: u64, tries_hard: bool) -> Reading {
        let usual = Timing {
            sample_point: self.sample_point,
            data_bitrate: self.line.data_bitrate.unwrap_or(DATA_RATES[0]),
        };
        let first = self.read(usual, end);
        let is_frame = |reading: &Reading| matches!(reading.what, Some(Seen::Frame(_)));
        let is_doubtful = tries_hard
            && !is_frame(&first)
            && (first.has_switched || self.bit_ticks() < FEW_TICKS_A_BIT);
        let rates =
            if first.has_switched && self.finds_data_bitrate { &DATA_RATES[..] } else { &[] };
        let rates = [usual.data_bitrate]
            .into_iter()
            .chain(rates.iter().copied())
            .chain(rates.first().map(|_| self.line.bitrate));
        let others = rates.flat_map(|data_bitrate| {
            SAMPLE_POINTS.map(|sample_point| Timing { sample_point, data_bitrate })
        });
        let better = others
            .filter(|&timing| is_doubtful && timing != usual)
            .map(|timing| (timing, self.read(timing, end)))
            .find(|(_, reading)| is_frame(reading));
        let (timing, reading) = better.unwrap_or((usual, first));
        self.sample_point = timing.sample_point;
        if reading.has_switched && is_frame(&reading) {
            self.line.data_bitrate = Some(timing.data_bitrate);
        }
        reading
    }

    /// From the first edge, to the end of its frame or the first error. The capture ends at `end`.
    fn read(&self, timing: Timing, end: u64) -> Reading {
        let (mut controller, mut reading) =
            (Controller::new(Mode::ListenOnly), Reading { timing, ..Reading::default() });
        let from_start = |tick: u64| tick.saturating_sub(self.edges[0]) as f64;
        let (mut bit_start, mut passed, mut level, mut is_acknowledged) =
            (0.0, 1, Level::Recessive, false);
        let pace = |is_fast: bool, field: Field| match field {
            _ if is_fast => (self.ticks_per_second / timing.data_bitrate, DATA_SAMPLE_POINT),
            // Other nodes drive the ACK, which comes late whatever the sender's timing.
            Field::AckSlot | Field::AckDelimiter => {
                (self.bit_ticks(), timing.sample_point.max(SAMPLE_POINTS[0]))
            }
            _ => (self.bit_ticks(), timing.sample_point),
        };
        while reading.what.is_none() {
            controller.drive();
            let place = controller.place();
            let (bit, sample_point) = pace(controller.in_data_phase(), place.field);
            let mut may_follow = level == Level::Recessive && !reading.bits.is_empty();
            while let Some(edge) = self
                .edges
                .get(passed)
                .map(|&edge| from_start(edge))
                .filter(|&edge| edge <= bit_start + sample_point * bit)
            {
                // As in a controller: only the first falling edge after a recessive sample.
                if passed % 2 == 0 && std::mem::take(&mut may_follow) {
                    bit_start = edge;
                }
                passed += 1;
            }
            let sampled_at = bit_start + sample_point * bit;
            level = Level::from_bit(passed % 2 == 0);
            // An analyser that stops at its last edge has still shown the whole frame.
            if sampled_at > from_start(end) && !(is_acknowledged && level == Level::Recessive) {
                break;
            }
            let place = if reading.bits.is_empty() { Place::new(Field::Sof, 0) } else { place };
            reading.bits.push(SampledBit { starts_at: bit_start, sampled_at, level, place });
            is_acknowledged |= place.field == Field::AckSlot && level == Level::Dominant;
            reading.what = match controller.sample(level) {
                Some(Event::Received(frame)) => Some(Seen::Frame(frame)),
                // A receiver sees only the flag with which the transmitter answers the silence.
                Some(Event::Error(ErrorKind::Form))
                    if !is_acknowledged && matches!(place.field, Field::AckDelimiter) =>
                {
                    Some(Seen::Error(BusError::Protocol(ErrorKind::Ack)))
                }
                Some(Event::Error(kind)) => Some(Seen::Error(BusError::Protocol(kind))),
                _ if controller.is_at_rest() => break,
                _ => None,
            };
            reading.has_switched |= controller.in_data_phase();
            let (bit, sample_point) = pace(controller.in_data_phase(), place.field);
            bit_start = sampled_at + (1.0 - sample_point) * bit;
        }
        reading
    }
}
