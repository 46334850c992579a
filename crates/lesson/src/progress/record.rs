//! One student's work on one exercise.

use crate::Lang;
use crate::digest::mix;
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;
/// Past this many, the oldest attempt that earned nothing is dropped.
pub(crate) const MAX_ATTEMPTS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub seed: u32,
    pub answer: String,
    /// What the student was told. A teacher's marking never reads it.
    #[serde(default)]
    pub right: bool,
    /// Whether the solution of this variant had been opened.
    pub solution_seen: bool,
    /// The exercise's, at the time.
    #[serde(default)]
    pub version: String,
    /// The page's, on which the meaning of `1,250` depends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lang: Option<Lang>,
}

impl Attempt {
    fn counts(&self) -> bool {
        self.right && !self.solution_seen
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    format: u32,
    /// The variant on screen; the next four fields are about it.
    pub seed: u32,
    #[serde(default)]
    pub version: String,
    pub draft: String,
    pub hints_seen: usize,
    pub solution_seen: bool,
    pub attempts: Vec<Attempt>,
    /// An LMS says that it was solved, on a computer that has kept the answer.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) solved_elsewhere: bool,
    /// An earlier variant was left with its solution open, and none has been answered rightly since.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    given_up: bool,
}

/// The variants that "New question" goes through, in order.
pub(crate) fn seeds_from(first: u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(first), |&seed| Some(mix(seed, "next")))
}

impl Record {
    pub fn new(seed: u32) -> Self {
        Self {
            format: FORMAT,
            seed,
            version: String::new(),
            draft: String::new(),
            hints_seen: 0,
            solution_seen: false,
            attempts: Vec::new(),
            solved_elsewhere: false,
            given_up: false,
        }
    }

    pub(super) fn parse(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(Self::is_readable)
    }

    pub(crate) fn is_readable(&self) -> bool {
        self.format == FORMAT
    }

    /// Whether some variant was answered rightly without its solution.
    pub fn is_solved(&self) -> bool {
        self.solved_elsewhere || self.attempts.iter().any(Attempt::counts)
    }

    /// Whether it was solved only as it was before the teacher changed it.
    pub fn is_outdated(&self) -> bool {
        let mut counted = self.attempts.iter().filter(|attempt| attempt.counts()).peekable();
        counted.peek().is_some() && counted.all(|attempt| attempt.version != self.version)
    }

    /// Whether it has been missed or given up, and no variant has been right at the first try since.
    pub fn needs_review(&self) -> bool {
        let is_lost = self.attempts.last().is_some_and(|last| {
            self.attempts
                .iter()
                .find(|first| first.seed == last.seed)
                .is_some_and(|first| !first.counts())
        });
        is_lost || self.given_up || self.is_giving_up()
    }

    fn is_giving_up(&self) -> bool {
        self.solution_seen && !self.attempts_at_this_variant().any(Attempt::counts)
    }

    /// Whether the variant on screen can no longer be right at the first try.
    pub fn is_spent(&self) -> bool {
        self.solution_seen || self.attempts.iter().any(|attempt| attempt.seed == self.seed)
    }

    fn attempts_at_this_variant(&self) -> impl Iterator<Item = &Attempt> {
        self.attempts
            .iter()
            .filter(|attempt| attempt.seed == self.seed && attempt.version == self.version)
    }

    /// The last attempt, if the answer on screen is still the one it was made with.
    pub fn current_attempt(&self) -> Option<&Attempt> {
        self.attempts_at_this_variant().last().filter(|attempt| attempt.answer == self.draft)
    }

    /// Counts the draft as an attempt, unless it has just been counted.
    pub fn submit(&mut self, right: bool, lang: Option<Lang>) {
        if self.current_attempt().is_none_or(|attempt| attempt.right != right) {
            self.add(self.draft_as_attempt(right, lang));
        }
    }

    pub(crate) fn draft_as_attempt(&self, right: bool, lang: Option<Lang>) -> Attempt {
        let (answer, version) = (self.draft.clone(), self.version.clone());
        Attempt { seed: self.seed, answer, right, solution_seen: self.solution_seen, version, lang }
    }

    fn add(&mut self, attempt: Attempt) {
        if self.attempts.len() >= MAX_ATTEMPTS {
            let oldest = self.attempts.iter().position(|attempt| !attempt.counts());
            self.attempts.remove(oldest.unwrap_or(0));
        }
        self.given_up &= !attempt.counts();
        self.attempts.push(attempt);
    }

    /// Keeps a mission's commands as its draft, one a line. The first that complete a variant are an attempt.
    pub fn note_commands(&mut self, seed: u32, lines: &[String], is_complete: bool) {
        // Another tab has moved on to a new variant.
        if seed != self.seed {
            return;
        }
        self.draft = lines.join("\n");
        if is_complete && self.attempts_at_this_variant().next().is_none() {
            self.submit(true, None);
        }
    }

    /// Commands that have completed a mission on a real bus. The draft is the simulator's, and stays.
    pub fn note_solution(&mut self, seed: u32, lines: &[String]) {
        let draft = self.draft.clone();
        self.note_commands(seed, lines, true);
        self.draft = draft;
    }

    /// Takes in work done elsewhere. The attempts of both stay, and so does the variant of whichever got further.
    pub(crate) fn absorb(&mut self, mut other: Self) {
        if (other.attempts.len(), other.draft.len()) > (self.attempts.len(), self.draft.len()) {
            std::mem::swap(self, &mut other);
        }
        if other.seed == self.seed {
            self.solution_seen |= other.solution_seen;
            self.hints_seen = self.hints_seen.max(other.hints_seen);
        }
        for attempt in other.attempts {
            if !self.attempts.contains(&attempt) {
                self.add(attempt);
            }
        }
    }

    /// Passes over any variant of which `substance` gives the same as of this one.
    pub(crate) fn next_variant_by<T: PartialEq>(&mut self, substance: impl Fn(u32) -> T) {
        const MOST_TRIES: usize = 20;
        let before = substance(self.seed);
        for _ in 0..MOST_TRIES {
            self.next_variant();
            if substance(self.seed) != before {
                break;
            }
        }
    }

    pub fn next_variant(&mut self) {
        self.given_up |= self.is_giving_up();
        self.seed = seeds_from(self.seed).nth(1).unwrap_or_default();
        (self.hints_seen, self.solution_seen) = (0, false);
        self.draft.clear();
    }
}
