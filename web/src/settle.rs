//! Renders between one key or click and the next, however busy the computer is.
//!
//! After 16 ms of work Yew waits for a timer, and browsers let input overtake timers. A second key
//! would then meet handlers made before the first, and undo it.

use gloo::events::EventListener;
use std::pin::pin;
use std::task::{Context, Waker};

const EDITS: [&str; 5] = ["input", "change", "click", "submit", "drop"];

pub fn after_every_edit() {
    for event in EDITS {
        // As a task of its own, because a render can itself fire `change`.
        let render = |_: &_| yew::platform::spawn_local(async { render_now() });
        EventListener::new(&gloo::utils::window(), event, render).forget();
    }
}

/// The first poll does the work. Two of these that were awaited would wake each other for ever.
pub fn render_now() {
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}
