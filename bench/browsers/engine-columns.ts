import { bundleForPage } from "../../scripts/lib/browser.js";
import { ENGINES } from "../../scripts/lib/engines/index.js";
import { serve } from "../../scripts/lib/engines/site.js";
import type { Tab } from "../../scripts/lib/engines/tab.js";
import type { Table } from "../table.js";

const TITLES: Record<string, string> = {
  chromium: "Chromium",
  firefox: "Firefox",
  webkit: "WebKitGTK",
};

/** Adds a column for each engine. `measure` gets a page that has run `script`, and gives the cells. */
export async function withEngineColumns(
  table: Table,
  script: string,
  measure: (tab: Tab) => Promise<string[]>,
): Promise<Table> {
  let { head, rows } = table;
  const site = await serve({
    "": `<!doctype html><body><script src="bench.js"></script>`,
    "bench.js": bundleForPage(script),
  });
  try {
    for (const { name, open } of ENGINES) {
      console.log(`Timing in ${name}`);
      const tab = await open();
      try {
        await tab.goto(site.url);
        const cells = await measure(tab);
        head = [...head, `${TITLES[name]} ${/\d+(\.[1-9]\d*)?/.exec(tab.version)?.[0]}`];
        rows = rows.map((row, index) => [...row, cells[index]]);
      } finally {
        await tab.close();
      }
    }
  } finally {
    site.close();
  }
  return { ...table, head, rows };
}
