//! One module a kind of figure.

mod acknowledge;
mod arbitration;
mod broadcast;
mod cable;
mod calculator;
mod chips;
mod cob_id;
mod confinement;
pub mod console;
mod corruption;
mod crc;
mod cycle;
mod drift;
mod efficiency;
mod fd;
mod formats;
mod frame;
mod gap;
mod glitch;
pub mod handover;
mod harness;
mod journey;
mod layout;
mod levels;
mod line_code;
mod log;
mod mask;
mod message;
mod ohmmeter;
mod packing;
mod polling;
mod priorities;
mod reflections;
mod register;
mod resync;
mod schedule;
mod scope;
mod segments;
mod stuffing;
mod switches;
pub mod trace;
mod transfer;
mod triggers;
mod value;
mod volts;
mod wired_and;

use crate::controls::Icon;
use crate::draw::{Canvas, Plot};
use crate::hooks::{edit, use_lang};
use crate::lab::{LabFigure, SequenceFigure};
use canlab_core::can::Field;
use canlab_lesson::figure::{Figure, NODE_KEYS, node_label};
use canlab_lesson::{Bits, Lang, say};
use handover::{Handover, ToWorkbench};
use std::collections::BTreeMap;
use yew::prelude::*;

/// Nodes' names in the lesson's language.
pub type Labels = BTreeMap<String, String>;

/// What every figure is given.
#[derive(Properties, PartialEq)]
pub struct Setup<T: PartialEq> {
    /// As the lesson sets it up.
    pub opening: T,
    #[prop_or_default]
    pub labels: Labels,
}

