//! Scenarios as TOML, in a file of their own or inside a lesson.

mod canopen;
mod troubles;
mod write;

use crate::bench::Change;
use crate::{CanopenSetup, DeviceKind, Hardware, Message, NodeSetup, Scenario};
use canlab_core::can::Mode;
use canlab_core::can::timing::Segments;
use canlab_formats::toml_table::{Spanned, Table};
use canlab_formats::{Bitrate, Length, Problem, Share, Time};
pub use canopen::EdsLoader;
use serde::Deserialize;
use troubles::{FaultTable, NoiseTable, StuckTable, TroubleReader, UnplugTable};

const FORMAT: i64 = 1;
const TOO_FAST: &str = "arbitration cannot go faster than 1 Mbit/s; for CAN FD, use `data_bitrate`";
const MAX_NODES: usize = 128;
const MAX_MESSAGES_PER_NODE: usize = 2048;
const MAX_FAULTS: usize = 256;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ScenarioTable {
    bitrate: Bitrate,
    duration: Option<Time>,
    #[serde(default)]
    node: Vec<NodeTable>,
    #[serde(default)]
    fault: Vec<FaultTable>,
    #[serde(default)]
    noise: Vec<Spanned<NoiseTable>>,
    #[serde(default)]
    stuck: Vec<Spanned<StuckTable>>,
    #[serde(default)]
    unplug: Vec<Spanned<UnplugTable>>,
    data_bitrate: Option<Bitrate>,
    #[serde(default)]
    bench: Vec<Spanned<Change>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct NodeTable {
    name: Spanned<String>,
    #[serde(default)]
    auto_recover: bool,
    #[serde(default)]
    send: Vec<Spanned<Message>>,
    #[serde(default)]
    mode: Mode,
    #[serde(default)]
    overloads: u8,
    #[serde(default)]
    tec: u8,
    #[serde(default)]
    rec: u8,
    phase: Option<Time>,
    clock_error: Option<Share>,
    position: Option<Length>,
    transceiver_delay: Option<Time>,
    bitrate: Option<Bitrate>,
    quanta: Option<u16>,
    sample_point: Option<Share>,
    sjw: Option<u16>,
    device: Option<DeviceKind>,
    eds: Option<String>,
    node_id: Option<i64>,
}

impl Scenario {
    /// Reads the text of a scenario file that names no other file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        Self::parse_with(text, &mut no_files)
    }

    pub fn parse_with(text: &str, load: EdsLoader<'_>) -> Result<Self, Problem> {
        let mut table = Table::parse(text, 1)?;
        table.take_format(FORMAT)?;
        Self::read(&table, None, load)
    }

    /// Reads the tables of a scenario, without `format`.
    pub fn from_table(table: &Table<'_>, load: EdsLoader<'_>) -> Result<Self, Problem> {
        Self::read(table, None, load)
    }

    /// The same, for a run that goes on until it is stopped, for up to a day, and so has no `duration`.
    pub fn from_endless_table(table: &Table<'_>, load: EdsLoader<'_>) -> Result<Self, Problem> {
        if table.keys().any(|key| key == "duration") {
            return Err(table.problem_at_key(
                "duration",
                "`duration` has no use here: the student runs the clock",
            ));
        }
        Self::read(table, Some(Time::DAY), load)
    }

    fn read(
        table: &Table<'_>,
        usual_duration: Option<Time>,
        load: EdsLoader<'_>,
    ) -> Result<Self, Problem> {
        let file: ScenarioTable = table.read()?;
        let missing = || table.problem_at_key("duration", "the key `duration` is missing");
        let duration = file.duration.or(usual_duration).ok_or_else(missing)?;
        if duration == Time(0) {
            return Err(table.problem_at_key("duration", "the duration must be more than 0 s"));
        }
        if !(1..=MAX_NODES).contains(&file.node.len()) {
            let cause =
                format!("a bus needs 1 to {MAX_NODES} `[[node]]` tables, not {}", file.node.len());
            return Err(table.problem_at_key("node", cause));
        }
        if file.bitrate > Bitrate::FASTEST_NOMINAL {
            return Err(table.problem_at_key("bitrate", TOO_FAST));
        }
        if file.data_bitrate.is_some_and(|data| data < file.bitrate) {
            return Err(
                table.problem_at_key("data_bitrate", "`data_bitrate` must not be below `bitrate`")
            );
        }
        if file.fault.len() + file.noise.len() + file.stuck.len() + file.unplug.len() > MAX_FAULTS {
            return Err(table.problem_at_key("fault", format!("the limit is {MAX_FAULTS} faults")));
        }
        let mut nodes: Vec<NodeSetup> = Vec::new();
        for node in file.node {
            let name = node.name.get_ref();
            if name.trim().is_empty() || nodes.iter().any(|other| other.name == *name) {
                let cause = format!("each node needs a name of its own, and `{name}` is not one");
                return Err(table.problem(node.name.span(), cause));
            }
            let refuse =
                |cause| table.problem(node.name.span(), format!("in node `{name}`, {cause}"));
            let canopen = canopen::read(node.device, node.eds.as_deref(), node.node_id, load)
                .map_err(refuse)?;
            nodes.push(read_node(table, node, canopen, file.bitrate, file.data_bitrate)?);
        }

        let reader = TroubleReader { table, nodes: &nodes, duration };
        let faults =
            file.fault.iter().map(|fault| reader.fault(fault)).collect::<Result<_, _>>()?;
        let noise = file.noise.iter().map(|noise| reader.noise(noise));
        let interference = noise
            .chain(file.stuck.iter().map(|stuck| reader.stuck(stuck)))
            .collect::<Result<_, _>>()?;
        let unpluggings =
            file.unplug.iter().map(|unplug| reader.unplugging(unplug)).collect::<Result<_, _>>()?;
        let change = |change: &Spanned<Change>| match change.get_ref().refusal() {
            Some(cause) => Err(table.problem(change.span(), cause)),
            None => Ok(*change.get_ref()),
        };
        let changes = file.bench.iter().map(change).collect::<Result<_, _>>()?;
        let ScenarioTable { bitrate, data_bitrate, .. } = file;
        Ok(Self {
            bitrate,
            duration,
            nodes,
            faults,
            interference,
            unpluggings,
            data_bitrate,
            changes,
        })
    }
}

