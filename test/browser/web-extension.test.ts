import fc from "fast-check";
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findChromium } from "../../scripts/lib/browser.js";
import { ENGINES } from "../../scripts/lib/engines/index.js";
import { createI18n, webExtension } from "../../src/messages/i18n/index.js";
import { entries } from "../messages/syntaxes/web-extension/generated.js";
import { directoryOf } from "../support/files.js";

const VALUES = [[], ["one"], ["$2", "$A$", "<b>", "$$", 5, null, true, "é😀", "nine"]];

let browser;

/** Installs an extension with these catalogs, and gives its id. The browser's locale is en-US. */
function install(catalogs) {
  const files = Object.entries(catalogs).map(([name, catalog]) => [
    `_locales/${name}/messages.json`,
    catalog,
  ]);
  return browser.installExtension(
    directoryOf({
      "manifest.json": { manifest_version: 3, name: "Test", version: "1", default_locale: "de" },
      "page.html": "<!doctype html>",
      ...Object.fromEntries(files),
    }),
  );
}

/** What `getMessage` gives for each pair of a key and values. */
async function askChromium(catalogs, calls) {
  const id = await install(catalogs);
  const page = await browser.newPage();
  await page.goto(`chrome-extension://${id}/page.html`);
  const results = await page.evaluate(
    (calls) => calls.map(([key, values]) => globalThis.chrome.i18n.getMessage(key, values)),
    calls,
  );
  await page.close();
  return results;
}

function open(catalogs, onError) {
  const options = { syntax: webExtension, catalogs, sourceLocale: "de", keepEmpty: true, onError };
  return createI18n(options).loadSync("en-US");
}

async function expectAgreement(catalogs, keys) {
  const calls = keys.flatMap((key) => VALUES.map((values) => [key, values]));
  const theirs = await askChromium(catalogs, calls);
  const t = open(catalogs, (error) => expect.unreachable(error.message));
  const rows = calls.map(([key, values], index) => [key, t(key, values), theirs[index]]);
  expect(rows.filter(([, ours, theirs]) => ours !== theirs)).toEqual([]);
}

function errorOf(entry) {
  let error;
  open({ de: { key: entry } }, (reported) => (error = reported))("key");
  return error;
}

const catalogOf = (list) => Object.fromEntries(list.map((entry, index) => [`m${index}`, entry]));

describe.skipIf(!ENGINES.some(({ name }) => name === "chromium"))("beside Chromium", () => {
  const generated = { accepted: [], garbled: [], refused: [] };
  for (const entry of fc.sample(entries, 5000)) {
    const error = errorOf(entry);
    if (!error) generated.accepted.push(entry);
    else generated[error.message.includes("must be doubled") ? "garbled" : "refused"].push(entry);
  }

  beforeAll(async () => {
    browser = await puppeteer.launch({
      executablePath: findChromium(),
      args: ["--disable-quic", "--disable-component-update", "--no-sandbox"],
      env: { ...process.env, LANGUAGE: "en_US" },
      enableExtensions: true,
      pipe: true,
      timeout: 120_000,
    });
  });
  afterAll(() => browser?.close());

  test("generated messages give the same text", async () => {
    expect(generated.accepted.length).toBeGreaterThan(2500);
    const de = catalogOf(generated.accepted);
    await expectAgreement({ de }, Object.keys(de));
  });

  test("a dollar sign that we want doubled garbles the text there", async () => {
    const de = catalogOf(generated.garbled);
    const calls = Object.keys(de).map((key) => [key, []]);
    const results = await askChromium({ de }, calls);
    expect(results.length).toBeGreaterThan(20);
    expect(results.filter((text) => !text.includes("\ufffd"))).toEqual([]);
  });

  test("any other entry that we refuse keeps an extension from loading", async () => {
    const malformed = [[], null, { a: "$1" }, { a: {} }, { a: { content: 1 } }]
      .concat({ "a-b": { content: "" } })
      .map((placeholders) => ({ message: "text", placeholders }));
    expect(generated.refused.length).toBeGreaterThan(40);
    for (const entry of [...malformed, ...generated.refused.slice(0, 40)]) {
      expect(errorOf(entry)).toBeDefined();
      await expect(install({ de: { key: entry } }), JSON.stringify(entry)).rejects.toThrow(
        /used but not defined|placeholder|"content"|Name of a key/,
      );
    }
  });

  test("keys, fallback and the predefined messages are the same", async () => {
    const placeholders = { who: { content: "$1" } };
    const catalogs = {
      en_US: { COLOR: { message: "color" }, empty: { message: "" } },
      en: {
        color: { message: "colour" },
        twin: { message: "lower" },
        Twin: { message: "upper" },
        hello: { message: "Hello $WHO$", placeholders, hash: "an unknown member" },
        "@at": { message: "at", description: "no note of ARB" },
      },
      de: { Hello: { message: "Hallo" }, empty: { message: "leer" }, only: { message: "nur $1" } },
    };
    const predefined = ["ui_locale", "bidi_dir", "BIDI_reversed_dir", "bidi_start_edge"]
      .concat("bidi_end_edge")
      .map((name) => `@@${name}`);
    const keys = ["color", "Color", "empty", "twin", "Twin", "HELLO", "@at", "oNLY"];
    await expectAgreement(catalogs, [...keys, ...predefined]);
  });
});
