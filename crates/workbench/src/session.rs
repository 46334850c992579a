//! A sandbox while it runs: the simulated bus, the workbench's sending on it, and the trace.

use crate::analyser::Decoding;
use crate::bus::Event;
use crate::host::Console;
use crate::trace::{CAPACITY, Trace};
use crate::{Analyser, Bus, Host, Nanos, Sandbox, Simulator, nanos};
use canlab_lesson::lab::Setup;
use canlab_lesson::{Lang, say};
use std::rc::Rc;

pub struct Session {
    pub sandbox: Sandbox,
    pub bus: Simulator,
    pub host: Host,
    /// Where the clock has yet to stop by itself.
    pub stop: Option<Nanos>,
    /// It has not got through the sandbox's commands.
    is_opening: bool,
    events: Vec<Event>,
}

/// It takes over the settings of `earlier`.
pub(crate) fn analyser_for(
    setup: &Setup,
    names: Vec<String>,
    earlier: Option<&Analyser>,
    lang: Lang,
) -> Analyser {
    let (scenario, capacity) =
        (&setup.scenario, earlier.map_or(Session::CAPACITIES[1], Analyser::capacity));
    let mut analyser = Analyser::new(Trace::new(capacity), names, None, lang);
    analyser.set_rates(Some([scenario.bitrate, scenario.data_bitrate.unwrap_or(scenario.bitrate)]));
    let dbc = earlier.and_then(|earlier| earlier.decoding().dbc.clone());
    analyser.set_decoding(Decoding { dbc, canopen: !setup.plain, ..Decoding::default() });
    analyser.describe(setup);
    earlier.into_iter().for_each(|earlier| analyser.inherit(earlier));
    analyser
}

impl Session {
    /// How many entries a live trace can be set to keep. The second is usual.
    pub const CAPACITIES: [usize; 3] = [10_000, 100_000, CAPACITY];

    /// With an analyser for it, which takes over the settings of `earlier`.
    pub fn start(sandbox: Sandbox, earlier: Option<&Analyser>, lang: Lang) -> (Self, Analyser) {
        let (scenario, extras) = (sandbox.scenario(), &sandbox.extras);
        let setup = Rc::new(sandbox.setup());
        let names = (0..setup.master()).map(|node| setup.name(node, &extras.labels, lang));
        let names = names.chain([say!(lang, "workbench-own-node")]).collect();
        let analyser = analyser_for(&setup, names, earlier, lang);
        let mut console = Console::new(setup, lang);
        extras
            .commands
            .iter()
            .filter(|_| !extras.listen_only)
            .for_each(|line| console.rehearse(line, false));
        let session = Self {
            bus: Simulator::new(scenario, extras.listen_only),
            is_opening: console.pending() > 0,
            host: Host::new(console),
            stop: extras.pause_at_end.then(|| nanos(scenario.duration)),
            events: Vec::new(),
            sandbox,
        };
        (session, analyser)
    }

    /// Runs a little way towards `until`, or as fast as it can while it opens. Gives `false` once it is there.
    pub fn step(&mut self, until: Nanos, analyser: &mut Analyser) -> bool {
        self.is_opening &= self.host.console.pending() > 0;
        let until =
            if self.is_opening { Nanos::MAX } else { until }.min(self.stop.unwrap_or(Nanos::MAX));
        if self.bus.now() >= until {
            return false;
        }
        self.host.step(&mut self.bus, until, &mut self.events);
        for Event { time, what, node, .. } in self.events.drain(..) {
            analyser.recording().push(Some(time), what, "", node);
        }
        true
    }

    pub fn has_reached_stop(&self) -> bool {
        self.stop.is_some_and(|stop| self.bus.now() >= stop)
    }
}
