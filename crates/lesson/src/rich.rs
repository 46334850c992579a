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
        Self::words_of(&self.0)
    }

    /// As [`Self::plain`], for any stretch of such HTML between two tags.
    pub fn words_of(html: &str) -> String {
        let marked = html.replace("<code>", "`").replace("</code>", "`");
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

/// Lets the keyboard reach whatever may have to scroll sideways.
pub fn with_tab_stops(html: &str) -> String {
    (html.replace("<table>", r#"<table tabindex="0">"#))
        .replace("<pre>", r#"<pre tabindex="0">"#)
        .replace(r#"<math display="block""#, r#"<math tabindex="0" display="block""#)
}

pub(crate) fn unescape(html: &str) -> String {
    html.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
}
