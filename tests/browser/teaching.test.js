// The whole way from a teacher's text to a class's marks, and lessons that cannot be trusted.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { expect, ready, visit } from "./support/browser.js";
import * as can from "./support/can.js";
import { submit } from "./support/exercises.js";
import { builtInCourse, scratch } from "./support/site.js";
import { button, download, drop, file, handIn, settled, share, write } from "./support/teaching.js";

const { site } = await builtInCourse();
const STUDIO = `${site}en/studio/`;
const FRONT = '+++\nformat = 1\ntitle = "Frame lengths"\n+++\n';
const LESSON = `${FRONT}
\`\`\`exercise
id = "length"
kind = "formula"
parameters.sent = "frame(id, random_bytes(2))"
parameters.id = { from = 0, to = 0x7EF }
prompt = "How many bits does \`{{sent}}\` take, with its intermission?"
answer = "frame_length(sent)"
mistakes.no-gap = "frame_length(sent) - 3"
feedback.no-gap = "You forgot the intermission."
\`\`\`
`;

/** Answers with the length that the tests' own encoder gives, plus `slip`. Gives the frame. */
async function answer(page, slip = 0) {
  const card = page.locator("#length .card");
  const frame = await card.locator(".prompt code").textContent();
  await submit(card, String(can.wire(frame).length + 3 + slip));
  await card.locator(slip ? ".feedback.wrong" : ".feedback.right").waitFor();
  return frame;
}

const table = (page) => () =>
  page.locator(".marks tbody tr").evaluateAll((rows) => rows.map((row) => `${row.firstChild.firstChild.textContent}: ${row.querySelector(".mark").dataset.outcome}`));

test("a lesson is written, shared, solved in clean profiles, handed in and marked", () =>
  visit(STUDIO, async (teacher) => {
    await write(teacher, LESSON);
    const { link, packed } = await share(teacher);

    let ada, bo, adasFrame;
    await visit(link, async (page) => {
      await answer(page, -3);
      adasFrame = await answer(page);
      ada = await handIn(page, "Ada Lovelace");
    });
    await visit(`${site}en/`, async (page) => {
      await drop(page, [packed]);
      assert.notEqual(await answer(page, -3), adasFrame);
      await page.goto(`${site}en/`);
      await page.getByRole("link", { name: "Open a teacher’s lesson" }).click();
      await page.getByRole("link", { name: "Frame lengths" }).click();
      await page.locator(".feedback.wrong").waitFor();
      const honest = await handIn(page, "=Bo");
      bo = file(honest.name, JSON.stringify({ ...JSON.parse(String(honest.buffer).replace('"right": false', '"right": true')), score: 100, solved: 1 }));
      assert.match(String(bo.buffer), /"right":true/);
    });

    await teacher.getByRole("link", { name: "Results" }).click();
    await teacher.waitForURL(/results/);
    await drop(teacher, [ada, bo, file("essay.json", "My essay")]);
    await expect(table(teacher), ["=Bo: wrong", "Ada Lovelace: solved"]);
    assert.match(await teacher.locator(".broken").textContent(), /essay.json: this is not a results file/);
    assert.match(await teacher.locator(".common-mistakes li").textContent(), /^2 students.*You forgot the intermission/);

    await teacher.getByRole("button", { name: "Ada Lovelace, Exercise 1" }).click();
    const variant = teacher.getByRole("dialog");
    assert.equal(await variant.locator(".prompt code").textContent(), adasFrame);
    assert.equal(await variant.locator(".feedback").getAttribute("data-mistake"), "no-gap");
    await variant.getByRole("button", { name: "Attempt 2" }).click();
    await variant.locator(".feedback.right").waitFor();
    await teacher.keyboard.press("Escape");

    const csv = String((await download(teacher, button(teacher, "Export the marks (CSV)"))).buffer);
    assert.deepEqual(csv.split("\r\n").slice(1), [`'=Bo,${bo.name},0,1,1,0,,0`, `Ada Lovelace,${ada.name},1,1,2,0,,1`, ""]);
    const dir = scratch();
    for (const { name, buffer } of [packed, ada, bo]) writeFileSync(join(dir, name), buffer);
    assert.equal(execFileSync(process.env.CANLAB, ["grade", "--course", packed.name, ada.name, bo.name], { cwd: dir, encoding: "utf8" }), csv.slice(1));

    // On another computer, a student goes on, and an edited file earns no tick either.
    await visit(link, async (page) => {
      await page.locator("#length .card").waitFor();
      await drop(page, [bo]);
      await page.getByText("Imported the work of =Bo").waitFor();
      assert.equal(await page.locator(".badge").count(), 0);
      await drop(page, [ada]);
      await page.locator("#length .badge").waitFor();
      assert.equal(await page.locator(".prompt code").textContent(), adasFrame);
    });

    // The teacher changes the exercise. Its old link still marks the old answers.
    await teacher.goto(STUDIO);
    await write(teacher, LESSON.replace("0x7EF", "0x3FF"));
    await teacher.getByText("Changed since you shared the lesson: length.").waitFor();
    await teacher.goto(`${site}en/results/`);
    await drop(teacher, [ada]);
    await expect(table(teacher), ["Ada Lovelace: other-version"]);
    await teacher.getByText("Give the link of your lesson").click();
    await teacher.getByRole("textbox", { name: "Link" }).fill(link);
    await button(teacher, "Use this link").click();
    await expect(table(teacher), ["Ada Lovelace: solved"]);
  }));