fn no_files(_: &str) -> Result<std::sync::Arc<canlab_formats::eds::Eds>, Problem> {
    Err(Problem::new("`eds` needs a file beside the scenario: use a `device` here"))
}

fn read_node(
    table: &Table<'_>,
    node: NodeTable,
    canopen: Option<CanopenSetup>,
    bitrate: Bitrate,
    data_bitrate: Option<Bitrate>,
) -> Result<NodeSetup, Problem> {
    if node.send.len() > MAX_MESSAGES_PER_NODE {
        let cause = format!("the limit is {MAX_MESSAGES_PER_NODE} frames in a node's `send`");
        return Err(table.problem(node.name.span(), cause));
    }
    for message in &node.send {
        if let Some(cause) = refusal(message.get_ref(), bitrate) {
            return Err(table.problem(message.span(), cause));
        }
    }
    let send = node.send.into_iter().map(Spanned::into_inner).collect();
    let NodeTable {
        name,
        auto_recover,
        mode,
        overloads,
        tec,
        rec,
        phase,
        clock_error,
        position,
        transceiver_delay,
        quanta,
        sample_point,
        sjw,
        ..
    } = node;
    let hardware = Hardware {
        clock_error,
        phase,
        position,
        transceiver_delay,
        bitrate: node.bitrate,
        quanta,
        sample_point,
        sjw,
    };
    let setup = NodeSetup {
        name: name.get_ref().clone(),
        auto_recover,
        send,
        mode,
        overloads,
        tec,
        rec,
        hardware,
        canopen,
    };
    match node_refusal(&setup, hardware.segments(bitrate, data_bitrate)) {
        Some(cause) => {
            Err(table.problem(name.span(), format!("in node `{}`, {cause}", setup.name)))
        }
        None => Ok(setup),
    }
}

fn node_refusal(node: &NodeSetup, segments: Segments) -> Option<String> {
    let hardware = node.hardware;
    let most_sjw = segments.tseg2.min(segments.tseg1);
    let cause = if node.mode == Mode::ListenOnly
        && (!node.send.is_empty() || node.overloads > 0 || node.tec > 0 || node.rec > 0)
    {
        "a node that only listens can send nothing, and counts no errors"
    } else if node.canopen.is_some() && (!node.send.is_empty() || node.mode != Mode::Normal) {
        "a CANopen node sends what its dictionary says, and takes no `send` or `mode`"
    } else if node.overloads > 2 {
        "`overloads` must be 0, 1 or 2: a node may not ask for more"
    } else if hardware.clock_error.is_some_and(|error| error.fraction().abs() > 0.2) {
        "`clock_error` must be within 20 %"
    } else if hardware.transceiver_delay.is_some_and(|delay| delay.microseconds() > 100) {
        "`transceiver_delay` must be at most 100 µs"
    } else if hardware.bitrate > Some(Bitrate::FASTEST_NOMINAL) {
        TOO_FAST
    } else if hardware.quanta.is_some_and(|quanta| !Hardware::QUANTA.contains(&quanta)) {
        "`quanta` must be 4 to 385"
    } else if hardware.sample_point.is_some_and(|point| !(0.5..1.0).contains(&point.fraction())) {
        "`sample_point` must be from 50 % to less than 100 %"
    } else if !(1..=most_sjw).contains(&segments.sjw) {
        return Some(format!("`sjw` must be 1 to {most_sjw}, the quanta after the sample point"));
    } else {
        return None;
    };
    Some(cause.to_owned())
}

fn refusal(message: &Message, bitrate: Bitrate) -> Option<&'static str> {
    if message.every.is_some_and(|period| period < bitrate.duration_of(1)) {
        Some("`every` must be at least one bit time")
    } else if message.every.is_some_and(|period| message.jitter > Some(period)) {
        Some("`jitter` must not be longer than `every`")
    } else if message.on_request && message.frame.is_remote() {
        Some("a remote frame cannot answer a request: `on_request` needs a data frame")
    } else {
        None
    }
}
