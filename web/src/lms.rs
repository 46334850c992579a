//! The LMS, as `scorm.js` offers it to the pages in its frame.

use crate::storage::BrowserStore;
use canlab_lesson::page::{Identity, Outline};
use canlab_lesson::progress::Progress;
use wasm_bindgen::prelude::*;
use web_sys::js_sys::Reflect;

const SUSPEND_DATA: &str = "cmi.suspend_data";
const STATUS: &str = "cmi.core.lesson_status";

#[wasm_bindgen]
extern "C" {
    pub type Lms;

    #[wasm_bindgen(method)]
    fn get(this: &Lms, name: &str) -> String;

    #[wasm_bindgen(method)]
    fn set(this: &Lms, name: &str, value: &str);

    #[wasm_bindgen(method, js_name = isSaving)]
    pub fn is_saving(this: &Lms) -> bool;
}

impl Lms {
    pub fn find() -> Option<Self> {
        let parent = gloo::utils::window().parent().ok()??;
        Reflect::get(&parent, &"canlabLms".into())
            .ok()
            .filter(JsValue::is_object)
            .map(JsCast::unchecked_into)
    }

    pub fn resume(
        &self,
        course: &Identity,
        lessons: &[Outline],
        fresh_seed: u32,
    ) -> Progress<BrowserStore> {
        let name = Some(self.get("cmi.core.student_name"))
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| self.get("cmi.core.student_id"));
        Progress::resume(
            BrowserStore::default(),
            course,
            lessons,
            &name,
            &self.get(SUSPEND_DATA),
            fresh_seed,
        )
    }

    pub fn report(&self, progress: &Progress<BrowserStore>, lessons: &[Outline]) {
        let report =
            progress.report(lessons, self.get("cmi.student_data.mastery_score").parse().ok());
        self.set(SUSPEND_DATA, &report.suspend_data);
        self.set("cmi.core.score.min", "0");
        self.set("cmi.core.score.max", "100");
        self.set("cmi.core.score.raw", &report.score.to_string());
        self.set(STATUS, report.status);
    }
}
