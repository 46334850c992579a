//! A student's own business on any page: handing in their results, bringing them from another computer,
//! and opening a teacher's file.

use super::name::{NameForm, name_field, on_name};
use super::{into_slot, shared};
use crate::controls::{Dialog, Icon, button, outcome};
use crate::files::{self, picker, use_dropped_files};
use crate::hooks::use_lang;
use crate::parts;
use crate::progress::ProgressHandle;
use canlab_formats::Problem;
use canlab_lesson::page::SYLLABUS_FILE;
use canlab_lesson::results::{MAX_RESULTS_BYTES, Results, Syllabus};
use canlab_lesson::{Lang, say};
use std::rc::Rc;
use web_sys::{File, HtmlInputElement};
use yew::platform::spawn_local;
use yew::prelude::*;

/// Against which imported answers are marked again.
#[derive(Clone, PartialEq)]
pub enum Exercises {
    OfSite,
    Given(Rc<Syllabus>),
}

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub progress: ProgressHandle,
    /// From this page to the map.
    pub home: String,
    pub exercises: Exercises,
}

/// A tone for [`outcome`], and its words.
type News = Option<(&'static str, String)>;

pub async fn site_syllabus(home: &str, lang: Lang) -> Result<Syllabus, Problem> {
    let json = files::fetch(&format!("{home}{SYLLABUS_FILE}"), lang).await?;
    serde_json::from_slice(&json).map_err(|_| Problem::new(say!(lang, "block-failed")))
}

/// Results or a lesson. Gives the news, if the page stays.
pub async fn take_file(props: Props, file: File, lang: Lang) -> Result<Option<String>, Problem> {
    if file.name().to_lowercase().ends_with(".json") {
        import(&props, &file, lang).await.map(Some)
    } else {
        shared::open_file(&props.home, &file, lang).await.map(|()| None)
    }
}

async fn import(props: &Props, file: &File, lang: Lang) -> Result<String, Problem> {
    let results = Results::read(&files::read(file, MAX_RESULTS_BYTES).await?)?;
    let syllabus = match &props.exercises {
        Exercises::OfSite => Rc::new(site_syllabus(&props.home, lang).await?),
        Exercises::Given(syllabus) => Rc::clone(syllabus),
    };
    if results.course != syllabus.course.id {
        return Err(Problem::new(say!(lang, "student-other-course", title = results.title)));
    }
    let results = syllabus.verify(results)?;
    let news =
        say!(lang, "student-imported", name = results.name.as_str(), count = results.records.len());
    props.progress.change(|progress| progress.import(results));
    Ok(news)
}

#[component]
pub fn Desk(props: &Props) -> Html {
    let (lang, progress) = (use_lang(), &props.progress);
    // `Some` while the dialog is open.
    let dialog = use_state(|| None::<News>);
    let show = {
        let dialog = dialog.setter();
        Callback::from(move |state| dialog.set(state))
    };
    let take = {
        let (props, show) = (props.clone(), show.clone());
        Callback::from(move |files: Vec<File>| {
            let (props, show) = (props.clone(), show.clone());
            spawn_local(async move {
                for file in files {
                    let taken = async {
                        let tools =
                            parts::load_tools().await.map_err(|failure| failure.problem(lang))?;
                        let news = (tools.take_file)(props.clone(), file.clone(), lang).await?;
                        news.into_iter().for_each(|news| show.emit(Some(Some(("good", news)))));
                        Ok::<(), Problem>(())
                    };
                    taken.await.unwrap_or_else(|problem| {
                        show.emit(Some(Some(("bad", problem.in_file(file.name()).to_string()))))
                    });
                }
            });
        })
    };
    use_dropped_files(take.clone());
    let open = show.reform(|()| Some(None));
    let opener = html! {
        <button type="button" class="my-results" onclick={open.reform(|_| ())}>{ Icon::Download.picture() }<span>{ say!(lang, "student-results") }</span></button>
    };
    html! {
        <>
            { into_slot("my-results", opener) }
            if progress.store().has_failed() {
                <p class="banner" role="alert">{ say!(lang, "progress-cannot-save") }{ " " }{ button(say!(lang, "student-download"), true, open) }</p>
            }
            if let Some(news) = (*dialog).clone() {
                <Dialog title={say!(lang, "student-results")} on_close={show.reform(|()| None)}>
                    <HandIn progress={progress.clone()} {news} on_news={show.reform(Some)} on_files={take} />
                </Dialog>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct HandInProps {
    progress: ProgressHandle,
    news: News,
    on_news: Callback<News>,
    on_files: Callback<Vec<File>>,
}

#[component]
fn HandIn(HandInProps { progress, news, on_news, on_files }: &HandInProps) -> Html {
    let (lang, node, name) = (use_lang(), use_node_ref(), progress.name());
    // Set here, since a render would otherwise undo what is being typed.
    use_effect_with((node.clone(), name.clone()), |(node, name)| {
        node.cast::<HtmlInputElement>().iter().for_each(|input| input.set_value(name))
    });
    let (exporting, on_news) = (progress.clone(), on_news.clone());
    let download = on_name(&node, move |name| {
        exporting.change(|progress| progress.rename(&name));
        let results = exporting.export();
        files::download(&results.file_name(), results.to_json().as_bytes());
        on_news.emit(Some(("good", say!(lang, "student-downloaded", file = results.file_name()))));
    });
    let other = |other: String| {
        let (switching, label) = (progress.clone(), other.clone());
        button(
            label,
            true,
            Callback::from(move |()| switching.change(|progress| progress.switch_to(&other))),
        )
    };
    let solved = progress.export().records.values().filter(|record| record.is_solved()).count();
    html! {
        <>
            <p>{ say!(lang, "student-so-far", count = solved) }</p>
                <form class="name-form" onsubmit={download}>
                    { name_field(&node, progress.is_by_name() && !progress.needs_name(), lang) }
                    <button type="submit" class="button primary">{ say!(lang, "student-download") }</button>
                </form>
            <div role="status">{ news.clone().map(|(tone, text)| outcome(tone, text)) }</div>
            <h3>{ say!(lang, "student-elsewhere") }</h3>
            <p class="note">{ say!(lang, "student-elsewhere-note") }</p>
            <div class="actions">{ picker(say!(lang, "student-import"), ".json", false, on_files.clone()) }</div>
            if !name.is_empty() {
                <details key={name.clone()}>
                    <summary>{ say!(lang, "student-not-me", name = name.as_str()) }</summary>
                    <div class="actions">{ for progress.students().into_iter().filter(|student| *student != name).map(other) }</div>
                    <NameForm progress={progress.clone()} />
                </details>
            }
        </>
    }
}
