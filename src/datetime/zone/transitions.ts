import { DAY, SECOND } from "../units.js";
import { parseOffset } from "./offsets.js";

/** Shorter than any period that has come and gone since 1970, so equal ends mean no change between. */
export const CELL = 6 * DAY;

/** Over a century of cells. */
const MOST_CELLS = 8192;

/** One value, or the value at the start followed by pairs of an instant and the value from then. */
type Cell = number | number[];

export const enum Season {
  Standard,
  Daylight,
  Unknown,
}

/** A zone's offset at any instant. */
export function offsetsOf(timeZone: string): (instant: number) => number {
  const nameAt = zoneNames(timeZone, "longOffset");
  return cached((instant) => parseOffset(nameAt(instant)) ?? 0);
}

/** Intl tells daylight time only by its English name, and not every period has a name. */
export function seasonsOf(timeZone: string): (instant: number) => Season {
  let nameAt: ((instant: number) => string) | undefined;
  return cached((instant) => {
    nameAt ??= zoneNames(timeZone, "long");
    const name = nameAt(instant);
    if (name.startsWith("GMT")) return Season.Unknown;
    return /Daylight|Summer|Irish/.test(name) ? Season.Daylight : Season.Standard;
  });
}

export function zoneNames(
  timeZone: string,
  timeZoneName: "long" | "longOffset",
): (instant: number) => string {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName, day: "numeric" });
  return (instant) => format.format(instant).replace(/^\d+,? /, "");
}

/** A value that changes only at transitions. It is asked for when a few days are first visited. */
function cached(ask: (instant: number) => number): (instant: number) => number {
  const cells = new Map<number, Cell>();

  const changes = (from: number, before: number, to: number, after: number): number[] => {
    if (before === after) return [];
    if (to - from <= SECOND) return [to, after];
    const middle = from + Math.floor((to - from) / 2 / SECOND) * SECOND;
    const between = ask(middle);
    return [...changes(from, before, middle, between), ...changes(middle, between, to, after)];
  };
  const fill = (index: number): Cell => {
    const [start, end] = [index * CELL, (index + 1) * CELL];
    const [first, last] = [ask(start), ask(end)];
    const cell = first === last ? first : [first, ...changes(start, first, end, last)];
    if (cells.size === MOST_CELLS) cells.clear();
    cells.set(index, cell);
    return cell;
  };

  return (instant) => {
    const index = Math.floor(instant / CELL);
    const cell = cells.get(index) ?? fill(index);
    if (typeof cell === "number") return cell;
    let at = 0;
    while (instant >= cell[at + 1]) at += 2;
    return cell[at];
  };
}
