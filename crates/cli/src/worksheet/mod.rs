//! `canlab worksheet`

mod pages;

use crate::failure::{Failure, print_warnings, read_text};
use crate::{course, output};
use canlab_formats::{Problem, unknown_name};
use canlab_lesson::Lang;
use canlab_lesson::exercise::Variant;
use canlab_lesson::page::Body;
use canlab_lesson::progress::{first_seed, is_a_name, seed_of_name};
use canlab_lesson::results::Task;
use canlab_lesson::source::{COURSE_FILE, Files};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const MOST_COPIES: u32 = 500;

#[derive(clap::Args)]
pub struct Options {
    /// A lesson's slug, its folder in a course, or a lesson file
    lesson: PathBuf,
    /// How many variants
    #[arg(long, value_name = "N", required_unless_present = "names", conflicts_with = "names", value_parser = clap::value_parser!(u32).range(1..=i64::from(MOST_COPIES)))]
    copies: Option<u32>,
    /// One copy for each line of this file, with the variants of that name
    #[arg(long, value_name = "FILE")]
    names: Option<PathBuf>,
    /// The folder to write worksheets.html and key.html in
    #[arg(long)]
    out: PathBuf,
    /// The course in which to look for the slug [default: the built-in course]
    #[arg(long, value_name = "DIR")]
    course: Option<PathBuf>,
    /// en or fr [default: the course's first]
    #[arg(long, value_parser = crate::language)]
    lang: Option<Lang>,
    /// Print the lesson's prose too, between its exercises
    #[arg(long)]
    text: bool,
    /// Another number gives other variants
    #[arg(long, value_name = "N", default_value_t = 1, conflicts_with = "names")]
    seed: u32,
}

/// One student's sheet.
struct Copy {
    number: usize,
    name: Option<String>,
    variants: Vec<Variant>,
}

pub fn run(options: &Options) -> Result<(), Failure> {
    let (place, slug, own_lang) = locate(options);
    let course = course::read(place.as_deref(), options.lang.unwrap_or(Lang::En), true)?
        .sound()
        .map_err(|problems| course::located(problems, place.as_deref()))?;
    let lang = course::language(&course, options.lang.or(own_lang))?;
    let slugs = || course.links.present.iter().map(String::as_str);
    let slug = match slug {
        Some(slug) => slug,
        None if slugs().count() == 1 => slugs().collect(),
        None => {
            return Err(Problem::new(
                "this is a whole course: give a lesson's slug, and the course with --course",
            )
            .in_file(options.lesson.display())
            .into());
        }
    };
    let lesson = course
        .lessons(lang)
        .find(|lesson| lesson.slug == slug)
        .ok_or_else(|| Problem::new(unknown_name("lesson", &slug, slugs())))?;
    let (missions, tasks): (Vec<Task>, Vec<Task>) =
        Task::all_of(&slug, lesson.blocks()).into_iter().partition(Task::is_mission);
    if tasks.is_empty() {
        return Err(Problem::new(format!("the lesson `{slug}` has no exercise to print")).into());
    }
    print_warnings(missions.iter().map(|task| {
        Problem::new(format!("the mission `{}` needs a live bus, and is left out", task.block.id))
    }));

    let copy = |(index, name): (usize, Option<String>)| {
        let seed = name
            .as_deref()
            .map_or_else(|| first_seed(options.seed, &index.to_string()), seed_of_name);
        let variant = |task: &Task| {
            let Body::Exercise(exercise) = &task.block.body else { return None };
            Some(exercise.generate(first_seed(seed, &task.key()), lang, &task.block.words))
        };
        Copy { number: index + 1, name, variants: tasks.iter().filter_map(variant).collect() }
    };
    let copies: Vec<Copy> = students(options)?.into_iter().enumerate().map(copy).collect();
    if let Some(fault) =
        copies.iter().flat_map(|copy| &copy.variants).find_map(|variant| variant.fault.as_ref())
    {
        return Err(Problem::new(format!("a variant cannot be made: {fault}")).into());
    }
    let files = Files::from([
        (
            "worksheets.html".to_owned(),
            pages::sheets(lesson, options.text, &copies, lang).into_bytes(),
        ),
        ("key.html".to_owned(), pages::key(&lesson.title, &copies, lang).into_bytes()),
    ]);
    output::write_folder(&options.out, &files)?;
    Ok(writeln!(
        io::stdout(),
        "Wrote worksheets.html and key.html to {} (copies: {}). Open them in a browser to print them.{}",
        options.out.display(),
        copies.len(),
        if options.text {
            ""
        } else {
            "\nThey have the exercises alone; --text adds the lesson's prose."
        }
    )?)
}

/// The course, the lesson's slug unless it is the only one, and the language that its file is in.
fn locate(options: &Options) -> (Option<PathBuf>, Option<String>, Option<Lang>) {
    let path = &options.lesson;
    let in_course = |folder: &Path| {
        let folder = std::path::absolute(folder).ok()?;
        let course = folder
            .parent()
            .filter(|course| folder.is_dir() && course.join(COURSE_FILE).exists())?;
        Some((course.to_owned(), folder.file_name()?.to_string_lossy().into_owned()))
    };
    let lang = path
        .file_stem()
        .and_then(|stem| crate::language(&stem.to_string_lossy()).ok())
        .filter(|_| path.is_file());
    let folder = if lang.is_some() {
        std::path::absolute(path).ok().and_then(|path| Some(path.parent()?.to_owned()))
    } else {
        Some(path.clone())
    };
    match folder.as_deref().and_then(in_course) {
        Some((course, slug)) if options.course.is_none() => (Some(course), Some(slug), lang),
        _ if options.course.is_none()
            && (path.is_file()
                || path.join(COURSE_FILE).exists()
                || path.extension().is_some()) =>
        {
            (Some(path.clone()), None, None)
        }
        _ => (
            options.course.clone(),
            Some(path.to_string_lossy().trim_start_matches("built-in:").to_owned()),
            None,
        ),
    }
}

fn students(options: &Options) -> Result<Vec<Option<String>>, Problem> {
    let Some(path) = &options.names else {
        return Ok(vec![None; options.copies.unwrap_or(1) as usize]);
    };
    // A list saved from a spreadsheet has its separators and quotes.
    let name = |line: &str| {
        line.split([',', ';', '\t', '"', ' '])
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
    };
    let names: Vec<_> = read_text(path)?
        .lines()
        .filter(|line| is_a_name(line))
        .map(|line| Some(name(line)))
        .collect();
    if !(1..=MOST_COPIES as usize).contains(&names.len()) {
        return Err(Problem::new(format!(
            "it must have 1 to {MOST_COPIES} names, one a line, not {}",
            names.len()
        ))
        .in_file(path.display()));
    }
    Ok(names)
}
