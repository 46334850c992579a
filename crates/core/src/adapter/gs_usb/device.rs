//! The adapter's end: one channel, between a USB stack and a [`Port`].

use super::{Bytes, Content, MAX_PACKET, Packet, bytes_of, feature, request, words};
use crate::adapter::{Abilities, ErrorFrame, Health, Port, PortEvent, Settings};
use crate::can::timing::{BitTiming, Limits, Segments};
use crate::can::{ErrorState, Frame};
use heapless::Deque;

/// More than Linux has echo IDs.
const MOST_WAITING: usize = 16;
/// A packet is queued behind its length.
const LONGEST_QUEUED: usize = 1 + MAX_PACKET;

/// A control request is unknown, or cannot be obeyed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stall;

/// It has `BYTES` for what waits to go to the host; a classic frame takes 25.
///
/// Frames, echoes and errors share that one queue, so the host gets them in the order of the bus. A frame is
/// echoed only once it has been acknowledged, and an echo is never dropped.
#[derive(Debug)]
pub struct Device<const BYTES: usize> {
    /// They outlast every reset, since hosts do not send them again.
    nominal: Option<BitTiming>,
    data: Option<BitTiming>,
    /// Those that it was started with.
    features: Option<u32>,
    /// Each with its echo ID.
    waiting: Deque<(u32, Frame), MOST_WAITING>,
    /// The port holds the first of those.
    is_sending: bool,
    to_host: Deque<u8, BYTES>,
    has_overflowed: bool,
    /// What the host was last told.
    health: Health,
    is_identifying: bool,
}

impl<const BYTES: usize> Default for Device<BYTES> {
    fn default() -> Self {
        Self::new()
    }
}

fn features_of(abilities: &Abilities) -> u32 {
    let fd = abilities.data.as_ref().map_or(0, |_| feature::FD | feature::FD_LIMITS);
    fd | feature::LISTEN_ONLY
        | feature::TIMESTAMPS
        | feature::IDENTIFY
        | feature::BUS_ERRORS
        | feature::STATE
}

fn limit_words(Limits { brp, tseg1, tseg2, sjw, .. }: &Limits) -> [u32; 8] {
    let [a, b, c, d, sjw] =
        [*tseg1.start(), *tseg1.end(), *tseg2.start(), *tseg2.end(), *sjw].map(u32::from);
    [a, b, c, d, sjw, *brp.start(), *brp.end(), 1]
}

fn timing(data: &[u8], clock: u32, limits: &Limits) -> Option<BitTiming> {
    let [propagation, phase1, tseg2, sjw, brp] = words(data)?;
    let [tseg1, tseg2, sjw] = [propagation.checked_add(phase1)?, tseg2, sjw]
        .map(|quanta| u16::try_from(quanta).unwrap_or(0));
    let fits = limits.tseg1.contains(&tseg1)
        && limits.tseg2.contains(&tseg2)
        && (1..=limits.sjw).contains(&sjw)
        && limits.brp.contains(&brp);
    fits.then_some(BitTiming { clock, brp, segments: Segments { tseg1, tseg2, sjw } })
}

impl<const BYTES: usize> Device<BYTES> {
    /// Off the bus, with no bit timing.
    pub const fn new() -> Self {
        Self {
            nominal: None,
            data: None,
            features: None,
            waiting: Deque::new(),
            is_sending: false,
            to_host: Deque::new(),
            has_overflowed: false,
            health: Health::SOUND,
            is_identifying: false,
        }
    }

    /// Whether it is on the bus.
    pub fn is_started(&self) -> bool {
        self.features.is_some()
    }

    /// Whether the host wants its LEDs to blink.
    pub fn is_identifying(&self) -> bool {
        self.is_identifying
    }

    /// Leaves the bus and empties both queues: for a USB reset or a suspend too.
    pub fn stop(&mut self, port: &mut impl Port) {
        port.stop();
        self.waiting.clear();
        self.to_host.clear();
        (self.features, self.is_sending, self.has_overflowed, self.health) =
            (None, false, false, Health::SOUND);
    }

    /// A vendor request with data for it. `value` is its `wValue`.
    pub fn write(
        &mut self,
        number: u8,
        value: u16,
        data: &[u8],
        port: &mut impl Port,
    ) -> Result<(), Stall> {
        let abilities = port.abilities();
        match (number, value) {
            (request::HOST_FORMAT, _) => {}
            (request::BIT_TIMING, 0) => {
                self.nominal = Some(timing(data, abilities.clock, &abilities.nominal).ok_or(Stall)?)
            }
            (request::DATA_TIMING, 0) => {
                self.data = Some(
                    abilities
                        .data
                        .and_then(|limits| timing(data, abilities.clock, &limits))
                        .ok_or(Stall)?,
                )
            }
            (request::IDENTIFY, 0) => self.is_identifying = words(data).ok_or(Stall)? != [0],
            (request::MODE, 0) => match words(data).ok_or(Stall)? {
                [0, _] => self.stop(port),
                // What it does not offer, it must not seem to do.
                [1, features] if features & !features_of(&abilities) == 0 => {
                    let data = if features & feature::FD == 0 {
                        None
                    } else {
                        Some(self.data.ok_or(Stall)?)
                    };
                    let settings = Settings {
                        nominal: self.nominal.ok_or(Stall)?,
                        data,
                        listen_only: features & feature::LISTEN_ONLY != 0,
                    };
                    self.stop(port);
                    port.start(&settings);
                    self.features = Some(features);
                }
                _ => return Err(Stall),
            },
            _ => return Err(Stall),
        }
        Ok(())
    }

