use serde::{Deserialize, Serialize};

/// HTML that is safe to put in a page: whatever a person wrote in it has been escaped.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rich(pub(crate) String);

impl Rich {
    /// Plain text in which `backticks` mark code.
    pub fn from_text(text: &str) -> Self {
        let parts = text.split('`').map(escape).enumerate();
        Self(
            parts
                .map(|(i, part)| if i % 2 == 1 { format!("<code>{part}</code>") } else { part })
                .collect(),
        )
    }

    pub fn html(&self) -> &str {
        &self.0
    }

    /// Its words alone, on one line, with `backticks` around code.
    pub fn plain(&self) -> String {
        let marked = self.0.replace("<code>", "`").replace("</code>", "`");
        let words: String = marked
            .split('<')
            .map(|part| part.split_once('>').map_or(part, |(_, after)| after))
            .collect();
        unescape(words.replace('\n', " ").trim())
    }
}

/// Makes text safe between tags and within a quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub(crate) fn unescape(html: &str) -> String {
    html.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}