test("variants tied to a name are the same on any computer, and count for no other name", () =>
  visit(STUDIO, async (teacher) => {
    await write(teacher, LESSON);
    await button(teacher, "Share").click();
    await teacher.getByRole("switch", { name: "Tie each" }).click();
    await teacher.keyboard.press("Escape");
    const { link, packed } = await share(teacher);
    const [frames, files] = [[], []];
    for (const name of ["Élise Dupont", "DUPONT elise"]) {
      await visit(link, async (page) => {
        await page.locator("#length").getByRole("textbox").fill(name);
        await button(page, "Start").click();
        frames.push(await answer(page));
        files.push(await handIn(page));
      });
    }
    assert.equal(frames[0], frames[1]);
    await visit(`${site}en/results/`, async (page) => {
      await drop(page, [...files, file("copy.json", String(files[0].buffer).replace("Élise", "Marc"))]);
      await page.getByText("Results files that are waiting: 3").waitFor();
      await drop(page, [packed]);
      await expect(table(page), ["Élise Dupont: solved", "Marc Dupont: not-own"]);
    });
  }));

test("progress in the site's own course goes to another computer, and is marked lesson by lesson", async () => {
  let results;
  await visit(`${site}en/nrz/`, async (page) => {
    await submit(page.locator("#idle-level .card"), ["recessive"]);
    await page.goto(`${site}en/data-frame/`);
    await submit(page.locator("#how-many-identifiers .card"), "2048");
    results = await handIn(page, "Ada");
  });
  await visit(`${site}fr/`, async (page) => {
    await button(page, "Mes résultats").click();
    await page.getByLabel("Importer un fichier").setInputFiles({ ...results, mimeType: "application/json" });
    await expect(() => page.locator(".meter .solved").count(), 2);
    await page.goto(`${site}fr/results/`);
    await drop(page, [results]);
    await expect(() => page.locator(".marks tbody .share-of").count(), 2);
    await page.locator(".marks thead button").first().click();
    await expect(() => page.locator(".marks tbody .total").textContent(), "1/6");
    assert.match(String((await download(page, button(page, "Exporter les notes (CSV)"))).buffer), /^\ufeffname;file;solved;.*nrz\/idle-level/);
  });
});

