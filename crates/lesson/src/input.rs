//! What students type, read or refused with the cause in their language.

use crate::figure::timing::Calculator;
use crate::{Bits, Lang, Rich, rich, say};
use canlab_core::can::{Frame, FrameError, Id, parse_data};
use canlab_formats::Time;
use canlab_formats::typed::{HexError, hex_value, number_and_unit};
use std::ops::RangeInclusive;

pub fn bits(text: &str, lengths: RangeInclusive<usize>, lang: Lang) -> Result<Bits, Rich> {
    let bits = Bits::parse(text)
        .map_err(|found| rich!(lang, "input-not-a-bit", found = found.to_string()))?;
    let (count, least, most) = (bits.len(), *lengths.start(), *lengths.end());
    if count < least {
        Err(rich!(lang, "input-too-few-bits", least = least))
    } else if count > most {
        Err(rich!(lang, "input-too-many-bits", count = count, most = most))
    } else {
        Ok(bits)
    }
}

pub fn hex(text: &str, lang: Lang) -> Result<u32, Rich> {
    hex_value(text).map_err(|error| match error {
        HexError::Empty => rich!(lang, "input-no-identifier"),
        HexError::BadDigit('#') => rich!(lang, "input-identifier-only"),
        HexError::BadDigit(found) => explain(FrameError::NotHex { found }, lang),
        HexError::TooLarge => rich!(lang, "input-far-too-large"),
    })
}

pub fn id(text: &str, extended: bool, lang: Lang) -> Result<Id, Rich> {
    Id::new(hex(text, lang)?, extended).map_err(|error| explain(error, lang))
}

/// Bytes in hexadecimal, also as a C programmer writes them: `0x12, 0x34`.
pub fn data(text: &str, lang: Lang) -> Result<Vec<u8>, Rich> {
    let groups = text.split(|c: char| c == ',' || c.is_whitespace());
    let plain: Vec<&str> = groups.map(|group| group.strip_prefix("0x").unwrap_or(group)).collect();
    parse_data(&plain.join(" ")).map(|bytes| bytes.to_vec()).map_err(|error| explain(error, lang))
}

/// A clock frequency in MHz.
pub fn megahertz(text: &str, lang: Lang) -> Result<f64, Rich> {
    let read = number_and_unit(&text.replace(',', "."))
        .ok()
        .filter(|(_, unit)| unit.is_empty() || unit.eq_ignore_ascii_case("MHz"))
        .map(|(value, _)| value);
    read.filter(|value| Calculator::CRYSTALS_MHZ.contains(value))
        .ok_or_else(|| rich!(lang, "timing-crystal-range"))
}

/// A whole number within a range.
pub fn whole(text: &str, range: RangeInclusive<u32>, lang: Lang) -> Result<u32, Rich> {
    let text = text.trim();
    let number = if text.starts_with("0x") { hex_value(text).ok() } else { text.parse().ok() };
    number.filter(|number| range.contains(number)).ok_or_else(|| {
        rich!(lang, "input-whole-range", least = *range.start(), most = *range.end())
    })
}

/// A time with its unit, up to a day.
pub fn time(text: &str, least: Time, lang: Lang) -> Result<Time, Rich> {
    let time: Time = text.parse().map_err(|_| rich!(lang, "input-time"))?;
    if time < least {
        Err(rich!(lang, "input-time-short", least = least.brief()))
    } else {
        Ok(time)
    }
}

/// A classic frame in the notation of `cansend`.
pub fn classic_frame(text: &str, lang: Lang) -> Result<Frame, Rich> {
    if text.contains("##") {
        return Err(rich!(lang, "input-classic-only"));
    }
    text.parse().map_err(|error| explain(error, lang))
}

pub fn explain(error: FrameError, lang: Lang) -> Rich {
    Rich::from_text(&cause(error, lang))
}

pub(crate) fn cause(error: FrameError, lang: Lang) -> String {
    match error {
        FrameError::IdTooLarge { value, extended } => say!(
            lang,
            "input-id-too-large",
            value = format!("0x{value:X}"),
            needed = u32::BITS - value.leading_zeros(),
            bits = Id::max(extended).count_ones(),
            most = format!("0x{:X}", Id::max(extended)),
        ),
        FrameError::TooMuchData { length, most } => {
            say!(lang, "input-too-much-data", count = length, most = most)
        }
        FrameError::FdLength { length, next } => {
            say!(lang, "input-fd-length", count = length, next = next)
        }
        FrameError::NotHex { found } => say!(lang, "input-not-hex", found = found.to_string()),
        FrameError::OddDigits { digits } => say!(lang, "input-odd-digits", count = digits),
        FrameError::IdDigits { digits } => say!(lang, "input-id-digits", count = digits),
        FrameError::RemoteDlc => say!(lang, "input-remote-dlc"),
        _ => say!(lang, "input-frame-notation"),
    }
}

/// Bytes as they are shown: `12 34`.
pub fn show_data(data: &[u8]) -> String {
    data.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// An identifier as it is shown: `0x1A3`.
pub fn show_id(id: Id) -> String {
    format!("0x{id}")
}
