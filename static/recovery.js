// When the app panics, says so and offers a way on. It needs nothing of the app's.
"use strict";

(() => {
  const STOPPED = "canlab/stopped-sending";

  /**
   * @param {unknown} error
   * @returns {void}
   */
  function notice(error) {
    const page = document.documentElement;
    if (!(error instanceof WebAssembly.RuntimeError) || page.dataset.app === "crashed") return;
    page.dataset.app = "crashed";
    if (!document.querySelector(".stop-bar")) return show();
    // The button that stops all sending may be dead, and only leaving the page lets go of the adapter.
    try {
      sessionStorage.setItem(STOPPED, "yes");
    } finally {
      location.reload();
    }
  }

  /** @returns {void} */
  function show() {
    const dialog = /** @type {HTMLDialogElement} */ (document.querySelector(".recovery"));
    const drafts = draftsOfLesson(dialog.dataset.records);
    const [reload, afresh] = dialog.querySelectorAll("button");
    afresh.hidden = drafts.length === 0;
    reload.addEventListener("click", () => location.reload());
    afresh.addEventListener("click", () => {
      for (const key of drafts) {
        const record = localStorage.getItem(key) ?? "";
        localStorage.setItem(`${key}/set-aside-${Date.now()}`, record);
        localStorage.setItem(key, JSON.stringify({ ...JSON.parse(record), draft: "" }));
      }
      location.reload();
    });
    dialog.showModal();
  }

  /**
   * A draft is run again at each load, and so would bring the same panic for ever.
   * @param {string} [records] The course's id and the lesson's slug, with a space between.
   * @returns {string[]} The keys of the records that have one.
   */
  function draftsOfLesson(records) {
    if (!records) return [];
    const [course, lesson] = records.split(" ");
    try {
      const start = `canlab/${course}${localStorage.getItem(`canlab/${course}/shelf`) ?? ""}/${lesson}/`;
      const isRecord = (/** @type {string} */ key) => key.startsWith(start) && !key.includes("/", start.length);
      return Object.keys(localStorage).filter((key) => isRecord(key) && /"draft":"[^"]/.test(localStorage.getItem(key) ?? ""));
    } catch {
      return [];
    }
  }

  addEventListener("error", (event) => notice(event.error));
  addEventListener("unhandledrejection", (event) => notice(event.reason));
  addEventListener("DOMContentLoaded", () => {
    try {
      if (sessionStorage.getItem(STOPPED)) document.querySelector(".stopped-sending")?.removeAttribute("hidden");
      sessionStorage.removeItem(STOPPED);
    } catch {
      // With storage blocked, the reload goes unexplained.
    }
  });
})();
