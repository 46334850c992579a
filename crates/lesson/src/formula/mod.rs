//! Authors' formulas, and the parameters that they use.

mod engine;
mod evaluate;
mod fill;
mod functions;
mod parameters;
mod parse;
mod value;

pub(crate) use fill::{Placeholders, Unfilled};
pub use functions::signatures;
pub(crate) use parameters::{Parameters, Values};
pub(crate) use value::{Value, tidy};
