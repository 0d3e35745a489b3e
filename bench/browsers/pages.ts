// Times istring/dom beside plain CSS, shave and pretext, warm and interleaved, in each engine.
// ENGINES and ROUNDS narrow or widen the run.
import type { Tab } from "../../scripts/lib/engines/tab.js";
import { paragraphsOf } from "../../scripts/lib/udhr.js";
import { median } from "../median.js";
import { rounded, type Table } from "../table.js";
import { withEngineColumns } from "./engine-columns.js";
import type { Change, Contender, PageApi, Task } from "./pages-in-page.js";

declare const api: PageApi;

const longIn = (code: string): string[] => paragraphsOf(code).filter(({ length }) => length > 150);
const TEXTS = ["eng", "fra", "rus"].flatMap(longIn);
const RIGHT_TO_LEFT = ["heb", "arb"].flatMap(longIn);
/** Every fourth is Hebrew or Arabic. */
const MIXED_TEXTS = TEXTS.map((text, index) =>
  index % 4 === 3 ? RIGHT_TO_LEFT[(index >> 2) % RIGHT_TO_LEFT.length] : text,
);
const SCRIPT = "bench/browsers/pages-in-page.ts";
const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** What is timed on a page, for any contender. */
type Trial = (tab: Tab, task: Task & { contender: Contender }) => Promise<number>;

const cut: Trial = async (tab, task) => (await tab.run((given) => api.cut(given), task)).laidOut;
const render: Trial = async (tab, task) =>
  (await tab.run((given) => api.render(given), task)).laidOut;
const changing =
  (change: Change): Trial =>
  async (tab, task) =>
    (await tab.run((given) => api.change(given), { ...task, change })).painted;

/** Contenders that take turns with CSS, each with the label of its row. */
interface Race {
  trial: Trial;
  count: number;
  texts?: string[];
  labels: Partial<Record<Contender, string>>;
}

const RACES: Race[] = [
  {
    trial: cut,
    count: 10,
    labels: {
      end: "End, 10",
      middle: "Middle, 10",
      measured: "Their floor: CSS, and asking whether it cut, 10",
    },
  },
  {
    trial: cut,
    count: 100,
    labels: { end: "End, 100", middle: "Middle, 100", shave: "`shave`, 100" },
  },
  {
    trial: cut,
    count: 1000,
    labels: {
      end: "End, 1,000",
      middle: "Middle, 1,000",
      endAll: "End, 1,000, none waiting",
      middleAll: "Middle, 1,000, none waiting",
      pretext: "`@chenglou/pretext`, 1,000",
    },
  },
  {
    trial: cut,
    count: 500,
    texts: MIXED_TEXTS,
    labels: {
      clampRead: "`clampElement`, 500, every one read",
      endRead: "End, 500, every one read",
      middleRead: "Middle, 500, every one read",
    },
  },
  { trial: render, count: 100, labels: { end: "Creating 100 `<istring-ellipsis>`" } },
  {
    trial: changing("resize"),
    count: 1000,
    labels: { end: "Resizing one of 1,000, end", middle: "Resizing one of 1,000, middle" },
  },
];

/** The time of each contender, as a multiple of that of CSS. */
async function race(tab: Tab, { trial, count, labels }: Race, lines: number): Promise<number[]> {
  const contenders = ["css", ...Object.keys(labels)] as Contender[];
  const timings = contenders.map((): number[] => []);
  // Short tasks are noisy, and cheap to repeat.
  const rounds = count < 1000 ? 2 * ROUNDS + 1 : ROUNDS;
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      timings[index].push(await trial(tab, { count, lines, contender }));
    }
  }
  const [css, ...others] = timings;
  return others.map((times) => median(times.map((time, round) => time / css[round])));
}

/** An engine's column. */
async function measureIn(tab: Tab, races: Race[]): Promise<string[]> {
  const cells: string[] = [];
  for (const each of races) {
    await tab.run((texts) => api.setTexts(texts), each.texts ?? TEXTS);
    // Once unrecorded, to warm up the compiler and the caches of shaped words.
    await race(tab, { ...each, count: Math.min(each.count, 20) }, 2);
    const oneLine = await race(tab, each, 1);
    const twoLines = await race(tab, each, 2);
    cells.push(...oneLine.map((time, index) => `${rounded(time)}, ${rounded(twoLines[index])}`));
  }
  return cells;
}

/** The changes of a page that has 1,000 middle cuts, none of which waits. */
const CHANGES: [label: string, change: Change][] = [
  ["Nothing", "nothing"],
  ["A class on another element", "otherClass"],
  ["A class that repaints another element", "paintedClass"],
  ["A class on their ancestor", "bodyClass"],
];

async function measureChanges(filter: string): Promise<Table[]> {
  const changes = CHANGES.filter(([label]) => label.includes(filter));
  if (!changes.length) return [];
  const start = { name: "page-changes", head: ["Change"], rows: changes.map(([label]) => [label]) };
  const table = await withEngineColumns(start, SCRIPT, async (tab) => {
    await tab.run(() => api.setUp());
    await tab.run((texts) => api.setTexts(texts), TEXTS);
    const cells: string[] = [];
    for (const [, change] of changes) {
      const times: number[] = [];
      for (const contender of ["middleAll", "css"] as const) {
        times.push(await changing(change)(tab, { count: 1000, lines: 1, contender }));
      }
      cells.push(times.map((time) => time.toFixed(1)).join(", "));
    }
    return cells;
  });
  return [table];
}

export async function measurePages(filter: string): Promise<Table[]> {
  return [...(await measureCuts(filter)), ...(await measureChanges(filter))];
}

async function measureCuts(filter: string): Promise<Table[]> {
  const labelsOf = ({ labels }: Race): string[] => Object.values(labels);
  const races = RACES.filter((each) => labelsOf(each).some((label) => label.includes(filter)));
  if (!races.length) return [];
  const start = {
    name: "pages",
    head: ["Cut, elements"],
    rows: races.flatMap(labelsOf).map((label) => [label]),
  };
  const table = await withEngineColumns(start, SCRIPT, async (tab) => {
    await tab.run(() => api.setUp());
    return measureIn(tab, races);
  });
  return [table];
}