    /// A vendor request that asks for data. `now` is in microseconds.
    pub fn read(&self, number: u8, value: u16, port: &impl Port, now: u32) -> Result<Bytes, Stall> {
        let abilities = port.abilities();
        let limits = [features_of(&abilities), abilities.clock]
            .into_iter()
            .chain(limit_words(&abilities.nominal));
        Ok(match (number, value) {
            // One channel; then the versions of software and hardware.
            (request::DEVICE_CONFIG, _) => bytes_of([0, 2, 1]),
            (request::TIMESTAMP, _) => bytes_of([now]),
            (request::LIMITS, 0) => bytes_of(limits),
            (request::FD_LIMITS, 0) => {
                bytes_of(limits.chain(limit_words(abilities.data.as_ref().ok_or(Stall)?)))
            }
            (request::STATE, 0) => {
                let health = port.health();
                let state = if self.is_started() { level(health) } else { 4 };
                bytes_of([state, health.rec.into(), health.tec.into()])
            }
            _ => return Err(Stall),
        })
    }

    /// Whether it can [`take`](Self::take) a packet. Until then, the host is made to wait.
    pub fn has_room(&self) -> bool {
        !self.waiting.is_full()
    }

    /// A packet from the host. One that it cannot send as it is set is dropped, and gets no echo.
    pub fn take(&mut self, bytes: &[u8]) {
        let features = self.features.unwrap_or(feature::LISTEN_ONLY);
        if let Some(Packet { echo_id, channel: 0, content: Content::Frame(frame), .. }) =
            Packet::parse(bytes)
            && features & feature::LISTEN_ONLY == 0
            && (features & feature::FD != 0 || !frame.is_fd())
        {
            // The ID that stands for no echo would make its echo look like a received frame.
            let _ = self.waiting.push_back((echo_id.unwrap_or(0), frame));
        }
    }

    /// The next packet for the host.
    pub fn next_packet(&mut self) -> Option<Bytes> {
        let length = self.to_host.pop_front()?;
        Some((0..length).filter_map(|_| self.to_host.pop_front()).collect())
    }

    /// Moves frames to and from the port. It must be called before the port's own few places are full.
    pub fn poll(&mut self, port: &mut impl Port, now: u32) {
        let Some(features) = self.features else { return };
        // Room is kept for the next echo.
        let has_room = |device: &Self| BYTES - device.to_host.len() >= 2 * LONGEST_QUEUED;
        while let Some(event) = port.next_event() {
            match event {
                PortEvent::Received(frame) if has_room(self) => {
                    self.queue(None, Content::Frame(frame), now)
                }
                PortEvent::Received(_) | PortEvent::Overrun => self.has_overflowed = true,
                PortEvent::Sent => {
                    self.is_sending = false;
                    self.waiting
                        .pop_front()
                        .into_iter()
                        .for_each(|(id, frame)| self.queue(Some(id), Content::Frame(frame), now));
                }
                // A storm of errors must not crowd frames out.
                PortEvent::Error(kind)
                    if features & feature::BUS_ERRORS != 0 && self.to_host.len() < BYTES / 4 =>
                {
                    self.queue(None, Content::Error(ErrorFrame::of_error(kind)), now);
                }
                PortEvent::Error(_) => {}
            }
        }
        let health = port.health();
        if level(health) != level(self.health) && has_room(self) {
            self.health = health;
            self.queue(None, Content::Error(ErrorFrame::of_health(health)), now);
        } else if self.has_overflowed && self.to_host.is_empty() {
            // No frame may ever come to carry the flag.
            self.queue(None, Content::Error(ErrorFrame::default()), now);
        }
        if let Some((_, frame)) =
            self.waiting.front().filter(|_| !self.is_sending && has_room(self))
        {
            port.send(frame);
            self.is_sending = true;
        }
    }

    fn queue(&mut self, echo_id: Option<u32>, content: Content, now: u32) {
        let time =
            self.features.filter(|features| features & feature::TIMESTAMPS != 0).map(|_| now);
        let has_overflowed = core::mem::take(&mut self.has_overflowed);
        let bytes = Packet { has_overflowed, time, ..Packet::new(echo_id, content) }.encode();
        self.to_host.extend([bytes.len() as u8].into_iter().chain(bytes));
    }
}

/// As the protocol numbers them: active, warning, passive, bus-off.
fn level(health: Health) -> u32 {
    match health.state {
        ErrorState::Active => health.warns().into(),
        ErrorState::Passive => 2,
        ErrorState::BusOff => 3,
    }
}
