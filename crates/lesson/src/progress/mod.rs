//! What a student has done, saved as they go.
//!
//! Each exercise has a key of its own and is read again before every change, so two open tabs do not
//! undo each other's work. Students who share a browser each have a shelf.

pub mod lms;
mod record;
mod store;

use crate::accents::folded_name;
use crate::digest::mix;
use crate::page::{Identity, Variants};
use crate::results::Results;
pub use record::{Attempt, Record};
pub(crate) use record::{MAX_ATTEMPTS, seeds_from};
pub use store::{Memory, Store};

pub const LONGEST_NAME: usize = 100;

/// The seed of a student whose variants are tied to their name.
pub fn seed_of_name(name: &str) -> u32 {
    mix(0, &folded_name(name))
}

/// `exercise` is as [`exercise_key`] gives it.
pub fn first_seed(student_seed: u32, exercise: &str) -> u32 {
    mix(student_seed, exercise)
}

pub fn exercise_key(lesson: &str, exercise: &str) -> String {
    format!("{lesson}/{exercise}")
}

pub fn is_a_name(text: &str) -> bool {
    !folded_name(text).is_empty()
}

/// The progress in one course of whoever is at this browser.
pub struct Progress<S> {
    store: S,
    course: Identity,
    /// What every key starts with.
    root: String,
    fresh_seed: u32,
}

impl<S: Store> Progress<S> {
    /// `fresh_seed` becomes the student's own if they have none yet; all first variants come from it.
    pub fn open(store: S, course: &Identity, fresh_seed: u32) -> Self {
        Self::open_at(store, course, format!("canlab/{}", course.id), fresh_seed)
    }

    /// For a lesson from a link or a file, which may claim any id. It writes only under its `edition`,
    /// and at first gets a copy of what was done in other editions with its id.
    pub fn open_shared(store: S, course: &Identity, edition: &str, fresh_seed: u32) -> Self {
        let family = format!("canlab/shared:{}:", course.id);
        let (root, keys) = (format!("{family}{edition}"), store.keys());
        if !keys.iter().any(|key| key.starts_with(&root)) {
            for key in &keys {
                let within = key.strip_prefix(&family).and_then(|rest| rest.get(edition.len()..));
                let Some((own_key, text)) =
                    within.map(|within| format!("{root}{within}")).zip(store.get(key))
                else {
                    continue;
                };
                match (store.get(&own_key), Record::parse(&text)) {
                    (None, _) => store.set(&own_key, &text),
                    (Some(_), Some(earlier)) => {
                        change_record(&store, &own_key, earlier.seed, |record| {
                            record.absorb(earlier)
                        })
                    }
                    (Some(_), None) => {}
                }
            }
        }
        Self::open_at(store, course, root, fresh_seed)
    }

    fn open_at(store: S, course: &Identity, root: String, fresh_seed: u32) -> Self {
        let progress = Self { store, course: course.clone(), root, fresh_seed };
        progress.student_seed();
        progress
    }

    pub fn store(&self) -> &S {
        &self.store
    }

    fn shelf(&self) -> String {
        self.store.get(&format!("{}/shelf", self.root)).unwrap_or_default()
    }

    fn key(&self, within: &str) -> String {
        format!("{}{}/{within}", self.root, self.shelf())
    }

    fn student_seed(&self) -> u32 {
        if self.course.variants == Variants::ByName {
            return seed_of_name(&self.name());
        }
        let key = self.key("seed");
        let stored = self.store.get(&key);
        stored.as_ref().and_then(|seed| seed.parse().ok()).unwrap_or_else(|| {
            stored.iter().for_each(|text| self.store.keep_aside(&key, text));
            let seed = if self.shelf().is_empty() {
                self.fresh_seed
            } else {
                mix(self.fresh_seed, &self.shelf())
            };
            self.store.set(&key, &seed.to_string());
            seed
        })
    }

    /// Empty until the student gives it.
    pub fn name(&self) -> String {
        self.store.get(&self.key("name")).unwrap_or_default()
    }

    pub fn is_by_name(&self) -> bool {
        self.course.variants == Variants::ByName
    }

    pub fn needs_name(&self) -> bool {
        self.is_by_name() && !is_a_name(&self.name())
    }

