//! LaTeX to MathML.

use crate::formula::Placeholders;
use pulldown_latex::config::DisplayMode;

const MOST_BYTES: usize = 1000;
const DEEPEST: i32 = 32;
/// A few of these can make a short formula expand without end.
const DEFINITIONS: [&str; 6] =
    ["def", "let", "futurelet", "newcommand", "renewcommand", "providecommand"];

/// The error is the cause.
pub(super) fn mathml(latex: &str, display_mode: DisplayMode) -> Result<String, String> {
    if latex.len() > MOST_BYTES {
        return Err(format!("a formula is limited to {MOST_BYTES} characters"));
    }
    let refuse = |cause: String| {
        format!("in the formula `{latex}`: {}", cause.lines().next().unwrap_or_default())
    };
    let mut depths = latex.chars().scan(0, |depth, c| {
        *depth += i32::from(c == '{') - i32::from(c == '}');
        Some(*depth)
    });
    if depths.any(|depth| depth > DEEPEST) {
        return Err(format!("a formula's braces are limited to a depth of {DEEPEST}"));
    }
    let mut commands = latex
        .split('\\')
        .skip(1)
        .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    if let Some(command) = commands.find(|command| DEFINITIONS.contains(command)) {
        return Err(refuse(format!("`\\{command}` cannot be used here")));
    }
    // Some arguments, such as that of \operatorname, come out unescaped. No tag starts with "< ".
    let plain: String = latex
        .chars()
        .map(|c| match c {
            '<' => "< ".to_owned(),
            _ if Placeholders::is_stand_in(c) => format!("{{\\text{{{c}}}}}"),
            _ => c.to_string(),
        })
        .collect();
    let storage = pulldown_latex::Storage::new();
    let events = pulldown_latex::Parser::new(&plain, &storage);
    let events: Vec<_> =
        events.collect::<Result<_, _>>().map_err(|error| refuse(error.to_string()))?;
    let config = pulldown_latex::RenderConfig { display_mode, ..Default::default() };
    let mut out = String::new();
    pulldown_latex::push_mathml(
        &mut out,
        events.into_iter().map(Ok::<_, pulldown_latex::ParserError>),
        config,
    )
    .map_err(|error| refuse(error.to_string()))?;
    Ok(out)
}
