//! `canlab grade`

use crate::failure::{Failure, cannot, print_warnings, read_up_to};
use crate::{course, output};
use canlab_formats::{Problem, archive, unknown_name};
use canlab_lesson::Lang;
use canlab_lesson::results::{
    self, BYTE_ORDER_MARK, Class, MAX_CLASS_BYTES, Results, marks_csv, mistakes_csv,
};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

#[derive(clap::Args)]
pub struct Options {
    /// Students' results files, or folders or zip files of them
    #[arg(required = true, value_name = "RESULTS")]
    results: Vec<PathBuf>,
    /// The course folder or lesson file that they worked on [default: the built-in course]
    #[arg(long, value_name = "DIR")]
    course: Option<PathBuf>,
    /// Count only this lesson; it may be given several times
    #[arg(long, value_name = "SLUG")]
    lesson: Vec<String>,
    /// List the class's mistakes, the most common first, in place of the marks
    #[arg(long)]
    mistakes: bool,
    /// Write this file, ready for a spreadsheet, in place of standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Put `;` between the cells, as a French spreadsheet expects
    #[arg(long)]
    semicolons: bool,
    /// The language of notes and feedback: en or fr [default: the course's first]
    #[arg(long, value_parser = crate::language)]
    lang: Option<Lang>,
}

/// A file that cannot be marked is reported, and the others are marked all the same.
pub fn run(options: &Options) -> Result<(), Failure> {
    let course = course::load(options.course.as_deref())?;
    let syllabus = course.syllabus(course::language(&course, options.lang)?);
    if let Some(slug) = options.lesson.iter().find(|slug| !course.links.present.contains(slug)) {
        return Err(Problem::new(unknown_name(
            "lesson",
            slug,
            course.links.present.iter().map(String::as_str),
        ))
        .into());
    }
    let (mut files, mut problems) = (Vec::new(), Vec::new());
    for path in
        options.results.iter().flat_map(|path| files_at(path, &mut problems)).collect::<Vec<_>>()
    {
        for (name, read) in read_results(&path) {
            match read {
                Ok(results) => files.push((name, results)),
                Err(problem) => problems.push(problem.in_file(name)),
            }
        }
    }
    let mut class = Class::default();
    for ((name, _), marked) in files.iter().zip(syllabus.mark_all(&files)) {
        match marked {
            Ok(paper) => class.add(paper),
            Err(Problem { cause, .. }) => problems
                .push(Problem::new(format!("{cause}: give that one with --course")).in_file(name)),
        }
    }
    let notes = class.papers.iter().zip(class.notes());
    print_warnings(notes.flat_map(|(paper, notes)| {
        notes.into_iter().map(|note| Problem::new(note.words(Lang::En)).in_file(&paper.files[0]))
    }));

    if !class.papers.is_empty() {
        let write = if options.mistakes { mistakes_csv } else { marks_csv };
        let csv = write(
            &syllabus,
            &class,
            &syllabus.tasks_of(&options.lesson),
            if options.semicolons { b';' } else { b',' },
        );
        match &options.out {
            Some(out) => {
                output::write_file(out, format!("{BYTE_ORDER_MARK}{csv}").as_bytes(), is_our_sheet)?
            }
            None => io::stdout().write_all(csv.as_bytes())?,
        }
    }
    if problems.is_empty() { Ok(()) } else { Err(problems.into()) }
}

fn is_our_sheet(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(bytes).replace(';', ",").replace(BYTE_ORDER_MARK, "");
    start.starts_with("name,file,solved,") || start.starts_with("exercise,mistake,students,")
}

/// An LMS puts each student's file in a folder of its own.
fn files_at(path: &Path, problems: &mut Vec<Problem>) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.to_owned()];
    }
    let is_results = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        entry.file_type().is_file()
            && [".json", ".zip"].iter().any(|ending| name.ends_with(ending))
            && !name.starts_with('.')
    };
    let mut found = Vec::new();
    for entry in WalkDir::new(path).sort_by_file_name() {
        match entry {
            Ok(entry) => found.extend(is_results(&entry).then(|| entry.into_path())),
            Err(error) => problems.push(cannot("read", error.path().unwrap_or(path))(error.into())),
        }
    }
    if found.is_empty() {
        problems.push(
            Problem::new("there is no results file (.json) in this folder").in_file(path.display()),
        );
    }
    found
}

/// Each with its name.
fn read_results(path: &Path) -> Vec<(String, Result<Results, Problem>)> {
    let name = path.display().to_string();
    match read_up_to(path, MAX_CLASS_BYTES) {
        Ok(zip) if archive::is_zip(&zip) => match results::files_in(&zip) {
            Ok(files) => files
                .iter()
                .map(|(within, bytes)| (format!("{name}/{within}"), Results::read(bytes)))
                .collect(),
            Err(problem) => vec![(name, Err(problem))],
        },
        read => vec![(name, read.and_then(|bytes| Results::read(&bytes)))],
    }
}
