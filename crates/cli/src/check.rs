//! `canlab check`

use crate::course;
use crate::failure::Failure;
use canlab_lesson::page::Body;
use std::io::{self, Write};
use std::path::Path;

pub fn run(dir: Option<&Path>) -> Result<(), Failure> {
    let course = course::read(dir, false)?;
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
