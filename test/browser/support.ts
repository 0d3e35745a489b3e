import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import { bundleForPage } from "../../scripts/lib/browser.js";
import { ENGINES } from "../../scripts/lib/engines/index.js";
import { serve } from "../../scripts/lib/engines/site.js";

// A global here as in the page: Vitest would rename an import inside a function that is sent there.
globalThis.TEXT = "All human beings are born free and equal in dignity and rights";
export const KINDS = ["ellipsizeElement", "istring-ellipsis"];

// A ResizeObserver loop is reported to the window only, not as an exception.
export const HEAD = `<!doctype html>
  <script>errors = []; addEventListener("error", (event) => errors.push(event.message))</script>
  <style>span span { padding: 5px; font-size: 9px } :focus { outline: none }</style>`;
export const BODY = `<body style="margin:0;font:16px 'Noto Sans'">`;

export function serveTestPage(files = {}) {
  const font = execFileSync("fc-match", ["-f", "%{file}", "Noto Serif:bold"], { encoding: "utf8" });
  return serve({
    "": `${HEAD}<script>TEXT = "${TEXT}"</script><script src="in-page.js"></script>${BODY}`,
    "in-page.js": bundleForPage("test/browser/in-page.ts"),
    "serif.ttf": readFileSync(font),
    ...files,
  });
}

/**
 * Defines tests for every engine. Each gets a new page with the globals of in-page.ts, and fails on
 * any error there. `tab` is a `Tab` with the engine's `name` and the site's `url`.
 */
export function inEachEngine(define, filesOf = () => ({})) {
  let site;
  beforeAll(async () => void (site = await serveTestPage(await filesOf())));
  afterAll(() => site?.close());

  describe.each(ENGINES)("$name", ({ name, open }) => {
    const tab = { name };
    beforeAll(async () => void Object.assign(tab, await open(), { url: site.url }));
    afterAll(() => tab.close?.());
    beforeEach(() => tab.goto(site.url));
    afterEach(async () => {
      const errors = await tab.run(async () => {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        return window.errors;
      });
      expect(errors).toEqual([]);
    });
    define(tab);
  });
}

/** Defines tests for both interfaces: the page's `fitted` makes an element of the one at hand. */
export function forEachKind(tab, define) {
  describe.each(KINDS)("%s", (kind) => {
    beforeEach(() => tab.run((kind) => void (window.kind = kind), kind));
    define(kind);
  });
}

/** The edges of the pixels of each pure colour in a PNG. The page decodes it. */
export function coloursIn(tab, png) {
  return tab.run((base64) => edgesOfColours(base64), Buffer.from(png).toString("base64"));
}