impl<T: PartialEq> Setup<T> {
    /// The name of one of the nodes `a` to `f`.
    fn name(&self, node: usize, lang: Lang) -> String {
        node_label(NODE_KEYS[node], &self.labels, lang)
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub figure: Figure,
    #[prop_or_default]
    pub labels: Labels,
}

#[component]
pub fn FigurePanel(Props { figure, labels }: &Props) -> Html {
    let lang = use_lang();
    // A new key gives a new component, which opens as the lesson set it up.
    let resets = use_state(|| 0_usize);
    let handover = (*use_memo((), |()| Handover::default())).clone();
    let to_workbench = html! { <ToWorkbench handover={handover.clone()} opening={figure.clone()} labels={labels.clone()} /> };
    let (key, labels) = (*resets, labels.clone());
    let content = match figure.clone() {
        Figure::Harness(opening) => html! { <harness::HarnessFigure {key} {opening} /> },
        Figure::Broadcast(opening) => html! { <broadcast::BroadcastFigure {key} {opening} /> },
        Figure::Journey(opening) => html! { <journey::JourneyFigure {key} {opening} /> },
        Figure::Chips(opening) => html! { <chips::ChipsFigure {key} {opening} /> },
        Figure::Levels(opening) => html! { <levels::LevelsFigure {key} {opening} /> },
        Figure::Scope(opening) => html! { <scope::ScopeFigure {key} {opening} /> },
        Figure::Reflections(opening) => {
            html! { <reflections::ReflectionsFigure {key} {opening} /> }
        }
        Figure::Ohmmeter(opening) => html! { <ohmmeter::OhmmeterFigure {key} {opening} /> },
        Figure::Mask(opening) => html! { <mask::MaskFigure {key} {opening} /> },
        Figure::Console(opening) => html! { <console::ConsoleFigure {key} {opening} /> },
        Figure::Switches(opening) => html! { <switches::SwitchesFigure {key} {opening} /> },
        Figure::WiredAnd(opening) => html! { <wired_and::WiredAndFigure {key} {opening} /> },
        Figure::LineCode(opening) => html! { <line_code::LineCodeFigure {key} {opening} /> },
        Figure::Drift(opening) => html! { <drift::DriftFigure {key} {opening} /> },
        Figure::Stuffing(opening) => html! { <stuffing::StuffingFigure {key} {opening} /> },
        Figure::Destuffing(opening) => html! { <stuffing::DestuffingFigure {key} {opening} /> },
        Figure::Frame(opening) => html! { <frame::FrameFigure {key} {opening} /> },
        Figure::Efficiency(opening) => html! { <efficiency::EfficiencyFigure {key} {opening} /> },
        Figure::Formats(opening) => html! { <formats::FormatsFigure {key} {opening} /> },
        Figure::Arbitration(opening) => {
            html! { <arbitration::ArbitrationFigure {key} {opening} {labels} /> }
        }
        Figure::Scenario(scenario) => {
            html! { <trace::TraceView {key} {scenario} {labels} open_at={trace::Opening::Field(Field::Sof)} /> }
        }
        Figure::Glitch(opening) => html! { <glitch::GlitchFigure {key} {opening} {labels} /> },
        Figure::Confinement(opening) => {
            html! { <confinement::ConfinementFigure {key} {opening} {labels} /> }
        }
        Figure::Gap(opening) => html! { <gap::GapFigure {key} {opening} {labels} /> },
        Figure::Segments(opening) => html! { <segments::SegmentsFigure {key} {opening} /> },
        Figure::Timing(opening) => html! { <calculator::CalculatorFigure {key} {opening} /> },
        Figure::Resync(opening) => html! { <resync::ResyncFigure {key} {opening} /> },
        Figure::Cable(opening) => html! { <cable::CableFigure {key} {opening} /> },
        Figure::Schedule(opening) => {
            html! { <schedule::ScheduleFigure {key} {opening} {labels} /> }
        }
        Figure::Polling(opening) => html! { <polling::PollingFigure {key} {opening} /> },
        Figure::Fd(opening) => html! { <fd::FdFigure {key} {opening} /> },
        Figure::CobId(opening) => html! { <cob_id::CobIdFigure {key} {opening} /> },
        Figure::Priorities(opening) => html! { <priorities::PrioritiesFigure {key} {opening} /> },
        Figure::Value(opening) => html! { <value::ValueFigure {key} {opening} /> },
        Figure::Message(opening) => html! { <message::MessageFigure {key} {opening} /> },
        Figure::TimeStamp(opening) => html! { <message::TimeStampFigure {key} {opening} /> },
        Figure::Sequence(opening) => html! { <SequenceFigure {key} {opening} {labels} /> },
        Figure::Lab(opening) => html! { <LabFigure {key} {opening} {labels} /> },
        Figure::Sdo(opening) => html! { <transfer::TransferFigure {key} {opening} /> },
        Figure::Mapping(opening) => html! { <packing::PackingFigure {key} {opening} /> },
        Figure::Triggers(opening) => html! { <triggers::TriggersFigure {key} {opening} /> },
        Figure::Cycle(opening) => html! { <cycle::CycleFigure {key} {opening} /> },
        Figure::Signal(opening) => html! { <layout::SignalFigure {key} {opening} /> },
        Figure::Log(opening) => html! { <log::LogFigure {key} {opening} /> },
        Figure::Crc(opening) => html! { <crc::CrcFigure {key} {opening} /> },
        Figure::Corruption(opening) => html! { <corruption::CorruptionFigure {key} {opening} /> },
        Figure::Acknowledge(opening) => {
            html! { <acknowledge::AcknowledgeFigure {key} {opening} {labels} /> }
        }
    };
    html! {
        <div class="panel" data-figure={figure.kind()}>
            <div class="panel-body"><ContextProvider<Handover> context={handover}>{ content }</ContextProvider<Handover>></div>
            { to_workbench }
            <div class="reset">{ Icon::Reset.button(say!(lang, "figure-reset"), edit(&resets, |count, ()| *count += 1)) }</div>
        </div>
    }
}

/// A plot of `bits`, described by them.
fn waveform(plot: Plot, bits: &Bits, lang: Lang) -> Html {
    html! { <Canvas {plot} description={say!(lang, "waveform-of", bits = bits.to_string())} /> }
}

fn microseconds(bitrate: canlab_formats::Bitrate, bits: usize, lang: Lang) -> String {
    quantity(bitrate.duration_of(bits as u64).seconds() * 1e6, 2, "µs", lang)
}

/// `value` is in percent.
pub fn percent(value: f64, decimals: usize, lang: Lang) -> String {
    say!(lang, "percent", number = lang.number(value, decimals))
}

pub fn quantity(value: f64, decimals: usize, unit: &str, lang: Lang) -> String {
    format!("{}\u{a0}{unit}", lang.number(value, decimals))
}

/// How fast a clock runs, in words. `fast` is in percent.
fn pace(fast: f64, lang: Lang) -> String {
    match fast {
        0.0 => say!(lang, "drift-exact"),
        _ => say!(
            lang,
            if fast > 0.0 { "drift-fast" } else { "drift-slow" },
            percent = lang.number(fast.abs(), 2)
        ),
    }
}
