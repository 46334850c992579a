//! The sheets and their key, each as one page that needs no other file.

use super::Copy;
use crate::site::{diagram, preamble};
use canlab_lesson::exercise::{Choice, Form, Given, Variant};
use canlab_lesson::figure::Figure;
use canlab_lesson::page::Body;
use canlab_lesson::source::{Lesson, Piece};
use canlab_lesson::{Bits, Lang, Rich, say};
use maud::{DOCTYPE, Markup, PreEscaped, html};

const STYLES: &str = concat!(
    include_str!("../../../../static/styles/1-theme.css"),
    include_str!("../../../../static/worksheet.css")
);

fn page(title: &str, lang: Lang, body: &Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang=(lang.code()) {
            head {
                (preamble("default-src 'none'; img-src data:; style-src 'unsafe-inline'"))
                title { (title) }
                style { (PreEscaped(STYLES)) }
            }
            body { (body) }
        }
    };
    page.into_string()
}

fn rich(text: &Rich) -> PreEscaped<&str> {
    PreEscaped(text.html())
}

pub(super) fn sheets(lesson: &Lesson, with_prose: bool, copies: &[Copy], lang: Lang) -> String {
    let body = html! {
        @for copy in copies {
            @let mut variants = copy.variants.iter().zip(1_usize..);
            article.copy {
                header {
                    h1 { (lesson.title) }
                    p.number { (say!(lang, "worksheet-copy", number = copy.number)) }
                    p.name { (say!(lang, "student-name")) span { (copy.name.as_deref().unwrap_or_default()) } }
                }
                @for piece in &lesson.pieces {
                    @match piece {
                        Piece::Prose(prose) if with_prose => div.prose { (rich(prose)) },
                        Piece::Block { block, .. } => @match &block.body {
                            Body::Figure(figure) if with_prose => (still(figure, lang)),
                            Body::Exercise(_) => @if let Some((variant, number)) = variants.next() {
                                section {
                                    h2 { (say!(lang, "exercise-title", number = number)) }
                                    (question(variant, lang))
                                    (room_to_answer(&variant.form, lang))
                                }
                            },
                            _ => {},
                        },
                        _ => {},
                    }
                }
            }
        }
    };
    page(&lesson.title, lang, &body)
}

fn question(variant: &Variant, lang: Lang) -> Markup {
    html! {
        @for paragraph in &variant.prompt { div.paragraph { (rich(paragraph)) } }
        @for given in &variant.given {
            @match given {
                Given::Row { label, bits } => div.row { span { (label) } (diagram::cells(bits)) },
                Given::Waveform(bits) => (diagram::trace(bits, &given.description(lang))),
            }
        }
    }
}

fn room_to_answer(form: &Form, lang: Lang) -> Markup {
    let list = |class: &str, choices: &[Choice]| html! { ul class=(class) { @for choice in choices { li { span { (rich(&choice.text)) } } } } };
    html! {
        @match form {
            Form::Choice { options, several } => {
                p.note { (say!(lang, if *several { "answer-several" } else { "worksheet-one" })) }
                (list("ticks", options))
            }
            Form::Ordering(items) => { p.note { (say!(lang, "worksheet-order")) } (list("boxes", items)) }
            Form::Matching { left, right } => {
                p.note { (say!(lang, "worksheet-match")) }
                div.columns { (list("boxes", left)) ol type="A" { @for choice in right { li { (rich(&choice.text)) } } } }
            }
            Form::Number { unit, .. } => div.answer { (form.label(lang)) span.blank {} (unit) },
            _ => div.answer { (form.label(lang)) span.blank.wide {} },
        }
    }
}

pub(super) fn key(title: &str, copies: &[Copy], lang: Lang) -> String {
    let heading = say!(lang, "worksheet-key", title = title);
    let whose = |copy: &Copy| html! { (say!(lang, "worksheet-copy", number = copy.number)) @if let Some(name) = &copy.name { " · " (name) } };
    let body = html! {
        article.copy.answers {
            h1 { (heading) }
            @for copy in copies {
                section {
                    h2 { (whose(copy)) }
                    ol { @for variant in &copy.variants { li { (as_on_paper(variant, lang)) } } }
                }
            }
        }
        @for copy in copies {
            article.copy {
                header { h1 { (say!(lang, "worksheet-worked", title = title)) } p.number { (whose(copy)) } }
                @for (index, variant) in copy.variants.iter().enumerate() {
                    section {
                        h2 { (say!(lang, "exercise-title", number = index + 1)) }
                        (question(variant, lang))
                        div.worked {
                            @for step in &variant.working { div.paragraph { (rich(step)) } }
                            @if let Some(figure) = &variant.figure { (still(figure, lang)) }
                            div.paragraph { (say!(lang, "exercise-answer")) " " (rich(&variant.show_right_answer(lang))) }
                        }
                    }
                }
            }
        }
    };
    page(&heading, lang, &body)
}

/// What a right sheet has in its boxes, from the top.
fn as_on_paper(variant: &Variant, lang: Lang) -> Markup {
    let names = Form::names(&variant.right_answer());
    let boxes = |entries: Vec<String>| html! { (say!(lang, "worksheet-boxes")) " " b { (entries.join(", ")) } };
    match &variant.form {
        Form::Choice { options, .. } => {
            let ticked =
                options.iter().zip('a'..).filter(|(option, _)| names.contains(&option.name));
            html! { b { (ticked.map(|(_, letter)| letter.to_string()).collect::<Vec<_>>().join(", ")) } }
        }
        Form::Ordering(items) => boxes(
            items
                .iter()
                .filter_map(|item| names.iter().position(|name| *name == item.name))
                .map(|place| (place + 1).to_string())
                .collect(),
        ),
        Form::Matching { left, right } => {
            let letter = |option: &Choice| {
                right
                    .iter()
                    .zip('A'..)
                    .find(|(other, _)| names.contains(&Form::pair(&option.name, &other.name)))
            };
            boxes(left.iter().filter_map(letter).map(|(_, letter)| letter.to_string()).collect())
        }
        &Form::Number { tolerance, .. } if tolerance > 0.0 => {
            html! { (rich(&variant.show_right_answer(lang))) " ± " (lang.number(tolerance, 4)) }
        }
        _ => html! { (rich(&variant.show_right_answer(lang))) },
    }
}

/// Only some figures mean anything on paper.
fn still(figure: &Figure, lang: Lang) -> Markup {
    let stream =
        |bits: &Bits| diagram::stream(bits, &say!(lang, "waveform-of", bits = bits.to_string()));
    match figure {
        Figure::Frame(builder) => diagram::frame(&builder.frame, lang),
        Figure::Stuffing(row) => stream(&row.bits.stuffed()),
        Figure::Destuffing(row) => stream(&row.bits),
        _ => html! {},
    }
}
