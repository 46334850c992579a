// Keeps one whole version of the site in the browser. `canlab build` adds the call, with its list of files.
/* exported keepOffline */
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const root = new URL("./", worker.location.href);
/** Other courses may share the host. */
const family = `canlab ${root.pathname} `;

/**
 * @param {string} path
 * @returns {string}
 */
function addressOf(path) {
  return new URL(path.split("/").map(encodeURIComponent).join("/"), root).href;
}

/**
 * A file with another digest fails the whole install, so a site that is half uploaded is never kept.
 * @param {string} name
 * @param {Record<string, string>} files
 * @returns {Promise<void>}
 */
async function install(name, files) {
  const [cache, waiting] = [await caches.open(name), Object.entries(files)];
  const fetchInTurn = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const [address, integrity] = [addressOf(file[0]), file[1]];
      const kept = await caches.match(address);
      const isSame = kept?.headers.get("canlab-digest") === integrity;
      const response = kept && isSame ? kept : await fetch(address, { integrity, cache: "no-cache" });
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      // A fresh response, since one that was redirected cannot answer a navigation.
      const headers = { "content-type": response.headers.get("content-type") ?? "", "canlab-digest": integrity };
      await cache.put(address, new Response(await response.blob(), { headers }));
    }
  };
  await Promise.all([fetchInTurn(), fetchInTurn(), fetchInTurn()]);
  if (!(await caches.has(name))) throw new Error(`${name} was removed while it was being filled`);
}

/**
 * Oldest first. Whichever worker runs, it serves the first: a browser may take minutes to change workers.
 * @returns {Promise<string[]>}
 */
async function versions() {
  return (await caches.keys()).filter((name) => name.startsWith(family));
}

/**
 * @param {string} name
 * @returns {Promise<boolean>} Whether another was served until now.
 */
async function serveFrom(name) {
  const names = await versions();
  const older = names.slice(0, Math.max(0, names.indexOf(name)));
  // The one in use goes last, since those after it may not be whole.
  for (const other of older.reverse()) await caches.delete(other);
  return older.length > 0;
}

/**
 * On one's own computer, another course may be on the same port at any moment. It is shown at once.
 * @param {string} version
 * @returns {Promise<void>}
 */
async function giveWayIfReplaced(version) {
  const script = await fetch(worker.location.href, { cache: "no-store" }).catch(() => null);
  if (!script || (await script.text()).includes(version)) return;
  await Promise.all([...(await versions()).map((name) => caches.delete(name)), worker.registration.unregister()]);
}

/**
 * @param {Request} request
 * @param {string} version
 * @returns {Promise<Response>}
 */
async function answer(request, version) {
  const { origin, pathname, hostname, search } = new URL(request.url);
  const isPage = request.mode === "navigate";
  if (isPage && ["localhost", "127.0.0.1", "[::1]"].includes(hostname)) await giveWayIfReplaced(version);
  const [cacheName] = await versions();
  if (!cacheName) return fetch(request);
  /** @type {(path: string) => Promise<Response | undefined>} */
  const kept = (path) => caches.match(origin + path, { cacheName });
  const found = await kept(pathname.replace(/\/$/, "/index.html"));
  if (found) return found;
  return isPage && (await kept(`${pathname}/index.html`)) ? Response.redirect(`${origin}${pathname}/${search}`) : fetch(request);
}

/**
 * A new version takes over only from a page that is alone, and that then loads again.
 * @param {string} name
 * @param {MessagePort} port
 * @returns {Promise<void>}
 */
async function takeOverIfAlone(name, port) {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  const isAlone = pages.filter((page) => page.url.startsWith(root.href)).length <= 1;
  // The broadcast also reaches a tab that has just opened, and drops the pages that are kept for the Back button.
  if (isAlone && (await serveFrom(name))) new BroadcastChannel(worker.location.href).postMessage("replaced");
  else port.postMessage("unchanged");
}

/**
 * @param {{ version: string, files: Record<string, string> }} site
 * @returns {void}
 */
function keepOffline({ version, files }) {
  const name = family + version;
  worker.addEventListener("install", (event) => event.waitUntil(install(name, files)));
  worker.addEventListener("activate", (event) => event.waitUntil(serveFrom(name).then(() => worker.clients.claim())));
  worker.addEventListener("message", (event) => event.waitUntil(takeOverIfAlone(name, event.ports[0])));
  worker.addEventListener("fetch", (event) => {
    if (event.request.method === "GET" && event.request.url.startsWith(root.href)) event.respondWith(answer(event.request, version));
  });
}
