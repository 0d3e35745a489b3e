import { forEachRun, type PackedRuns } from "./packed-runs.js";

const PLANE_LENGTH = 0x10000;

/** A property of all code points: plane 0 spelt out, and the rarer rest as runs to search. */
export interface RunTable {
  plane0: Uint8Array;
  ends: number[];
  values: number[];
}

export function unpackTable(runs: PackedRuns): RunTable {
  const table: RunTable = { plane0: new Uint8Array(PLANE_LENGTH), ends: [], values: [] };
  forEachRun(runs, (value, start, end) => {
    table.plane0.fill(value, start, end);
    if (end <= PLANE_LENGTH) return;
    table.ends.push(end);
    table.values.push(value);
  });
  return table;
}

export function valueIn({ plane0, ends, values }: RunTable, codePoint: number): number {
  if (codePoint < PLANE_LENGTH) return plane0[codePoint];
  let low = 0;
  for (let high = ends.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (codePoint < ends[middle]) high = middle;
    else low = middle + 1;
  }
  return values[low];
}
