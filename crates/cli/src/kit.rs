//! What a teacher starts from: a first lesson, an example of every block, and the built-in lessons' texts.

use crate::course::LIBRARY;
use canlab_lesson::Lang;
use canlab_lesson::page::Example;
use canlab_lesson::source::{examples, standalone, title_of, words_only};

/// The original, and its translation.
const STARTER: [&str; 2] =
    [include_str!("../../../kit/starter/en.md"), include_str!("../../../kit/starter/fr.md")];
const GALLERY: [&str; 2] =
    [include_str!("../../../kit/gallery/en.md"), include_str!("../../../kit/gallery/fr.md")];

fn whole([original, translation]: [&str; 2], lang: Lang) -> String {
    // Git may have given the files Windows's line endings.
    let [original, translation] = [original, translation].map(|text| text.replace('\r', ""));
    if lang == Lang::En { original } else { standalone(&original, &translation) }
}

pub fn starter(lang: Lang) -> String {
    whole(STARTER, lang)
}

/// For a course whose original is in the other language.
pub fn starter_translation(lang: Lang) -> String {
    words_only(&starter(lang))
}

pub fn gallery(lang: Lang) -> Vec<Example> {
    examples(&whole(GALLERY, lang))
}

/// A built-in lesson's title, and a text of it that needs no other.
pub fn built_in(slug: &str, lang: Lang) -> Option<(String, String)> {
    let text_in =
        |lang: Lang| str::from_utf8(LIBRARY.get(&format!("{slug}/{}.md", lang.code()))?).ok();
    let text = whole([text_in(Lang::En)?, text_in(lang)?], lang);
    Some((title_of(&text)?, text))
}
