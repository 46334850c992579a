//! Running a scenario to its end, in whichever way it needs.

use crate::quanta::QuantumSimulation;
use crate::{Event, Scenario, Simulation};
use canlab_core::can::Level;
use canlab_formats::Time;

#[derive(Clone, Copy, Debug)]
pub enum Output<'a> {
    /// The line has this level from this time on.
    Line(Time, Level),
    Event(&'a Event),
}

/// Hands `sink` every event, ends included, and with `watch_line` every change of the line.
///
/// Memory stays constant. The run goes quantum by quantum only if the scenario needs that.
pub fn run<E>(
    scenario: &Scenario,
    watch_line: bool,
    mut sink: impl FnMut(Output<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let mut level = Level::Recessive;
    let mut changes_to = |line: Level| std::mem::replace(&mut level, line) != line;
    if scenario.needs_quanta() {
        let mut simulation = QuantumSimulation::new(scenario);
        loop {
            if watch_line && changes_to(simulation.line()) {
                sink(Output::Line(simulation.now(), simulation.line()))?;
            }
            let Some(quantum) = simulation.step() else { break };
            quantum.events.iter().try_for_each(|event| sink(Output::Event(event)))?;
            if quantum.tick.samples {
                simulation.skip_idle();
            }
        }
        return simulation.end_events().try_for_each(|event| sink(Output::Event(&event)));
    }
    let mut simulation = Simulation::new(scenario);
    if watch_line {
        while let Some(step) = simulation.advance(false) {
            if changes_to(step.line) {
                sink(Output::Line(scenario.bitrate.duration_of(step.bit), step.line))?;
            }
            step.events.iter().try_for_each(|event| sink(Output::Event(event)))?;
            simulation.skip_idle();
        }
    } else {
        while simulation.leap() {
            simulation.events.iter().try_for_each(|event| sink(Output::Event(event)))?;
        }
    }
    simulation.end_events().try_for_each(|event| sink(Output::Event(&event)))
}
