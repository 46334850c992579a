//! Reading and writing the files and text that people give canlab.

pub mod archive;
pub mod capture;
pub mod convert;
pub mod dbc;
pub mod eds;
mod encoding;
pub mod log;
pub mod mend;
mod problem;
mod slips;
pub mod sniff;
pub mod statements;
pub mod text;
pub mod toml_table;
pub mod traffic;
pub mod typed;
mod units;
pub mod vcd;
pub mod wave;
pub mod waveform;

pub use problem::{Problem, nearest_name, unknown_name};
pub use units::{Bitrate, Length, Share, Time};
