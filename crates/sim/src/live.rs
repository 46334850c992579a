//! A simulation that a program takes part in while it runs, as a node's software does.

use crate::bench::Bench;
use crate::node::Node;
use crate::{Event, Fault, Interference, Program, Simulation, micros, software};
use canlab_core::can::{Controller, Level};
use canlab_core::canopen::Participant;
use canlab_formats::Time;

impl Simulation {
    /// Runs to the end of the next bit that brings events. None come back once `time` is reached.
    pub fn run_until(&mut self, time: Time) -> &[Event] {
        let end_bit = self.end_bit;
        let last_bit = end_bit.min(self.bitrate.first_bit_from(time));
        self.events.clear();
        while self.events.is_empty() && self.bit < last_bit {
            self.end_bit = last_bit;
            if !self.record_bit() {
                self.leap();
            }
        }
        self.end_bit = end_bit;
        &self.events
    }

    /// Runs with `guest` as the software of `node`, to which the scenario gives nothing to send. It stops
    /// at `until`, or as soon as `watch`, which sees every event, returns true.
    pub fn run_with<P: Participant>(
        &mut self,
        node: usize,
        guest: &mut P,
        until: Time,
        mut watch: impl FnMut(&mut P, &[Event]) -> bool,
    ) {
        let last_bit = self.end_bit.min(self.bitrate.first_bit_from(until));
        self.events.clear();
        loop {
            let now = micros(self.now());
            let due = software::serve(guest, self.nodes[node].controller_mut(), now);
            if watch(guest, &self.events) || self.bit >= last_bit {
                return;
            }
            let next_bit = self.bitrate.duration_of(self.bit + 1);
            for event in self.run_until(due.map_or(until, |due| due.min(until)).max(next_bit)) {
                if event.node == node {
                    software::notice(guest, &event.what, micros(event.time));
                }
            }
        }
    }

    pub fn bench(&self) -> &Bench {
        &self.bench
    }

    pub fn bench_mut(&mut self) -> &mut Bench {
        &mut self.bench
    }

    /// `None` unless it is a CANopen node.
    pub fn program(&self, node: usize) -> Option<&Program> {
        self.nodes[node].software()?.program()
    }

    pub(crate) fn add_port(&mut self) -> usize {
        self.nodes.push(Node::port(self.bitrate));
        self.levels.push((Level::Recessive, Level::Recessive));
        self.nodes.len() - 1
    }

    pub fn controller(&self, node: usize) -> &Controller {
        self.nodes[node].controller()
    }

    /// For a node to which the scenario gives nothing to send.
    pub fn controller_mut(&mut self, node: usize) -> &mut Controller {
        self.nodes[node].controller_mut()
    }

    /// Takes the place of any other on the same node's frames.
    pub fn set_fault(&mut self, fault: Fault) {
        self.troubles.set_fault(fault);
    }

    pub fn is_plugged(&self, node: usize) -> bool {
        self.troubles.is_plugged(node)
    }

    pub fn set_plugged(&mut self, node: usize, plugged: bool) {
        self.troubles.set_plugged(node, plugged);
    }

    /// Takes the place of the scenario's own.
    pub fn set_interference(&mut self, interference: &[Interference]) {
        self.troubles.set_interference(interference, self.bitrate);
    }
}
