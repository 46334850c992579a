//! A real bus, through an adapter. The page moves the bytes and tells the time; all else is here.

mod bus;
mod clock;
mod mission;
mod trouble;
mod watch;

use crate::bus::Event;
use crate::host::Console;
use crate::session::analyser_for;
use crate::{Analyser, Bus, Host, Nanos};
pub use bus::{AdapterBus, Control, Losses, Mode, Protocol, Rates, State};
use canlab_lesson::lab::Setup;
use canlab_lesson::{Lang, say};
pub use mission::{Outcome, Phase, RealMission};
use std::rc::Rc;
pub use trouble::Trouble;

/// An answer ends one command, the next begins, and its frame goes out.
const TURNS: usize = 3;

/// The adapter, the workbench's sending through it, and perhaps a mission.
pub struct RealSession {
    pub bus: AdapterBus,
    pub host: Host,
    pub mission: Option<RealMission>,
    events: Vec<Event>,
    lang: Lang,
}

impl RealSession {
    /// `setup` says which device is thought to have which node ID. Nothing in it is ever sent.
    pub fn new(setup: Setup, lang: Lang) -> (Self, Analyser) {
        let analyser = analyser_for(&setup, vec![say!(lang, "workbench-own-node")], None, lang);
        let bus = AdapterBus::new(Rates { nominal: setup.scenario.bitrate, data: None });
        let host = Host::new(Console::new(Rc::new(setup), lang));
        (Self { bus, host, mission: None, events: Vec::new(), lang }, analyser)
    }

    /// In place of the devices that it was told of before.
    pub fn describe(&mut self, setup: Setup, analyser: &mut Analyser) {
        analyser.describe(&setup);
        self.host.console.describe(Rc::new(setup));
    }

    /// For the user's own click alone.
    pub fn enable_sending(&mut self) {
        self.drop_sending();
        self.bus.enable_sending();
    }

    pub fn stop_sending(&mut self) {
        self.bus.stop_sending();
        self.drop_sending();
    }

    /// Nothing must be left that would go out once sending is enabled again.
    fn drop_sending(&mut self) {
        if self.host.is_sending() {
            self.host.stop(&mut self.bus);
        }
        self.mission.iter_mut().for_each(RealMission::interrupt);
    }

    /// Runs what the user has typed. The error is the cause, in words.
    pub fn run(&mut self, lines: &[String], as_one: bool) -> Result<(), String> {
        if self.mission.as_ref().is_some_and(|mission| mission.phase() != Phase::Running) {
            return Err(say!(self.lang, "real-preparing"));
        }
        self.host.console.run(&mut self.bus, lines, as_one)
    }

    pub fn set_the_scene(&mut self) {
        if let Some(mission) = self.mission.as_mut().filter(|_| self.bus.can_send()) {
            self.host.stop(&mut self.bus);
            mission.begin(&mut self.host.console);
        }
    }

    /// After each transfer, and every few milliseconds. `time` is the computer's.
    pub fn step(&mut self, time: Nanos, analyser: &mut Analyser) {
        self.bus.advance(time);
        let rates = self.bus.rates();
        let rates = Some([rates.nominal, rates.data.unwrap_or(rates.nominal)]);
        if analyser.rates() != rates {
            analyser.set_rates(rates);
        }
        if !self.bus.can_send() {
            self.drop_sending();
        }
        for _ in 0..if self.bus.can_send() { TURNS } else { 1 } {
            self.host.step(&mut self.bus, Nanos::MAX, &mut self.events);
            if let Some(mission) = &mut self.mission {
                mission.follow(&mut self.events, &self.host.console);
            }
            for Event { time, what, is_own, .. } in self.events.drain(..) {
                analyser.recording().push(Some(time), what, "", is_own.then_some(0));
            }
            if let Some(mission) = &mut self.mission {
                mission.go_on(self.bus.now(), &mut self.host.console, analyser);
            }
        }
    }
}
