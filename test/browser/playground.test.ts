import { stripVTControlCharacters } from "node:util";
import { buildSync } from "esbuild";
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
  expect(await tab.page.frameLocator("#markup-preview").locator("b").textContent()).toBe("ch…");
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

test("terminal output is shown in colour, with no escapes", async () => {
  await tab.page.fill("#markup-output", "\\e[1;38;5;208mFAIL\\e[0m ok");
  const spans = tab.page.locator("#markup-lines tr:first-child samp span");
  await poll(() => spans.allTextContents()).toEqual(["FAIL", " ok"]);
  const styles = await spans.evaluateAll((all) =>
    all.map((span) => `${getComputedStyle(span).fontWeight} ${getComputedStyle(span).color}`),
  );
  expect(styles).toEqual(["700 rgb(255, 135, 0)", "400 rgb(233, 233, 230)"]);
});

const AWKWARD = 'Zoë "q" \\ `${a}` </script><!-- &amp; ; // \u2028\u202e ﬁ🇰🇷 and a good deal more';

const codeOf = (name) => tab.page.textContent(`#${name}-code code`);

/** A module with the built package, which `istring` resolves to. */
const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles[0]
    .text;

/** Runs a panel's JavaScript in an empty page. Each `call; // result` must hold; returns the results. */
async function resultsOf(name) {
  const statement = /^((?:"(?:[^"\\\n]|\\.)*"|[^"\n])*?); \/\/ (.*)$/gm;
  const code = (await codeOf(name)).replace(statement, "pairs.push([$1, $2]);");
  const page = await browser.newPage();
  const pairs = await page.evaluate(`var pairs = []; ${bundle(code)}; pairs`);
  await page.close();
  const results = pairs.map(([result]) => result);
  expect(results).toEqual(pairs.map(([, comment]) => comment));
  return results;
}

/** Opens a panel's HTML in an empty page. */
async function pageOf(name) {
  const [markup, script] = (await codeOf(name)).split(/<script type="module">|<\/script>/);
  const page = await browser.newPage();
  await page.setContent(`<!doctype html>${markup}`);
  await page.evaluate(bundle(script));
  return page;
}

const cutsIn = (root) => () => root.locator("istring-ellipsis [aria-hidden]").allTextContents();

test("the code of the first panel makes the same cut", async () => {
  await tab.page.fill("#text", AWKWARD);
  await tab.page.fill("#width", "30");
  await tab.page.selectOption("#lines", "2");
  await tab.page.selectOption("#position", "start");
  const shown = cutsIn(tab.page.locator("#cut"));
  await poll(cells("#ours istring-omitted")).toEqual([expect.stringMatching(/^Zoë/)]);
  const page = await pageOf("cut");
  await poll(cutsIn(page)).toEqual(await shown());
  await page.close();
});

test("the code of “show more” makes the same cuts, and its button works", async () => {
  await tab.page.fill("#more-width", "45");
  const shown = cutsIn(tab.page.locator("#more"));
  await poll(async () => (await shown())[0]).toMatch(/….*\.numbers$/);
  const page = await pageOf("more");
  // The button's size, which the playground styles, decides where the second cut falls.
  await poll(async () => (await cutsIn(page)())[0]).toBe((await shown())[0]);
  const height = () => page.locator("[lines]").evaluate((summary) => summary.offsetHeight);
  const collapsed = await height();
  await page.getByRole("button", { name: "More" }).click();
  await poll(height).toBeGreaterThan(collapsed);
  await page.close();
});

test("the code of the graphemes and search panels gives what they show", async () => {
  await tab.page.fill("#text", AWKWARD);
  const inside = await resultsOf("inside");
  expect(inside.slice(0, 5).map(String)).toEqual(
    (await cells("#sizes")())[0].match(/(?<!-\d?)\d+/g),
  );
  expect(inside[5]).toEqual(await cells("#graphemes bdi")());
  expect(inside[5].join("")).toBe(AWKWARD);
  expect(inside.slice(6).map((text) => `${Buffer.byteLength(text)}`)).toEqual(
    await cells("#forms td:nth-child(3)")(),
  );

  await tab.page.fill("#search-text", AWKWARD);
  await tab.page.fill("#search-query", 'zoe "q" \\');
  await poll(cells("#search-result mark")).toEqual(['Zoë "q" \\']);
  expect(await resultsOf("search")).toEqual([['Zoë "q" \\']]);
});

test("the code for HTML, a terminal and a canvas gives what the panel shows", async () => {
  await tab.page.fill("#markup-html", '<b title="\\">"Fish" &amp; chips, to take away</b>');
  await tab.page.fill("#markup-output", '\\e[31m"FAIL"\\e[0m in C:\\tests, after a while');
  await tab.page.fill("#markup-label", AWKWARD);
  await tab.page.selectOption("#markup-position", "middle");
  expect(await resultsOf("html")).toEqual(await cells("#markup-source")());
  expect((await resultsOf("terminal")).flat().map(stripVTControlCharacters)).toEqual(
    await cells("#markup-lines samp")(),
  );
  expect((await resultsOf("canvas")).flat().join("\n")).toBe(
    await tab.page.getAttribute("#markup-canvas", "aria-label"),
  );
});

test.each(["", 'one#a "cat"|#{n} </script> cats'])(
  "the code of the plurals panel gives what it shows, for the message %j",
  async (template) => {
    await tab.page.fill("#template", template);
    await tab.page.fill("#count", "1.0");
    await poll(cells("#messages b")).toContainEqual(expect.stringContaining("1.0"));
    expect(await resultsOf("plurals")).toEqual(
      await cells("#messages :is(td:nth-child(2), td:nth-child(3))")(),
    );
  },
);

test("the code of the Korean panel gives what it shows, for the chosen form", async () => {
  for (const word of ["신라", "21"]) {
    await tab.page.fill("#word", word);
    const shown = await cells("#word-facts td:last-child")();
    expect(await resultsOf("word")).toEqual(shown.flatMap((cell) => cell.split(" · ")));
  }
  for (const form of ["도왔어요", "돕고"]) {
    await tab.page.getByRole("button", { name: form }).last().click();
    expect(await resultsOf("verb")).toEqual([form, await cells("#steps b")()]);
  }
});

test("the code of the dates panel gives what it shows, and is hidden after an error", async () => {
  await tab.page.fill("#locale", "de");
  await tab.page.selectOption("#calendar", "hebrew");
  const results = await resultsOf("dates");
  const [abbreviation, offset, name] = results.splice(5);
  expect([...results, `${abbreviation}, ${offset}`]).toEqual(
    await cells("#date-facts td:nth-child(2)")(),
  );
  expect([name]).toEqual(await cells("#date-facts tr:last-child code")());
  await tab.page.fill("#zone", "Mars/Olympus");
  await poll(() => tab.page.isVisible("#dates-code")).toBe(false);
});

test("the button copies the code", async () => {
  await tab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await tab.page.click("#search-code button");
  await poll(() => tab.page.evaluate("navigator.clipboard.readText()")).toBe(
    await codeOf("search"),
  );
});
