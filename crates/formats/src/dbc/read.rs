//! The statements of a DBC file that decoding needs. The others are passed over, and a faulty one costs only itself.

use super::{Dbc, Encoding, Message, Signal};
use crate::{Problem, unknown_name};
use canlab_core::can::Id;
use std::collections::BTreeMap;

const EXTENDED_FLAG: u32 = 1 << 31;
/// Vector's tools keep the signals that belong to no message under this.
const NO_MESSAGE: u32 = 0xC000_0000;
const MOST_SIGNALS: usize = 4096;
const MOST_WARNINGS: usize = 1000;
const KEYWORDS: [&str; 5] = ["BO_", "SG_", "VAL_", "SIG_VALTYPE_", "SG_MUL_VAL_"];

/// Each line with its number, except that a text in quotes or a `VAL_` may run over several.
fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (mut lines, mut offset) = (text.split_inclusive('\n').zip(1..).peekable(), 0);
    std::iter::from_fn(move || {
        let (start, number, mut is_quoted) = (offset, lines.peek()?.1, false);
        let is_list = text[start..]
            .trim_start_matches([' ', '\t'])
            .strip_prefix("VAL_ ")
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        while let Some((line, _)) = lines.next() {
            offset += line.len();
            is_quoted ^= !line.starts_with("//")
                && (line.matches('"').count() - line.matches("\\\"").count()) % 2 == 1;
            let next = lines.peek().map_or("", |(next, _)| next.trim_start());
            // A quote left open must not swallow the messages below it.
            let is_open = is_quoted && !next.starts_with("BO_ ") && !next.starts_with("SG_ ");
            let list_goes_on = is_list
                && !line.trim_end().ends_with(';')
                && next.starts_with(|c: char| c.is_ascii_digit() || "-;".contains(c));
            if !is_open && !list_goes_on {
                break;
            }
        }
        Some((number, text[start..offset].trim()))
    })
}

/// Words, numbers, and texts without their quotes. Punctuation only parts them.
fn tokens(statement: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), statement);
    let is_gap = |c: char| c.is_whitespace() || ":;,|@()[]".contains(c);
    while let Some(start) = rest.find(|c| !is_gap(c)) {
        rest = &rest[start..];
        let (token, end) = match rest.strip_prefix('"') {
            Some(inside) => {
                let end = inside
                    .match_indices('"')
                    .map(|(at, _)| at)
                    .find(|&at| !inside[..at].ends_with('\\'))
                    .unwrap_or(inside.len());
                (&inside[..end], (end + 2).min(rest.len()))
            }
            None => rest
                .find(|c| is_gap(c) || c == '"')
                .map_or((rest, rest.len()), |end| (&rest[..end], end)),
        };
        tokens.push(token);
        rest = &rest[end..];
    }
    tokens
}

#[derive(Default)]
struct Reader {
    dbc: Dbc,
    /// The message whose signals are being listed.
    current: Option<Id>,
    /// Of that message: the place of its multiplexer, and each multiplexed signal's with its value.
    switch: Option<usize>,
    multiplexed: Vec<(usize, i128)>,
}

pub(super) fn read(text: &str) -> Result<(Dbc, Vec<Problem>), Problem> {
    let (mut reader, mut warnings, mut is_dbc) = (Reader::default(), Vec::new(), false);
    for (line, statement) in statements(text) {
        let keyword = statement.split_whitespace().next().unwrap_or_default();
        is_dbc |= ["BO_", "NS_", "NS_:", "BU_:"].contains(&keyword);
        // A keyword by itself is in the list under `NS_`.
        if KEYWORDS.contains(&keyword) && statement != keyword {
            let refusal =
                reader.read(&tokens(statement)).err().filter(|_| warnings.len() < MOST_WARNINGS);
            warnings.extend(refusal.map(|cause| Problem::at(line, cause)));
        }
    }
    reader.end_message();
    if is_dbc {
        Ok((reader.dbc, warnings))
    } else {
        Err(Problem::new("this is not a DBC file: it has no `BO_`"))
    }
}

fn number<T: std::str::FromStr>(text: &str, what: &str) -> Result<T, String> {
    text.parse().map_err(|_| format!("`{text}` cannot be {what}, so this line is left out"))
}

/// Some tools leave out the flag of an identifier that cannot be a standard one.
fn identifier(text: &str) -> Result<Option<Id>, String> {
    let value: u32 = number(text, "an identifier")?;
    let id = Id::new(value & !EXTENDED_FLAG, value > Id::max(false));
    if value == NO_MESSAGE {
        Ok(None)
    } else {
        id.map(Some).map_err(|_| format!("{value} is too large for an identifier"))
    }
}

