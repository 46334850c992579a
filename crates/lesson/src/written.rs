use serde::{Deserialize, Serialize};
use std::ops::Deref;

/// A setting that is a text, though a bare number needs no quotes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "TextOrNumber")]
pub(crate) struct Written(String);

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number, or a text in quotes")]
enum TextOrNumber {
    Text(String),
    Number(f64),
}

impl From<TextOrNumber> for Written {
    fn from(value: TextOrNumber) -> Self {
        Self(match value {
            TextOrNumber::Text(text) => text,
            TextOrNumber::Number(number) => number.to_string(),
        })
    }
}

impl Deref for Written {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}