test("a lesson from a link runs no script, asks no other host, and leaves other progress alone", async () => {
  const attack = "document.title = 'ran'; localStorage.clear()";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="${attack}"><script>${attack}</script><image href="http://127.0.0.1:9/x.png"/></svg>`;
  const text = `${FRONT}<script>${attack}</script>\n\n<img src=x onerror="${attack}"> [a](javascript:alert(1)) <javascript:alert(1)> [b](JaVaScript:x) [c](data:text/html,x)
![d](http://127.0.0.1:9/x.png) ![e](../../assets/icon.svg) ![f](a.svg) [down](#idle-level)

\`\`\`figure\nid = "broken"\nkind = "frme"\n\`\`\`
\`\`\`exercise\nid = "idle-level"\nkind = "choice"\nprompt = "<img src=x onerror=alert(1)>"\nanswer = "a"\noptions = { a = "A", b = "B" }\n\`\`\`\n`;
  // It claims the built-in course's id, lesson and exercise.
  const course = 'format = 1\nid = "canlab"\nlanguages = ["en"]\ntitle.en = "T"\n[[part]]\ntitle.en = "T"\nlessons = ["nrz"]';
  const zip = "import sys, json, io, zipfile\nout = io.BytesIO()\nwith zipfile.ZipFile(out, 'w') as z:\n  for entry in json.load(sys.stdin): z.writestr(*entry)\nsys.stdout.buffer.write(out.getvalue())";
  const packed = execFileSync("python3", ["-c", zip], { input: JSON.stringify([["course.toml", course], ["nrz/en.md", text], ["nrz/a.svg", svg]]) });
  const link = `${site}en/shared/#lesson1=${packed.toString("base64url")}`;

  await visit(`${site}en/nrz/`, async (page) => {
    await submit(page.locator("#idle-level .card"), ["recessive"]);
    const stored = () => page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith("canlab/canlab/")).sort());
    const before = await stored();
    await page.goto(link);
    await submit(page.locator("#idle-level .card"), ["b"]);
    await page.locator(".feedback.wrong").waitFor();
    await page.getByRole("link", { name: "down" }).click();
    assert.deepEqual([await stored(), await page.title(), page.url()], [before, "Frame lengths", link]);

    const lesson = page.locator("article");
    assert.deepEqual(await lesson.locator("img").evaluateAll((images) => images.map((image) => [image.src.slice(0, 18), image.naturalWidth])), [["data:image/svg+xml", 9]]);
    assert.deepEqual(await lesson.locator("[href], script, [onerror]").evaluateAll((found) => found.map((link) => link.getAttribute("href"))), ["#idle-level", "#idle-level"]);
    assert.match(await lesson.locator(".prose").first().textContent(), /<script>document.title/);
    assert.match(await lesson.locator(".broken").last().textContent(), /line 12: unknown kind of figure frme: did you mean frame\?/);

    await page.goto(link.slice(0, -200));
    await expect(() => page.getByRole("alert").textContent(), /damaged or cut short/);
    await drop(page, [file("notes.txt", "Dear class")]);
    await expect(() => page.getByRole("alert").textContent(), /notes.txt: this is not a lesson/);
    // Without its policy, the page must still be safe.
  }, { bypassCSP: true });
});

test("a lesson too large for a link opens from its file, and is still there after a reload", () =>
  visit(STUDIO, async (teacher) => {
    await write(teacher, LESSON);
    await drop(teacher, [file("large.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"><!-- ${randomBytes(600_000).toString("base64")} --></svg>`)]);
    await teacher.locator(".preview img").waitFor();
    await settled(teacher);
    const { link, packed } = await share(teacher);
    assert.equal(link, undefined);
    await visit(`${site}en/shared/`, async (page) => {
      await page.getByLabel("Choose the file").setInputFiles({ ...packed, mimeType: "application/octet-stream" });
      await answer(page);
      await page.reload();
      await ready(page);
      await page.locator("#length .badge").waitFor();
      assert.equal(await page.locator("article img").evaluate((image) => image.naturalWidth), 5);
    });
  }));

test("the teachers' pages do not scroll sideways on a phone", async () => {
  for (const path of ["", "studio/", "results/", "shared/", "guide/", "guide/formulas.html"]) {
    await visit(`${site}fr/${path}`, (page) => expect(() => page.evaluate(() => document.documentElement.scrollWidth), 360), { viewport: { width: 360, height: 700 } });
  }
});