    /// Each shelf that has a name, with that name.
    fn shelves(&self) -> Vec<(String, String)> {
        let named = |key: String| {
            let shelf = key.strip_prefix(&self.root)?.strip_suffix("/name").filter(|shelf| {
                shelf.is_empty() || shelf.starts_with('@') && !shelf.contains('/')
            })?;
            Some((shelf.to_owned(), self.store.get(&key).filter(|name| is_a_name(name))?))
        };
        self.store.keys().into_iter().filter_map(named).collect()
    }

    /// Those who have given their name in this browser.
    pub fn students(&self) -> Vec<String> {
        let mut names: Vec<String> = self.shelves().into_iter().map(|(_, name)| name).collect();
        names.sort();
        names
    }

    /// Gives the work on show another name. Where variants follow from the name, that is another student.
    pub fn rename(&self, name: &str) {
        if self.is_by_name() {
            self.switch_to(name)
        } else {
            self.store.set(&self.key("name"), &tidy_name(name))
        }
    }

    /// Shows this student's work, and leaves everybody else's as it is. Work that has no name yet becomes theirs.
    pub fn switch_to(&self, name: &str) {
        let is_theirs = |other: &str| folded_name(other) == folded_name(name);
        if is_a_name(&self.name()) && !is_theirs(&self.name()) {
            let shelves = self.shelves();
            let own =
                shelves.iter().find(|(_, other)| is_theirs(other)).map(|(shelf, _)| shelf.clone());
            let free = || {
                (1..)
                    .map(|number| format!("@{number}"))
                    .find(|free| shelves.iter().all(|(shelf, _)| shelf != free))
            };
            self.store.set(&format!("{}/shelf", self.root), &own.or_else(free).unwrap_or_default());
        }
        self.store.set(&self.key("name"), &tidy_name(name));
    }

    pub fn record(&self, lesson: &str, exercise: &str) -> Record {
        let within = exercise_key(lesson, exercise);
        let stored = self.store.get(&self.key(&within)).and_then(|text| Record::parse(&text));
        stored.unwrap_or_else(|| Record::new(first_seed(self.student_seed(), &within)))
    }

    /// Changes a record and saves it. Stored text that cannot be read is first kept aside.
    pub fn update(&self, lesson: &str, exercise: &str, change: impl FnOnce(&mut Record)) {
        let within = exercise_key(lesson, exercise);
        change_record(
            &self.store,
            &self.key(&within),
            first_seed(self.student_seed(), &within),
            change,
        );
    }

    pub fn export(&self) -> Results {
        let start = self.key("");
        let record = |key: String| {
            let within =
                key.strip_prefix(&start).filter(|within| within.matches('/').count() == 1)?;
            Some((within.to_owned(), Record::parse(&self.store.get(&key)?)?))
        };
        Results::new(
            &self.course,
            self.name(),
            self.student_seed(),
            self.store.keys().into_iter().filter_map(record).collect(),
        )
    }

    /// Adds a file's work to that of the student whom it names. Nothing is deleted.
    pub fn import(&self, results: Results) {
        if is_a_name(&results.name) {
            self.switch_to(&results.name);
        }
        if self.export().records.is_empty() {
            self.store.set(&self.key("seed"), &results.seed.to_string());
        }
        for (within, record) in results.records {
            change_record(&self.store, &self.key(&within), record.seed, |own| own.absorb(record));
        }
    }
}

fn change_record(store: &impl Store, key: &str, first_seed: u32, change: impl FnOnce(&mut Record)) {
    let read = |text: String| {
        let record = Record::parse(&text);
        if record.is_none() {
            store.keep_aside(key, &text);
        }
        record
    };
    let mut record = store.get(key).and_then(read).unwrap_or_else(|| Record::new(first_seed));
    change(&mut record);
    if let Ok(text) = serde_json::to_string(&record) {
        store.set(key, &text);
    }
}

/// On one line, with no character that would act on a terminal or turn text round.
pub(crate) fn tidy_name(name: &str) -> String {
    let is_gap = |c: char| {
        c.is_whitespace()
            || c.is_control()
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let words: Vec<&str> = name.split(is_gap).filter(|word| !word.is_empty()).collect();
    words.join(" ").chars().take(LONGEST_NAME).collect()
}
