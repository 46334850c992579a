// A saturated 1 Mbit/s bus, through the adapter's firmware and the page's WebUSB driver. The argument is the canlab program.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { usbAdapter } from "../browser/support/usb.js";
import { press } from "../browser/support/workbench.js";

const SECONDS = Number(process.argv[3] ?? 60);
const server = spawn(process.argv[2], ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
const [site] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
const report = (what, figure) => console.log(what.padEnd(60) + figure);

try {
  await usbAdapter("--flood").prepare(page);
  await page.goto(`${site}en/workbench/`);
  await press(page, "Real bus");
  await page.getByRole("combobox", { name: "Bit rate" }).selectOption({ label: "1 Mbit/s" });
  await page.locator(".trace-status select:visible").selectOption({ index: 2 });
  await press(page, "Connect a USB adapter…");
  await page.locator(".connection[data-state=listening]").waitFor();
  await page.waitForTimeout(1000 * SECONDS);
  // Playwright's search by role would hold the page up for longer than anything that the page does.
  await page.evaluate(() => [...document.querySelectorAll("button")].find((button) => button.textContent === "Disconnect").click());

  await press(page, "Files");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "candump")]);
  const lines = readFileSync(await download.path(), "utf8").trim().split("\n").map((line) => line.split(" "));
  // The frames go round in rising order, 47 µs apart by the adapter's clock.
  const [times, frames] = [lines.map(([time]) => Math.round(1e6 * time.slice(1, -1))), lines.map(([, , frame]) => frame)];
  const seconds = (times.at(-1) - times[0]) / 1e6;
  const round = [...new Set(frames)].sort();
  const first = round.indexOf(frames[0]);
  const isInPlace = (frame, index) => frame === round[(first + index) % round.length] && times[index] - times[0] === 47 * index;
  const [misplaced, losses] = [frames.findIndex((frame, index) => !isInPlace(frame, index)), await page.locator(".losses li").allInnerTexts()];
  report("Frames in the trace", `${frames.length} in ${seconds.toFixed(1)} s: ${Math.round(frames.length / seconds)} a second`);
  report("Lost or out of order", misplaced < 0 ? "none" : `from frame ${misplaced} on`);
  report("Losses that the page shows", losses.join(" ") || "none");
  process.exitCode = Number(seconds < SECONDS - 1 || misplaced >= 0 || losses.length > 0);
} finally {
  await browser.close();
  server.kill();
}
