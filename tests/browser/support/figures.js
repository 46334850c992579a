// How to operate each kind of figure, and what it must then show.
import assert from "node:assert/strict";
import { expect } from "./browser.js";
import * as can from "./can.js";

export const digits = async (cells) => (await cells.allTextContents()).join("");
export const row = (figure, name) => () => digits(figure.locator(`[data-row=${name}] .cell`));
export const text = (figure, selector) => () => figure.locator(selector).first().textContent();
export const readout = (figure, name) => text(figure, `[data-readout=${name}] dd`);
export const attempts = (figure) => () => figure.locator(".attempt small").allTextContents();
const press = (figure, name) => figure.getByRole("button", { name, exact: true }).click();
export const slide = (figure, index, value) => figure.locator(".slider input").nth(index).fill(String(value));
export const pick = (figure, index, option) => figure.locator(".controls select").nth(index).selectOption(option);
export const number = (read) => async () => parseFloat((await read()).replace(",", "."));
export const textBox = (figure, index = 0) => figure.getByRole("textbox").nth(index);

/** Reads the levels back from a canvas's pixels: in each step, is the strongest ink above the middle? */
export const drawn = (figure, name, steps, count = steps) => () =>
  figure.locator(`[data-row=${name}] canvas`).evaluate((canvas, [steps, count]) =>
    Array.from({ length: count }, (_, step) => {
      const pixels = canvas.getContext("2d").getImageData(((step + 0.5) * canvas.width) / steps, 0, 1, canvas.height).data;
      const alphas = pixels.filter((_, index) => index % 4 === 3);
      return alphas.indexOf(Math.max(...alphas)) < canvas.height / 2 ? "1" : "0";
    }).join(""), [steps, count]);

/** Steps a trace from the start of its first frame, and collects the bus level under the cursor. */
async function firstFrameOnBus(figure, say, length) {
  await figure.locator(".attempt").first().click();
  const start = Number(await figure.locator(".scrubber").inputValue());
  return figure.evaluate(async (figure, [step, length, start]) => {
    let bits = "";
    while (bits.length < length) {
      while (Number(figure.querySelector(".scrubber").value) !== start + bits.length) await new Promise(requestAnimationFrame);
      bits += figure.querySelector("[data-row=bus] .cursor").textContent;
      figure.querySelector(`[aria-label="${step}"]`).click();
      await new Promise((resolve) => setTimeout(resolve));
    }
    return bits;
  }, [say("transport-step"), length, start]);
}

async function operateFdFrame(figure) {
  await textBox(figure).fill("042");
  await textBox(figure, 1).fill("0001020304050607");
  await expect(() => digits(figure.locator("[data-field=brs] .cell, [data-field=dlc] .cell")), "11000");
  await expect(() => figure.locator("[data-field=crc] .cell").count(), 17);
  await textBox(figure, 1).fill("55".repeat(20));
  await expect(() => figure.locator("[data-field=crc] .cell").count(), 21);
  await textBox(figure, 1).fill("55".repeat(13));
  await expect(() => figure.locator(".refusal").last().textContent(), /13.*16/);
}

