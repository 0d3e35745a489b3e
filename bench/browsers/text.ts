// Times the commonest jobs on text beside their peers, in each engine.
import type { Tab } from "../../scripts/lib/engines/tab.js";
import { CORPUS, type Corpus, LIMIT, LONG_TEXTS } from "../speed/texts.js";
import { geometricMean, lowestOf } from "../speed/timing.js";
import { type Table, times } from "../table.js";
import { withEngineColumns } from "./engine-columns.js";
import type { CompareText, TextTask } from "./text-in-page.js";

declare const compareText: CompareText;

interface Row {
  name: string;
  job: TextTask["job"];
  corpus: Corpus;
}

const ROWS: Row[] = [
  { name: "`countGraphemes`", job: "count", corpus: CORPUS },
  { name: "`splitGraphemes`", job: "split", corpus: CORPUS },
  { name: "`ellipsize`", job: "ellipsize", corpus: LONG_TEXTS },
  { name: "NFC of the texts as published", job: "normalize", corpus: CORPUS },
];

async function measureIn(tab: Tab, rows: Row[]): Promise<string[]> {
  const url = await tab.run(() => location.href);
  const cells: string[] = [];
  for (const { job, corpus } of rows) {
    // A new page, so that no other job has left its mark on the compiler.
    await tab.goto(url);
    const task = { job, corpus: JSON.stringify(corpus), limit: LIMIT };
    const speedups = await tab.run((given) => compareText(given), task);
    const [set, lowest] = lowestOf(speedups);
    cells.push(`${times(geometricMean(speedups))}; ${times(lowest)}, ${set}`);
  }
  return cells;
}

export async function measureTextInBrowsers(filter: string): Promise<Table[]> {
  const rows = ROWS.filter(({ name }) => name.includes(filter));
  if (!rows.length) return [];
  const table = { name: "browsers", head: ["Job"], rows: rows.map(({ name }) => [name]) };
  return [
    await withEngineColumns(table, "bench/browsers/text-in-page.ts", (tab) => measureIn(tab, rows)),
  ];
}
