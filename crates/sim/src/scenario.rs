use crate::bench::Change;
use crate::{CanopenSetup, Fault, Interference, Unplugging};
use canlab_core::can::timing::{Limits, Segments};
use canlab_core::can::{Frame, Mode};
use canlab_formats::{Bitrate, Length, Share, Time};
use serde::{Deserialize, Serialize};

/// A bus, its nodes, their traffic and the faults that will hit it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub bitrate: Bitrate,
    pub duration: Time,
    pub nodes: Vec<NodeSetup>,
    pub faults: Vec<Fault>,
    pub interference: Vec<Interference>,
    pub unpluggings: Vec<Unplugging>,
    /// For the data phase of FD frames that ask for it.
    pub data_bitrate: Option<Bitrate>,
    /// To the bench around its devices.
    pub changes: Vec<Change>,
}

impl Scenario {
    /// A healthy bus.
    pub fn new(bitrate: Bitrate, duration: Time, nodes: Vec<NodeSetup>) -> Self {
        Self {
            bitrate,
            duration,
            nodes,
            faults: Vec::new(),
            interference: Vec::new(),
            unpluggings: Vec::new(),
            data_bitrate: None,
            changes: Vec::new(),
        }
    }

    /// The five devices, on a bus of their own.
    pub fn lab_bench() -> Self {
        Self::parse(include_str!("../../../examples/bench.toml")).expect("a test loads the bench")
    }

    /// The same for 200 days, which is about as far as [`Time`] goes.
    pub fn without_end(self) -> Self {
        self.lasting(Time(200 * 86_400 * 1_000_000_000_000))
    }

    /// Troubles that lasted to the end still do.
    pub fn lasting(mut self, duration: Time) -> Self {
        let end = self.duration;
        let untils = self.interference.iter_mut().map(|each| &mut each.until);
        let untils = untils.chain(self.unpluggings.iter_mut().map(|each| &mut each.until));
        untils.filter(|until| **until == end).for_each(|until| *until = duration);
        Self { duration, ..self }
    }

    /// Whether it says anything that only a run quantum by quantum can show.
    pub fn needs_quanta(&self) -> bool {
        self.data_bitrate.is_some()
            || self.nodes.iter().any(|node| node.hardware != Hardware::default())
    }
}

/// A node's clock, its bit timing and its place. What is left out is ideal, or usual.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hardware {
    /// Positive if its oscillator runs fast.
    pub clock_error: Option<Share>,
    /// How long after the start of the run its first bit begins.
    pub phase: Option<Time>,
    /// Along the cable.
    pub position: Option<Length>,
    /// Out and in together.
    pub transceiver_delay: Option<Time>,
    /// If it is set to another rate than the bus.
    pub bitrate: Option<Bitrate>,
    pub quanta: Option<u16>,
    pub sample_point: Option<Share>,
    pub sjw: Option<u16>,
}

impl Hardware {
    /// The data phase of every node: 10 quanta, sampled at 80 %.
    pub(crate) const DATA_SEGMENTS: Segments = Segments { tseg1: 7, tseg2: 2, sjw: 2 };
    pub(crate) const QUANTA: std::ops::RangeInclusive<u16> = 4..=385;

    /// By default 16 quanta sampled at 87.5 %. With a data phase, as is advised for CAN FD: quanta as
    /// long as those of that phase, sampled at 80 %.
    pub fn segments(&self, bitrate: Bitrate, data_bitrate: Option<Bitrate>) -> Segments {
        let (quanta, sample_point) = data_bitrate.map_or((16, 0.875), |data| {
            let quanta =
                Self::DATA_SEGMENTS.quanta() * data.bits_per_second() / bitrate.bits_per_second();
            (quanta.min((*Self::QUANTA.end()).into()), 0.8)
        });
        let any = Limits { tseg1: 1..=384, tseg2: 1..=192, sjw: 192, ..Limits::CLASSIC };
        let quanta = self.quanta.map_or(quanta, u32::from);
        let nearest = Segments::nearest(
            quanta,
            self.sample_point.map_or(sample_point, Share::fraction),
            &any,
        );
        let segments = nearest.unwrap_or(Self::DATA_SEGMENTS);
        Segments { sjw: self.sjw.unwrap_or(segments.sjw), ..segments }
    }
}

/// A node as the scenario describes it. One that sends nothing still receives and acknowledges.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NodeSetup {
    pub name: String,
    /// Whether it starts to recover as soon as it is bus-off.
    pub auto_recover: bool,
    pub send: Vec<Message>,
    pub mode: Mode,
    /// How many overload frames it sends after each frame that it receives.
    pub overloads: u8,
    /// Its error counters at the start.
    pub tec: u8,
    pub rec: u8,
    pub hardware: Hardware,
    /// In place of `send`.
    pub canopen: Option<CanopenSetup>,
}

impl NodeSetup {
    pub fn new(name: impl Into<String>, send: Vec<Message>) -> Self {
        Self {
            name: name.into(),
            auto_recover: false,
            send,
            mode: Mode::Normal,
            overloads: 0,
            tec: 0,
            rec: 0,
            hardware: Hardware::default(),
            canopen: None,
        }
    }
}

/// A frame that a node sends, and when.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Message {
    pub frame: Frame,
    /// When it is first due. Default: at the start, unless it is only sent on request.
    pub at: Option<Time>,
    pub every: Option<Time>,
    /// Each instance is queued up to this much after it is due.
    pub jitter: Option<Time>,
    /// An instance sent more than this after it was due counts as late.
    pub deadline: Option<Time>,
    /// Whether a remote frame with its identifier makes it due.
    #[serde(default)]
    pub on_request: bool,
}

impl Message {
    pub fn once(frame: Frame, at: Time) -> Self {
        Self { frame, at: Some(at), every: None, jitter: None, deadline: None, on_request: false }
    }

    pub(crate) fn first_due(&self) -> Option<Time> {
        self.at.or((!self.on_request || self.every.is_some()).then_some(Time(0)))
    }
}
