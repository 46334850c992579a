//! The service worker, which holds the list of the site's files and a digest of each.

use base64::prelude::{BASE64_STANDARD, Engine};
use canlab_lesson::source::Files;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;

/// At the site's root, since a worker serves only what lies beside it or below.
pub const WORKER: &str = "offline.js";
const SOURCE: &str = include_str!("../../../../static/worker/offline.js");

/// As `fetch` takes it for `integrity`.
fn digest(bytes: &[u8]) -> String {
    format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(bytes)))
}

pub fn worker(site: &Files) -> Vec<u8> {
    let digests: BTreeMap<&str, String> =
        site.iter().map(|(path, bytes)| (path.as_str(), digest(bytes))).collect();
    let files = serde_json::json!(digests);
    let version = digest(format!("{files}{SOURCE}").as_bytes());
    let manifest = serde_json::json!({ "version": version, "files": files });
    format!("{SOURCE}\nkeepOffline({manifest});\n").into_bytes()
}
