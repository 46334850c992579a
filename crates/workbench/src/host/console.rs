//! The lab's commands, carried out one after the other by a master on a bus that does not wait for it.

use crate::bus::{Bus, Event};
use crate::{MILLISECOND, Nanos, nanos};
use canlab_core::can::Frame;
use canlab_core::canopen::{Master, Micros, NodeId, Participant, Report};
use canlab_formats::Time;
use canlab_lesson::canopen::Interpreter;
use canlab_lesson::lab::command::{Command, parse};
use canlab_lesson::lab::{LONGEST_VALUE, MASTER, Reply, SETTLING, Setup, Verb};
use canlab_lesson::{Lang, say};
use std::collections::VecDeque;
use std::rc::Rc;

const LINES_KEPT: usize = 200;
const MOST_QUEUED: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    Command(String),
    /// With whether it is bad news.
    Reply(String, bool),
}

struct Queued {
    text: String,
    command: Command,
    /// It is left out if the one before it failed, or was left out.
    depends: bool,
}

pub struct Console {
    pub setup: Rc<Setup>,
    pub lines: VecDeque<Line>,
    /// Counts the lines so far, and so changes with each.
    pub revision: u64,
    /// It has followed every frame.
    pub interpreter: Interpreter,
    master: Master<LONGEST_VALUE>,
    queue: VecDeque<Queued>,
    doing: Option<Command>,
    /// The next command waits until then.
    rests_until: Option<Nanos>,
    /// The period of its SYNC, and when the next is due.
    sync: Option<(Nanos, Nanos)>,
    found: Vec<NodeId>,
    lang: Lang,
}

fn micros(time: Nanos) -> Micros {
    time / 1000
}

fn new_master(setup: &Setup) -> Master<LONGEST_VALUE> {
    let is_free = |id: &NodeId| setup.index_of(*id).is_none_or(|node| node == setup.master());
    Master::new(NodeId::all().find(is_free).unwrap_or(MASTER))
}

impl Console {
    pub const VERBS: &[Verb] =
        Verb::ALL.split_last().expect("the last is `report`, which is for missions").1;

    pub fn new(setup: Rc<Setup>, lang: Lang) -> Self {
        Self {
            lines: VecDeque::new(),
            revision: 0,
            interpreter: Interpreter::of_scenario(&setup.scenario, lang),
            master: new_master(&setup),
            queue: VecDeque::new(),
            doing: None,
            // As in a lab, the nodes have time to boot.
            rests_until: Some(nanos(Time(SETTLING))),
            sync: None,
            found: Vec::new(),
            setup,
            lang,
        }
    }

    /// Queues the commands of these lines, or none of them. The error is the cause, in words.
    /// With `as_one`, it stops at the first that fails. What is done by hand is done at once.
    pub fn run(&mut self, bus: &mut dyn Bus, lines: &[String], as_one: bool) -> Result<(), String> {
        let commands = self.read(lines, Self::VERBS)?;
        let is_by_hand = |command: &Command| {
            matches!(command, Command::Plug(..) | Command::Set(_) | Command::Corrupt(..))
        };
        if commands.iter().all(|(_, command)| is_by_hand(command)) {
            commands.iter().for_each(|(_, command)| bus.act(command));
        } else if !bus.can_send() {
            return Err(say!(self.lang, "workbench-listens-only"));
        } else {
            self.queue(commands, as_one)?;
        }
        Ok(())
    }

    /// Queues a line that a lab has run. One that no longer fits the network is reported.
    pub(crate) fn rehearse(&mut self, line: &String) {
        if let Err(cause) = self
            .read(std::slice::from_ref(line), &Verb::ALL)
            .and_then(|commands| self.queue(commands, false))
        {
            self.print(Line::Command(line.clone()));
            self.print(Line::Reply(cause, true));
        }
    }

    fn read(&self, lines: &[String], verbs: &[Verb]) -> Result<Vec<(String, Command)>, String> {
        let read = lines.iter().map(|line| parse(line, verbs, &self.setup, self.lang));
        Ok(read.collect::<Result<Vec<_>, _>>()?.concat())
    }

