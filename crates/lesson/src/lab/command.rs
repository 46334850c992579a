//! What a student can type at the master's console.

use super::rig::LONGEST_VALUE;
use super::words::{self, duration, node_id, number_within, whole_number};
use super::{Reply, Setup};
use crate::{Lang, input, say};
use canlab_core::can::Frame;
use canlab_core::canopen::sdo::Mode;
use canlab_core::canopen::{
    Address, Busy, Master, Micros, NmtCommand, NodeId, Service, Supervision,
};
use canlab_formats::{Time, nearest_name};
use canlab_sim::bench::Change;
use canlab_sim::{Fault, Network, micros};
use serde::{Deserialize, Serialize};

const MOST_COMMANDS: usize = 16;

macro_rules! verbs {
    ($($variant:ident $name:literal)*) => {
        /// A command's first word.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Verb {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl Verb {
            pub const ALL: [Self; [$($name),*].len()] = [$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }
        }
    };
}

verbs! {
    Send "send" Read "read" Write "write" Start "start" Stop "stop" Preop "preop" Reset "reset"
    ResetComm "resetcomm" Sync "sync" Time "time" Scan "scan" Heartbeat "heartbeat" Watch "watch"
    Guard "guard" Wait "wait" Set "set" Unplug "unplug" Plug "plug" Corrupt "corrupt" Report "report"
    Terminate "terminate" Measure "measure"
}

impl Verb {
    /// For a lab that models its cable.
    pub(super) const OF_CABLE: [Self; 2] = [Self::Terminate, Self::Measure];
    /// In the order of [`NmtCommand::ALL`].
    const NMT: [Self; 5] = [Self::Start, Self::Stop, Self::Preop, Self::Reset, Self::ResetComm];

    pub fn of_nmt(command: NmtCommand) -> Self {
        Self::NMT
            .into_iter()
            .zip(NmtCommand::ALL)
            .find(|&(_, other)| other == command)
            .map_or(Self::Start, |(verb, _)| verb)
    }
}

/// A plain `usize` is a node's index. A period of `None` is off.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    PowerOn,
    Send(Frame),
    Read(NodeId, Address, Mode),
    Write(NodeId, Address, Vec<u8>, Mode),
    Scan,
    SyncEvery(Option<Time>),
    Heartbeat(Option<Time>),
    Supervise(NodeId, Option<Supervision>),
    Wait(Time),
    Set(Change),
    Plug(usize, bool),
    Corrupt(usize, u32),
    Report(i64),
    Terminate(usize, bool),
    Measure(usize),
}

impl Command {
    /// Once the master has carried it out. `found` holds the nodes that have answered a scan.
    pub fn reply(&self, master: &Master<LONGEST_VALUE>, found: &mut Vec<NodeId>) -> Option<Reply> {
        Some(match (self, master.outcome()) {
            (&Self::Report(value), _) => Reply::Reported(value),
            (Self::Read(..) | Self::Write(..), Some(Err(failure))) => Reply::Failed(failure),
            (&Self::Read(node, address, _), Some(Ok(value))) => {
                Reply::Value(node, address, value.to_vec())
            }
            (Self::Write(..), Some(Ok(_))) => Reply::Written,
            (Self::Scan, _) => Reply::Found(std::mem::take(found)),
            _ => return None,
        })
    }

    /// Hands it to the master, if it is the master's to do.
    pub fn begin(&self, master: &mut Master<LONGEST_VALUE>, now: Micros) -> Result<(), Busy> {
        match *self {
            Self::Send(frame) => master.send(frame)?,
            Self::Read(node, address, mode) => master.read(node, address, mode, now)?,
            Self::Write(node, address, ref value, mode) => {
                master.write(node, address, value, mode, now)?
            }
            Self::Scan => master.scan(now)?,
            Self::Heartbeat(period) => master.set_heartbeat(period.map_or(0, micros), now),
            Self::Supervise(node, how) => master.supervise(node, how, now),
            _ => {}
        }
        Ok(())
    }

    /// Whether it is done to the bench or to its cable, and not by the master.
    pub fn is_by_hand(&self) -> bool {
        matches!(
            self,
            Self::Plug(..)
                | Self::Set(_)
                | Self::Corrupt(..)
                | Self::Terminate(..)
                | Self::Measure(_)
        )
    }

    /// Does it to the network, if it is done by hand and not through the bus.
    pub fn act_on(&self, network: &mut dyn Network) {
        match *self {
            Self::Plug(node, plugged) => network.set_plugged(node, plugged),
            Self::Set(change) => network.bench_mut().conditions.apply(&change),
            Self::Corrupt(on, times) => network.set_fault(Fault::on_any_frame(on, times)),
            _ => {}
        }
    }
}

