//! `cargo xtask`: sets up what is missing, then builds, serves, tests or packs canlab.

mod checks;
mod release;
mod setup;
mod shell;

use anyhow::Result;
use shell::{cargo, command, run, target_dir};
use std::process::{Command, ExitCode};

const USAGE: &str = "\
usage: cargo xtask serve [DIR] [--port N]   build canlab and serve the course
       cargo xtask test [STAGE...]          run every check, or some of: lint unit browser release
       cargo xtask bench [NAME...]          time everything, or some of: simulator marking decode chromium workbench
       cargo xtask dist                     pack the program and the static site in target/dist";
const BENCHMARKS: [&str; 5] = ["simulator", "marking", "decode", "chromium", "workbench"];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let done = match arguments.as_slice() {
        ["serve", rest @ ..] => serve(rest),
        ["test", stages @ ..] if stages.iter().all(|stage| checks::is_stage(stage)) => {
            checks::run_stages(stages)
        }
        ["bench", names @ ..] if names.iter().all(|name| BENCHMARKS.contains(name)) => bench(names),
        ["dist"] => release::pack().map(drop),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    match done {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn serve(arguments: &[&str]) -> Result<()> {
    let canlab = release::build_canlab(release::Profile::Debug)?;
    run(Command::new(canlab).arg("serve").args(arguments))
}

/// With no names, runs them all.
fn bench(names: &[&str]) -> Result<()> {
    let is_wanted = |name: &&str| names.is_empty() || names.contains(name);
    for name in ["simulator", "marking"].into_iter().filter(is_wanted) {
        run(&mut cargo(&format!(
            "run --locked --release --package canlab-bench --example bench {name}"
        )))?;
    }
    if is_wanted(&"decode") {
        setup::peers()?;
        let canlab = release::build_canlab(release::Profile::Release)?;
        run(Command::new(setup::python()?)
            .arg(canlab_build::root().join("tests/bench/decode.py"))
            .arg(canlab))?;
    }
    if is_wanted(&"chromium") {
        let (toolchain, built) = (setup::wasm_toolchain()?, target_dir().join("wasm/bench"));
        setup::wasm_pack()?;
        setup::node_packages()?;
        toolchain.build("crates/bench", &built)?;
        run(command("node tests/bench/chromium.js")
            .arg(built)
            .env("CHROMIUM", setup::chromium()?))?;
    }
    if is_wanted(&"workbench") {
        setup::node_packages()?;
        let canlab = release::build_canlab(release::Profile::Release)?;
        run(command("node tests/bench/workbench.js")
            .arg(canlab)
            .env("CHROMIUM", setup::chromium()?))?;
    }
    Ok(())
}