    fn queue(&mut self, commands: Vec<(String, Command)>, as_one: bool) -> Result<(), String> {
        if self.queue.len() + commands.len() > MOST_QUEUED {
            return Err(say!(self.lang, "chart-busy"));
        }
        let queued =
            |(index, (text, command))| Queued { text, command, depends: as_one && index > 0 };
        self.queue.extend(commands.into_iter().enumerate().map(queued));
        Ok(())
    }

    /// The commands that have not ended.
    pub fn pending(&self) -> usize {
        self.queue.len() + usize::from(self.doing.is_some())
    }

    pub(super) fn is_active(&self) -> bool {
        self.pending() > 0
            || self.sync.is_some()
            || self.master.poll_at().is_some()
            || self.outgoing().is_some()
    }

    pub(super) fn stop(&mut self) {
        if self.pending() > 0 {
            self.print(Line::Reply(say!(self.lang, "workbench-stopped"), true));
        }
        (self.queue, self.doing, self.rests_until, self.sync, self.found) = Default::default();
        self.master = new_master(&self.setup);
    }

    pub(super) fn outgoing(&self) -> Option<Frame> {
        self.master.outgoing()
    }

    pub(super) fn due(&self) -> Option<Nanos> {
        let timer = self.master.poll_at().map(|due| 1000 * due);
        [timer, self.rests_until, self.sync.map(|(_, due)| due)].into_iter().flatten().min()
    }

    pub(super) fn notice(&mut self, frame: &Frame, event: &Event, is_masters: bool) {
        self.interpreter.follow(frame);
        if is_masters {
            self.master.sent(frame, micros(event.time));
        } else if !event.is_own {
            self.master.receive(frame, micros(event.time));
        }
    }

    pub(super) fn poll(&mut self, bus: &mut dyn Bus) {
        let (now, lang) = (bus.now(), self.lang);
        if self.master.poll_at().is_some_and(|due| due <= micros(now)) {
            self.master.poll(micros(now));
        }
        while let Some(report) = self.master.next_report() {
            match report {
                Report::Lost(node) => {
                    self.print(Line::Reply(say!(lang, "chart-lost", node = node.get()), true))
                }
                Report::WrongToggle(node) => self
                    .print(Line::Reply(say!(lang, "chart-wrong-toggle", node = node.get()), true)),
                Report::Found(node, _) => self.found.push(node),
                _ => {}
            }
        }
        self.rests_until.take_if(|until| *until <= now);
        if self.doing.is_none()
            && self.rests_until.is_none()
            && let Some(next) = self.queue.pop_front()
        {
            self.begin(next, bus);
        }
        if let Some(command) = self.doing.take_if(|_| !self.master.is_busy()) {
            let reply = command.reply(&self.master, &mut self.found);
            self.end(reply, now);
        }
        if let Some((period, due)) = self.sync.as_mut().filter(|(_, due)| *due <= now) {
            *due += (1 + (now - *due) / *period) * *period;
            // With the queue full, this one is skipped.
            let _ = self.master.sync(None);
        }
    }

    fn begin(&mut self, Queued { text, command, .. }: Queued, bus: &mut dyn Bus) {
        let now = bus.now();
        self.print(Line::Command(text));
        match command {
            Command::Wait(time) => return self.rests_until = Some(now + nanos(time)),
            Command::SyncEvery(period) => self.sync = period.map(|period| (nanos(period), now)),
            _ => bus.act(&command),
        }
        match command.begin(&mut self.master, micros(now)) {
            Ok(()) => self.doing = Some(command),
            Err(_) => self.end(Some(Reply::Busy), now),
        }
    }

    fn end(&mut self, reply: Option<Reply>, now: Nanos) {
        self.rests_until = Some(now.next_multiple_of(MILLISECOND) + nanos(Time(SETTLING)));
        let Some(reply) = reply else { return };
        let words = reply.words(&mut self.interpreter, self.lang);
        self.print(Line::Reply(words, reply.is_bad()));
        let left_out = self.queue.iter().take_while(|next| next.depends && reply.is_bad()).count();
        if left_out > 0 {
            self.queue.drain(..left_out);
            self.print(Line::Reply(say!(self.lang, "workbench-left-out", count = left_out), true));
        }
    }

    fn print(&mut self, line: Line) {
        self.lines.push_back(line);
        self.lines.drain(..self.lines.len().saturating_sub(LINES_KEPT));
        self.revision += 1;
    }
}
