//! One PDO's settings, edited together and then written in the right order.

use super::sender::Sender;
use crate::controls::{Icon, button, id_field, menu, toggle, whole_field};
use crate::draw::tone;
use crate::hooks::{edit, use_lang};
use crate::model::Model;
use canlab_core::canopen::{Direction, Mapping, NodeId, Pdo};
use canlab_formats::eds::Eds;
use canlab_lesson::say;
use canlab_workbench::host::PdoForm;
use std::sync::Arc;
use yew::prelude::*;

const TYPES: [u8; 9] = [0, 1, 2, 5, 10, 252, 253, 254, 255];

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub sender: Model<dyn Sender>,
    pub eds: Arc<Eds>,
    pub node: NodeId,
    /// The menu of nodes.
    pub choice: Html,
    pub run: Callback<Vec<String>>,
}

#[component]
pub(super) fn PdoEditor(Props { sender, eds, node, choice, run }: &Props) -> Html {
    let (lang, pdos) = (use_lang(), PdoForm::pdos(eds));
    let (chosen, draft) = (use_state(|| pdos.first().copied()), use_state(|| None::<PdoForm>));
    let Some(pdo) = *chosen else {
        return html! { <><div class="line">{ choice.clone() }</div><p class="help">{ say!(lang, "pdo-form-none") }</p></> };
    };
    let known =
        PdoForm::known(&sender.get().host().console.interpreter, Arc::clone(eds), *node, pdo);
    let form = (*draft).clone().filter(|draft| draft.pdo == pdo).unwrap_or_else(|| known.clone());
    fn changing<In>(
        draft: &UseStateHandle<Option<PdoForm>>,
        form: &PdoForm,
        change: impl Fn(&mut PdoForm, In) + 'static,
    ) -> Callback<In> {
        let form = form.clone();
        edit(draft, move |draft, input| change(draft.insert(form.clone()), input))
    }

    let is_sent = |pdo: Pdo| pdo.direction() == Direction::Transmit;
    let pdos = pdos
        .iter()
        .map(|&pdo| (pdo, format!("{}PDO{}", if is_sent(pdo) { 'T' } else { 'R' }, pdo.number())))
        .collect();
    let mut types: Vec<u8> = TYPES
        .into_iter()
        .filter(|kind| is_sent(pdo) || matches!(kind, 1 | 254 | 255))
        .chain([form.transmission])
        .collect();
    types.sort_unstable();
    types.dedup();
    let type_name = |kind: u8| {
        say!(
            lang,
            if is_sent(pdo) { "triggers-type" } else { "pdo-form-received" },
            kind = kind,
            when = if kind <= 240 { "sync" } else { "event" }
        )
    };
    let types = types.into_iter().map(|kind| (kind, type_name(kind))).collect();
    let titled = |mapping: Mapping| format!("{} {}", mapping.address, form.name(mapping));
    let mapped = |(index, &mapping): (usize, &Mapping)| {
        html! {
            <li class={tone(index)}>
                <span>{ titled(mapping) }{ " " }<small>{ say!(lang, "bit-count", count = mapping.bits) }</small></span>
                if form.room() > 0 {
                    { Icon::Up.button_if(index > 0, say!(lang, "pdo-form-earlier", name = titled(mapping)), changing(&draft, &form, move |form, ()| form.mappings.swap(index - 1, index))) }
                    { Icon::Close.button(say!(lang, "packing-remove", name = titled(mapping)), changing(&draft, &form, move |form, ()| drop(form.mappings.drain(index..=index)))) }
                }
            </li>
        }
    };
    let share = |(index, mapping): (usize, &Mapping)| html! { <i class={tone(index)} style={format!("width: {}%", f64::from(mapping.bits) / 0.64)} /> };
    let palette: Vec<_> = [(None, "…".to_owned())]
        .into_iter()
        .chain(form.palette().into_iter().map(|mapping| (Some(mapping), titled(mapping))))
        .collect();
    let (reads, writes) = (form.reads(), form.writes());
    let read = {
        let (run, draft) = (run.clone(), draft.setter());
        Callback::from(move |()| {
            draft.set(None);
            run.emit(reads.clone());
        })
    };
    let listed = writes.join("\n");
    html! {
        <div class="pdo-form">
            <div class="line">{ choice.clone() }{ menu("PDO".to_owned(), pdos, pdo, edit(&chosen, |chosen, pdo| *chosen = Some(pdo))) }</div>
            <div class="line">
                { id_field("COB-ID".to_owned(), form.id, lang, changing(&draft, &form, |form, id| form.id = id)) }
                { toggle(say!(lang, "pdo-form-on"), form.is_on, changing(&draft, &form, |form, ()| form.is_on ^= true)) }
            </div>
            <div class="line">
                { menu(say!(lang, "triggers-types"), types, form.transmission, changing(&draft, &form, |form, kind| form.transmission = kind)) }
                { form.inhibit_time.map(|time| whole_field(say!(lang, "pdo-form-inhibit"), time.into(), 0..=0xFFFF, lang, changing(&draft, &form, |form, time| form.inhibit_time = Some(time as u16)))) }
                { form.event_timer.map(|time| whole_field(say!(lang, "pdo-form-timer"), time.into(), 0..=0xFFFF, lang, changing(&draft, &form, |form, time| form.event_timer = Some(time as u16)))) }
            </div>
            <h3>{ say!(lang, "pdo-form-mapping", count = form.bits()) }</h3>
            <div class="filled-bytes" aria-hidden="true">{ for form.mappings.iter().enumerate().map(share) }</div>
            <ol>{ for form.mappings.iter().enumerate().map(mapped) }</ol>
            if form.room() == 0 { <p class="help">{ say!(lang, "pdo-form-fixed") }</p> }
            // A new menu opens on its first line.
            if palette.len() > 1 { <div class="line"><div key={form.mappings.len()}>{ menu(say!(lang, "pdo-form-add"), palette, None, changing(&draft, &form, |form, mapping: Option<Mapping>| form.mappings.extend(mapping))) }</div></div> }
            <div class="line">
                { button(say!(lang, "pdo-form-read"), true, read) }
                { button(say!(lang, "pdo-form-write"), !writes.is_empty(), run.reform(move |()| writes.clone())) }
            </div>
            <p class="help" role="status">{ say!(lang, if form == known { "pdo-form-known" } else { "pdo-form-differs" }) }</p>
            <details class="reference"><summary>{ say!(lang, "pdo-form-commands") }</summary><pre>{ listed }</pre></details>
        </div>
    }
}
