//! A lesson's log or capture, in the analyser.

use super::Setup;
use crate::analyser::{AnalyserView, Viewer};
use crate::controls::outcome;
use crate::hooks::use_lang;
use crate::model::use_model;
use canlab_lesson::figure::log::Log;
use canlab_workbench::Analyser;
use yew::prelude::*;

#[component]
pub fn LogFigure(Setup { opening, .. }: &Setup<Log>) -> Html {
    let lang = use_lang();
    let opened = use_model(|| {
        Analyser::of_figure(opening, lang).map(|analyser| {
            let mut viewer = Viewer::new(analyser);
            viewer.is_grouped = opening.grouped;
            opening.open.into_iter().for_each(|entry| viewer.reveal(entry as u64 - 1));
            viewer.shared()
        })
    });
    match &*opened.get() {
        Ok(viewer) => html! { <AnalyserView viewer={opened.beside(viewer)} height={264.0} /> },
        Err(problem) => outcome("bad", problem.to_string()),
    }
}
