//! The pages that the app draws whole: the studio, a shared lesson, and a class's results.

use super::layout::{Layout, Page, slot};
use crate::course::LIBRARY;
use crate::kit;
use canlab_lesson::page::{Content, Kit, SYLLABUS_FILE};
use canlab_lesson::say;
use canlab_lesson::source::{Files, slugs_of};

/// By their paths from the language's map.
pub fn files(layout: &Layout<'_>) -> Files {
    let (course, lang) = (layout.course, layout.lang);
    let (mut files, mut library) = (Files::new(), Vec::new());
    for slug in slugs_of(&LIBRARY) {
        let Some((title, text)) = kit::built_in(&slug, lang) else { continue };
        // Some servers would turn a `.md` into a page.
        files.insert(format!("studio/{slug}.txt"), text.into_bytes());
        library.push((slug, title));
    }
    let links = || course.links.clone();
    let kit = Kit {
        links: links(),
        languages: course.languages.clone(),
        starter: kit::starter(lang),
        gallery: kit::gallery(lang),
        library,
    };
    for (within, title, content) in [
        ("studio/", "studio-title", Content::Studio(kit)),
        ("results/", "results-title", Content::Results(links())),
        ("shared/", "shared-title", Content::Shared(links())),
    ] {
        let page = Page {
            within,
            title: &say!(lang, title),
            description: "",
            content,
            main: slot("page", lang),
        };
        files.insert(format!("{within}index.html"), layout.page(page).into_bytes());
    }
    files.insert(
        SYLLABUS_FILE.to_owned(),
        serde_json::to_vec(&course.syllabus(lang)).unwrap_or_default(),
    );
    files
}
