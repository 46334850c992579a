//! What follows the `#` of the page's address, on pages that keep their content there.

use crate::hooks::elements;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlAnchorElement, HtmlElement};
use yew::prelude::*;

pub fn current() -> String {
    window().location().hash().unwrap_or_default()
}

fn keep_in_links(fragment: &str) {
    for link in elements(&document_element(), ".languages a") {
        link.unchecked_into::<HtmlAnchorElement>().set_hash(fragment);
    }
}

/// With no new entry in the history, and no event.
pub fn replace(fragment: &str) {
    let address = format!("#{fragment}");
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    keep_in_links(fragment);
}

/// Calls back when someone gives the page another fragment. The page's own links are made to keep it.
#[hook]
pub fn use_new_fragments(on_change: Callback<String>) {
    let latest = use_mut_ref(Callback::noop);
    *latest.borrow_mut() = on_change;
    use_effect_with((), move |()| {
        keep_in_links(&current());
        let changes = EventListener::new(&window(), "hashchange", move |_| {
            keep_in_links(&current());
            let on_change = latest.borrow().clone();
            on_change.emit(current());
        });
        let skips = document().query_selector(".skip").ok().flatten().map(|link| {
            EventListener::new_with_options(
                &link,
                "click",
                EventListenerOptions::enable_prevent_default(),
                |event| {
                    event.prevent_default();
                    let main = document()
                        .query_selector("main")
                        .ok()
                        .flatten()
                        .and_then(|main| main.dyn_into::<HtmlElement>().ok());
                    main.inspect(|main| main.set_tab_index(-1)).map(|main| main.focus());
                },
            )
        });
        move || drop((changes, skips))
    });
}