/// Each command of a line, with its text. The error is the cause, in words.
pub fn parse(
    line: &str,
    allowed: &[Verb],
    setup: &Setup,
    lang: Lang,
) -> Result<Vec<(String, Command)>, String> {
    // Phones and word processors bend quotes.
    let line = line.replace(['“', '”', '«', '»'], "\"").replace(char::is_whitespace, " ");
    if line.matches('"').count() % 2 == 1 {
        return Err(say!(lang, "lab-open-quote"));
    }
    let texts = split_outside_quotes(&line, ';');
    let reader = Reader { allowed, setup, lang };
    match texts.len() {
        0 => Err(say!(lang, "lab-empty")),
        1..=MOST_COMMANDS => {
            texts.into_iter().map(|text| Ok((text.to_owned(), reader.command(text)?))).collect()
        }
        _ => Err(say!(lang, "lab-too-many", most = MOST_COMMANDS)),
    }
}

fn split_outside_quotes(text: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let splits = |character: char| {
        quoted ^= character == '"';
        character == separator && !quoted
    };
    text.split(splits).map(str::trim).filter(|part| !part.is_empty()).collect()
}

struct Reader<'a> {
    allowed: &'a [Verb],
    setup: &'a Setup,
    lang: Lang,
}

impl Reader<'_> {
    fn command(&self, text: &str) -> Result<Command, String> {
        let (lang, all) = (self.lang, split_outside_quotes(text, ' '));
        let known = Verb::ALL.into_iter().find(|verb| verb.name().eq_ignore_ascii_case(all[0]));
        let (verb, words) = match known {
            Some(verb) => (verb, &all[1..]),
            None if text.contains('#')
                || all[0].starts_with(|first: char| first.is_ascii_digit()) =>
            {
                (Verb::Send, &all[..])
            }
            None => {
                return Err(
                    match nearest_name(all[0], self.allowed.iter().map(|verb| verb.name())) {
                        Some(nearest) => {
                            say!(lang, "lab-did-you-mean", name = all[0], nearest = nearest)
                        }
                        None => say!(lang, "lab-unknown", name = all[0]),
                    },
                );
            }
        };
        if !self.allowed.contains(&verb) {
            let names: Vec<String> =
                self.allowed.iter().map(|verb| format!("`{}`", verb.name())).collect();
            return Err(say!(lang, "lab-not-here", name = verb.name(), names = lang.list(&names)));
        }
        self.arguments(verb, words)?.ok_or_else(|| {
            say!(lang, "lab-arguments", usage = say!(lang, "lab-usage", name = verb.name()))
        })
    }

    /// `None` if the words do not have the verb's pattern.
    fn arguments(&self, verb: Verb, words: &[&str]) -> Result<Option<Command>, String> {
        let lang = self.lang;
        let time = |words: &[&str]| duration(&words.join(" "), lang);
        let frame =
            |service: Service, data: &[u8]| Frame::new(service.id(), data).ok().map(Command::Send);
        if let (Some(at), &[target]) = (Verb::NMT.iter().position(|&other| other == verb), words) {
            let node =
                (!["all", "0"].contains(&target)).then(|| node_id(target, lang)).transpose()?;
            return Ok(Some(Command::Send(NmtCommand::ALL[at].frame(node))));
        }
        Ok(Some(match (verb, words) {
            (Verb::Send, [_, ..]) => Command::Send(self.frame(words)?),
            (Verb::Read, [node, address, rest @ ..]) => {
                let (mode, []) = mode(rest) else { return Ok(None) };
                Command::Read(node_id(node, lang)?, words::address(address, lang)?, mode)
            }
            (Verb::Write, [node, address, rest @ ..]) => {
                let (node, address, (mode, value)) =
                    (node_id(node, lang)?, words::address(address, lang)?, mode(rest));
                return Ok(self
                    .value(node, address, value)?
                    .map(|value| Command::Write(node, address, value, mode)));
            }
            (Verb::Sync, []) => return Ok(frame(Service::Sync, &[])),
            (Verb::Sync, ["off"]) => Command::SyncEvery(None),
            (Verb::Sync, ["every", period @ ..]) => Command::SyncEvery(Some(time(period)?)),
            (Verb::Sync, [counter]) => {
                return Ok(frame(
                    Service::Sync,
                    &[number_within(counter, 1, 240, "counter", lang)? as u8],
                ));
            }
            (Verb::Time, [_] | [_, _]) => {
                return Ok(frame(
                    Service::Time,
                    &words::date_and_time(&words.join(" "), lang)?.to_bytes(),
                ));
            }
            (Verb::Scan, []) => Command::Scan,
            (Verb::Heartbeat, ["off"]) => Command::Heartbeat(None),
            (Verb::Heartbeat, [_, ..]) => Command::Heartbeat(Some(time(words)?)),
            (Verb::Watch | Verb::Guard, [node, "off"]) => {
                Command::Supervise(node_id(node, lang)?, None)
            }
            (Verb::Watch, [node, timeout @ ..]) if !timeout.is_empty() => Command::Supervise(
                node_id(node, lang)?,
                Some(Supervision::Heartbeat { timeout: micros(time(timeout)?) }),
            ),
            (Verb::Guard, [node, period @ .., factor])
                if !period.is_empty() && !factor.ends_with('s') =>
            {
                let (period, factor) =
                    (micros(time(period)?), number_within(factor, 1, 255, "factor", lang)? as u8);
                Command::Supervise(
                    node_id(node, lang)?,
                    Some(Supervision::Guarding { period, factor }),
                )
            }
            (Verb::Wait, [_, ..]) => Command::Wait(time(words)?),
            (Verb::Set, [_, _, ..]) => Command::Set(
                Change::parse(&words.join(" ")).map_err(|_| say!(lang, "lab-not-a-condition"))?,
            ),
            (Verb::Unplug | Verb::Plug, [node]) => {
                Command::Plug(self.node(node)?, verb == Verb::Plug)
            }
            (Verb::Corrupt, [node, times]) => Command::Corrupt(
                self.node(node)?,
                number_within(times, 0, 100, "times", lang)? as u32,
            ),
            (Verb::Report, [value]) => Command::Report(whole_number(value, lang)?),
            (Verb::Terminate, [node, state @ ("on" | "off")]) => {
                Command::Terminate(self.node(node)?, *state == "on")
            }
            (Verb::Measure, []) => Command::Measure(self.setup.master()),
            (Verb::Measure, [node]) => Command::Measure(self.node(node)?),
            _ => return Ok(None),
        }))
    }

    fn frame(&self, words: &[&str]) -> Result<Frame, String> {
        let text = words.join(" ");
        let (id, data) =
            text.split_once('#').ok_or_else(|| say!(self.lang, "input-frame-notation"))?;
        if data.starts_with('#') {
            return Err(say!(self.lang, "input-classic-only"));
        }
        // Bytes may stand apart, but half of one must not join its neighbour.
        if let Some(odd) = data.split(' ').find(|group| {
            group.len() % 2 == 1 && group.chars().all(|digit| digit.is_ascii_hexdigit())
        }) {
            return Err(say!(self.lang, "input-odd-digits", count = odd.len()));
        }
        let id = id.trim();
        let bare = format!("{}#{}", id.strip_prefix("0x").unwrap_or(id), data.replace(' ', ""));
        bare.parse().map_err(|error| input::cause(error, self.lang))
    }

    fn value(
        &self,
        node: NodeId,
        address: Address,
        words: &[&str],
    ) -> Result<Option<Vec<u8>>, String> {
        let lang = self.lang;
        let bytes = match words {
            [text] if text.len() > 1 && text.starts_with('"') && text.ends_with('"') => {
                text[1..text.len() - 1].into()
            }
            [number] if words::data_type(number).is_none() => {
                let unknown = || {
                    say!(
                        lang,
                        "lab-needs-type",
                        node = node.get(),
                        address = address.to_string(),
                        value = *number
                    )
                };
                words::value(
                    number,
                    self.setup.data_type(node, address).ok_or_else(unknown)?,
                    lang,
                )?
            }
            [name, number] => {
                let Some(data_type) = words::data_type(name) else { return Ok(None) };
                words::value(number, data_type, lang)?
            }
            _ => return Ok(None),
        };
        if bytes.len() > LONGEST_VALUE {
            return Err(say!(lang, "lab-too-long", most = LONGEST_VALUE));
        }
        Ok(Some(bytes))
    }

    /// By its name, or by its node ID.
    fn node(&self, word: &str) -> Result<usize, String> {
        let (setup, lang, word) = (self.setup, self.lang, word.trim_matches('"'));
        let named = (0..=setup.master()).find(|&node| setup.key(node).eq_ignore_ascii_case(word));
        named.or_else(|| setup.index_of(node_id(word, lang).ok()?)).ok_or_else(|| {
            let names: Vec<String> =
                (0..=setup.master()).map(|node| format!("`{}`", setup.key(node))).collect();
            say!(lang, "lab-no-such-node", found = word, names = lang.list(&names))
        })
    }
}

/// The mode that the last word asks for, and the words before it.
fn mode<'a>(words: &'a [&'a str]) -> (Mode, &'a [&'a str]) {
    match words {
        [rest @ .., "block"] => (Mode::Block, rest),
        [rest @ .., "segmented"] => (Mode::Segmented, rest),
        _ => (Mode::Expedited, words),
    }
}
