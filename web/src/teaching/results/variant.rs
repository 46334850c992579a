//! One student's variant of one exercise, live, with any of their answers in it.

use super::class::{meaning, symbol};
use crate::controls::{Dialog, outcome, rich};
use crate::hooks::{edit, use_lang};
use crate::pages::article::LiveBlock;
use crate::progress::{scratch, use_progress};
use canlab_lesson::page::Body;
use canlab_lesson::progress::Record;
use canlab_lesson::results::{Mark, Outcome, Task, Try};
use canlab_lesson::{Lang, say};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: String,
    pub task: Task,
    /// The lesson's.
    pub lang: Lang,
    pub mark: Mark,
    /// The attempt on which it opens.
    pub first: usize,
    pub on_close: Callback<()>,
}

#[component]
pub fn StudentVariant(Props { name, task, lang: own_lang, mark, first, on_close }: &Props) -> Html {
    let lang = use_lang();
    let chosen = use_state(|| *first);
    let tried = mark.tries.get(*chosen);
    let progress = use_progress(*chosen, |_| {
        scratch(&task.lesson, [&task.block], |block| {
            let mut record = Record::new(tried.map_or(mark.seed, |tried| tried.seed));
            record.version.clone_from(&block.version);
            if let Some(Try { answer, outcome, .. }) = tried {
                (record.draft, record.solution_seen) =
                    (answer.clone(), *outcome == Outcome::WithSolution);
                record.submit(matches!(outcome, Outcome::Solved | Outcome::WithSolution), None);
            }
            record
        })
    });
    let choose = edit(&chosen, |chosen, index| *chosen = index);
    let entry = |(index, tried): (usize, &Try)| {
        html! {
            <button type="button" class="button" aria-current={(index == *chosen).then_some("true")} title={meaning(tried.outcome, lang)} onclick={choose.reform(move |_| index)}>
                { symbol(tried.outcome) }{ say!(lang, "results-attempt", number = index + 1) }
            </button>
        }
    };
    let content = match tried {
        // Today's question is not the one that this answers.
        Some(Try { answer, outcome: Outcome::OtherVersion, .. }) => html! {
            <>{ outcome("caught", say!(lang, "results-other-version")) }<pre>{ answer }</pre></>
        },
        _ => html! {
            <>
                if let Some(tried) = tried.filter(|tried| tried.outcome == Outcome::NotOwn) { { outcome("caught", meaning(tried.outcome, lang)) } }
                if tried.is_none() { <p class="note">{ meaning(Outcome::Untried, lang) }</p> }
                <ContextProvider<Lang> context={*own_lang}>
                    <div><LiveBlock key={*chosen} index={0} lesson={task.lesson.clone()} block={task.block.clone()} number={task.number} {progress} /></div>
                </ContextProvider<Lang>>
                if let Body::Exercise(exercise) = &task.block.body {
                    <div class="expected">
                        { say!(lang, "results-expected") }{ " " }
                        { rich(&exercise.generate(tried.map_or(mark.seed, |tried| tried.seed), *own_lang, &task.block.words).show_right_answer(*own_lang)) }
                    </div>
                }
            </>
        },
    };
    html! {
        <Dialog title={format!("{name} · {}", task.title(lang))} class={if task.is_mission() { "variant wide" } else { "variant" }} on_close={on_close.clone()}>
            <div class="actions">{ for mark.tries.iter().enumerate().map(entry) }</div>
            { content }
        </Dialog>
    }
}
