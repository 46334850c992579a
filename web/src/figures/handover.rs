//! From a figure, as it stands, to the workbench.

use super::Labels;
use crate::controls::outcome;
use crate::hooks::{edit, use_lang};
use crate::pages::Home;
use canlab_formats::Problem;
use canlab_lesson::figure::{Figure, OnBus};
use canlab_lesson::say;
use canlab_workbench::Sandbox;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

type Offer = Box<dyn Fn() -> Option<OnBus>>;

/// Where a figure leaves word of its state.
#[derive(Clone, Default)]
pub struct Handover(Rc<RefCell<Option<Offer>>>);

impl PartialEq for Handover {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[hook]
pub fn use_offer<F: Fn() -> Option<OnBus> + 'static>(offer: F) {
    if let Some(Handover(slot)) = use_context() {
        *slot.borrow_mut() = Some(Box::new(offer));
    }
}

/// A figure's state, from which the workbench can carry on.
#[hook]
pub fn use_figure<T: Clone + 'static>(opening: &T, wrap: fn(T) -> Figure) -> UseStateHandle<T> {
    let figure = use_state(|| opening.clone());
    let current = figure.clone();
    use_offer(move || wrap((*current).clone()).on_bus());
    figure
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub handover: Handover,
    pub opening: Figure,
    pub labels: Labels,
}

#[component]
pub fn ToWorkbench(Props { handover, opening, labels }: &Props) -> Html {
    let (lang, home, refusal) = (use_lang(), use_context::<Home>(), use_state(|| None::<String>));
    let opening = use_memo(opening.clone(), Figure::on_bus);
    let (Some(opening), Some(Home(home))) = ((*opening).clone(), home) else {
        return Html::default();
    };
    let (Handover(slot), labels) = (handover.clone(), labels.clone());
    let open = move || -> Result<(), Problem> {
        let bus =
            slot.borrow().as_ref().and_then(|offer| offer()).unwrap_or_else(|| opening.clone());
        let sandbox = Sandbox::of_figure(bus, &labels)?;
        let Some(fragment) = sandbox.fragment() else {
            let (name, bytes) = sandbox.file()?;
            crate::files::download(name, &bytes);
            return Err(Problem::new(say!(lang, "figure-as-file")));
        };
        // An LMS serves no folder.
        let page = if gloo::utils::document_element().has_attribute("data-scorm") {
            "index.html"
        } else {
            ""
        };
        let _ = gloo::utils::window()
            .open_with_url_and_target(&format!("{home}workbench/{page}#{fragment}"), "_blank");
        Ok(())
    };
    let onclick = edit(&refusal, move |refusal, _: MouseEvent| {
        *refusal = open().err().map(|problem| problem.cause)
    });
    html! {
        <>
            <button type="button" class="to-workbench" {onclick}>{ say!(lang, "figure-to-workbench") }<span aria-hidden="true">{ " ↗" }</span></button>
            { (*refusal).clone().map(|cause| outcome("caught", cause)) }
        </>
    }
}
