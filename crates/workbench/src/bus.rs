//! All that the workbench asks of a bus: to take frames, and to tell what has gone by.

use crate::Nanos;
use canlab_core::can::Frame;
use canlab_formats::traffic::Seen;
use canlab_lesson::lab::command::Command;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// For a frame, its end.
    pub time: Nanos,
    pub what: Seen,
    /// A frame that was given to [`Bus::send`] has got through.
    pub is_own: bool,
    /// Who sent the frame, or found the error before the others. Only a simulation can tell.
    pub node: Option<u8>,
}

pub trait Bus {
    fn now(&self) -> Nanos;

    /// `false` while it only listens.
    fn can_send(&self) -> bool;

    /// Frames go out in the order given, and each comes back as an event once it has.
    fn send(&mut self, frame: Frame);

    /// Takes back every frame that is not on the wire already.
    fn withdraw(&mut self);

    /// Adds what has happened, up to `until` at most. It may stop sooner, and does so after each event if it can.
    fn receive(&mut self, until: Nanos, events: &mut Vec<Event>);

    /// The frames that it has given up since the last call, and which will not come back.
    fn take_unsent(&mut self) -> Vec<Frame> {
        Vec::new()
    }

    fn is_simulated(&self) -> bool {
        true
    }

    /// Pulls a plug, moves a slider or spoils a frame, where a program can.
    fn act(&mut self, _command: &Command) {}
}
