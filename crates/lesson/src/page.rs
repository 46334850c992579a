//! What a page tells the app about itself. It is JSON inside the page's HTML.

use crate::exercise::Exercise;
use crate::figure::Figure;
use crate::mission::Mission;
use crate::{Lang, Rich};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The `id` of the script element that holds a [`PageData`]. No block's `id` can have a `_`.
pub const DATA_ELEMENT: &str = "canlab_data";
/// Beside each language's map: the course's [`crate::results::Syllabus`].
pub const SYLLABUS_FILE: &str = "exercises.json";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PageData {
    pub course: Identity,
    pub lang: Lang,
    /// From this page to its language's map.
    pub home: String,
    pub content: Content,
    /// In a SCORM package: every lesson, since the score covers them all.
    pub scored: Option<Vec<Outline>>,
}

/// Which course this is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    /// Progress is stored under this name.
    pub id: String,
    pub title: String,
    pub variants: Variants,
}

/// What a student's variants follow from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Variants {
    #[default]
    Random,
    ByName,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    Map(Vec<Outline>),
    Lesson {
        outline: Outline,
        blocks: Vec<Block>,
    },
    /// Opens a lesson from a link or a file.
    Shared(Links),
    Studio(Kit),
    Results(Links),
    Guide,
    /// The glossary, or the search page.
    Reference,
    Review,
    Workbench,
}

/// The lessons that a `lesson:` link may name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Links {
    pub present: Vec<String>,
    /// Built-in lessons that the course leaves out. A link to one is plain text.
    pub absent: Vec<String>,
}

/// What the studio offers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kit {
    pub links: Links,
    /// The languages of the site.
    pub languages: Vec<Lang>,
    /// The text of a new lesson.
    pub starter: String,
    pub gallery: Vec<Example>,
    /// The built-in lessons, which lie beside the page as `SLUG.zip`: each slug and title.
    pub library: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Example {
    pub group: String,
    pub title: String,
    pub kind: String,
    /// The whole block, with its fences.
    pub text: String,
}

/// Enough of a lesson to show a student's progress in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub slug: String,
    pub title: String,
    /// Missions count among them.
    pub exercises: Vec<String>,
}

/// A figure, an exercise or a mission, in one language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub id: String,
    /// Changes with whatever decides the question and its marking, but not with the words.
    pub version: String,
    pub body: Body,
    pub words: Words,
}

impl Block {
    pub fn is_marked(&self) -> bool {
        !matches!(self.body, Body::Figure(_))
    }
}

/// Each block with its number among the figures, the exercises or the missions, from 1.
pub fn numbered<'a>(
    blocks: impl IntoIterator<Item = &'a Block>,
) -> impl Iterator<Item = (&'a Block, usize)> {
    blocks.into_iter().scan([0; 3], |[figures, exercises, missions], block| {
        let count = match block.body {
            Body::Figure(_) => figures,
            Body::Exercise(_) => exercises,
            Body::Mission(_) => missions,
        };
        *count += 1;
        Some((block, *count))
    })
}

/// The part of a block that all languages share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Body {
    Figure(Figure),
    Exercise(Exercise),
    Mission(Mission),
}

/// The part of a block that is translated: Markdown in a file, [`Rich`] once rendered.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Words<T: Default = Rich> {
    pub caption: Option<T>,
    /// Nodes' names, as plain text.
    pub labels: BTreeMap<String, String>,
    pub prompt: Option<T>,
    pub options: BTreeMap<String, T>,
    pub matches: BTreeMap<String, T>,
    pub goals: BTreeMap<String, T>,
    /// For a goal whose own reason would give the answer away.
    pub reasons: BTreeMap<String, T>,
    pub feedback: BTreeMap<String, T>,
    pub hints: Vec<T>,
    pub solution: Option<T>,
}

impl Words {
    /// Every text but the labels, with its key.
    pub(crate) fn texts_mut(&mut self) -> impl Iterator<Item = (&'static str, &mut Rich)> {
        let Self {
            caption,
            labels: _,
            prompt,
            options,
            matches,
            goals,
            reasons,
            feedback,
            hints,
            solution,
        } = self;
        let single = [("caption", caption), ("prompt", prompt), ("solution", solution)];
        let tables = [
            ("options", options),
            ("matches", matches),
            ("goals", goals),
            ("reasons", reasons),
            ("feedback", feedback),
        ];
        (single.into_iter().filter_map(|(key, text)| Some((key, text.as_mut()?))))
            .chain(
                tables
                    .into_iter()
                    .flat_map(|(key, texts)| texts.values_mut().map(move |text| (key, text))),
            )
            .chain(hints.iter_mut().map(|text| ("hints", text)))
    }
}
