//! A lesson as slides. Its page stays as it is, figures and all: styles hide what is not on the slide.

use crate::controls::{Icon, button, toggle};
use crate::hooks::{elements, use_lang};
use canlab_lesson::say;
use canlab_lesson::slides::{Item, plan};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

const ITEMS: &str = ".lesson > :is(header, figure, section), .lesson > .prose > *";
const QUERY: &str = "?slide=";

#[derive(Clone, Copy, PartialEq)]
struct Place {
    /// From 0.
    slide: usize,
    with_prose: bool,
}

impl Place {
    fn in_address() -> Option<Self> {
        let query = window().location().search().ok()?;
        let rest = query.strip_prefix(QUERY)?;
        let number: usize = rest.split('&').next()?.parse().ok()?;
        Some(Self { slide: number.saturating_sub(1), with_prose: !rest.contains("&prose=0") })
    }

    fn slides(self) -> Vec<Vec<Element>> {
        let found = elements(&document_element(), ITEMS);
        let items: Vec<Item> = found.iter().map(item).collect();
        plan(&items, self.with_prose)
            .iter()
            .map(|slide| slide.iter().map(|&index| found[index].clone()).collect())
            .collect()
    }
}

fn item(element: &Element) -> Item {
    match element.tag_name().as_str() {
        "HEADER" => Item::Title,
        "H1" | "H2" | "H3" => Item::Heading,
        "FIGURE" | "SECTION" => Item::Exhibit,
        _ if !elements(element, "img").is_empty() => Item::Exhibit,
        // A row or an entry takes a line, however short it is.
        _ => Item::Prose(
            element.text_content().unwrap_or_default().chars().count()
                + 30 * elements(element, "tr, li, [display=block]").len(),
        ),
    }
}

fn show(place: Option<Place>) -> Result<(), JsValue> {
    let (page, location) = (document_element(), window().location());
    page.toggle_attribute_with_force("data-presenting", place.is_some())?;
    let before = elements(&page, "[data-on-slide]");
    before.iter().try_for_each(|element| element.remove_attribute("data-on-slide"))?;
    let query = place.map(|place| {
        format!("{QUERY}{}{}", place.slide + 1, if place.with_prose { "" } else { "&prose=0" })
    });
    window().history()?.replace_state_with_url(
        &JsValue::NULL,
        "",
        Some(&format!("{}{}{}", location.pathname()?, query.unwrap_or_default(), location.hash()?)),
    )?;
    let Some(place) = place else {
        page.unchecked_ref::<HtmlElement>().style().remove_property("font-size")?;
        document().fullscreen_element().inspect(|_| document().exit_fullscreen());
        before.last().inspect(|element| element.scroll_into_view());
        return Ok(());
    };
    place
        .slides()
        .get(place.slide)
        .into_iter()
        .flatten()
        .try_for_each(|element| element.set_attribute("data-on-slide", ""))?;
    window().scroll_to_with_x_and_y(0.0, 0.0);
    fit()
}

/// The largest type in which the slide needs no scrolling. Figures follow, since they are measured in it.
fn fit() -> Result<(), JsValue> {
    const SMALLEST: i32 = 12;
    let page: HtmlElement = document_element().unchecked_into();
    let largest = (page.client_width() / 52).min(page.client_height() / 30).max(16);
    for size in (SMALLEST..=largest).rev() {
        page.style().set_property("font-size", &format!("{size}px"))?;
        if page.scroll_height() <= page.client_height() {
            break;
        }
    }
    Ok(())
}

/// A remote control sends the page keys. Arrows belong to a figure that has the focus.
fn step_for(event: &KeyboardEvent) -> Option<isize> {
    let is_in_figure = event.target_dyn_into::<Element>().is_some_and(|target| {
        target
            .closest(".slot > :is(.panel, .card, .solution-figure)")
            .is_ok_and(|found| found.is_some())
    });
    let is_on_page = event.target_dyn_into::<HtmlElement>() == Some(body());
    match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => None,
        "PageDown" => Some(1),
        "PageUp" => Some(-1),
        _ if is_in_figure => None,
        "ArrowRight" => Some(1),
        " " if is_on_page => Some(1),
        "ArrowLeft" => Some(-1),
        "Home" => Some(isize::MIN),
        "End" => Some(isize::MAX),
        _ => None,
    }
}

