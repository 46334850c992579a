// The course with no network, and across an update.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { expect, ready, visit } from "./support/browser.js";
import { submit } from "./support/exercises.js";
import { builtInCourse, host, scratch } from "./support/site.js";

/** What Firefox says of a request that is still out when the entrance moves on to a language. */
const CUT_SHORT = /^Failed to load ‘’\. A ServiceWorker intercepted/;
const options = { serviceWorkers: "allow" };
const kept = (page) => page.getByText("works with no network").waitFor({ timeout: 90_000 });
const titles = (page) => Promise.all([page.locator("h1").textContent(), page.evaluate(async () => (await (await fetch("../exercises.json")).json()).lessons[0][1])]);

/** Builds a course of one lesson with this title. */
function publish(out, title) {
  const dir = scratch();
  mkdirSync(join(dir, "one"));
  writeFileSync(join(dir, "course.toml"), "format = 1\nid = 'c'\nlanguages = ['en']\ntitle.en = 'T'\n[[part]]\ntitle.en = 'P'\nlessons = ['one']");
  const exercise = "```exercise\nid = 'e'\nkind = 'number'\nprompt = 'How many?'\nanswer = '4'\n```";
  writeFileSync(join(dir, "one", "en.md"), `+++\nformat = 1\ntitle = '${title}'\n+++\n${exercise}`);
  execFileSync(process.env.CANLAB, ["build", dir, "--out", out]);
}

/** Looks for a newer version, and says how its download has ended. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    const newer = registration.installing ?? registration.waiting;
    while (newer?.state === "installing") await new Promise((resolve) => newer.addEventListener("statechange", resolve));
    return newer?.state ?? "redundant";
  });

test("after one visit, every page works with the server gone", async () => {
  const { site, lessons, stop } = await builtInCourse();
  await visit(`${site}en/`, async (page) => {
    await kept(page);
    stop();
    const missing = await page.evaluate(async (urls) => (await Promise.all(urls.map((url) => fetch(url).then(() => [], () => url)))).flat(), [...lessons.map(({ url }) => url), `${site}absent`]);
    assert.deepEqual(missing, [`${site}absent`]);
    await page.goto(`${site}fr/nrz`);
    await submit(page.locator("#idle-level .card"), ["recessive"]);
    await page.locator("#idle-level .badge").waitFor();
    for (const [address, shown] of [["search/?q=sync", ".search li"], ["review/", ".review [role=status]"], ["workbench/", ".trace-row"], ["studio/", "textarea"], ["..", ".live-bus"]]) {
      await page.goto(`${site}en/${address}`);
      await page.locator(shown).first().waitFor();
      // Search works before the app has come, and Firefox reports the downloads that leaving would cut short.
      await ready(page);
    }
  }, { ...options, allow: [/ERR_FAILED|ERR_CONNECTION_REFUSED|Failed to fetch|\/absent’/, CUT_SHORT] });
});

test("an update waits until it is whole and the old tabs are closed, and keeps progress", async () => {
  const out = scratch();
  publish(out, "Old");
  // Chromium takes any such name for this computer, and the worker takes it for a real site.
  const url = `${(await host(out)).replace("127.0.0.1", "school.localhost")}en/one/`;
  await visit(url, async (page) => {
    await submit(page.locator(".card"), "4");
    await kept(page);

    const [file, stale] = [join(out, "en/exercises.json"), readFileSync(join(out, "en/exercises.json"))];
    publish(out, "New");
    renameSync(file, `${file}.part`);
    writeFileSync(file, stale);
    assert.equal(await update(page), "redundant");
    await page.reload();
    await kept(page);
    assert.deepEqual(await titles(page), ["Old", "Old"]);

    renameSync(`${file}.part`, file);
    await expect(() => update(page), "installed");
    const second = await page.context().newPage();
    await second.goto(url);
    await ready(second);
    assert.deepEqual([...(await titles(page)), ...(await titles(second))], ["Old", "Old", "Old", "Old"]);

    await second.close();
    // A worker that is never idle is never replaced, and the new version must not wait for that.
    await page.addInitScript(() => setInterval(() => fetch("../exercises.json").catch(() => {}), 50));
    // The browser forgets a closed tab a moment later.
    const isNew = () => page.getByRole("heading", { name: "New" }).waitFor({ timeout: 10_000 }).then(() => true, () => false);
    for (let visits = 1; !(await page.reload().catch(() => {}).then(isNew)); visits++) assert.ok(visits < 4, "the old version stays");
    await page.locator(".badge").waitFor();
    assert.deepEqual(await titles(page), ["New", "New"]);
    assert.equal(await page.evaluate(async () => (await caches.keys()).length), 1);

    // A teacher goes back to the first version, while its worker still runs.
    publish(out, "Old");
    await expect(() => update(page), "installed");
    assert.deepEqual(await titles(page), ["New", "New"]);
    await page.reload().catch(() => {});
    await page.getByRole("heading", { name: "Old" }).waitFor();
    await page.locator(".badge").waitFor();
    assert.deepEqual(await titles(page), ["Old", "Old"]);
  }, { ...options, allow: [/integrity|Failed to fetch/] });
});

test("on one's own computer, another course at the same address shows at once", async () => {
  const out = scratch();
  publish(out, "Old");
  await visit(`${await host(out)}en/one/`, async (page) => {
    await kept(page);
    publish(out, "New");
    rmSync(join(out, "offline.js"));
    await page.reload();
    await ready(page);
    assert.deepEqual(await titles(page), ["New", "New"]);
  }, { ...options, allow: [/404/] });
});
