import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { listenOnLoopback } from "../../examples/listen.js";
import { buildSite } from "../../scripts/docs/build-site.js";
import { launchBrowser } from "../../scripts/lib/browser.js";

const BASE_PATH = "some/base/";
const PHONE = { width: 360, height: 700 };
const MANUAL = readdirSync("docs", { recursive: true }).filter((path) => /\/.*\.md$/.test(path));

const root = mkdtempSync(join(tmpdir(), "istring-site-"));
let server, browser, base, page, problems;

beforeAll(async () => {
  await buildSite(join(root, BASE_PATH));
  server = createServer(sirv(root));
  base = (await listenOnLoopback(server, 0)) + BASE_PATH;
  browser = await launchBrowser();
});
afterAll(async () => {
  server?.close();
  await browser?.close();
  rmSync(root, { recursive: true });
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const poll = (read) => expect.poll(read, { timeout: 30_000 });
const texts = (selector) => () => page.locator(selector).allTextContents();
const titleOf = (path) => /^# (.+)/.exec(readFileSync(path, "utf8"))[1].replaceAll("`", "");
const urlOf = (path) => base + path.replace(/\.md$/, ".html");
const menu = () => page.getByRole("navigation", { name: "Site" });

test("the README is the home page, and the navigation has every page under its own title", async () => {
  await page.goto(base);
  await poll(texts(".col-content h1")).toEqual([titleOf("README.md")]);
  await menu().getByRole("link", { name: "Changelog" }).waitFor();
  const links = await menu()
    .locator("a")
    .evaluateAll((all) =>
      all.map((link) => [
        link.closest("details")?.querySelector("summary").textContent.toLowerCase(),
        link.textContent,
        link.href,
      ]),
    );
  for (const path of MANUAL) {
    expect(links).toContainEqual([path.split("/")[0], titleOf(`docs/${path}`), urlOf(path)]);
  }
});

test("on a phone, the menu leads to a guide and to the API reference", async () => {
  await page.setViewportSize(PHONE);
  await page.goto(base);
  await page.click("#tsd-toolbar-menu-trigger");
  await menu().getByText("Guides").click();
  await menu().locator('a[href$="guides/cutting.html"]').click();
  await poll(texts(".col-content h1")).toEqual([titleOf("docs/guides/cutting.md")]);
  await page.click("#tsd-toolbar-menu-trigger");
  await menu().getByRole("link", { name: "API reference" }).click();
  await poll(texts(".col-content dt")).toContainEqual(expect.stringContaining("istring/korean"));
});

async function search(query) {
  await page.goto(urlOf("guides/cutting.md"));
  await page.waitForFunction(() => !document.querySelector("#tsd-search-status").textContent);
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", query);
  return page.locator("#tsd-search-results a");
}

test.each(["plural category", "namespace", "baseline"])(
  "a search for %j leads to a section of the manual",
  async (query) => {
    const results = await search(query);
    await results.and(page.locator('[href*="guides/"], [href*="reference/"]')).first().click();
    await page.waitForURL(/(guides|reference)\/.*#/);
    await page.locator(":is(h1, h2, h3):target").waitFor();
    expect(await page.textContent(".col-content")).toMatch(new RegExp(query.split(" ")[0], "i"));
  },
);

test("a search for a class finds the class first", async () => {
  await (await search("GlyphString")).first().click();
  await page.waitForURL(`${base}classes/istring.GlyphString.html`);
});

test.each([
  ["IString", ["format", "create", "charAt", "blink"]],
  ["GlyphString", ["truncate", "graphemes", "format", "charAt", "blink"]],
  ["NormString", ["init", "ellipsize", "charAt", "blink"]],
])("%s lists its own members, then inherited and then deprecated ones", async (name, order) => {
  await page.goto(`${base}classes/istring.${name}.html`);
  const members = await texts(".tsd-member > h3 > span")();
  expect(members.filter((member) => order.includes(member))).toEqual(order);
});

test("the playground works inside the site, and links back", async () => {
  await page.goto(urlOf("guides/cutting.md"));
  await menu().getByRole("link", { name: "Playground" }).click();
  await page.fill("#count", "22");
  await poll(texts("#messages b")).toContain("22 файла");
  await page.getByRole("link", { name: "Manual" }).click();
  await page.waitForURL(`${base}index.html`);
});

test("no page of the manual is wider than a phone", async () => {
  await page.setViewportSize(PHONE);
  const others = ["index.html", "changelog.html", "modules.html", "classes/istring.IString.html"];
  const tooWide = [];
  for (const path of [...MANUAL, ...others]) {
    await page.goto(urlOf(path));
    await page.locator(".col-content").waitFor();
    const overflows = await page.evaluate(() =>
      [document.documentElement, document.querySelector(".col-content")].some(
        ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth,
      ),
    );
    if (overflows) tooWide.push(path);
  }
  expect(tooWide).toEqual([]);
});
