//! Builds the browser app. `cargo xtask` and the build script of `canlab` both come here, so that
//! `cargo install` gives the same binary as a checkout does.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fmt, fs};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";
pub const ARM_TARGET: &str = "thumbv7em-none-eabihf";
/// Names a folder with a built app, which the build script then embeds instead of building one.
pub const APP_DIR_VARIABLE: &str = "CANLAB_APP_DIR";
/// The toolchain that `tools/debian-rust-targets` links into rustup.
const FALLBACK_TOOLCHAIN: &str = "debian";

/// Set by an outer cargo for the host, and wrong for a build of its own for another target.
const INHERITED: &[&str] = &[
    "CARGO",
    "CARGO_BUILD_TARGET",
    "CARGO_ENCODED_RUSTFLAGS",
    "CLIPPY_ARGS",
    "RUSTC",
    "RUSTC_WORKSPACE_WRAPPER",
    "RUSTDOC",
    "RUSTFLAGS",
];

#[derive(Debug)]
pub enum BuildError {
    Missing { tool: &'static str, install: String },
    Failed(String),
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing { tool, install } => {
                write!(
                    f,
                    "building canlab needs {tool}, which is missing. Install it with: {install}"
                )
            }
            Self::Failed(cause) => f.write_str(cause),
        }
    }
}

impl std::error::Error for BuildError {}

/// The repository that this crate is compiled in.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).map(Path::to_owned).unwrap_or_default()
}

/// Whether a command runs and succeeds. Its output is dropped.
pub fn succeeds(command: &mut Command) -> bool {
    command.stdin(Stdio::null()).output().is_ok_and(|output| output.status.success())
}

pub fn has_wasm_pack() -> bool {
    succeeds(Command::new("wasm-pack").arg("--version"))
}

/// A Rust toolchain that can build for the browser, or for the boards.
#[derive(Clone, Debug)]
pub struct Toolchain {
    /// `None` is the one in use.
    name: Option<&'static str>,
    target: &'static str,
    target_dir: PathBuf,
}

impl Toolchain {
    /// It builds in a folder of its own within `target_dir`, which an outer cargo may have locked.
    pub fn find(target: &'static str, target_dir: &Path) -> Result<Self, BuildError> {
        let (folder, tool) = if target == WASM_TARGET {
            ("wasm", "Rust's WebAssembly target")
        } else {
            ("firmware", "Rust's Cortex-M target")
        };
        let candidates = [None, Some(FALLBACK_TOOLCHAIN)].map(|name| Self {
            name,
            target,
            target_dir: target_dir.join(folder),
        });
        candidates.into_iter().find(Self::has_target).ok_or_else(|| BuildError::Missing {
            tool,
            install: format!(
                "rustup target add {target} (or, on Debian 12 where rustup cannot download: sudo bash {} {target})",
                root().join("tools/debian-rust-targets").display()
            ),
        })
    }

    /// Runs `program` in the repository, with this toolchain.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(root()).env("CARGO_TARGET_DIR", &self.target_dir);
        for variable in INHERITED {
            command.env_remove(variable);
        }
        if let Some(name) = self.name {
            command.env("RUSTUP_TOOLCHAIN", name);
        }
        command
    }

    /// Leaves `canlab.js` and `canlab_bg.wasm` in `out_dir`.
    pub fn build_app(&self, out_dir: &Path) -> Result<(), BuildError> {
        self.build("web", out_dir)
    }

    /// As [`Self::build_app`], for the crate in any folder of the repository.
    pub fn build(&self, folder: &str, out_dir: &Path) -> Result<(), BuildError> {
        if !has_wasm_pack() {
            return Err(BuildError::Missing {
                tool: "wasm-pack",
                install: "cargo install --locked wasm-pack".to_owned(),
            });
        }
        let mut command = self.command("wasm-pack");
        command.args([
            "build",
            folder,
            "--target",
            "web",
            "--profile",
            "web",
            "--out-name",
            "canlab",
        ]);
        // For wasm-bindgen, if wasm-pack has to compile it. The app has its own profile.
        command.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "1");
        // wasm-opt is one more download, for a gain that compression mostly hides.
        command
            .args(["--no-opt", "--no-pack", "--no-typescript", "--out-dir"])
            .arg(out_dir)
            .args(["--", "--locked"]);
        match command.status() {
            Ok(status) if status.success() => strip_names(&out_dir.join("canlab_bg.wasm")),
            Ok(status) => Err(BuildError::Failed(format!(
                "wasm-pack failed ({status}); its messages say why"
            ))),
            Err(error) => Err(BuildError::Failed(format!("cannot run wasm-pack: {error}"))),
        }
    }

    fn has_target(&self) -> bool {
        let output = self
            .command("rustc")
            .args(["--print", "target-libdir", "--target", self.target])
            .output();
        output
            .is_ok_and(|output| Path::new(String::from_utf8_lossy(&output.stdout).trim()).is_dir())
    }
}

/// Functions' names are a tenth of the download. The linker could drop them, but only with the section
/// that wasm-bindgen needs.
fn strip_names(path: &Path) -> Result<(), BuildError> {
    const HEADER_BYTES: usize = 8;
    let failed = |error: std::io::Error| BuildError::Failed(format!("{}: {error}", path.display()));
    let module = fs::read(path).map_err(failed)?;
    let (header, mut rest) = module.split_at(HEADER_BYTES.min(module.len()));
    let mut kept = header.to_vec();
    // A section is its kind, its size in LEB128, and its content.
    while let Some(last) = rest.iter().skip(1).position(|byte| byte & 0x80 == 0) {
        let size = rest[1..=last + 1]
            .iter()
            .rev()
            .fold(0, |size, byte| size << 7 | usize::from(byte & 0x7F));
        let (section, after) = rest.split_at((last + 2 + size).min(rest.len()));
        if section[0] != 0 || !section[last + 2..].starts_with(b"\x04name") {
            kept.extend(section);
        }
        rest = after;
    }
    fs::write(path, kept).map_err(failed)
}
