import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { listenOnLoopback } from "../../examples/listen.js";
import { launchBrowser } from "../../scripts/lib/browser.js";
import * as main from "../../src/index.js";
import * as dom from "../../src/web/dom/index.js";

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Opens a page that imports a file of dist/browser as `library`. `requests` follows the server's log. */
async function openWith(file, body = "") {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}
    <script type="module">import * as library from "./${file}"; window.library = library;</script>`;
  const requests = [];
  const server = createServer(({ url }, response) => {
    if (url === "/") return response.setHeader("content-type", "text/html").end(html);
    requests.push(url);
    response.setHeader("content-type", "text/javascript").end(readFileSync(`dist/browser/${file}`));
  });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  await page.goto(await listenOnLoopback(server, 0));
  return { page, requests, names: await page.evaluate("Object.keys(library)") };
}

test("the main entry loads with one request, and has its plural rules and Unicode data", async () => {
  const { page, requests, names } = await openWith("istring.min.js");
  expect(names).toEqual(Object.keys(main).sort());
  const results = await page.evaluate(() => {
    const { GlyphString, IString, NormString, wrap } = globalThis.library;
    const files = new IString("one#{n} файл|few#{n} файла|#{n} файлов", { locale: "ru" });
    return [
      files.formatChoice(22, { n: 22 }),
      new GlyphString("🇰🇷🇯🇵🇺🇸🇫🇷").ellipsize(3),
      `${new NormString("ﬁe\u0301").normalize("nfkc")}`,
      wrap("東京の「天気」", 8),
    ];
  });
  expect(results).toEqual(["22 файла", "🇰🇷🇯🇵…", "fi\u00e9", ["東京の", "「天気」"]]);
  expect(requests).toEqual(["/istring.min.js"]);
});

test("istring/dom loads with one request, and ellipsizes an element", async () => {
  const { page, requests, names } = await openWith(
    "istring-dom.min.js",
    `<istring-ellipsis position="middle" style="width: 8em">annual-report-of-the-board.pdf</istring-ellipsis>`,
  );
  expect(names).toEqual(Object.keys(dom).sort());
  await page.evaluate("library.defineEllipsisElement()");
  await expect
    .poll(() => page.locator("istring-ellipsis [aria-hidden]").allTextContents())
    .toEqual([expect.stringMatching(/^ann.*….*\.pdf$/)]);
  expect(requests).toEqual(["/istring-dom.min.js"]);
});
