// How to operate the figures on the bus, its cable and its controller, and what they must then show.
import assert from "node:assert/strict";
import { expect } from "./browser.js";
import * as can from "./can.js";
import { drawn, number, pick, readout, row, slide, text, textBox } from "./figures.js";

const tone = (figure) => async () => (await figure.locator(".outcome").getAttribute("class")).split(" ")[1];

export const operate = {
  async Harness(figure, { units }, say) {
    const wires = () => figure.locator("[data-readout=wires] dd").allTextContents();
    await figure.getByRole("button", { name: say("harness-add") }).click();
    await expect(wires, [String(((units + 1) * units) / 2), "2"]);
    await slide(figure, 0, 12);
    await expect(() => figure.locator(".wire").count(), 66);
    await expect(() => figure.locator(".wire.new").count(), 11);
  },

  async Broadcast(figure) {
    const fates = () => figure.locator(".listener").evaluateAll((units) => units.map((unit) => unit.dataset.fate));
    await figure.getByRole("switch").click();
    await expect(fates, ["kept", "sent", "ignored", "kept", "ignored"]);
    await figure.locator("[data-unit=radio] input").last().check();
    await figure.locator("[data-unit=driver_door] button").click();
    await expect(fates, ["ignored", "ignored", "sent", "kept", "kept"]);
  },

  async Journey(figure) {
    const stopsAt = async () => {
      await figure.locator(".scrubber").press("End");
      return figure.locator(".level:has(.now)").getAttribute("data-layer");
    };
    await slide(figure, 0, 1250);
    await expect(text(figure, "[data-layer=llc] .f-data b"), "88 13");
    await expect(text(figure, ".digits"), can.wire("0C0#8813").slice(0, -9));
    await expect(stopsAt, "application");
    await expect(text(figure, ".narration"), /1250/);
    await pick(figure, 0, { index: 1 });
    await expect(stopsAt, "mac");
    assert.equal(await figure.locator(".digits .hit").count(), 1);
    await pick(figure, 0, { index: 2 });
    await expect(stopsAt, "llc");
  },

  async Chips(figure, { frame }) {
    const wire = `11${can.wire(frame)}`;
    const pin = (name) => drawn(figure, name, wire.length);
    await expect(pin("RX"), wire);
    await expect(pin("TX"), `${wire.slice(0, -9)}${"1".repeat(9)}`);
    await figure.getByRole("switch").last().click();
    await expect(pin("TX"), `${"1".repeat(wire.length - 9)}0${"1".repeat(8)}`);
    await figure.getByRole("switch").first().click();
    await pick(figure, 0, { index: 1 });
    await expect(text(figure, ".board"), /SPI.*MCP2515.*11898-3/);
    await expect(pin("RX"), wire);
  },

  async Levels(figure) {
    const [band, label] = await Promise.all([".unsure", ".mark.to b"].map((part) => figure.locator(`.gauge ${part}`).last().boundingBox()));
    assert.ok(Math.abs(band.x + band.width - label.x) < 2 && label.y >= band.y + band.height, "the threshold's label stands under the band's edge");
    await slide(figure, 2, -3);
    await expect(text(figure, ".outcome"), /2.V.*dominant/);
    await slide(figure, 0, 2.2);
    await expect(tone(figure), "bad");
    await slide(figure, 0, 2);
    await expect(text(figure, ".outcome"), /0[.,]5.V.*r[eé]cessi/);
    await slide(figure, 2, -4);
    await expect(text(figure, ".outcome.bad"), /7.V/);
  },

  async Scope(figure, { bits, faults }) {
    if (faults) {
      await pick(figure, 1, { index: 1 });
      await expect(row(figure, "read"), "1".repeat(bits.length));
      await pick(figure, 0, { index: 1 });
      return expect(row(figure, "read"), bits);
    }
    await slide(figure, 0, 3.5);
    await figure.locator("[data-row=sent] .cell").first().click();
    await expect(row(figure, "read"), can.invert(bits[0]) + bits.slice(1));
    assert.notEqual(await figure.locator("[data-row=one-wire] .wrong").count(), 0);
    await slide(figure, 1, 0.6);
    await expect(() => figure.locator("[data-row=read] .unsure").count(), 1);
  },

  async Reflections(figure) {
    await expect(tone(figure), "caught");
    await slide(figure, 1, 0.3);
    await pick(figure, 1, { index: 2 });
    await expect(tone(figure), "good");
    await expect(number(readout(figure, "level")), 2);
    await figure.locator(".scrubber").fill("30");
    await expect(text(figure, ".narration"), /600.ns(\D+ 2.V){3}/);
    for (const end of [0, 1]) await pick(figure, end, { index: 5 });
    await expect(tone(figure), "bad");
  },

  async Ohmmeter(figure, { hidden, defect }, say) {
    const ohms = async () => Math.round(await number(text(figure, "output"))());
    const touch = (node, pin) => figure.locator(`[data-node=${node}] .pin`, { hasText: pin }).click();
    if (!hidden) {
      await expect(ohms, 61);
      await pick(figure, 0, { index: 2 });
      await expect(ohms, 41);
      await touch("B", "3");
      return expect(text(figure, "output"), "OL");
    }
    if (defect === "crossed") {
      await expect(ohms, 61);
      await touch("A", "7");
      await touch("D", "2");
      // Three lengths of wire, so CAN_H has become CAN_L.
      return expect(ohms, 2);
    }
    await expect(ohms, 119);
    await touch("C", "2");
    await touch("D", "2");
    await expect(ohms, 242);
    await figure.locator(".lead button").nth(1).click();
    await figure.locator("[data-node=C] .name").click();
    await expect(text(figure, "output"), /40.kΩ/);
    assert.equal(await figure.locator(".fault").count(), 0);
    for (const [menu, index, verdict] of [[0, 1, "bad"], [0, 7, "caught"], [1, 2, "good"]]) {
      await pick(figure, menu, { index });
      await figure.locator(".primary").click();
      await expect(tone(figure), verdict);
    }
    assert.equal(await figure.locator(".fault").count(), 1);
    await figure.getByRole("button", { name: say("meter-another") }).click();
    await expect(() => figure.locator(".fault, .outcome").count(), 0);
  },

  async Mask(figure, { code, wanted, unwanted }) {
    const mask = wanted.reduce((mask, id) => mask & ~(id ^ code), 0x7ff);
    await expect(tone(figure), "bad");
    await textBox(figure, 1).fill(mask.toString(16));
    await expect(readout(figure, "count"), "4");
    await expect(tone(figure), "good");
    assert.equal(await figure.locator(".amiss").count(), unwanted.filter((id) => !((id ^ code) & mask)).length);
    await figure.locator("[data-row=mask] .cell").first().click();
    await expect(async () => (await figure.locator(".id-map .passing").getAttribute("d")).match(/M/g).length, 8);
  },

  async Console(figure, { suggest, send }) {
    const run = async (line) => {
      await textBox(figure).fill(line);
      await textBox(figure).press("Enter");
    };
    for (const line of suggest) {
      await figure.locator(".suggestion button", { hasText: line }).click();
      await figure.page().keyboard.press("Enter");
    }
    const frames = (fate) => () => figure.locator(`[data-fate=${fate}] b`).allTextContents();
    if (send.length) await expect(frames("overwrote"), ["181#0300", "181#0400"]);
    else await expect(frames("sent"), ["300#1234", "300#5678", "100#FF"]);

    await run("can_sned(9);");
    await expect(text(figure, ".refusal"), /can_send/);
    assert.equal(await textBox(figure).inputValue(), "can_sned(9);");
    await pick(figure, 0, { index: 1 });
    await run("can_config(9, TX, EXT, 0x1234, 0); can_send(9); wait_ms(50); can_error();");
    await expect(() => figure.locator(".terminal p").last().textContent(), /^ACK_ERROR.*TEC 128/);
    await expect(text(figure, '[data-object="9"] [data-flag=TxRqst]'), "1");
    await textBox(figure).press("ArrowUp");
    await expect(() => textBox(figure).inputValue(), /^can_config\(9/);
  },
};
