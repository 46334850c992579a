//! Where a student says who they are.

use crate::hooks::use_lang;
use crate::progress::ProgressHandle;
use canlab_lesson::progress::{LONGEST_NAME, is_a_name};
use canlab_lesson::{Lang, say};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn name_field(node: &NodeRef, is_fixed: bool, lang: Lang) -> Html {
    html! {
        <label class="control name">
            <span>{ say!(lang, "student-full-name") }</span>
            <input ref={node} type="text" readonly={is_fixed} required=true pattern=r".*[\p{L}\p{N}].*" maxlength={LONGEST_NAME.to_string()} autocomplete="name" />
        </label>
    }
}

/// For a form with a [`name_field`].
pub fn on_name(node: &NodeRef, use_name: impl Fn(String) + 'static) -> Callback<SubmitEvent> {
    let node = node.clone();
    Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        node.cast::<HtmlInputElement>()
            .map(|input| input.value())
            .filter(|name| is_a_name(name))
            .into_iter()
            .for_each(&use_name);
    })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub progress: ProgressHandle,
}

/// It shows the work of the student whose name is given.
#[component]
pub fn NameForm(Props { progress }: &Props) -> Html {
    let (lang, node, switching) = (use_lang(), use_node_ref(), progress.clone());
    html! {
        <form class="name-form" onsubmit={on_name(&node, move |name| switching.change(|progress| progress.switch_to(&name)))}>
            if progress.needs_name() { <p>{ say!(lang, "student-name-needed") }</p> }
            { name_field(&node, false, lang) }
            <button type="submit" class="button primary">{ say!(lang, "student-start") }</button>
        </form>
    }
}