impl Reader {
    /// The error is the cause.
    fn read(&mut self, tokens: &[&str]) -> Result<(), String> {
        if tokens[0] != "SG_" {
            self.end_message();
        }
        match *tokens {
            ["BO_", id, name, ..] => {
                self.current = identifier(id)?;
                let replaced = self.current.and_then(|id| {
                    self.dbc
                        .messages
                        .insert(id, Message { name: name.to_owned(), signals: Vec::new() })
                });
                replaced.map_or(Ok(()), |earlier| {
                    Err(format!(
                        "`{name}` has the identifier of `{}`, and takes its place",
                        earlier.name
                    ))
                })
            }
            ["SG_", name, role, ref rest @ ..] if role.starts_with(['M', 'm']) => {
                self.add_signal(name, role, rest)
            }
            ["SG_", name, ref rest @ ..] => self.add_signal(name, "", rest),
            // Of an environment variable.
            ["VAL_", name, ..] if !name.starts_with(|c: char| c.is_ascii_digit()) => Ok(()),
            ["VAL_", id, name, ref pairs @ ..] => {
                let named = |&[raw, text]: &[&str; 2]| {
                    Ok((
                        raw.parse()
                            .or_else(|_| number::<f64>(raw, "a value").map(|raw| raw as i128))?,
                        text.to_owned(),
                    ))
                };
                let names = pairs.as_chunks().0.iter().map(named).collect::<Result<_, String>>()?;
                self.change(id, name, |signal| signal.names = names)
            }
            ["SIG_VALTYPE_", _, _, "0"] => Ok(()),
            ["SIG_VALTYPE_", id, name, "1" | "2"] => {
                let mut fits = true;
                self.change(id, name, |signal| {
                    fits = matches!(signal.length, 32 | 64);
                    signal.encoding = if fits { Encoding::Float } else { signal.encoding };
                })?;
                fits.then_some(())
                    .ok_or(format!("`{name}` has neither 32 nor 64 bits, and so cannot be a float"))
            }
            ["SG_MUL_VAL_", id, name, switch, ref ranges @ ..] => {
                let range = |text: &&str| {
                    text.split_once('-')
                        .map_or(Err(format!("`{text}` is not a range")), |(low, high)| {
                            Ok(number(low, "a value")?..=number(high, "a value")?)
                        })
                };
                let ranges = ranges.iter().map(range).collect::<Result<_, _>>()?;
                let condition = self.find(id, switch)?.map(|(_, place)| (place, ranges));
                self.change(id, name, |signal| signal.condition = condition)
            }
            _ => Err(format!("this `{}` is incomplete, and is left out", tokens[0])),
        }
    }

    fn add_signal(&mut self, name: &str, role: &str, layout: &[&str]) -> Result<(), String> {
        let [start, length, format, factor, offset, _, _, unit, ..] = *layout else {
            return Err(format!("the signal `{name}` is incomplete, and is left out"));
        };
        let length =
            number::<u8>(length, "a length").ok().filter(|length| (1..=64).contains(length));
        let signal = Signal {
            name: name.to_owned(),
            start: number(start, "a start bit")?,
            length: length.ok_or(format!("`{name}` must have 1 to 64 bits, and is left out"))?,
            is_big_endian: format.starts_with('0'),
            encoding: match format {
                "0+" | "1+" => Encoding::Unsigned,
                "0-" | "1-" => Encoding::Signed,
                _ => {
                    return Err(format!(
                        "`@{format}` is no byte order and sign, so `{name}` is left out"
                    ));
                }
            },
            factor: number(factor, "a factor")?,
            offset: number(offset, "an offset")?,
            unit: unit.to_owned(),
            names: BTreeMap::new(),
            condition: None,
        };
        let value = role
            .strip_prefix('m')
            .map(|value| number(value.trim_end_matches('M'), "a multiplexer's value"))
            .transpose()?;
        let Some(message) = self.current.and_then(|id| self.dbc.messages.get_mut(&id)) else {
            return Ok(());
        };
        let place = Some(message.signals.len())
            .filter(|&place| place < MOST_SIGNALS)
            .ok_or(format!("a message is limited to {MOST_SIGNALS} signals"))?;
        self.multiplexed.extend(value.map(|value| (place, value)));
        self.switch = self.switch.or((role == "M").then_some(place));
        message.signals.push(signal);
        Ok(())
    }

    /// A multiplexer may be listed after the signals that it selects.
    fn end_message(&mut self) {
        let (switch, message) =
            (self.switch.take(), self.current.take().and_then(|id| self.dbc.messages.get_mut(&id)));
        let multiplexed = std::mem::take(&mut self.multiplexed);
        for (message, switch) in message.zip(switch).into_iter() {
            multiplexed.iter().for_each(|&(place, value)| {
                message.signals[place].condition = Some((switch, vec![value..=value]))
            });
        }
    }

    fn find(&mut self, id: &str, name: &str) -> Result<Option<(&mut Message, usize)>, String> {
        let Some(own) = identifier(id)? else { return Ok(None) };
        let message = self
            .dbc
            .messages
            .get_mut(&own)
            .ok_or(format!("there is no message {id}, for the signal `{name}`"))?;
        match message.signals.iter().position(|signal| signal.name == name) {
            Some(place) => Ok(Some((message, place))),
            None => Err(unknown_name(
                &format!("signal of `{}`,", message.name),
                name,
                message.signals.iter().take(20).map(|signal| signal.name.as_str()),
            )),
        }
    }

    fn change(
        &mut self,
        id: &str,
        name: &str,
        change: impl FnOnce(&mut Signal),
    ) -> Result<(), String> {
        self.find(id, name).map(|found| {
            found.map(|(message, place)| change(&mut message.signals[place])).unwrap_or_default()
        })
    }
}