export const operate = {
  async Switches(figure, { bits }, say) {
    const reads = () => digits(figure.locator(".reads"));
    await expect(reads, "000");
    await figure.locator(".node-card").nth(bits.indexOf("0")).click();
    await expect(reads, "111");
    await expect(text(figure, ".narration"), say("switches-none"));
    await figure.locator(".switch").last().click();
    await expect(reads, "000");
  },

  async WiredAnd(figure, { rows }) {
    await expect(row(figure, "bus"), can.and(rows));
    await figure.locator("[data-row=node] .cell").first().click();
    const bus = can.and([can.flip(rows[0], 0), ...rows.slice(1)]);
    assert.notEqual(bus, can.and(rows));
    await expect(row(figure, "bus"), bus);
    await expect(drawn(figure, "wave", bus.length), bus);
  },

  async LineCode(figure, { manchester }) {
    await textBox(figure).fill("1100 0101");
    await figure.locator("[data-row=bits] .cell").last().click();
    await expect(() => textBox(figure).inputValue(), "11000100");
    await expect(drawn(figure, "nrz", 8), "11000100");
    if (manchester) return expect(drawn(figure, "manchester", 16), "0101101010011010");
    await figure.getByRole("combobox").selectOption("125 kbit/s");
    await expect(readout(figure, "duration"), "64\u00a0µs");
  },

  async Drift(figure, { bits }) {
    const read = () => digits(figure.locator(".readings span"));
    await expect(read, bits.replace("000", "00"));
    await figure.getByRole("switch").click();
    await expect(read, can.stuff(bits));
    await figure.locator(".outcome.good").waitFor();
    await figure.getByRole("switch").click();
    await figure.locator(".slider input").fill("-4");
    await expect(read, bits.replace("000", "0000"));
  },

  async Stuffing(figure, { bits }) {
    await expect(row(figure, "wire"), can.stuff(bits));
    await figure.locator("[data-row=message] .cell").nth(1).click();
    const wire = can.stuff(can.flip(bits, 1));
    await expect(row(figure, "wire"), wire);
    await expect(readout(figure, "stuff-bits"), String(wire.length - bits.length));
    await expect(drawn(figure, "wave", bits.length + Math.floor((bits.length - 1) / 4), wire.length), wire);
  },

  async Destuffing(figure, { bits }, say) {
    await expect(row(figure, "message"), can.unstuff(bits));
    await figure.locator("[data-row=wire] .stuff").first().click();
    await expect(text(figure, ".narration"), say("destuffing-at-violation", { digit: 0 }));
    await expect(row(figure, "message"), bits.slice(0, bits.indexOf("00000") + 5));
  },

  async Frame(figure, { frame, formats }, say) {
    if (frame.includes("##")) return operateFdFrame(figure);
    const shows = async (frame) => {
      await expect(row(figure, "wire"), `1${can.wire(frame)}`);
      await expect(() => digits(figure.locator(".field-box .cell")), `${can.message(frame)}${can.crc(can.message(frame))}1011111111`);
      await expect(readout(figure, "frame"), frame);
    };
    await shows(frame);
    await textBox(figure).fill("7c0h");
    await textBox(figure, 1).fill("ff 00 3c");
    await shows("7C0#FF003C");
    await figure.locator("[data-field=dlc] .cell").first().click();
    await expect(text(figure, ".narration"), new RegExp(say("purpose-dlc")));
    await expect(() => figure.locator("[data-row=wire] .cursor").getAttribute("class"), /f-dlc/);
    if (!formats) return;
    await figure.getByRole("switch", { name: say("control-remote") }).click();
    await shows("7C0#R3");
    await figure.getByRole("switch", { name: say("control-extended") }).click();
    await shows("1F000000#R3");
  },

  async Efficiency(figure) {
    await figure.locator(".slider input").fill("8");
    await expect(readout(figure, "length"), /^111\D+135\D+$/);
    await expect(text(figure, ".chosen b"), /^58/);
    await figure.getByRole("combobox").selectOption("1 Mbit/s");
    await expect(readout(figure, "frames"), /^7407\D+9009$/);
  },

  async Formats(figure) {
    await textBox(figure).fill("0x14611234");
    const lanes = figure.locator("[data-row=format]");
    for (const [lane, frame] of ["518#00", "518#R1", "14611234#00", "14611234#R1"].entries()) {
      await expect(() => digits(lanes.nth(lane).locator(".cell")), can.message(frame).slice(0, lane < 2 ? 19 : 39));
    }
    const dropsOutAt = () => lanes.evaluateAll((lanes) => lanes.map((lane) => [...lane.querySelectorAll(".cell")].findIndex((cell) => cell.matches(".overruled"))));
    for (const [lane, columns] of [[-1, 12, 12, 12], [-1, -1, 13, 13], [-1, -1, -1, 32]].entries()) {
      await expect(dropsOutAt, columns);
      await lanes.nth(lane).getByRole("switch").click();
    }
  },

  async Arbitration(figure, { frames }, say) {
    const ranked = (frames) => frames.toSorted((a, b) => (can.arbitration(a) < can.arbitration(b) ? -1 : 1));
    const order = (frames) => ranked(frames).map((frame) => `0x${frame.split("#")[0]}`);
    await expect(attempts(figure), order(frames));
    const [id, data] = frames[0].split("#");
    const changed = [`${id === "0A5" ? "7F0" : "001"}#${data}`, ...frames.slice(1)];
    await textBox(figure).fill(changed[0].slice(0, 3));
    await expect(attempts(figure), order(changed));
    assert.notEqual(ranked(changed)[0], ranked(frames)[0]);
    const winner = can.wire(ranked(changed)[0]);
    assert.equal(await firstFrameOnBus(figure, say, winner.length), winner);
    await press(figure, say("race-add"));
    await expect(() => figure.locator(".attempt:not(.failed)").count(), frames.length + 1);
  },

  async Scenario(figure, { nodes }, say) {
    const first = can.wire(nodes[0].send[0].frame);
    // With only a listener, an error flag follows the ACK slot.
    const isAlone = nodes.slice(1).every(({ mode }) => mode === "listen_only");
    assert.equal(await firstFrameOnBus(figure, say, first.length), isAlone ? `${first.slice(0, -9)}100000011` : first);
    await expect(() => figure.locator(".attempt:not(.failed)").count(), isAlone ? 0 : nodes.length);
  },

  async Crc(figure, { bits, generator }) {
    await figure.locator("[data-row=message] .cell").nth(1).click();
    const register = () => digits(figure.locator(".stage text:not(.power)"));
    const changed = can.flip(bits, 1);
    for (const taken of [3, bits.length]) {
      await figure.locator(".scrubber").fill(String(taken));
      await expect(register, can.crc(changed.slice(0, taken), generator ?? undefined));
    }
    await expect(row(figure, "remainder"), await register());
  },

  async Corruption(figure, { frame }, say) {
    await figure.locator(".outcome.good").waitFor();
    await figure.locator("[data-row=wire] .cell").nth(1).click();
    const hex = (frame) => `0x${parseInt(can.crc(can.message(frame)), 2).toString(16).toUpperCase().padStart(4, "0")}`;
    const misread = frame.replace(/^.../, (id) => (parseInt(id, 16) ^ 0x200).toString(16).padStart(3, "0"));
    await expect(text(figure, ".outcome"), say("corruption-crc", { received: hex(frame), computed: hex(misread) }));
    await press(figure, say("corruption-count"));
    await expect(() => figure.locator(".census tr:last-child td").allTextContents(), ["0", "1"]);
    await press(figure, say("corruption-show-missed"));
    const accepted = await figure.locator(".outcome.bad code").last().textContent();
    assert.notEqual(accepted, frame);
    await expect(row(figure, "wire"), can.wire(accepted).slice(1, -10));
  },

  async Acknowledge(figure) {
    const slot = () => figure.locator("[data-row=node] .cursor, [data-row=bus] .cursor").allTextContents();
    const set = (receiver, index) => figure.locator(".controls select").nth(receiver).selectOption({ index });
    await expect(slot, ["1", "0", "0", "0"]);
    await set(0, 2);
    await expect(slot, ["1", "", "0", "0"]);
    await expect(() => figure.locator(".attempt.failed").count(), 1);
    await set(0, 3);
    await set(1, 3);
    await expect(slot, ["1", "1"]);
  },
};
