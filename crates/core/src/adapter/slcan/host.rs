//! The computer's end: it finds out an adapter's dialect, opens it, and gives it one frame at a time.

use super::reply::{Reply, ReplyReader};
use super::{BITRATES, Line, frame_line};
use crate::adapter::{ErrorFrame, Health, Incoming, News, Refusal, Wish};
use crate::can::{ErrorState, Frame, wire_length};
use crate::canopen::Micros;

const MILLISECOND: Micros = 1000;
const SECOND: Micros = 1000 * MILLISECOND;
/// A board may restart as its port is opened.
const PATIENCE: Micros = 2500 * MILLISECOND;
/// Closes an adapter of either dialect, and asks which it is.
const GREETING: &str = "C\rV\r";

/// The two ways in which adapters speak.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// It answers every command.
    Lawicel,
    /// It answers none but `V`, always acknowledges, and repeats its last command at an empty line.
    Canable,
}

/// Each with the refusal that it means, or `None` if it may be refused.
type Commands = heapless::Deque<(&'static str, Option<Refusal>), 3>;

impl Dialect {
    fn opening(self, wish: Wish) -> Result<Commands, Refusal> {
        let mut rates = BITRATES
            .into_iter()
            .zip(["S0\r", "S1\r", "S2\r", "S3\r", "S4\r", "S5\r", "S6\r", "S7\r", "S8\r"]);
        let rate = match (self, wish.bitrate) {
            // On a CANable `S0` and `S7` give other rates than they should.
            (Self::Canable, 10_000 | 800_000) => None,
            (Self::Canable, 83_333) => Some("S9\r"),
            (_, wanted) => rates.find(|&(rate, _)| rate == wanted).map(|(_, command)| command),
        };
        let extra = match (self, wish.data_bitrate) {
            (Self::Lawicel, None) => Some("Z1\r"),
            (Self::Lawicel, Some(_)) => return Err(Refusal::NoFd),
            (Self::Canable, None) => None,
            (Self::Canable, Some(2_000_000)) => Some("Y2\r"),
            (Self::Canable, Some(5_000_000)) => Some("Y5\r"),
            (Self::Canable, Some(rate)) => return Err(Refusal::Bitrate(rate)),
        };
        let open = match (self, wish.listen_only) {
            (_, false) => ("O\r", Some(Refusal::NoAdapter)),
            (Self::Lawicel, true) => ("L\r", Some(Refusal::CannotListen)),
            (Self::Canable, true) => return Err(Refusal::CannotListen),
        };
        let wrong_rate = Refusal::Bitrate(wish.bitrate);
        let mut commands = Commands::new();
        commands.extend(
            [(rate.ok_or(wrong_rate)?, Some(wrong_rate))]
                .into_iter()
                .chain(extra.map(|extra| (extra, None)))
                .chain([open]),
        );
        Ok(commands)
    }
}

#[derive(Clone, Debug)]
enum Stage {
    /// With how often it has been greeted, and whether anything has come back.
    Greeting(u8, bool),
    Opening(Commands),
    Open,
    Failed(Refusal),
}

/// What the next reply is for.
#[derive(Clone, Copy, Debug)]
enum Asked {
    Command(Option<Refusal>),
    Frame,
    Status,
}

/// One opening of an adapter. It never writes an empty line.
#[derive(Clone, Debug)]
pub struct Link {
    wish: Wish,
    stage: Stage,
    dialect: Option<Dialect>,
    reader: ReplyReader,
    asked: Option<Asked>,
    /// It writes nothing until then, unless the reply comes first.
    waits_until: Micros,
    frame: Option<Frame>,
    /// `None` once the adapter has shown that it has no status.
    status_due: Option<Micros>,
    status: u8,
}

impl Link {
    /// Nothing is written until [`poll`](Self::poll).
    pub fn new(wish: Wish) -> Self {
        let (stage, reader) = (Stage::Greeting(0, false), ReplyReader::default());
        Self {
            wish,
            stage,
            dialect: None,
            reader,
            asked: None,
            waits_until: 0,
            frame: None,
            status_due: Some(0),
            status: 0,
        }
    }

    /// Closes it, drops the frame that it holds, and opens it anew.
    pub fn reopen(&mut self, wish: Wish) {
        // A line may be half read.
        *self = Self {
            reader: core::mem::take(&mut self.reader),
            dialect: self.dialect,
            ..Self::new(wish)
        };
    }

    /// Whether the adapter is on the bus; `None` while it is being opened.
    pub fn outcome(&self) -> Option<Result<(), Refusal>> {
        match self.stage {
            Stage::Greeting(..) | Stage::Opening(_) => None,
            Stage::Open => Some(Ok(())),
            Stage::Failed(refusal) => Some(Err(refusal)),
        }
    }

    /// `None` until the adapter has answered.
    pub fn dialect(&self) -> Option<Dialect> {
        self.dialect
    }

    /// What takes it off the bus. A Lawicel keeps its time stamps through a power cut, and other programs may not expect them.
    pub fn closing(&self) -> &'static str {
        if self.dialect == Some(Dialect::Lawicel) { "C\rZ0\r" } else { "C\r" }
    }

    /// Whether it holds a frame that the adapter has not taken.
    pub fn is_sending(&self) -> bool {
        self.frame.is_some()
    }

    /// Gives `false` while it is not open, or holds another frame.
    pub fn send(&mut self, frame: &Frame) -> bool {
        let is_free = matches!(self.stage, Stage::Open) && self.frame.is_none();
        self.frame = self.frame.or(is_free.then_some(*frame));
        is_free
    }

    fn greeted_by(&mut self, dialect: Dialect) {
        (self.dialect, self.waits_until) = (Some(dialect), 0);
        self.stage = dialect.opening(self.wish).map_or_else(Stage::Failed, Stage::Opening);
    }

    /// The next line to write, and the echo of a frame in it that will get no reply.
    pub fn poll(&mut self, now: Micros) -> Option<(Line, Option<Incoming>)> {
        if now < self.waits_until {
            return None;
        }
        if let Stage::Greeting(1.., true) = self.stage {
            self.greeted_by(Dialect::Canable);
        }
        let answers = self.dialect == Some(Dialect::Lawicel);
        let (line, asked) = match (&mut self.stage, self.asked.take()) {
            (Stage::Greeting(count @ ..2, _), _) => {
                (*count, self.waits_until) = (*count + 1, now + PATIENCE);
                return Some((GREETING.chars().collect(), None));
            }
            (Stage::Greeting(..), _) | (_, Some(Asked::Command(_))) => {
                self.stage = Stage::Failed(Refusal::NoAdapter);
                return None;
            }
            (Stage::Opening(commands), _) => {
                let (command, refusal) = commands.pop_front()?;
                if commands.is_empty() && !answers {
                    self.stage = Stage::Open;
                }
                (command.chars().collect(), Asked::Command(refusal))
            }
            // It may well have gone, and must not go twice.
            (Stage::Open, Some(Asked::Frame)) => {
                (self.asked, self.waits_until) = (Some(Asked::Frame), Micros::MAX);
                return None;
            }
            (Stage::Open, Some(Asked::Status)) => {
                self.status_due = None;
                return None;
            }
            (Stage::Open, None) if answers && self.status_due.is_some_and(|due| due <= now) => {
                self.status_due = Some(now + SECOND);
                ("F\r".chars().collect(), Asked::Status)
            }
            (Stage::Open, None) if answers => (frame_line(&self.frame?, None), Asked::Frame),
            (Stage::Open, None) => {
                // A CANable drops what it has no room for, and says nothing.
                let frame = self.frame.take()?;
                self.waits_until = now
                    + (wire_length(&frame) as Micros * SECOND / Micros::from(self.wish.bitrate))
                        .max(MILLISECOND);
                return Some((frame_line(&frame, None), Some(Incoming::of(News::Echo(frame)))));
            }
            (Stage::Failed(_), _) => return None,
        };
        if answers {
            (self.asked, self.waits_until) = (Some(asked), now + PATIENCE);
        }
        Some((line, None))
    }

    /// Takes a byte from the adapter.
    pub fn push(&mut self, byte: u8, now: Micros) -> Option<Incoming> {
        let reply = self.reader.push(byte)?;
        match (&mut self.stage, reply) {
            (Stage::Greeting(..), Reply::Version) => self.greeted_by(Dialect::Lawicel),
            // A CANable's version, or the end of a line from before: a Lawicel's version may yet follow.
            (Stage::Greeting(_, has_spoken @ false), Reply::Other) => {
                (*has_spoken, self.waits_until) = (true, now + SECOND / 2)
            }
            (Stage::Opening(commands), Reply::Done | Reply::Refused) => {
                match (self.asked.take()?, reply) {
                    (Asked::Command(Some(refusal)), Reply::Refused) => {
                        self.stage = Stage::Failed(refusal)
                    }
                    _ if commands.is_empty() => self.stage = Stage::Open,
                    _ => {}
                }
                self.waits_until = 0;
            }
            (Stage::Open, _) => return self.hear(reply, now),
            _ => {}
        }
        None
    }

    fn hear(&mut self, reply: Reply, now: Micros) -> Option<Incoming> {
        let asked = self.asked.take_if(|_| {
            matches!(reply, Reply::Done | Reply::Taken | Reply::Refused | Reply::Status(_))
        });
        if asked.is_some() {
            self.waits_until = 0;
        }
        let report = |report: ErrorFrame| Some(Incoming::of(News::Report(report)));
        match (reply, asked) {
            (Reply::Received(frame, time), _) => Some(Incoming {
                stamp: time.map(|time| (Micros::from(time) * MILLISECOND, 60 * SECOND)),
                ..Incoming::of(News::Received(frame))
            }),
            (Reply::Done | Reply::Taken, Some(Asked::Frame)) => {
                Some(Incoming::of(News::Echo(self.frame.take()?)))
            }
            // Its queue is full.
            (Reply::Refused, Some(Asked::Frame)) => {
                self.waits_until = now + 10 * MILLISECOND;
                None
            }
            (Reply::Status(flags), _) => {
                let (has, before) =
                    (|bit: u8| flags >> bit & 1 == 1, core::mem::replace(&mut self.status, flags));
                let state = if has(5) { ErrorState::Passive } else { ErrorState::Active };
                let health =
                    ((flags ^ before) >> 5 & 1 == 1).then_some(Health { state, ..Health::SOUND });
                report(ErrorFrame {
                    is_bus_error: has(7),
                    has_overrun: has(0) || has(3),
                    health,
                    ..ErrorFrame::default()
                })
            }
            (_, Some(Asked::Status)) => {
                self.status_due = None;
                None
            }
            (Reply::Health(health), _) => report(ErrorFrame::of_health(health)),
            (Reply::Error(kind), _) => report(ErrorFrame::of_error(kind)),
            (Reply::Overrun, _) => {
                report(ErrorFrame { has_overrun: true, ..ErrorFrame::default() })
            }
            (Reply::Other, _) => Some(Incoming::of(News::Unreadable)),
            _ => None,
        }
    }
}
