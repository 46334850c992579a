// The page that an LMS launches. It keeps the one SCORM 1.2 session open while the course's pages change in its frame.
"use strict";

/**
 * @typedef {object} Scorm12
 * @property {(empty: "") => string} LMSInitialize
 * @property {(empty: "") => string} LMSCommit
 * @property {(empty: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 */

(() => {
  const COMMIT_DELAY_MS = 1000;
  const PAGE = /^[a-z]{2}\/([a-z0-9-]+\/)?index\.html$/;
  const frame = /** @type {HTMLIFrameElement} */ (document.querySelector("iframe"));
  const start = Date.now();

  /**
   * @param {Window | null} from
   * @returns {Scorm12 | undefined} The LMS's adapter, in this window or one around it.
   */
  function findApi(from) {
    for (let at = from; at; at = at === at.parent ? null : at.parent) {
      try {
        const api = Reflect.get(at, "API");
        if (api) return api;
      } catch {
        // A window of another origin cannot be asked; one further out may.
      }
    }
    return undefined;
  }

  /** @returns {string} The time since the launch, as HHHH:MM:SS. */
  function sessionTime() {
    const seconds = Math.round((Date.now() - start) / 1000);
    const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  }

  /**
   * @param {Scorm12} api
   * @returns {string} The page at which to go on, if any.
   */
  function connect(api) {
    /** @type {Map<string, string>} */
    const sent = new Map();
    let [timer, isOpen, hasFailed] = [0, true, false];
    const commit = () => {
      api.LMSSetValue("cmi.core.session_time", sessionTime());
      const failedBefore = hasFailed;
      hasFailed = String(api.LMSCommit("")) !== "true";
      // The app shows the student a warning for as long as this lasts.
      if (hasFailed !== failedBefore) frame.contentWindow?.dispatchEvent(new Event("canlab-lms"));
    };
    const lms = {
      /** @param {string} name */
      get: (name) => sent.get(name) ?? String(api.LMSGetValue(name) ?? ""),
      /**
       * @param {string} name
       * @param {string} value
       */
      set: (name, value) => {
        if (!isOpen || sent.get(name) === value) return;
        sent.set(name, value);
        api.LMSSetValue(name, value);
        timer ||= setTimeout(() => {
          timer = 0;
          if (isOpen) commit();
        }, COMMIT_DELAY_MS);
      },
      isSaving: () => isOpen && !hasFailed,
    };
    Reflect.set(window, "canlabLms", lms);
    lms.set("cmi.core.exit", "suspend");
    frame.addEventListener("load", () => {
      const page = frame.contentWindow?.location.pathname.slice(new URL(".", location.href).pathname.length) ?? "";
      if (PAGE.test(page)) lms.set("cmi.core.lesson_location", page);
    });
    addEventListener("pagehide", () => {
      if (!isOpen) return;
      commit();
      isOpen = false;
      api.LMSFinish("");
    });
    const last = lms.get("cmi.core.lesson_location");
    return PAGE.test(last) ? last : "";
  }

  /** @returns {Promise<void>} */
  async function launch() {
    const api = findApi(window) ?? findApi(window.opener ?? window.top?.opener ?? null);
    const last = api && String(api.LMSInitialize("")) === "true" ? connect(api) : "";
    // The teacher may have taken that lesson out of the package since.
    const isThere = last && (await fetch(last).catch(() => null))?.ok;
    frame.src = isThere ? last : "index.html";
  }

  launch();
})();
