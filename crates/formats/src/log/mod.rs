//! Text logs of a bus, read in pieces of any size and in constant memory.

mod asc;
mod candump;
mod csv;
mod fields;
mod trc;
mod write;

use crate::Problem;
use crate::encoding::{Decoder, Encoding};
use crate::sniff::HEAD_BYTES;
use crate::traffic::{Caveat, Entry, Seen};
pub use write::{Export, Writer, candump_line};

/// A longer line is no log's.
const LONGEST_LINE: usize = 64 << 10;
/// A prime, and more than there are standard identifiers.
const LENGTHS_KEPT: usize = 4099;

/// What one line holds.
enum Line<'a> {
    Entry(Entry<'a>),
    /// A header, a comment, or nothing.
    Layout,
    /// Something that the format has besides frames and errors, such as statistics.
    Event,
}

enum Dialect {
    Candump(candump::Candump),
    Asc(asc::Asc),
    Trc(trc::Trc),
    Csv(csv::Csv),
}

impl Dialect {
    fn of(head: &str) -> Option<Self> {
        let lines = || head.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        let csv = || lines().find_map(csv::Csv::of_header).map(Self::Csv);
        let trc = || trc::Trc::recognises(lines()).then(|| Self::Trc(trc::Trc::default()));
        let asc = || asc::Asc::recognises(lines()).then(|| Self::Asc(asc::Asc::default()));
        candump::Candump::of(lines()).map(Self::Candump).or_else(csv).or_else(trc).or_else(asc)
    }

    fn name(&self) -> &'static str {
        match self {
            Self::Candump(_) => "candump",
            Self::Asc(_) => "Vector ASC",
            Self::Trc(_) => "PCAN TRC",
            Self::Csv(csv) => csv.name(),
        }
    }

    /// `None` if the line cannot be read.
    fn read<'a>(&mut self, line: &'a str) -> Option<Line<'a>> {
        match self {
            Self::Candump(reader) => reader.read(line),
            Self::Asc(reader) => reader.read(line),
            Self::Trc(reader) => reader.read(line),
            Self::Csv(reader) => reader.read(line),
        }
    }
}

/// Some lines, and the number of the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub count: u64,
    pub first_line: usize,
}

impl Tally {
    fn add(&mut self, line: usize) {
        *self = Self {
            count: self.count + 1,
            first_line: if self.count == 0 { line } else { self.first_line },
        };
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    pub format: &'static str,
    pub entries: u64,
    pub unreadable: Tally,
    pub events: Tally,
    /// The line within which the file seems to end.
    pub cut_at: Option<usize>,
}

impl Report {
    pub fn caveats(&self) -> Vec<Caveat> {
        let any = |tally: Tally| Some(tally).filter(|tally| tally.count > 0);
        let unreadable = any(self.unreadable).map(|lines| Caveat::Unreadable(lines, self.format));
        [unreadable, any(self.events).map(Caveat::Events), self.cut_at.map(Caveat::CutInLine)]
            .into_iter()
            .flatten()
            .collect()
    }

