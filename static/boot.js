// Runs before the page is painted: sets the theme, picks a language at the entrance, starts the app.
"use strict";

(() => {
  const page = document.documentElement;
  const boot = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src);
  const offline = new URL("../offline.js", boot);

  /**
   * Reads a preference, or stores one. Blocked storage is for the app to report.
   * @param {string} name
   * @param {string} [value]
   * @returns {string | null}
   */
  function preference(name, value) {
    try {
      if (value) localStorage.setItem(`canlab/${name}`, value);
      return localStorage.getItem(`canlab/${name}`);
    } catch {
      return null;
    }
  }

  /** @returns {void} */
  function enter() {
    const links = [...document.querySelectorAll("a")];
    const wanted = [preference("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];
    const link = wanted.map((code) => links.find((link) => link.hreflang === code)).find(Boolean);
    location.replace(pageAt((link ?? links[0]).href));
  }

  /**
   * @param {string} address
   * @returns {string} The same with the page's file name, in an LMS: those serve no folder.
   */
  function pageAt(address) {
    const url = new URL(address);
    if ("scorm" in page.dataset && url.pathname.endsWith("/")) url.pathname += "index.html";
    return url.href;
  }

  /**
   * Keeps the course in its LMS's frame, and other sites out of it.
   * @param {Event} event
   * @returns {void}
   */
  function prepareLink(event) {
    const link = event.target instanceof Element && event.target.closest("a[href]");
    if (!(link instanceof HTMLAnchorElement)) return;
    if (link.origin === location.origin) link.href = pageAt(link.href);
    else link.target = "_blank";
  }

  /**
   * Lets a newer version that has been downloaded take over, if no other tab still runs this one. The page then loads again.
   * @returns {Promise<void>}
   */
  async function switchVersion() {
    const PATIENCE_MS = 1500;
    const workers = navigator.serviceWorker;
    if (!workers || !page.dataset.offline) return;
    new BroadcastChannel(offline.href).onmessage = () => location.reload();
    const newer = workers.controller && (await workers.getRegistration().catch(() => null))?.waiting;
    if (!newer) return;
    const { port1, port2 } = new MessageChannel();
    newer.postMessage("take over", [port2]);
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      // A worker that a still newer one has just replaced never answers.
      setTimeout(resolve, PATIENCE_MS);
    });
  }

  /** @returns {Promise<void>} */
  async function keepOffline() {
    // A browser may refuse, as in a private window. The course then needs the network, and no more.
    const registration = await navigator.serviceWorker?.register(offline).catch(() => null);
    if (!registration) return;
    registration.update().catch(() => null);
    await navigator.serviceWorker.ready;
    page.dataset.offline = "ready";
  }

  /** @returns {Promise<void>} */
  async function startApp() {
    preference("language", page.lang);
    await switchVersion();
    try {
      const folder = new URL(`${boot.searchParams.get("v")}/`, boot).href;
      const wasm = fetch(`${folder}canlab.wasm`);
      const [app] = await Promise.all([import(`${folder}canlab.js`), wasm, import(`${folder}parts.js`)]);
      await app.default({ module_or_path: wasm });
      await app.start(folder);
      if (page.dataset.app === "loading") page.dataset.app = "ready";
    } catch (error) {
      page.dataset.app = "failed";
      // For recovery.js, if it is a panic.
      if (error instanceof WebAssembly.RuntimeError) reportError(error);
      else console.error(error);
    }
    if (page.dataset.offline) await keepOffline();
  }

  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  page.dataset.theme = preference("theme") ?? (prefersDark ? "dark" : "light");
  page.toggleAttribute("data-still", matchMedia("(prefers-reduced-motion: reduce)").matches);
  page.dataset.app = location.protocol === "file:" ? "needs-server" : "loading";
  if ("scorm" in page.dataset) addEventListener("click", prepareLink, true);
  addEventListener("DOMContentLoaded", () => {
    if (location.protocol === "file:") return;
    if (document.querySelector(".entrance")) enter();
    else startApp();
  });
})();
