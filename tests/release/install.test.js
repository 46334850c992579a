// The two ways to get canlab without a checkout. `cargo install` takes the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { expect, serve, visit } from "../browser/support/browser.js";
import { row } from "../browser/support/figures.js";
import { host, scratch } from "../browser/support/site.js";

const repository = new URL("../..", import.meta.url).href;

const operateAFigure = (site) =>
  visit(`${site}fr/stuffing/`, async (page) => {
    await page.locator("#cascade").getByRole("textbox").fill("1111110");
    await expect(row(page.locator("#cascade"), "wire"), "11111010");
  });

/** From an empty folder, with no tool on the path. */
const servesByItself = async (t, canlab) => operateAFigure(await serve(t, canlab, { cwd: scratch(), env: { PATH: "" } }));

/** A debug build of the program is enough here, and much quicker. */
function install(root, path = process.env.PATH) {
  const options = ["--debug", "--locked", "--root", root, "--target-dir", process.env.CANLAB_INSTALL_CACHE];
  const env = { ...process.env, PATH: path, CANLAB_APP_DIR: undefined, CARGO_PROFILE_DEV_OPT_LEVEL: "0" };
  return spawnSync("cargo", ["install", "--git", repository, ...options], { cwd: root, env, encoding: "utf8" });
}

test("the packed release has a program and a site that both work elsewhere", async (t) => {
  const dir = scratch();
  execFileSync("tar", ["-xzf", process.env.CANLAB_ARCHIVE, "-C", dir]);
  const release = join(dir, readdirSync(dir)[0]);
  assert.deepEqual(readdirSync(release).sort(), ["LICENSE-APACHE", "LICENSE-LESSONS", "LICENSE-MIT", "README.md", "THIRD-PARTY", "canlab", "docs", "site"]);
  const licences = readFileSync(join(release, "THIRD-PARTY"), "utf8");
  assert.match(licences, /^yew v.*MIT/m);
  // A crate that offers a choice is used under its other licence.
  assert.deepEqual(licences.split("\n").filter((line) => /GPL/.test(line) && !/(MIT|Apache-2.0) OR/.test(line)), []);
  await servesByItself(t, join(release, "canlab"));
  await operateAFigure(await host(join(release, "site")));
});

test("cargo install names a missing tool with its command, and otherwise gives a working canlab", async (t) => {
  const root = scratch();
  // Cargo takes a git checkout never to change, and would reuse our crates as an earlier commit built them.
  const ours = ["", "-build", "-core", "-formats", "-lesson", "-sim"].flatMap((name) => ["--package", `canlab${name}`]);
  spawnSync("cargo", ["clean", ...ours, "--target-dir", process.env.CANLAB_INSTALL_CACHE]);
  const hiding = join(root, "hiding");
  mkdirSync(hiding);
  writeFileSync(join(hiding, "wasm-pack"), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
  const without = install(root, hiding + delimiter + process.env.PATH);
  assert.match(without.stderr, /needs wasm-pack, which is missing\. Install it with: cargo install --locked wasm-pack/);
  assert.notEqual(without.status, 0);

  const installed = install(root);
  assert.equal(installed.status, 0, installed.stderr);
  await servesByItself(t, join(root, "bin", "canlab"));
});
