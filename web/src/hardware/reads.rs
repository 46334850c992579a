//! USB reads that wait their turn, taken oldest first.
//!
//! A `JsFuture` makes two closures, which at 21,000 reads a second costs more than the frames do.

use std::cell::Cell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};
use wasm_bindgen::prelude::*;
use web_sys::UsbInTransferResult;
use web_sys::js_sys::Promise;

type Handler = Closure<dyn FnMut(JsValue)>;

#[derive(Default)]
struct Oldest {
    outcome: Cell<Option<Result<JsValue, JsValue>>>,
    waker: Cell<Option<Waker>>,
}

pub(super) struct Reads {
    pending: VecDeque<Promise>,
    oldest: Rc<Oldest>,
    on_done: Handler,
    on_failure: Handler,
}

thread_local! {
    /// Closing fails every read that is left, and the browser would report each.
    static IGNORE: Handler = Closure::new(drop);
}

impl Reads {
    pub fn new() -> Self {
        let oldest = Rc::new(Oldest::default());
        let [on_done, on_failure] = [Ok, Err].map(|outcome: fn(JsValue) -> _| {
            let oldest = Rc::clone(&oldest);
            Closure::new(move |value: JsValue| {
                oldest.outcome.set(Some(outcome(value)));
                oldest.waker.take().into_iter().for_each(Waker::wake);
            })
        });
        Self { pending: VecDeque::new(), oldest, on_done, on_failure }
    }

    /// Starts reads until `count` are waiting, and gives the oldest. It must be awaited to its end.
    pub async fn next(
        &mut self,
        count: usize,
        start: impl Fn() -> Promise<UsbInTransferResult>,
    ) -> Result<UsbInTransferResult, JsValue> {
        let start = || {
            let read: Promise = start().unchecked_into();
            IGNORE.with(|ignore| drop(read.catch(ignore)));
            read
        };
        self.pending.extend((self.pending.len()..count).map(|_| start()));
        let read = self.pending.pop_front().unwrap_or_else(start);
        drop(read.then2(&self.on_done, &self.on_failure));
        poll_fn(|context| {
            self.oldest.waker.set(Some(context.waker().clone()));
            self.oldest.outcome.take().map_or(Poll::Pending, Poll::Ready)
        })
        .await
        .map(JsCast::unchecked_into)
    }
}
