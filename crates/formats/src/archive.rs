//! Zip files, in memory. A path in one is only a name: nothing here touches a disk.

use crate::Problem;
use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipArchive, ZipWriter};

/// Files by their `/`-separated paths.
pub type Files = BTreeMap<String, Vec<u8>>;

pub const MAX_FILES: usize = 5000;

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The same files always give the same bytes.
pub fn pack(files: &Files) -> Result<Vec<u8>, Problem> {
    let write = || -> zip::result::ZipResult<Vec<u8>> {
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(DateTime::default());
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in files {
            zip.start_file(path, options)?;
            zip.write_all(bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().map_err(|error| Problem::new(format!("cannot make the zip file: {error}")))
}

/// The files that are `wanted`, up to `max_bytes` in all. Hidden ones, links, and paths that leave
/// the folder are passed over.
pub fn unpack(
    bytes: &[u8],
    max_bytes: usize,
    wanted: impl Fn(&str) -> bool,
) -> Result<Files, Problem> {
    let damaged = |error: &dyn std::fmt::Display| {
        Problem::new(format!("it is damaged or cut short, and cannot be unpacked ({error})"))
    };
    let too_large =
        || Problem::new(format!("it unpacks to more than the limit of {} MiB", max_bytes >> 20));
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    if zip.len() > MAX_FILES {
        return Err(Problem::new(format!("it holds more than the limit of {MAX_FILES} files")));
    }
    let (mut files, mut room) = (Files::new(), max_bytes as u64);
    for index in 0..zip.len() {
        let file = zip.by_index(index).map_err(|error| damaged(&error))?;
        // Old versions of PowerShell write backslashes.
        let path = file.name().map_err(|error| damaged(&error))?.replace('\\', "/");
        let is_plain = |part: &str| !part.is_empty() && !part.starts_with('.');
        if !file.is_file() || !path.split('/').all(is_plain) || !wanted(&path) {
            continue;
        }
        if file.size() > room {
            return Err(too_large());
        }
        // The size that it declares may be a lie.
        let mut content = Vec::new();
        file.take(room + 1).read_to_end(&mut content).map_err(|error| damaged(&error))?;
        room = room.checked_sub(content.len() as u64).ok_or_else(too_large)?;
        files.insert(path, content);
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(paths: &[&str], size: usize) -> Files {
        paths.iter().map(|path| ((*path).to_owned(), vec![7; size])).collect()
    }

    #[test]
    fn only_plain_paths_come_out() {
        let zip =
            pack(&files(&["é/a.md", "b\\c.md", "../up.md", "/root.md", ".git/x"], 3)).unwrap();
        assert_eq!(unpack(&zip, 100, |_| true).unwrap(), files(&["é/a.md", "b/c.md"], 3));
    }

    #[test]
    fn a_bomb_and_a_cut_file_are_refused_by_name() {
        let zip = pack(&files(&["a", "b"], 600_000)).unwrap();
        assert!(unpack(&zip, 1 << 20, |_| true).unwrap_err().cause.contains("limit of 1 MiB"));
        assert_eq!(unpack(&zip, 1 << 20, |path| path == "a").unwrap().len(), 1);
        let cut = unpack(&zip[..zip.len() / 2], 1 << 20, |_| true).unwrap_err();
        assert!(cut.cause.contains("cut short"));
    }
}
