import { forEachRun, type PackedRuns } from "./packed-runs.js";

/** A property of all code points, as runs to search. */
export interface RunTable {
  ends: number[];
  values: number[];
}

export function unpackTable(runs: PackedRuns): RunTable {
  const table: RunTable = { ends: [], values: [] };
  forEachRun(runs, (value, _start, end) => {
    table.ends.push(end);
    table.values.push(value);
  });
  return table;
}

export function valueIn({ ends, values }: RunTable, codePoint: number): number {
  let low = 0;
  for (let high = ends.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (codePoint < ends[middle]) high = middle;
    else low = middle + 1;
  }
  return values[low];
}
