// Ellipsizes many elements with istring and with shave, in one page of Chromium.
import { bundleForPage, launchBrowser } from "../../scripts/lib/browser.js";
import { paragraphsOf } from "../../scripts/lib/udhr.js";
import type { Library, PageApi } from "./in-page.js";

declare const prepare: PageApi["prepare"];
declare const run: PageApi["run"];

const ROUNDS = 3;
const TEXTS = ["eng", "fra", "rus"].flatMap(paragraphsOf).filter((text) => text.length > 150);

const browser = await launchBrowser();
const page = await browser.newPage();
await page.addScriptTag({ content: bundleForPage("bench/dom/in-page.ts") });
const devTools = await page.context().newCDPSession(page);
await devTools.send("Performance.enable");

async function layoutCount(): Promise<number> {
  const { metrics } = await devTools.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "LayoutCount")?.value ?? NaN;
}

/** The round with the median time. */
async function measure(
  library: Library,
  count: number,
  lines: number,
): Promise<{ milliseconds: number; layouts: number }> {
  const texts = Array.from({ length: count }, (_, index) => TEXTS[index % TEXTS.length]);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate((all) => prepare(all), texts);
    const before = await layoutCount();
    const { milliseconds, wrong } = await page.evaluate((args) => run(...args), [
      library,
      lines,
    ] as const);
    if (wrong) throw new Error(`${library} left ${wrong} elements wrong`);
    rounds.push({ milliseconds, layouts: (await layoutCount()) - before });
  }
  return rounds.sort((first, second) => first.milliseconds - second.milliseconds)[ROUNDS >> 1];
}

console.log(`Chromium ${browser.version()}`);
const rows = [];
for (const [elements, lines] of [
  [100, 2],
  [1000, 1],
  [1000, 2],
]) {
  const ours = await measure("istring", elements, lines);
  const theirs = await measure("shave", elements, lines);
  rows.push({
    elements,
    lines,
    "istring ms": Math.round(ours.milliseconds),
    "shave ms": Math.round(theirs.milliseconds),
    "speed-up": Number((theirs.milliseconds / ours.milliseconds).toFixed(1)),
    "istring layouts": ours.layouts,
    "shave layouts": theirs.layouts,
  });
}
console.table(rows);
await browser.close();
