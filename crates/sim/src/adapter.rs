//! An SLCAN adapter plugged into a running simulation, as one more node.

use crate::port::join;
use crate::software::Port;
use crate::{Event, Happening, Simulation};
use canlab_core::adapter::Health;
use canlab_core::adapter::slcan::{Command, CommandReader, Gate, OK, REFUSED, status_line};
use canlab_core::can::ErrorState;
use std::collections::VecDeque;

/// Beyond this the host has to wait. It is two whole blocks of an SDO transfer.
const MOST_QUEUED: usize = 256;
/// Beyond this a host that does not read loses frames.
const MOST_UNREAD_BYTES: usize = 1 << 18;

#[derive(Clone, Debug)]
pub struct Adapter {
    node: usize,
    reader: CommandReader,
    gate: Gate,
    overrun: bool,
    /// For the host.
    pub output: VecDeque<u8>,
    /// Frames that the host was too slow to take.
    pub dropped: u64,
    /// Lines that were refused.
    pub refused: u64,
    /// A rate that the host has asked for, and that is not the bus's.
    pub wrong_bitrate: Option<u32>,
}

impl Adapter {
    /// It starts closed.
    pub fn plug_into(simulation: &mut Simulation) -> Self {
        Self::on(simulation.add_port())
    }

    fn on(node: usize) -> Self {
        Self {
            node,
            reader: CommandReader::default(),
            gate: Gate::default(),
            overrun: false,
            output: VecDeque::new(),
            dropped: 0,
            refused: 0,
            wrong_bitrate: None,
        }
    }

    pub fn node(&self) -> usize {
        self.node
    }

    /// The host has gone. What it had queued still goes out, and the adapter is ready for another.
    pub fn release(&mut self, simulation: &mut Simulation) {
        self.port(simulation).closing = true;
        *self = Self::on(self.node);
    }

    /// Takes bytes from the host, and says how many. The rest must wait for the bus.
    pub fn feed(&mut self, simulation: &mut Simulation, bytes: &[u8]) -> usize {
        for (taken, &byte) in bytes.iter().enumerate() {
            let port = self.port(simulation);
            if port.closing || port.queue.len() >= MOST_QUEUED {
                return taken;
            }
            if let Some(command) = self.reader.push(byte) {
                let reply = command.and_then(|command| self.obey(command, simulation));
                self.refused += u64::from(
                    command.is_none()
                        || reply.is_none() && matches!(command, Some(Command::Send(_))),
                );
                self.write(reply.as_deref().unwrap_or(REFUSED));
            }
        }
        bytes.len()
    }

    /// Whether its frames are getting through.
    pub fn is_moving(&self, simulation: &Simulation) -> bool {
        simulation.controller(self.node).state() == ErrorState::Active
    }

    /// Takes any event of the simulation.
    pub fn notice(&mut self, event: &Event) {
        if let Happening::Received(frame) = &event.what
            && event.node == self.node
            && let Some(line) = self.gate.line(frame, event.time.microseconds() / 1000)
            && !self.write(&line)
        {
            (self.overrun, self.dropped) = (true, self.dropped + 1);
        }
    }

    fn port<'a>(&self, simulation: &'a mut Simulation) -> &'a mut Port {
        let port =
            simulation.nodes[self.node].software_mut().and_then(|software| software.as_port());
        port.expect("an adapter is used with the simulation that it was plugged into")
    }

    /// A whole line, or nothing.
    fn write(&mut self, line: &str) -> bool {
        let fits = self.output.len() + line.len() <= MOST_UNREAD_BYTES;
        self.output.extend(line.bytes().filter(|_| fits));
        fits
    }

    /// `None` refuses.
    fn obey(&mut self, command: Command, simulation: &mut Simulation) -> Option<String> {
        let reply = match Some(command).filter(|command| self.gate.admit(command))? {
            Command::Open { listen_only } => {
                join(simulation.controller_mut(self.node), listen_only);
                ""
            }
            Command::Close => {
                self.port(simulation).closing = true;
                ""
            }
            Command::Bitrate(rate) if rate != simulation.bitrate.bits_per_second() => {
                self.wrong_bitrate = Some(rate);
                return None;
            }
            Command::Send(frame) => {
                self.port(simulation).queue.push_back(frame);
                if frame.id().is_extended() { "Z" } else { "z" }
            }
            Command::Status => {
                let health = Health::of(simulation.controller(self.node));
                return Some(status_line(health, std::mem::take(&mut self.overrun)).to_string());
            }
            Command::Version => "V0101",
            Command::SerialNumber => return Some(format!("N{:04}{OK}", self.node)),
            _ => "",
        };
        Some(format!("{reply}{OK}"))
    }
}
