//! The teacher's pages: the studio, and a class's results.

mod results;
mod studio;

pub use results::ResultsPage;
pub use studio::Studio;

use crate::vault;
use canlab_lesson::draft::Draft;
use canlab_lesson::source::Files;

/// A draft's attachments by their digests, as far as the vault has them.
async fn contents_of(draft: &Draft) -> Files {
    let mut contents = Files::new();
    for digest in draft.attachments.values() {
        contents.extend(vault::get(digest).await.map(|bytes| (digest.clone(), bytes)));
    }
    contents
}
