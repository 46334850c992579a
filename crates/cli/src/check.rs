//! `canlab check`

use crate::course;
use crate::failure::{Failure, print_warnings};
use canlab_formats::Problem;
use canlab_lesson::Lang;
use canlab_lesson::page::Body;
use canlab_lesson::source::Course;
use std::io::{self, Write};
use std::path::Path;

pub fn run(dir: Option<&Path>) -> Result<(), Failure> {
    let course = course::read(dir, Lang::En, false)?;
    print_warnings(dir.into_iter().flat_map(|dir| unlisted(dir, &course)));
    let mut problems = [course.problems(), course.prove()].concat();
    problems.sort_by_key(|problem| (problem.file.clone(), problem.line));
    if !problems.is_empty() {
        return Err(course::located(problems, dir).into());
    }
    let mut out = io::stdout().lock();
    let width =
        course.lessons(course.languages[0]).map(|lesson| lesson.slug.len()).max().unwrap_or(0);
    for lesson in course.lessons(course.languages[0]) {
        if lesson.is_borrowed {
            writeln!(out, "{:width$}  built in", lesson.slug)?;
            continue;
        }
        let count = |is: fn(&Body) -> bool| lesson.blocks().filter(|block| is(&block.body)).count();
        let figures = count(|body| matches!(body, Body::Figure(_)));
        let exercises = count(|body| matches!(body, Body::Exercise(_)));
        let missions = count(|body| matches!(body, Body::Mission(_)));
        writeln!(
            out,
            "{:width$}  figures: {figures}  exercises proved: {exercises}  missions proved: {missions}",
            lesson.slug
        )?;
    }
    let languages: Vec<&str> = course.languages.iter().map(|lang| lang.code()).collect();
    Ok(writeln!(out, "No mistakes found ({}).", languages.join(", "))?)
}

fn unlisted(dir: &Path, course: &Course) -> Vec<Problem> {
    let is_forgotten = |folder: &std::fs::DirEntry| {
        let is_listed = course
            .lessons(course.languages[0])
            .any(|lesson| !lesson.is_borrowed && folder.file_name() == *lesson.slug);
        !is_listed
            && Lang::ALL
                .iter()
                .any(|lang| folder.path().join(format!("{}.md", lang.code())).exists())
    };
    let warn = |folder: std::fs::DirEntry| {
        Problem::new("course.toml does not list this lesson").in_file(folder.path().display())
    };
    dir.read_dir().into_iter().flatten().flatten().filter(is_forgotten).map(warn).collect()
}
