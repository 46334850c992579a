//! `canlab build`

use crate::failure::Failure;
use crate::site::{self, Purpose};
use crate::{course, output};
use canlab_formats::archive;
use std::io::{self, Write};
use std::path::Path;

pub fn run(dir: Option<&Path>, out: &Path, is_scorm: bool) -> Result<(), Failure> {
    let course = course::load(dir)?;
    let count = if is_scorm {
        let package = site::scorm::package(&course)?;
        output::write_file(out, &archive::pack(&package)?, site::scorm::is_our_package)?;
        package.len()
    } else {
        let site = site::render(&course, Purpose::Site);
        output::write_folder(out, &site)?;
        site.len()
    };
    Ok(writeln!(io::stdout(), "Wrote {count} files to {}", out.display())?)
}
