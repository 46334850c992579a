// Files in and out of a page, and the studio's text.
import { readFileSync } from "node:fs";
import { expect, isFirefox, ready, wordsOf } from "./browser.js";

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const file = (name, content) => ({ name, buffer: Buffer.from(content) });

/** The file that pressing `trigger` downloads. */
export async function download(page, trigger) {
  if (isFirefox) return offered(page, trigger);
  const [saved] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return file(saved.suggestedFilename(), readFileSync(await saved.path()));
}

/** Firefox's remote control reports no download of a blob, so this reads what the page's link holds. */
async function offered(page, trigger) {
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    let blob;
    URL.createObjectURL = (made) => create((blob = made));
    globalThis.offer = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        resolve([this.download, [...(await blob.bytes())]]);
      };
    });
  });
  await trigger.click();
  return file(...(await page.evaluate(() => globalThis.offer)));
}

/** Drops files on the page, as from the desktop. */
export async function drop(page, files) {
  await ready(page);
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of files) dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files.map(({ name, buffer }) => [name, buffer.toString("base64")]));
}

/** A student's results file. With no `name`, the page must know it already. */
export async function handIn(page, name, say = wordsOf("en")) {
  await button(page, say("student-results")).click();
  const dialog = page.getByRole("dialog");
  if (name) await dialog.getByRole("textbox").first().fill(name);
  const results = await download(page, button(dialog, say("student-download")));
  await button(dialog, say("dialog-close")).click();
  return results;
}

export const settled = (page) => page.waitForSelector(".report[data-settled=true]");

export async function write(page, text) {
  await page.locator("textarea").fill(text);
  await settled(page);
}

/** The studio's lesson, as a link and as a file. */
export async function share(page) {
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog");
  const packed = await download(page, dialog.getByRole("button", { name: "Download" }));
  const link = (await dialog.getByRole("textbox").count()) ? await dialog.getByRole("textbox").inputValue() : undefined;
  await page.keyboard.press("Escape");
  await expect(() => dialog.count(), 0);
  return { link, packed };
}
