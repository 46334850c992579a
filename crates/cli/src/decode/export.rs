//! `--out`: the entries in another format.

use super::Sink;
use crate::failure::cannot;
use canlab_formats::convert::{self, Converter};
use canlab_formats::log::Export;
use canlab_formats::traffic::Entry;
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
    let ending = text.rsplit('.').next().unwrap_or_default().to_lowercase();
    let export = Export::ALL.into_iter().find(|export| export.ending() == ending);
    if export.is_none() && ending != "vcd" {
        return Err("its name must end in .log (candump), .asc, .csv or .vcd");
    }
    Ok(Target { path: text.into(), export })
}

struct NewFile {
    path: PathBuf,
    converter: Converter<BufWriter<File>>,
    is_empty: bool,
}

/// It never replaces a file: a log cannot be recorded again.
pub(super) fn open(
    Target { path, export }: &Target,
    bitrate: Option<Bitrate>,
    data_bitrate: Option<Bitrate>,
) -> Result<Box<dyn Sink>, Problem> {
    let refuse = |cause: &str| Err(Problem::new(cause).in_file(path.display()));
    let target = match (*export, bitrate) {
        _ if path.exists() => return refuse("this file exists already: give a new name"),
        (Some(export), _) => convert::Target::Log(export),
        (None, Some(bitrate)) => convert::Target::Vcd(bitrate, data_bitrate.unwrap_or(bitrate)),
        (None, None) => {
            return refuse("a log does not say its bit rate, which a VCD needs: give --bitrate");
        }
    };
    let converter = File::create_new(path)
        .and_then(|file| Converter::new(BufWriter::new(file), target))
        .map_err(cannot("write", path))?;
    Ok(Box::new(NewFile { path: path.clone(), converter, is_empty: true }))
}

impl Sink for NewFile {
    fn take(&mut self, entry: &Entry<'_>) -> io::Result<()> {
        self.is_empty = false;
        self.converter.write(entry)
    }

    fn finish(self: Box<Self>) -> io::Result<Option<String>> {
        let caveats = self.converter.finish()?;
        if self.is_empty {
            fs::remove_file(&self.path)?;
        }
        let causes: Vec<String> =
            caveats.into_iter().map(|caveat| Problem::from(caveat).cause).collect();
        Ok((!causes.is_empty()).then(|| causes.join("; ")))
    }
}
