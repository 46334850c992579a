//! Writing files without destroying anybody's.

use crate::failure::cannot;
use crate::site;
use canlab_formats::Problem;
use canlab_lesson::source::Files;
use std::fs;
use std::path::Path;

/// It deletes nothing, and replaces no page that canlab did not write.
pub fn write_folder(out: &Path, files: &Files) -> Result<(), Problem> {
    let is_foreign = |path: &&String| {
        let page = path.ends_with(".html").then(|| fs::read(out.join(path)).ok()).flatten();
        page.is_some_and(|page| !site::is_our_page(&String::from_utf8_lossy(&page)))
    };
    if let Some(path) = files.keys().find(is_foreign) {
        return Err(refusal("page", &out.join(path)));
    }
    files.iter().try_for_each(|(path, bytes)| write(&out.join(path), bytes))
}

/// It replaces a file only if `is_ours` holds for what that has in it.
pub fn write_file(
    path: &Path,
    bytes: &[u8],
    is_ours: impl Fn(&[u8]) -> bool,
) -> Result<(), Problem> {
    match path.is_file().then(|| fs::read(path)) {
        Some(Ok(old)) if !old.is_empty() && !is_ours(&old) => Err(refusal("file", path)),
        _ => write(path, bytes),
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, bytes))
        .map_err(cannot("write", path))
}

fn refusal(what: &str, path: &Path) -> Problem {
    Problem::new(format!(
        "canlab did not write this {what}, and will not overwrite it: choose another --out"
    ))
    .in_file(path.display())
}
