//! `--out`: the entries in another format.

use super::Sink;
use crate::failure::cannot;
use canlab_core::can::Kind;
use canlab_formats::log::{Export, Writer};
use canlab_formats::traffic::{Entry, Seen};
use canlab_formats::waveform::Waveform;
use canlab_formats::{Bitrate, Problem};
use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::PathBuf;

#[derive(Clone)]
pub(super) struct Target {
    path: PathBuf,
    /// `None` for a VCD.
    export: Option<Export>,
}

pub(super) fn target(text: &str) -> Result<Target, &'static str> {
    let export = match text.to_lowercase().rsplit('.').next() {
        Some("log") => Some(Export::Candump),
        Some("asc") => Some(Export::Asc),
        Some("csv") => Some(Export::Csv),
        Some("vcd") => None,
        _ => return Err("its name must end in .log (candump), .asc, .csv or .vcd"),
    };
    Ok(Target { path: text.into(), export })
}

enum Output {
    Log(Writer<BufWriter<File>>),
    Vcd(Waveform<BufWriter<File>>),
}

struct Converter {
    target: Target,
    output: Output,
    entries: u64,
    /// Those of which the format cannot hold all.
    reduced: u64,
}

/// It never replaces a file: a log cannot be recorded again.
pub(super) fn open(
    target: &Target,
    bitrate: Option<Bitrate>,
    data_bitrate: Option<Bitrate>,
) -> Result<Box<dyn Sink>, Problem> {
    let refuse = |cause: &str| Err(Problem::new(cause).in_file(target.path.display()));
    if target.path.exists() {
        return refuse("this file exists already: give a new name");
    }
    let file = || File::create_new(&target.path).map(BufWriter::new);
    let output = match (target.export, bitrate) {
        (Some(export), _) => file().and_then(|file| Writer::new(file, export)).map(Output::Log),
        (None, Some(bitrate)) => file()
            .and_then(|file| Waveform::new(file, bitrate, data_bitrate.unwrap_or(bitrate)))
            .map(Output::Vcd),
        (None, None) => {
            return refuse("a log does not say its bit rate, which a VCD needs: give --bitrate");
        }
    };
    Ok(Box::new(Converter {
        target: target.clone(),
        output: output.map_err(cannot("write", &target.path))?,
        entries: 0,
        reduced: 0,
    }))
}

impl Sink for Converter {
    fn take(&mut self, entry: &Entry<'_>) -> io::Result<()> {
        let is_reduced = match (self.target.export, entry.what) {
            (Some(Export::Csv), Seen::Frame(frame)) => {
                matches!(frame.kind(), Kind::Fd { brs, esi } if brs || esi || frame.data().len() <= 8)
            }
            (export, what) => export.is_none() && matches!(what, Seen::Error(_)),
        };
        (self.entries, self.reduced) = (self.entries + 1, self.reduced + u64::from(is_reduced));
        match &mut self.output {
            Output::Log(writer) => writer.write(entry),
            Output::Vcd(waveform) => waveform.write(entry),
        }
    }

    fn finish(self: Box<Self>) -> io::Result<Option<String>> {
        let counts = match self.output {
            Output::Log(writer) => writer
                .finish()
                .map(|()| vec![("FD frames whose flags the CSV cannot hold", self.reduced)])?,
            Output::Vcd(waveform) => {
                let counts = vec![
                    ("errors that the VCD leaves out", self.reduced),
                    ("frames that had to wait for the one before", waveform.delayed),
                ];
                waveform.finish().map(|()| counts)?
            }
        };
        if self.entries == 0 {
            fs::remove_file(&self.target.path)?;
        }
        let warnings: Vec<String> = counts
            .iter()
            .filter(|(_, count)| *count > 0)
            .map(|(what, count)| format!("{what}: {count}"))
            .collect();
        Ok((!warnings.is_empty()).then(|| warnings.join("; ")))
    }
}
