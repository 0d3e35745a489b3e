import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  applicationOf,
  CLI,
  contentsOf,
  DE,
  EN,
  LOCALES,
  MALFORMED,
  PATIENTLY,
} from "../../support/application.js";
import { writeFiles } from "../../support/files.js";

/** Starts the watcher, and waits for its first run. `after` makes a change, and waits for a report. */
async function watching(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, "compile", ...args, "--out", "out", "--watch"], {
    cwd,
  });
  const closed = once(child, "close");
  onTestFinished(() => child.kill() && closed);
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  async function after(change, report) {
    log = "";
    change();
    await expect.poll(() => log, PATIENTLY).toMatch(report);
  }
  await after(() => {}, /files changed/);
  return { after, save: (files, report) => after(() => writeFiles(cwd, files), report) };
}

/** A file that is written again gets another inode, or at least another time. */
function versionsIn(root) {
  return readdirSync(join(root, "out")).map((name) => {
    const { ino, mtimeMs } = statSync(join(root, "out", name));
    return `${name} ${ino} ${mtimeMs}`;
  });
}

test("it rewrites only what changed, and outlives a broken catalog", async () => {
  const root = applicationOf(LOCALES);
  const { after, save } = await watching(root, "locales");
  const first = versionsIn(root);
  await save({ "locales/de.json": { ...DE, hi: "Moin" } }, /1 file changed/);
  const second = versionsIn(root);
  expect(second.filter((version) => !first.includes(version))).toEqual([
    expect.stringMatching(/^de\.js /),
  ]);

  await save({ "locales/en.json": MALFORMED }, /en\.json:3:.*nothing was written/s);
  expect(versionsIn(root)).toEqual(second);

  // As many editors save.
  writeFiles(root, { draft: { ...EN, bye: "Goodbye" } });
  await after(
    () => renameSync(join(root, "draft"), join(root, "locales/en.json")),
    /3 files changed/,
  );
  expect(contentsOf(root, "out")["de.js"]).toMatch(/Moin.*Goodbye/s);

  await after(() => rmSync(join(root, "locales/de.json")), /Compiled 1 module/);
  expect(readdirSync(join(root, "out"))).not.toContain("de.js");
});

test("it follows new folders, links, and a folder that goes and comes back with its parent", async () => {
  const root = applicationOf({ "app/locales/en/a.json": EN, "other/fr/a.json": {}, "it.json": {} });
  const { after, save } = await watching(root, "app/locales");
  const link = (target, path) => () =>
    symlinkSync(join(root, target), join(root, "app/locales", path));
  await save({ "app/locales/de/a.json": DE }, /Compiled 2 modules/);
  await save({ "app/locales/de/a.json": { hi: "Moin" } }, /1 file changed/);
  await after(link("other/fr", "fr"), /Compiled 3 modules/);
  await save({ "other/fr/a.json": { hi: "Salut" } }, /1 file changed/);
  rmSync(join(root, "app/locales/de/a.json"));
  await after(link("it.json", "de/a.json"), /Compiled 3 modules.*1 file changed/);
  await save({ "it.json": { hi: "Ciao" } }, /1 file changed/);
  await after(() => rmSync(join(root, "app"), { recursive: true }), /is not a directory/);
  await save({ "app/locales/en/a.json": EN }, /Compiled 1 module/);
});

test("it follows a config file that is added, broken, and pointed at another folder", async () => {
  const root = applicationOf({
    ...LOCALES,
    "texts/en.json": EN,
    "istring.config.mjs": `export default { dir: "locales" }`,
  });
  const { save } = await watching(root);
  await save(
    { "istring.config.js": `export default { dir: "locales", isolate: true }` },
    /3 files changed/,
  );
  await save({ "istring.config.js": "export default {" }, /istring\.config\.js: /);
  await save({ "istring.config.js": `export default { dir: "texts" }` }, /Compiled 1 module/);
  await save({ "texts/de.json": DE }, /Compiled 2 modules/);
});
