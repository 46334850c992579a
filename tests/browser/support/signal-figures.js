// How to operate the figures on signals and logs, and what they must then show.
import assert from "node:assert/strict";
import { expect } from "./browser.js";
import * as can from "./can.js";
import { digits, readout, slide, text } from "./figures.js";
import { bytesOf, decimals, framesOf, physical, rawOf, seriesOf } from "./signal-exercises.js";

const value = (read) => async () => decimals(await read())[0];
const press = (figure, name) => figure.getByRole("button", { name, exact: true }).click();
const flick = (figure, name) => figure.getByRole("switch", { name }).click();
const rows = (figure) => figure.locator(".trace-scroller [role=option]");
const waveBits = (figure) => () => digits(figure.locator(".wave .cell"));
const origin = (figure) => () => figure.locator(".origin").getAttribute("data-origin");

/** The lowest and highest values of the last plot, from its description. */
const extremes = (figure) => async () => decimals(await figure.locator(".curve [aria-label]").last().getAttribute("aria-label")).slice(-2);
const extremesOf = (layout, raws) => [Math.min(...raws), Math.max(...raws)].map((raw) => physical(layout, raw));

async function reads(figure, layout, bytes) {
  const { start, length, big_endian, signed, factor, offset } = layout;
  const raw = rawOf(layout, bytes);
  await expect(value(readout(figure, "raw")), raw);
  await expect(value(readout(figure, "value")), physical(layout, raw));
  await expect(text(figure, "[data-readout=dbc] b"), `${start}|${length}@${big_endian ? 0 : 1}${signed ? "-" : "+"} (${factor},${offset}) `);
}

async function flipBits(figure, layout, bytes, say) {
  await reads(figure, layout, bytes);
  for (const bit of [layout.start, 8, 13]) {
    await figure.locator(`[data-bit="${bit}"]`).click();
    bytes[bit >> 3] ^= 1 << bit % 8;
    await reads(figure, layout, bytes);
  }
  await flick(figure, say("layout-signed"));
  await flick(figure, say("layout-big-endian"));
  await figure.getByLabel(say("layout-factor")).fill("0,25");
  await slide(figure, 0, 5);
  await slide(figure, 1, 11);
  await reads(figure, { ...layout, start: 5, length: 11, factor: 0.25, signed: !layout.signed, big_endian: !layout.big_endian }, bytes);
}

/** The steps of the lesson, which end on a slope of −5 to 8 %. */
async function findSlope(figure, layout, data, say) {
  const plots = (layout) => expect(extremes(figure), extremesOf(layout, data.map((bytes) => rawOf(layout, bytes))));
  await plots(layout);
  await figure.locator('[data-bit="12"]').click();
  await slide(figure, 1, 12);
  await plots({ ...layout, start: 12, length: 12 });
  await flick(figure, say("layout-signed"));
  await figure.getByLabel(say("layout-factor")).fill("0.02");
  await expect(extremes(figure), [-5, 8]);
  await figure.locator(".scrubber").fill("220");
  await reads(figure, { ...layout, start: 12, length: 12, signed: true, factor: 0.02 }, data[220]);
}

async function readLog(figure, frames, dbc, say) {
  const withId = (id) => frames.filter((frame) => frame.startsWith(`${id}#`));
  const ids = [...new Set(frames.map((frame) => frame.split("#")[0]))].sort();
  await press(figure, say("trace-grouped"));
  await expect(() => rows(figure).locator(".id").allTextContents(), ids);
  assert.deepEqual(await rows(figure).locator(".time").allTextContents(), ids.map((id) => String(withId(id).length)));

  await press(figure, say("trace-scrolling"));
  const id = ids.includes("120") ? "120" : ids.at(-1);
  await figure.getByLabel(say("trace-filter"), { exact: true }).fill(id);
  await expect(text(figure, "[data-readout=rows] b"), `${withId(id).length} / ${frames.length}`);
  await rows(figure).nth(5).click();
  if (dbc || id !== "120") await flick(figure, say("chart-bits"));
  await expect(origin(figure), "logged");
  const wire = can.wire(withId(id)[5]);
  await expect(waveBits(figure), can.flip(wire, wire.length - 9));
  if (!dbc) return;

  const { layout, raws } = seriesOf("Temperature", dbc, frames);
  await figure.locator(".values button", { hasText: "Temperature" }).click();
  await expect(extremes(figure), extremesOf(layout, raws));
}

/** It opens on a frame whose 28th bit was forced dominant, and which is then sent again. */
async function readCapture(figure) {
  const wire = can.wire("120#122182");
  await expect(origin(figure), "captured");
  await expect(waveBits(figure), `${wire.slice(0, 27)}0000`);
  await expect(text(figure, "[data-readout=errors] b"), "1");
  await rows(figure).nth(2).click();
  await expect(waveBits(figure), wire);
}

export const operate = {
  Signal(figure, { layout, frames }, say) {
    const data = frames.map(([, frame]) => bytesOf(frame));
    return data.length > 1 ? findSlope(figure, layout, data, say) : flipBits(figure, layout, data[0], say);
  },

  Log(figure, { name, content, dbc }, say) {
    return name.endsWith(".vcd") ? readCapture(figure) : readLog(figure, framesOf(atob(content)), dbc, say);
  },
};
