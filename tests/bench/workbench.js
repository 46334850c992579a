// Loads and scrolls a million frames in Chromium. The argument is the canlab program. Memory is read from Linux's /proc.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { choose, numberedLog, rowCount } from "../browser/support/workbench.js";

const FRAMES = 1_000_000;
const folder = mkdtempSync(join(tmpdir(), "canlab-"));
writeFileSync(join(folder, "long.log"), numberedLog(FRAMES));
const server = spawn(process.argv[2], ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
const [site] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
const report = (what, figure) => console.log(what.padEnd(60) + figure);

const session = await browser.newBrowserCDPSession();
let peak = 0;

/** In MB, of the largest renderer. `RssAnon` is its own memory, without the code that the browser's processes share. */
async function memory(field) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const statuses = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  return Math.round(Math.max(...statuses.map((status) => status.match(new RegExp(`${field}:\\s+(\\d+)`))[1])) * 1.024e-3);
}

const sampler = setInterval(() => memory("RssAnon").then((own) => (peak = Math.max(peak, own)), () => {}), 100);

/** Times the gaps between the page's animation frames while `act` goes on. `each` runs in every one. */
async function gaps(act, each = "") {
  await page.evaluate((each) => {
    const [times, step] = [(window.times = []), { wheel: (list) => list.dispatchEvent(new WheelEvent("wheel", { deltaY: 120, cancelable: true })), drag: (list) => (list.scrollTop += 20_011) }[each]];
    const next = () => {
      times.push(performance.now());
      step?.([...document.querySelectorAll(".trace-scroller")].at(-1));
      if (window.times === times) requestAnimationFrame(next);
    };
    next();
  }, each);
  await act();
  const times = await page.evaluate(() => [window.times, (window.times = null)][0]);
  const sorted = times.slice(1).map((time, index) => time - times[index]).sort((a, b) => a - b);
  const total = ((times.at(-1) - times[0]) / 1000).toFixed(1);
  return `${total} s; frames of ${sorted[Math.floor(0.95 * sorted.length)].toFixed(0)} ms at the 95th percentile, ${sorted.at(-1).toFixed(0)} ms at worst`;
}

async function scroll(what) {
  for (const way of ["wheel", "drag"]) report(`Scrolling ${what}, by ${way}`, await gaps(() => page.waitForTimeout(4000), way));
}

const settled = () => page.locator(".trace-status progress:visible").waitFor({ state: "detached" });

try {
  await page.goto(`${site}en/workbench/`);
  await page.locator(".trace-row[role=option]").first().waitFor();
  report("The page's own memory, with the simulator", `${await memory("RssAnon")} MB`);
  report("Loading a million frames", await gaps(() => choose(page, join(folder, "long.log")).then(() => page.locator(".file-name").waitFor())));
  if ((await rowCount(page)) !== FRAMES) throw new Error("frames are missing");
  await scroll("them");
  report("Reading them as CANopen", await gaps(() => page.getByRole("switch", { name: "CANopen" }).click().then(settled)));
  await page.getByRole("listbox").press("Home");
  await scroll("them as CANopen");
  report("Plotting a byte", await gaps(() => page.locator(".values:visible button").last().click().then(settled)));
  report("Filtering", await gaps(() => page.getByRole("textbox", { name: "Filter" }).fill("!181").then(settled)));
  report("The page's own memory, at its peak", `${peak} MB; with shared code ${await memory("VmHWM")} MB`);
} finally {
  clearInterval(sampler);
  await browser.close();
  server.kill();
  rmSync(folder, { recursive: true });
}
