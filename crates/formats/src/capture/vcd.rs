//! Value Change Dumps. Their channels are the signals of one bit.

use super::{Capture, Change};
use crate::Problem;
use crate::encoding::Decoded;
use ::vcd::{Command, IdCode, Parser, Value};
use std::collections::HashMap;
use std::io::{BufRead, BufReader};

const COMMANDS_AT_A_TIME: usize = 4096;

pub struct Vcd<R> {
    parser: Parser<BufReader<Decoded<R>>>,
    channels: Vec<String>,
    /// Several names may share one code.
    masks: HashMap<IdCode, u64>,
    ticks_per_second: f64,
    now: Change,
    given: Option<u64>,
    is_cut_off: bool,
    lines: Option<u64>,
}

impl<R: BufRead> Vcd<R> {
    pub fn open(file: R) -> Result<Self, Problem> {
        let mut file = BufReader::new(Decoded::new(file));
        // Some versions of sigrok-cli print a line of their own first.
        let before = file
            .fill_buf()
            .map_or(0, |start| start.iter().position(|&byte| byte == b'$').unwrap_or(0));
        file.consume(before);
        let (mut parser, mut channels, mut masks, mut ticks_per_second) =
            (Parser::new(file), Vec::new(), HashMap::new(), None);
        // Not `parse_header`, which follows scopes to any depth.
        loop {
            match parser.next() {
                Some(Ok(Command::Enddefinitions)) => break,
                Some(Ok(Command::Timescale(count, unit))) => {
                    ticks_per_second = (count > 0).then(|| unit.divisor() as f64 / f64::from(count))
                }
                Some(Ok(Command::VarDef(_, 1, code, name, _))) if channels.len() < 64 => {
                    *masks.entry(code).or_default() |= 1 << channels.len();
                    channels.push(name);
                }
                Some(Ok(_)) => {}
                Some(Err(error)) => return Err(unreadable(&parser, &error)),
                None => return Err(Problem::new("it is cut off within its definitions")),
            }
        }
        let ticks_per_second =
            ticks_per_second.ok_or_else(|| Problem::new("it has no `$timescale`"))?;
        Ok(Self {
            parser,
            channels,
            masks,
            ticks_per_second,
            now: Change { tick: 0, levels: u64::MAX },
            given: None,
            is_cut_off: false,
            lines: None,
        })
    }

    /// With its length, by which it can tell how far it has got.
    pub(super) fn of_lines(self, lines: u64) -> Self {
        Self { lines: Some(lines.max(1)), ..self }
    }

    /// A signal that nobody drives is recessive.
    fn set(&mut self, code: IdCode, value: Value) {
        let mask = self.masks.get(&code).copied().unwrap_or(0);
        self.now.levels =
            if value == Value::V0 { self.now.levels & !mask } else { self.now.levels | mask };
    }

    fn give(&mut self, changes: &mut Vec<Change>) {
        changes.extend(
            (self.given.replace(self.now.levels) != Some(self.now.levels)).then_some(self.now),
        );
    }
}

fn unreadable(parser: &Parser<impl BufRead>, error: &std::io::Error) -> Problem {
    Problem::at(
        parser.line() as usize,
        format!(
            "this is not VCD: {}",
            error.to_string().split(" at line").next().unwrap_or_default()
        ),
    )
}

impl<R: BufRead> Capture for Vcd<R> {
    fn channels(&self) -> &[String] {
        &self.channels
    }

    fn ticks_per_second(&self) -> f64 {
        self.ticks_per_second
    }

    fn read_more(&mut self, changes: &mut Vec<Change>) -> Result<bool, Problem> {
        for _ in 0..COMMANDS_AT_A_TIME {
            let fault = match self.parser.next() {
                Some(Ok(Command::Timestamp(tick))) if tick < self.now.tick => {
                    Some(Problem::at(self.parser.line() as usize, "time goes backwards here"))
                }
                Some(Err(error)) => Some(unreadable(&self.parser, &error)),
                None => None,
                Some(Ok(command)) => {
                    match command {
                        Command::Timestamp(tick) if tick > self.now.tick => {
                            self.give(changes);
                            self.now.tick = tick;
                        }
                        Command::ChangeScalar(code, value) => self.set(code, value),
                        Command::ChangeVector(code, vector) => {
                            vector.iter().last().into_iter().for_each(|value| self.set(code, value))
                        }
                        _ => {}
                    }
                    continue;
                }
            };
            self.give(changes);
            // A fault in the very last word is where the file was cut.
            self.is_cut_off |= fault.is_some();
            return fault
                .filter(|_| self.parser.reader().fill_buf().is_ok_and(|rest| !rest.is_empty()))
                .map_or(Ok(false), Err);
        }
        Ok(true)
    }

    fn tick(&self) -> u64 {
        self.now.tick
    }

    fn share_read(&self) -> f64 {
        self.lines.map_or(0.0, |lines| (self.parser.line() as f64 / lines as f64).min(1.0))
    }

    fn is_cut_off(&self) -> bool {
        self.is_cut_off
    }
}