    pub fn warnings(&self) -> Vec<Problem> {
        self.caveats().into_iter().map(Problem::from).collect()
    }
}

#[derive(Default)]
pub struct Reader {
    /// Until the dialect is known, all that has come; then the start of a line.
    pending: Vec<u8>,
    utf_16: Option<Decoder>,
    lines: Option<Lines>,
}

struct Lines {
    dialect: Dialect,
    number: usize,
    /// The last line ended with a CR, so a LF that follows ends none.
    after_cr: bool,
    /// By a hash of an identifier, its last length.
    lengths: Box<[u8; LENGTHS_KEPT]>,
    report: Report,
}

impl Reader {
    pub fn feed(&mut self, bytes: &[u8], sink: &mut impl FnMut(Entry<'_>)) -> Result<(), Problem> {
        match &mut self.utf_16 {
            Some(decoder) => self.pending.extend(decoder.decode(bytes).into_bytes()),
            None => self.pending.extend_from_slice(bytes),
        }
        if self.lines.is_none() && self.pending.len() >= HEAD_BYTES {
            self.lines = Some(self.recognise()?);
        }
        self.lines.as_mut().map_or(Ok(()), |lines| lines.take_whole(&mut self.pending, sink))
    }

    /// A file with nothing usable is an error.
    pub fn finish(mut self, sink: &mut impl FnMut(Entry<'_>)) -> Result<Report, Problem> {
        let mut lines = self.lines.take().map_or_else(|| self.recognise(), Ok)?;
        lines.take_whole(&mut self.pending, sink)?;
        lines.take(&self.pending, false, sink);
        match lines.report {
            report @ Report { entries: 1.., .. } => Ok(report),
            Report { format, unreadable: Tally { count: 1.., first_line }, .. } => {
                Err(Problem::at(
                    first_line,
                    format!(
                        "it looks like {format}, but neither this line nor any other is a frame"
                    ),
                ))
            }
            Report { format, .. } => {
                Err(Problem::new(format!("it is {format}, but holds no frame")))
            }
        }
    }

    fn recognise(&mut self) -> Result<Lines, Problem> {
        let (encoding, mark) = Encoding::of(&self.pending);
        self.pending.drain(..mark);
        if matches!(encoding, Encoding::Utf16Le | Encoding::Utf16Be) {
            self.pending =
                self.utf_16.insert(Decoder::new(encoding)).decode(&self.pending).into_bytes();
        }
        let head = String::from_utf8_lossy(&self.pending[..self.pending.len().min(HEAD_BYTES)]);
        let what = if head.contains('\0') {
            "not a text file, nor a capture that canlab reads"
        } else {
            "not a log that canlab reads"
        };
        let dialect = Dialect::of(&head).ok_or_else(|| Problem::new(format!("this is {what}: those are candump, ASC, TRC, SavvyCAN's and python-can's CSV, sigrok and VCD")))?;
        let report = Report { format: dialect.name(), ..Report::default() };
        Ok(Lines {
            dialect,
            number: 0,
            after_cr: false,
            lengths: Box::new([0; LENGTHS_KEPT]),
            report,
        })
    }
}

impl Lines {
    /// Leaves only what follows the last line's end.
    fn take_whole(
        &mut self,
        pending: &mut Vec<u8>,
        sink: &mut impl FnMut(Entry<'_>),
    ) -> Result<(), Problem> {
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', pending) {
            let is_cr = pending[end] == b'\r';
            if !(std::mem::replace(&mut self.after_cr, is_cr) && !is_cr && start == end) {
                self.take(&pending[start..end], true, sink);
            }
            start = end + 1;
        }
        pending.drain(..start);
        if pending.len() > LONGEST_LINE {
            return Err(Problem::at(
                self.number + 1,
                format!("this line is longer than the limit of {} KiB", LONGEST_LINE >> 10),
            ));
        }
        Ok(())
    }

    fn take(&mut self, line: &[u8], has_end: bool, sink: &mut impl FnMut(Entry<'_>)) {
        self.number += 1;
        // Only comments and names have letters beyond ASCII, in whatever code page.
        let line = str::from_utf8(line).map_or_else(|_| String::from_utf8_lossy(line), Into::into);
        let line = line.trim_ascii();
        if line.is_empty() || line == "\u{1a}" {
            return;
        }
        match self.dialect.read(line) {
            Some(Line::Entry(entry)) => {
                if let Seen::Frame(frame) = &entry.what {
                    // A line that is cut between two bytes still reads as a frame, but a shorter one.
                    let before = std::mem::replace(
                        &mut self.lengths[frame.priority() as usize % LENGTHS_KEPT],
                        frame.data().len() as u8,
                    );
                    self.report.cut_at =
                        (!has_end && !frame.is_remote() && frame.data().len() < before.into())
                            .then_some(self.number);
                }
                self.report.entries += 1;
                sink(entry);
            }
            Some(Line::Layout) => {}
            Some(Line::Event) => self.report.events.add(self.number),
            None if has_end => self.report.unreadable.add(self.number),
            None => self.report.cut_at = Some(self.number),
        }
    }
}
