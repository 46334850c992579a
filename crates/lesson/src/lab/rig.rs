//! The simulated bus with the master on it, carrying out one command at a time.

use super::command::Command;
use super::{Cable, Log, MASTER, MILLISECOND, Panel, Reply, Sample, Seen, Setup};
use canlab_core::canopen::sdo::{Failure, Mode, Side};
use canlab_core::canopen::{Abort, Address, Busy, Master, NodeId, Report};
use canlab_formats::Time;
use canlab_sim::{DeviceKind, Happening, NodeSetup, Program, Simulation, micros};

pub const LONGEST_VALUE: usize = 1024;
/// After a command the bus runs on for this long, so that its effects show.
pub const SETTLING: u64 = 20 * MILLISECOND;
const LONGEST_TRANSFER: u64 = 10_000 * MILLISECOND;
/// How long a goal waits for an answer: some hundreds of frames at the bench's rate.
const PROBE_BITS: u64 = 25_000;
const SAMPLING: u64 = 20 * MILLISECOND;

#[derive(Clone, Debug)]
pub(super) struct Rig {
    pub(super) bus: Simulation,
    pub(super) master: Master<LONGEST_VALUE>,
    /// Whole milliseconds between commands.
    pub(super) clock: Time,
    pub(super) cable: Option<Cable>,
    node: usize,
    probe_time: Time,
    /// The period of the master's SYNC, and when the next is due.
    sync: Option<(Time, Time)>,
    /// The drive whose motor is sampled.
    drive: Option<usize>,
    found: Vec<NodeId>,
}

impl Rig {
    pub(super) fn new(setup: &Setup) -> Self {
        let mut scenario = setup.scenario.clone();
        scenario.nodes.push(NodeSetup { auto_recover: true, ..NodeSetup::new("", Vec::new()) });
        Self {
            bus: Simulation::new(&scenario),
            master: Master::new(MASTER),
            clock: Time(0),
            cable: Cable::of(setup),
            node: setup.master(),
            probe_time: scenario.bitrate.duration_of(PROBE_BITS),
            sync: None,
            drive: setup.first(DeviceKind::Drive).filter(|_| setup.panels.contains(&Panel::Motion)),
            found: Vec::new(),
        }
    }

    pub(super) fn perform(&mut self, command: &Command, log: &mut Log) {
        if let Command::Wait(time) = command {
            return self.run(Time(self.clock.0 + time.0), false, log);
        }
        let start = log.entries.len();
        let begun = self.begin(command);
        if let (&Command::Measure(node), Some(cable)) = (command, &self.cable) {
            log.push(self.clock, Seen::Reply(Reply::Ohms(cable.ohms_at(node, &self.bus))));
        }
        self.run(Time(self.clock.0 + LONGEST_TRANSFER), true, log);
        let reply =
            begun.map_or(Some(Reply::Busy), |()| command.reply(&self.master, &mut self.found));
        if let Some(reply) = reply {
            log.push(self.clock, Seen::Reply(reply));
        }
        self.run(Time(self.clock.0.next_multiple_of(MILLISECOND) + SETTLING), false, log);
        let has_gone = |frame| {
            log.entries[start..]
                .iter()
                .any(|entry| entry.what == Seen::Frame { sender: self.node, frame })
        };
        if begun.is_ok() && matches!(*command, Command::Send(frame) if !has_gone(frame)) {
            log.push(self.clock, Seen::Reply(Reply::Unsent));
        }
    }

    fn begin(&mut self, command: &Command) -> Result<(), Busy> {
        if let Command::SyncEvery(period) = *command {
            self.sync = period.map(|period| (period, self.clock));
        }
        command.act_on(&mut self.bus);
        if let Some(cable) = &mut self.cable {
            if let Command::Terminate(node, is_on) = *command {
                cable.switch(node, is_on);
            }
            if matches!(command, Command::PowerOn | Command::Plug(..) | Command::Terminate(..)) {
                cable.disturb(&mut self.bus);
            }
        }
        command.begin(&mut self.master, micros(self.bus.now()))
    }

    pub(super) fn probe(mut self, node: NodeId, address: Address) -> Result<Vec<u8>, Failure> {
        let unanswered = Failure { address, code: Abort::TIMEOUT, by: Side::Client };
        self.master
            .read(node, address, Mode::Expedited, micros(self.bus.now()))
            .map_err(|Busy| unanswered)?;
        self.run(Time(self.clock.0 + self.probe_time.0), true, &mut Log::default());
        self.master.outcome().map_or(Err(unanswered), |outcome| outcome.map(<[u8]>::to_vec))
    }

    /// With `until_free`, it stops as soon as the master has no transfer under way.
    fn run(&mut self, until: Time, until_free: bool, log: &mut Log) {
        while self.clock < until && (self.master.is_busy() || !until_free) {
            if let Some((period, due)) = self.sync.as_mut().filter(|(_, due)| *due <= self.clock) {
                due.0 += period.0;
                // With the queue full, this one is skipped.
                let _ = self.master.sync(None);
            }
            let sampling = self.drive.map(|_| Time((self.clock.0 + 1).next_multiple_of(SAMPLING)));
            let stop = [self.sync.map(|(_, due)| due), sampling]
                .into_iter()
                .flatten()
                .fold(until, Time::min);
            let reports = self.run_bus(stop, until_free, log);
            self.clock = self.bus.now().min(stop);
            for report in reports {
                match report {
                    Report::Lost(node) => log.push(self.clock, Seen::Lost(node)),
                    Report::WrongToggle(node) => log.push(self.clock, Seen::WrongToggle(node)),
                    Report::Found(node, _) => self.found.push(node),
                    _ => {}
                }
            }
            if let Some(Program::Drive(_, motor)) =
                self.drive.and_then(|drive| self.bus.program(drive))
                && sampling == Some(self.clock)
            {
                log.samples.push(Sample { time: self.clock, rpm: motor.rpm, turns: motor.turns });
            }
        }
    }

    /// It stops early for the master's reports, so that they get their time.
    fn run_bus(&mut self, until: Time, until_free: bool, log: &mut Log) -> Vec<Report> {
        let (own, mut reports) = (self.node, Vec::new());
        self.bus.run_with(own, &mut self.master, until, |master, events| {
            for event in events {
                match event.what {
                    Happening::Sent(frame) => {
                        log.push(event.time, Seen::Frame { sender: event.node, frame })
                    }
                    Happening::Error { kind, .. } if event.node == own => {
                        log.push_error(event.time, kind)
                    }
                    Happening::State(state) => log.push(event.time, Seen::State(event.node, state)),
                    _ => {}
                }
            }
            reports.extend(std::iter::from_fn(|| master.next_report()));
            // A receiver takes a frame one bit before its sender counts it as sent.
            let has_ended =
                !events.iter().any(|event| matches!(event.what, Happening::Received(_)));
            has_ended && (!reports.is_empty() || until_free && !master.is_busy())
        });
        reports
    }
}
