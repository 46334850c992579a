//! The sandbox: its rates, its nodes and its faults. Each change starts the run again.

mod nodes;
mod share;
mod troubles;

use super::LiveProps;
use super::live::Live;
use crate::controls::{
    bitrate_menu, button, menu, outcome, show_bitrate, text_field, toggle, words,
};
use crate::hooks::{edit, use_lang};
use crate::model::Model;
use canlab_formats::{Bitrate, Problem};
use canlab_lesson::{Lang, Rich, say};
use canlab_sim::Scenario;
use canlab_workbench::Sandbox;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// Makes the controls that change the sandbox.
struct Editor {
    live: Model<Live>,
    /// For a control that has no place of its own for one. With the section that shows it.
    refusal: UseStateHandle<Option<(&'static str, String)>>,
    section: &'static str,
    lang: Lang,
}

impl Editor {
    fn within(&self, section: &'static str) -> Self {
        Self { live: self.live.clone(), refusal: self.refusal.clone(), section, lang: self.lang }
    }

    fn replacing<In>(
        &self,
        make: impl Fn(&Sandbox, In) -> Result<Sandbox, Problem> + 'static,
    ) -> Callback<In> {
        let (live, section) = (self.live.clone(), self.section);
        edit(&self.refusal, move |refusal, input| {
            let made = make(&live.get().session.sandbox, input);
            *refusal = made
                .map(|sandbox| live.change(|live| live.set_up(sandbox)))
                .err()
                .map(|problem| (section, problem.to_string()));
        })
    }

    fn changing<In>(&self, change: impl Fn(&mut Scenario, In) + 'static) -> Callback<In> {
        self.replacing(move |sandbox, input| sandbox.edited(|scenario| change(scenario, input)))
    }

    /// A text box. What the sandbox refuses is explained under it.
    fn field<T: Copy + 'static>(
        &self,
        (label, width): (String, usize),
        value: T,
        show: fn(T) -> String,
        read: impl Fn(&str, Lang) -> Result<T, Rich> + 'static,
        make: impl Fn(&Sandbox, T) -> Result<Sandbox, Problem> + 'static,
    ) -> Html {
        let lang = self.lang;
        let apply = self.live.edit(move |live, text: String| {
            let value = read(&text, lang)?;
            live.set_up(
                make(&live.session.sandbox, value)
                    .map_err(|problem| Rich::from_text(&problem.cause))?,
            );
            Ok(show(value))
        });
        text_field(label, width, show(value), apply)
    }

    fn refused(&self) -> Option<Html> {
        self.refusal
            .as_ref()
            .filter(|(section, _)| *section == self.section)
            .map(|(_, cause)| outcome("bad", cause.clone()))
    }
}

