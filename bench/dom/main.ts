// Times istring/dom beside plain CSS, shave and pretext, warm and interleaved, in each engine.
// Arguments choose the tables: cut, render, resize. ENGINES and ROUNDS narrow or widen the run.
import { bundleForPage } from "../../scripts/lib/browser.js";
import { ENGINES } from "../../scripts/lib/engines/index.js";
import { serve } from "../../scripts/lib/engines/site.js";
import type { Tab } from "../../scripts/lib/engines/tab.js";
import { paragraphsOf } from "../../scripts/lib/udhr.js";
import type { Contender, PageApi, Task, Timing } from "./in-page.js";

declare const api: PageApi;

const TEXTS = ["eng", "fra", "rus"].flatMap(paragraphsOf).filter((text) => text.length > 150);
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const SIZES: Task[] = [10, 100, 1000].flatMap((count) => [1, 2].map((lines) => ({ count, lines })));

interface Table {
  tasks: Task[];
  /** The first is what the others are compared with. */
  contenders: string[];
  run(tab: Tab, task: Task, contender: string): Promise<Timing>;
}

const TABLES: Record<string, Table> = {
  cut: {
    tasks: SIZES,
    contenders: ["css", "end", "middle", "endAll", "middleAll", "pretext", "shave"],
    run: (tab, task, name) =>
      tab.run((given) => api.cut(given), { ...task, contender: name as Contender }),
  },
  render: {
    tasks: SIZES.filter(({ lines }) => lines === 2),
    contenders: ["css", "end", "middle"],
    run: (tab, task, position) => tab.run((given) => api.render(given), { ...task, position }),
  },
  resize: {
    tasks: [{ count: 1000, lines: 2 }],
    contenders: ["css", "end", "middle", "endAll", "middleAll"],
    run: (tab, task, name) =>
      tab.run((given) => api.resize(given), { ...task, contender: name as Contender }),
  },
};

function median(values: number[]): number {
  return values.sort((first, second) => first - second)[values.length >> 1];
}

/** CSS in milliseconds, and the others as multiples of it: until laid out / until painted. */
async function measure(tab: Tab, table: Table, task: Task): Promise<Record<string, unknown>> {
  const timings = table.contenders.map((): Timing[] => []);
  // Short tasks are noisy, and cheap to repeat.
  const rounds = task.count < 1000 ? 3 * ROUNDS : ROUNDS;
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of table.contenders.entries()) {
      // One round of it takes seconds, which no noise can hide.
      if (name === "shave" && round && task.count === 1000) continue;
      timings[index].push(await table.run(tab, task, name));
    }
  }
  const medians = timings.map((all) =>
    (["laidOut", "painted"] as const).map((key) => median(all.map((timing) => timing[key]))),
  );
  const cells = medians.map((pair, index) =>
    pair.map((time, kind) => (index ? time / medians[0][kind] : time).toFixed(1)).join(" / "),
  );
  const headings = table.contenders.map((name, index) => (index ? `${name} ×` : `${name} ms`));
  return { ...task, ...Object.fromEntries(headings.map((name, index) => [name, cells[index]])) };
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const site = await serve({
  "": `<!doctype html><body><script src="bench.js"></script>`,
  "bench.js": bundleForPage("bench/dom/in-page.ts"),
});
for (const { name, open } of ENGINES) {
  const tab = await open();
  try {
    await tab.goto(site.url);
    await tab.run((texts) => api.setUp(texts), TEXTS);
    for (const title of chosen) {
      const table = TABLES[title];
      // Once unrecorded, to warm up the compiler and the caches of shaped words.
      await measure(tab, table, { count: 50, lines: 2 });
      const rows = [];
      for (const task of table.tasks) rows.push(await measure(tab, table, task));
      console.log(`${name} ${tab.version}, ${title}: until laid out / until painted`);
      console.table(rows);
    }
  } finally {
    await tab.close();
  }
}
site.close();
