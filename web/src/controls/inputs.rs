use canlab_formats::Bitrate;
use canlab_lesson::{Lang, say};
use std::ops::RangeInclusive;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A spent button stays in place, so that a second click cannot land on its neighbour.
pub fn button(label: String, enabled: bool, on_press: Callback<()>) -> Html {
    let onclick = enabled.then(|| on_press.reform(|_: MouseEvent| ()));
    html! { <button type="button" class="button" aria-disabled={(!enabled).then_some("true")} {onclick}>{ label }</button> }
}

pub fn toggle(label: String, on: bool, on_toggle: Callback<()>) -> Html {
    html! {
        <button type="button" class="toggle" role="switch" aria-checked={on.to_string()} onclick={on_toggle.reform(|_| ())}>
            <i aria-hidden="true" />{ label }
        </button>
    }
}

/// `shown` is the value in words, with its unit.
pub fn slider(
    label: String,
    range: RangeInclusive<f64>,
    step: f64,
    value: f64,
    shown: String,
    on_move: Callback<f64>,
) -> Html {
    let oninput = on_move.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number()
    });
    html! {
        <label class="control slider">
            <span>{ label }{ " " }<b>{ &shown }</b></span>
            <input
                type="range"
                min={range.start().to_string()}
                max={range.end().to_string()}
                step={step.to_string()}
                value={value.to_string()}
                aria-valuetext={shown}
                {oninput}
            />
        </label>
    }
}

pub fn menu<T: Copy + PartialEq + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: T,
    on_pick: Callback<T>,
) -> Html {
    let values: Vec<T> = options.iter().map(|&(value, _)| value).collect();
    let onchange = on_pick.reform(move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        values.get(index as usize).copied().unwrap_or(value)
    });
    let option = |(option, text): (T, String)| html! { <option selected={option == value}>{ text }</option> };
    html! {
        <label class="control">
            <span>{ label }</span>
            <select {onchange}>{ for options.into_iter().map(option) }</select>
        </label>
    }
}

/// A few choices side by side, of which one is pressed.
pub fn segmented<T: Copy + PartialEq + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: T,
    on_pick: Callback<T>,
) -> Html {
    let option = |(option, text): (T, String)| {
        html! {
            <button type="button" aria-pressed={(option == value).to_string()} onclick={on_pick.reform(move |_| option)}>{ text }</button>
        }
    };
    html! { <div class="segmented" role="group" aria-label={label}>{ for options.into_iter().map(option) }</div> }
}

pub fn show_bitrate(bits_per_second: f64, lang: Lang) -> String {
    let (scale, unit) = if bits_per_second < 1e6 { (1e3, "kbit/s") } else { (1e6, "Mbit/s") };
    format!("{} {unit}", lang.number(bits_per_second / scale, 3))
}

/// The usual bit rates, and `opening` if the lesson has chosen another.
pub fn bitrate_menu(
    opening: Bitrate,
    value: Bitrate,
    lang: Lang,
    on_pick: Callback<Bitrate>,
) -> Html {
    let mut rates = [20, 50, 100, 125, 250, 500, 1000].map(Bitrate::from_kbit).to_vec();
    if let Err(place) = rates.binary_search(&opening) {
        rates.insert(place, opening);
    }
    let named = |rate: Bitrate| (rate, show_bitrate(rate.bits_per_second().into(), lang));
    menu(say!(lang, "control-bitrate"), rates.into_iter().map(named).collect(), value, on_pick)
}