#[component]
pub fn Presenter() -> Html {
    const SETTLING_MS: u32 = 120;
    let lang = use_lang();
    let state = use_state_eq(|| None::<Place>);
    // Keys can come faster than renders.
    let latest = use_mut_ref(|| None::<Place>);
    let go = {
        let (state, latest) = (state.setter(), latest.clone());
        Callback::from(move |place: Option<Place>| {
            let place = place.map(|place| Place {
                slide: place.slide.min(place.slides().len().saturating_sub(1)),
                ..place
            });
            show(place).unwrap_or_else(|error| web_sys::console::error_1(&error));
            *latest.borrow_mut() = place;
            state.set(place);
        })
    };
    let step = go.reform(move |step: isize| {
        latest
            .borrow()
            .map(|place| Place { slide: place.slide.saturating_add_signed(step), ..place })
    });
    let opening = go.clone();
    // The article that holds this is not in the page until its render has ended.
    use_effect_with((), move |()| {
        Place::in_address().into_iter().for_each(|place| opening.emit(Some(place)))
    });
    let (leave, stepping) = (go.reform(|()| None), step.clone());
    use_effect_with(state.is_some(), move |&is_presenting| {
        let on_key = move |event: &Event| match event
            .dyn_ref::<KeyboardEvent>()
            .map(|event| (event.key(), step_for(event)))
        {
            Some((key, _)) if key == "Escape" => leave.emit(()),
            Some((_, Some(step))) => {
                event.prevent_default();
                stepping.emit(step);
            }
            _ => {}
        };
        let listeners = is_presenting.then(|| {
            let keys = EventListener::new_with_options(
                &window(),
                "keydown",
                EventListenerOptions::enable_prevent_default(),
                on_key,
            );
            (keys, EventListener::new(&window(), "resize", |_| drop(fit())))
        });
        move || drop(listeners)
    });
    use_effect_with(*state, |place| {
        // A figure that was hidden learns its width a moment after it appears.
        let timer = place.map(|_| Timeout::new(SETTLING_MS, || drop(fit())));
        move || drop(timer)
    });

    let bar = state.map(|place| {
        let (slides, other) = (place.slides(), Place { with_prose: !place.with_prose, ..place });
        let (count, shown) = (slides.len(), slides.get(place.slide).and_then(|slide| slide.last().cloned()));
        let switch = go.reform(move |()| {
            let is_reached = |slide: &Vec<Element>| slide.last().zip(shown.as_ref()).is_some_and(|(last, shown)| shown.compare_document_position(last) & web_sys::Node::DOCUMENT_POSITION_PRECEDING == 0);
            Some(Place { slide: other.slides().iter().position(is_reached).unwrap_or(usize::MAX), ..other })
        });
        let fill_screen = Callback::from(|()| match document().fullscreen_element() {
            Some(_) => document().exit_fullscreen(),
            None => drop(document_element().request_fullscreen()),
        });
        let bar = html! {
            <nav class="slide-bar" aria-label={say!(lang, "slides")} style={format!("--done: {}%", 100 * (place.slide + 1) / count.max(1))}>
                { toggle(say!(lang, "slides-prose"), place.with_prose, switch) }
                { Icon::Back.button_if(place.slide > 0, say!(lang, "slides-previous"), step.reform(|()| -1)) }
                <output>{ format!("{} / {count}", place.slide + 1) }</output>
                { Icon::Forward.button_if(place.slide + 1 < count, say!(lang, "slides-next"), step.reform(|()| 1)) }
                { Icon::Expand.button(say!(lang, "slides-full-screen"), fill_screen) }
                { Icon::Close.button(say!(lang, "slides-leave"), go.reform(|()| None)) }
            </nav>
        };
        create_portal(bar, body().into())
    });
    html! {
        <>
            <span class="present">{ button(say!(lang, "slides-start"), true, go.reform(|()| Some(Place { slide: 0, with_prose: true }))) }</span>
            { bar }
        </>
    }
}
