//! One student's answers, marked from their seeds, and their missions, run again from their commands.

use super::{Results, Syllabus, Task};
use crate::allowance::Allowance;
use crate::exercise::{Exercise, Variant, Verdict};
use crate::mission::{Mission, Stage};
use crate::page::{Body, Variants};
use crate::progress::{Attempt, Record, first_seed, seed_of_name, seeds_from};
use crate::{Lang, Rich};
use canlab_formats::Problem;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;
use std::thread;

/// How far "New question" is followed, to tell whether a variant is the student's own.
const MOST_VARIANTS: usize = 20_000;
/// Each completed variant is one attempt, so more than these would only make a file slow to mark.
const MOST_REPLAYS: usize = 3;

/// From the least to the most telling: an exercise has the greatest of its attempts'.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    #[default]
    Untried,
    Wrong,
    /// Right, with the solution open.
    WithSolution,
    /// The variant does not follow from the student's name.
    NotOwn,
    /// Made with another version of the exercise, and so not marked.
    OtherVersion,
    Solved,
}

impl Outcome {
    /// Whether it is left to the teacher.
    pub fn is_flag(self) -> bool {
        matches!(self, Self::NotOwn | Self::OtherVersion)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Untried => "untried",
            Self::Wrong => "wrong",
            Self::WithSolution => "with-solution",
            Self::NotOwn => "not-own",
            Self::OtherVersion => "other-version",
            Self::Solved => "solved",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Try {
    pub seed: u32,
    pub answer: String,
    pub outcome: Outcome,
    /// The known mistakes that it shows, by name, with their feedback.
    pub mistakes: Vec<(String, Rich)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    pub tries: Vec<Try>,
    /// The variant that the student has on screen.
    pub seed: u32,
}

impl Mark {
    pub fn outcome(&self) -> Outcome {
        self.tries.iter().map(|tried| tried.outcome).max().unwrap_or_default()
    }

    /// Up to the first that solved it.
    pub fn attempts(&self) -> usize {
        self.tries
            .iter()
            .position(|tried| tried.outcome == Outcome::Solved)
            .map_or(self.tries.len(), |index| index + 1)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Paper {
    pub name: String,
    pub files: Vec<String>,
    pub(super) seed: u32,
    /// One for each task of the syllabus.
    pub marks: Vec<Mark>,
    /// The exercises in the file that the syllabus does not have.
    pub(super) strays: Vec<String>,
}

impl Syllabus {
    fn check_course(&self, results: &Results) -> Result<(), Problem> {
        if results.course == self.course.id {
            return Ok(());
        }
        Err(Problem::new(format!(
            "it belongs to “{}” (`{}`), not to “{}” (`{}`)",
            results.title, results.course, self.course.title, self.course.id
        )))
    }

    /// `file` is what the results are called.
    pub fn mark(&self, results: &Results, file: &str) -> Result<Paper, Problem> {
        self.check_course(results)?;
        let is_by_name = self.course.variants == Variants::ByName;
        let seed = if is_by_name { seed_of_name(&results.name) } else { results.seed };
        let mark = |task: &Task| {
            let first = first_seed(seed, &task.key());
            match results.records.get(&task.key()) {
                Some(record) => Mark {
                    tries: tries(task, record, is_by_name.then_some(first), self.lang),
                    seed: record.seed,
                },
                None => Mark { tries: Vec::new(), seed: first },
            }
        };
        let keys: Vec<String> = self.tasks.iter().map(Task::key).collect();
        let strays = results
            .records
            .iter()
            .filter(|(key, record)| !record.attempts.is_empty() && !keys.contains(key));
        Ok(Paper {
            name: results.name.clone(),
            files: vec![file.to_owned()],
            seed,
            marks: self.tasks.iter().map(mark).collect(),
            strays: strays.map(|(key, _)| key.clone()).collect(),
        })
    }

    /// Marks named files on every core, and gives their papers in the same order.
    pub fn mark_all(&self, files: &[(String, Results)]) -> Vec<Result<Paper, Problem>> {
        let (queue, marked) = (Mutex::new(files.iter().enumerate()), Mutex::new(BTreeMap::new()));
        let work = || {
            while let Some((index, (name, results))) =
                queue.lock().ok().and_then(|mut queue| queue.next())
            {
                let paper = self.mark(results, name);
                marked.lock().ok().map(|mut marked| marked.insert(index, paper));
            }
        };
        thread::scope(|scope| {
            for _ in 1..thread::available_parallelism().map_or(1, usize::from) {
                scope.spawn(work);
            }
            work();
        });
        marked.into_inner().unwrap_or_default().into_values().collect()
    }

    /// Makes a file fit to import: whatever it says was right is marked again, where that can be done.
    pub fn verify(&self, mut results: Results) -> Result<Results, Problem> {
        self.check_course(&results)?;
        results.records.values_mut().for_each(|record| record.solved_elsewhere = false);
        for task in &self.tasks {
            let attempts = results
                .records
                .get_mut(&task.key())
                .into_iter()
                .flat_map(|record| &mut record.attempts);
            let mut marker = Marker::new(task, self.lang);
            for attempt in attempts.filter(|attempt| attempt.version == task.block.version) {
                attempt.right = marker.mark(attempt).is_some_and(|(is_right, _)| is_right);
            }
        }
        Ok(results)
    }
}

/// With `own_first`, only the variants that follow from it count.
fn tries(task: &Task, record: &Record, own_first: Option<u32>, lang: Lang) -> Vec<Try> {
    let mut attempts = record.attempts.clone();
    // A mission that was left unfinished has no attempt, only its commands.
    if task.is_mission()
        && !record.draft.is_empty()
        && attempts.iter().all(|attempt| attempt.seed != record.seed)
    {
        attempts.push(record.draft_as_attempt(false, None));
    }
    let foreign = own_first.map(|first| foreign_seeds(&attempts, first)).unwrap_or_default();
    let is_markable = |attempt: &Attempt| {
        attempt.version == task.block.version && !foreign.contains(&attempt.seed)
    };
    if task.is_mission() {
        // Those that can count get the replays.
        attempts.sort_by_key(|attempt| attempt.solution_seen);
    }
    let mut marker = Marker::new(task, lang);
    let try_of = |attempt: Attempt| {
        let (outcome, mistakes) = match is_markable(&attempt).then(|| marker.mark(&attempt)) {
            None if attempt.version != task.block.version => (Outcome::OtherVersion, Vec::new()),
            None => (Outcome::NotOwn, Vec::new()),
            Some(marked) => match marked? {
                (true, _) if attempt.solution_seen => (Outcome::WithSolution, Vec::new()),
                (true, _) => (Outcome::Solved, Vec::new()),
                (false, mistakes) => (Outcome::Wrong, mistakes),
            },
        };
        Some(Try { seed: attempt.seed, answer: attempt.answer, outcome, mistakes })
    };
    attempts.into_iter().filter_map(try_of).collect()
}

fn foreign_seeds(attempts: &[Attempt], own_first: u32) -> BTreeSet<u32> {
    let mut seeds: BTreeSet<u32> = attempts.iter().map(|attempt| attempt.seed).collect();
    for own in seeds_from(own_first).take(MOST_VARIANTS) {
        seeds.remove(&own);
        if seeds.is_empty() {
            break;
        }
    }
    seeds
}

/// Whether an answer is right, and else the known mistakes that it shows.
type Marked = (bool, Vec<(String, Rich)>);

struct Marker<'a> {
    task: &'a Task,
    lang: Lang,
    last: Option<(u32, Variant)>,
    replays: usize,
}

impl<'a> Marker<'a> {
    fn new(task: &'a Task, lang: Lang) -> Self {
        Self { task, lang, last: None, replays: 0 }
    }

    /// `None` once a mission has had all its replays.
    fn mark(&mut self, attempt: &Attempt) -> Option<Marked> {
        match &self.task.block.body {
            Body::Exercise(exercise) => Some(self.mark_answer(exercise, attempt)),
            Body::Mission(mission) if self.replays < MOST_REPLAYS => {
                self.replays += 1;
                Some(self.replay(mission, attempt.seed, &attempt.answer).unwrap_or_default())
            }
            _ => None,
        }
    }

    fn mark_answer(
        &mut self,
        exercise: &Exercise,
        Attempt { seed, answer, lang, .. }: &Attempt,
    ) -> Marked {
        self.last.take_if(|(last, _)| last != seed);
        let (_, variant) = self.last.get_or_insert_with(|| {
            (*seed, exercise.generate(*seed, self.lang, &self.task.block.words))
        });
        match variant.mark(answer, lang.unwrap_or(self.lang)) {
            Ok(Verdict::Right { .. }) => (true, Vec::new()),
            Ok(Verdict::Wrong { mistake: Some(name), .. }) => {
                (false, vec![(name.clone(), variant.feedback_on(&name))])
            }
            _ => (false, Vec::new()),
        }
    }

    fn replay(&self, mission: &Mission, seed: u32, commands: &str) -> Option<Marked> {
        let plan = mission.plan(seed, &self.task.block.words).ok()?;
        let stage = Stage::open(&plan.scene, self.lang, &mut Allowance::whole()).ok()?;
        let standings = stage.replay(commands, self.lang).standings(&plan, self.lang);
        Some((
            standings.iter().all(|goal| goal.reason.is_none()),
            standings.into_iter().filter_map(|goal| goal.mistake).collect(),
        ))
    }
}
