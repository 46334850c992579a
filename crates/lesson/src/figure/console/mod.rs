//! A C_CAN on the simulated bus, driven by calls that the student types.

mod call;
mod session;

use crate::Lang;
use crate::allowance::Allowance;
use crate::kinds::{Refusal, Settings, require, within};
pub use call::SIGNATURES;
use canlab_formats::Time;
use canlab_sim::Message;
use serde::{Deserialize, Serialize};
pub(crate) use session::KBIT;
pub use session::{Cable, Line, Passage, Session};

const MOST_LINES: usize = 64;
const SHORTEST_PERIOD: Time = Time(2_000_000_000);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Console {
    /// What another node sends.
    #[serde(default)]
    pub send: Vec<Message>,
    /// Calls that have been made when the figure opens.
    #[serde(default)]
    pub done: Vec<String>,
    /// Calls to offer, one after the other.
    #[serde(default)]
    pub suggest: Vec<String>,
}

impl Console {
    pub fn open(&self, lang: Lang) -> Session {
        let session = Session::new(&self.send, lang);
        self.done.iter().fold(session, |session, line| session.after(line).unwrap_or(session))
    }
}

impl Settings for Console {
    fn check(&self) -> Result<(), Refusal> {
        within("send", self.send.len(), 0..=8, " frames")?;
        let classic = self.send.iter().all(|message| !message.frame.is_fd());
        require(classic, "send", "must hold classic frames: a C_CAN knows no others")?;
        let mut periods = self.send.iter().filter_map(|message| message.every);
        require(
            periods.all(|every| every >= SHORTEST_PERIOD),
            "send",
            "needs periods of 2 ms or more",
        )?;
        within("done", self.done.len(), 0..=MOST_LINES, " lines")?;
        within("suggest", self.suggest.len(), 0..=MOST_LINES, " lines")
    }

    fn rehearse(&self, allowance: &mut Allowance) -> Result<(), Refusal> {
        let mut session = Session::new(&self.send, Lang::En);
        [("done", &self.done), ("suggest", &self.suggest)].into_iter().try_for_each(
            |(key, lines)| {
                session.rehearse(lines, allowance).map_err(|cause| Refusal { key, cause })
            },
        )
    }
}