#[component]
pub(super) fn SetupPanel(LiveProps { live, desk }: &LiveProps) -> Html {
    let (lang, refusal, is_sharing) = (use_lang(), use_state(|| None), use_state(|| false));
    let editor = Editor { live: live.clone(), refusal, section: "bus", lang };
    let sandbox = live.get().session.sandbox.clone();
    let scenario = sandbox.scenario();
    let mut fast: Vec<_> = [1000, 2000, 4000, 5000]
        .map(Bitrate::from_kbit)
        .into_iter()
        .chain(scenario.data_bitrate)
        .collect();
    fast.sort_unstable();
    fast.dedup();
    let fast = fast
        .into_iter()
        .map(|rate| (Some(rate), show_bitrate(rate.bits_per_second().into(), lang)));
    let fast = [(None, say!(lang, "setup-same-rate"))].into_iter().chain(fast).collect();
    let listen = editor.replacing(|sandbox, ()| {
        let mut sandbox = sandbox.clone();
        sandbox.extras.listen_only ^= true;
        Ok(sandbox)
    });
    html! {
        <>
            <div class="choices">
                { button(say!(lang, "setup-bench"), true, editor.replacing(|_, ()| Ok(Sandbox::bench()))) }
                { button(say!(lang, "setup-plain"), true, editor.replacing(|_, ()| Ok(Sandbox::plain()))) }
                { button(say!(lang, "lab-undo"), !live.get().earlier.is_empty(), live.edit(|live, ()| live.undo())) }
                { button(say!(lang, "setup-share"), true, edit(&is_sharing, |is_sharing, ()| *is_sharing = true)) }
            </div>
            <p class="help">{ say!(lang, "setup-restarts") }</p>
            <h2>{ say!(lang, "setup-bus") }</h2>
            <div class="line">
                { bitrate_menu(scenario.bitrate, scenario.bitrate, lang, editor.changing(|scenario, rate| scenario.bitrate = rate)) }
                { menu(say!(lang, "setup-data-rate"), fast, scenario.data_bitrate, editor.changing(|scenario, rate| scenario.data_bitrate = rate)) }
            </div>
            { toggle(say!(lang, "setup-listen"), sandbox.extras.listen_only, listen) }
            { editor.refused() }
            { nodes::section(&editor.within("nodes"), &sandbox, desk) }
            { troubles::section(&editor.within("troubles"), &sandbox) }
            <Texts live={live.clone()} />
            if *is_sharing { <share::Share sandbox={sandbox.clone()} on_close={edit(&is_sharing, |is_sharing, ()| *is_sharing = false)} /> }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct TextsProps {
    live: Model<Live>,
}

/// The scenario, and the commands of each start, as text. What was typed stays until it is applied.
#[component]
fn Texts(TextsProps { live }: &TextsProps) -> Html {
    let (lang, typed, refusal) =
        (use_lang(), use_state(|| None::<[String; 2]>), use_state(|| None::<String>));
    let sandbox = &live.get().session.sandbox;
    let texts = (*typed)
        .clone()
        .unwrap_or_else(|| [sandbox.text().to_owned(), sandbox.extras.commands.join("\n")]);
    let area = |index: usize, label: String, rows: &'static str| {
        let all = texts.clone();
        let oninput = edit(&typed, move |typed, event: InputEvent| {
            typed.insert(all.clone())[index] =
                event.target_unchecked_into::<HtmlTextAreaElement>().value()
        });
        html! { <label class="control"><span>{ label }</span><textarea value={texts[index].clone()} {rows} spellcheck="false" autocapitalize="off" {oninput} /></label> }
    };
    let apply = {
        let (live, typed, [text, commands]) = (live.clone(), typed.setter(), texts.clone());
        edit(&refusal, move |refusal, ()| {
            let made = live.get().session.sandbox.with_text(&text);
            *refusal = made.as_ref().err().map(Problem::to_string);
            if let Ok(mut sandbox) = made {
                sandbox.extras.commands = commands
                    .lines()
                    .map(str::trim)
                    .filter(|line| !line.is_empty())
                    .map(str::to_owned)
                    .collect();
                live.change(|live| live.set_up(sandbox));
                typed.set(None);
            }
        })
    };
    let forget = {
        let typed = typed.setter();
        edit(&refusal, move |refusal, ()| {
            *refusal = None;
            typed.set(None);
        })
    };
    html! {
        <details class="reference texts">
            <summary>{ say!(lang, "setup-as-text") }</summary>
            <p class="help">{ words(&say!(lang, "setup-text-help")) }</p>
            { area(0, say!(lang, "setup-scenario"), "14") }
            { area(1, say!(lang, "setup-commands"), "3") }
            <div class="line">{ button(say!(lang, "setup-apply"), typed.is_some(), apply) }{ button(say!(lang, "workbench-cancel"), typed.is_some(), forget) }</div>
            { (*refusal).clone().map(|cause| outcome("bad", cause)) }
        </details>
    }
}

/// The set-up's CANopen nodes alone, for a real bus.
#[component]
pub(super) fn DevicesPanel(LiveProps { live, desk }: &LiveProps) -> Html {
    let editor = Editor {
        live: live.clone(),
        refusal: use_state(|| None),
        section: "nodes",
        lang: use_lang(),
    };
    nodes::devices(&editor, &live.get().session.sandbox.clone(), desk)
}
