// What joins the lessons: the first page, the glossary, search and review; and getting over a panic.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expect, isFirefox, ready, visit } from "./support/browser.js";
import * as can from "./support/can.js";
import { submit } from "./support/exercises.js";
import { builtInCourse } from "./support/site.js";
import { button } from "./support/teaching.js";

const { site } = await builtInCourse();
const given = (card) => card.locator(".given-row code").textContent();

/** The levels that the first page draws, from its last frame's first bit to its last. */
const lastFrame = (page) => async () => {
  const path = await page.locator(".live-bus > svg g").evaluateAll((fields) => {
    const last = fields.slice(fields.findLastIndex((field) => field.matches(".f-sof")));
    return last.filter((field) => !field.matches(".f-gap")).map((field) => field.lastChild.getAttribute("d")).join("");
  });
  return [...path.matchAll(/V(\d+)/g)].map(([, height]) => (height === "12" ? 1 : 0)).join("");
};

test("the first page runs a bus, which a visitor can pause and send on, and leads into lesson 1", () =>
  visit(`${site}en/`, async (page) => {
    const units = page.locator(".live-bus .unit");
    const doing = () => units.evaluateAll((units) => units.map((unit) => unit.dataset.doing));
    await expect(doing, ["sending", "listening", "listening"]);
    await button(page, "Pause").click();
    const held = await lastFrame(page)();
    await page.waitForTimeout(200);
    assert.equal(await lastFrame(page)(), held);
    await units.nth(2).getByRole("button").click();
    await expect(() => page.locator(".story p").textContent(), /have received 0x0C0|0x3B0 goes out/);
    await expect(lastFrame(page), can.wire("3B0#01"));
    await expect(doing, ["idle", "idle", "idle"]);
    await page.getByRole("link", { name: "Start the first lesson" }).click();
    await page.waitForURL(`${site}en/why-can/`);
  }));

test("a term opens its definition where a later lesson first uses it, in both languages' words", () =>
  visit(`${site}fr/errors/`, async (page) => {
    const ids = await page.locator(".term").evaluateAll((terms) => terms.map((term) => term.getAttribute("popovertarget")));
    assert.deepEqual(ids, [...new Set(ids)]);
    await page.locator("[popovertarget=term_stuff-bit]").press("Enter");
    const definition = page.locator("#term_stuff-bit");
    await expect(() => definition.isVisible(), true);
    assert.match(await definition.innerText(), /bit de bourrage.*stuff bit/);
    await definition.getByRole("link", { name: "Leçon 6" }).click();
    await page.waitForURL(`${site}fr/stuffing/`);
    assert.equal(await page.locator("[popovertarget=term_stuff-bit]").count(), 0);
  }));

test("search ignores accents and case, knows the other language's terms, and leads to the passage", () =>
  visit(`${site}fr/search/?q=STUFF+bit`, async (page) => {
    const [box, results] = [page.getByRole("searchbox"), page.locator(".search li")];
    await expect(() => results.first().getByRole("link").getAttribute("href"), "../glossary/#stuff-bit");
    for (const typed of ["<img src=x> (", "[\\", "zzzz"]) {
      await box.fill(typed);
      await expect(() => page.getByRole("status").textContent(), /Aucun passage/);
    }
    await box.fill("echantillonnage");
    await expect(() => results.locator("mark").first().textContent(), "échantillonnage");
    await box.fill("1017");
    const link = results.locator("a[href*='#part_']").first();
    const heading = await link.textContent();
    await link.click();
    await expect(() => page.locator("h2:target").textContent(), heading);
    // Firefox's remote control does not see a page that comes back from memory.
    if (isFirefox) return;
    await page.goBack();
    await expect(() => box.inputValue(), "1017");
  }));

test("review brings back what was missed with a new seed, until it is right at the first try", () =>
  visit(`${site}en/stuffing/`, async (page) => {
    const card = page.locator("#stuff-it .card, [data-task='stuffing/stuff-it'] .card");
    const states = () => page.locator("[data-task]").evaluateAll((tasks) => tasks.map((task) => task.dataset.review));
    const missThenSolve = async () => {
      const bits = await given(card);
      for (const [answer, verdict] of [[bits, "wrong"], [can.stuff(bits), "right"]]) {
        await submit(card, answer);
        await card.locator(`.feedback.${verdict}`).waitFor();
      }
      return bits;
    };
    const first = await missThenSolve();
    await page.getByRole("link", { name: "Review" }).click();
    await expect(states, ["open"]);
    const second = await missThenSolve();
    await expect(states, ["again"]);
    await button(page, "Next round").click();
    await expect(states, ["open"]);
    const third = await given(card);
    assert.equal(new Set([first, second, third]).size, 3);

    await page.reload();
    await expect(() => given(card), third);
    await submit(card, can.stuff(third));
    await expect(states, ["cleared"]);
    await page.reload();
    await expect(() => page.locator(".review [role=status]").textContent(), "Nothing to review.");
    await page.goto(`${site}en/stuffing/`);
    await card.locator(".badge").waitFor();
  }));

/** Yew panics when the browser refuses it an attribute. This browser refuses to show that an answer is wrong. */
function cursed() {
  const { setAttribute } = Element.prototype;
  Element.prototype.setAttribute = function (name, value) {
    if (value === "feedback wrong") throw new Error("refused");
    setAttribute.call(this, name, value);
  };
}

test("a panic offers a reload, and a way out if a draft brings it back; nothing solved is lost", () =>
  visit(`${site}en/stuffing/`, async (page) => {
    const [card, dialog] = [page.locator("#stuff-it .card"), page.getByRole("dialog", { name: "This page has stopped working" })];
    await submit(card, can.stuff(await given(card)));
    await card.locator(".badge").waitFor();
    await submit(card, "0110110");
    await Promise.all([page.waitForEvent("load"), button(dialog, "Reload the page").click()]);
    await Promise.all([page.waitForEvent("load"), dialog.getByRole("button", { name: "emptied" }).click()]);
    await ready(page);
    await card.locator(".badge").waitFor();
    assert.deepEqual([await card.getByRole("textbox").inputValue(), await dialog.count()], ["", 0]);
    assert.ok(await page.evaluate(() => Object.entries(localStorage).some(([key, text]) => key.includes("set-aside") && text.includes('"draft":"0110110"'))));
  }, { init: cursed, allow: [/panicked|unreachable|RuntimeError/] }));
