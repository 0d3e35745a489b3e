import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { listenOnLoopback } from "../../examples/listen.js";
import { createPlayground } from "../../examples/playground/server.js";
import { launchBrowser } from "../../scripts/lib/browser.js";

const tab = {};
const server = createPlayground();
let browser;
let url;
let problems;

beforeAll(async () => {
  browser = await launchBrowser();
  url = await listenOnLoopback(server, 0);
});
afterAll(async () => {
  server.close();
  await browser?.close();
});

beforeEach(async () => {
  problems = [];
  tab.page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  tab.page.on("console", (message) => problems.push(message.text()));
  // A ResizeObserver loop is reported to the window only, not as an exception.
  await tab.page.addInitScript(`addEventListener("error", ({ message }) => console.log(message))`);
  await tab.page.goto(url);
  await tab.page.waitForSelector("#messages tr");
  await tab.page.waitForSelector("#forms tr");
});

afterEach(async () => {
  await tab.page.close();
  expect(problems).toEqual([]);
});

const poll = (read) => expect.poll(read, { timeout: 30_000 });
const cells = (selector) => () => tab.page.locator(selector).allTextContents();

test("typed text is cut, split and normalized", async () => {
  await tab.page.fill("#text", "<b>ﬁ🇰🇷 and a good deal more text than fits the box");
  await tab.page.selectOption("#position", "middle");
  await poll(cells("#ours [aria-hidden]")).toEqual([expect.stringMatching(/^<b>ﬁ🇰🇷.*….*box$/)]);
  await poll(cells("#graphemes .several code")).toEqual(["1F1F0 1F1F7"]);
  await poll(cells("#forms tr:nth-child(3) td:last-child")).toEqual([
    expect.stringContaining("<b>fi"),
  ]);
  await tab.page.fill("#width", "100");
  await poll(cells("#ours-note")).toEqual(["truncated: false"]);
});

test("a link works in a middle cut, and the button shows more and less", async () => {
  // The real link takes the click, which Playwright counts as the copy being covered.
  await tab.page.locator("#result istring-copy a").click({ force: true });
  await poll(() => tab.page.url()).toMatch(/#inside$/);
  const height = () => tab.page.locator("#summary").evaluate((summary) => summary.offsetHeight);
  const collapsed = await height();
  await tab.page.getByRole("button", { name: "More" }).click();
  await poll(height).toBeGreaterThan(collapsed);
  await tab.page.getByRole("button", { name: "Less" }).click();
  await poll(height).toBe(collapsed);
});

test("plurals follow the count, and a malformed message shows its error", async () => {
  await tab.page.fill("#count", "22");
  await poll(cells("#messages b")).toEqual(
    expect.arrayContaining(["22 files", "22 файла", "22 pliki", "22 ملفًا"]),
  );
  await tab.page.fill("#template", "one#a|b");
  await poll(cells("#plurals .error")).toEqual([expect.stringContaining("offset 6")]);
});

test("HTML, terminal output and a label follow the limit", async () => {
  await tab.page.fill("#markup-limit", "10");
  await poll(cells("#markup-source")).toEqual(["<p>Fish &amp; <b>ch…</b></p>"]);
  await poll(cells("#markup-lines tr:first-child td:nth-child(2)")).toEqual(["10"]);
  expect(await tab.page.getAttribute("#markup-canvas", "aria-label")).toMatch(/^Eine.*…$/s);
});

test("a search marks its matches, by sensitivity and locale, and text stays text", async () => {
  await poll(cells("#search-result mark")).toEqual(["Zoë", "Zoe", "ZOÉ"]);
  await tab.page.selectOption("#search-sensitivity", "case");
  await tab.page.fill("#search-text", "<b>Malmö</b> Malmo malmo");
  await tab.page.fill("#search-query", "Malmo");
  await poll(cells("#search-result mark")).toEqual(["Malmö", "Malmo"]);
  await tab.page.fill("#search-locale", "sv");
  await poll(cells("#search-count")).toEqual(["1 match"]);
  await poll(cells("#search-result")).toEqual(["<b>Malmö</b> Malmo malmo"]);
  await tab.page.fill("#search-locale", "?");
  await poll(cells("#search .error")).toEqual([expect.stringContaining("locale must be a tag")]);
});

test("it fits a narrow screen", async () => {
  await tab.page.setViewportSize({ width: 340, height: 700 });
  const overflow = () =>
    tab.page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
  await poll(overflow).toBe(0);
});

test("the Korean panel pronounces, conjugates and explains", async () => {
  await tab.page.fill("#word", "신라");
  await tab.page.fill("#verb", "모르다");
  await tab.page.getByRole("button", { name: "몰랐다" }).click();
  await poll(cells("#word-facts td")).toEqual(expect.arrayContaining(["실라", "silla"]));
  await poll(cells("#steps b")).toEqual(["모르", "몰라", "몰랐다"]);
});

test("the dates panel knows history, and names an unknown zone", async () => {
  await tab.page.fill("#locale", "de");
  await poll(cells("#date-facts td")).toEqual(
    expect.arrayContaining(["1. Juni 2021 um 07:00", "CDT, UTC-0500"]),
  );
  await tab.page.fill("#zone", "Mars/Olympus");
  await poll(cells("#dates .error")).toEqual([expect.stringContaining("Mars/Olympus")]);
});
