import { DAY, SECOND } from "../units.js";
import { parseOffset } from "./offsets.js";

/**
 * Intl does not list a zone's transitions, so time is cut into cells, and each is searched when it is
 * first visited. Since 1970 no zone has changed and changed back within this length, so a cell whose
 * ends agree has no transition.
 */
export const CELL_LENGTH = 6 * DAY;

/** Over a century of cells. */
const MOST_CELLS = 8192;

/** A value that holds throughout, or `[value, transition, value, transition, value…]`. */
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

/** A zone's English name at any instant. Intl prints a name only beside a date, which is cut off. */
export function zoneNames(
  timeZone: string,
  timeZoneName: "long" | "longOffset",
): (instant: number) => string {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName, day: "numeric" });
  return (instant) => format.format(instant).replace(/^\d+,? /, "");
}

/** Caches, cell by cell, a value that changes only at transitions. */
function cached(ask: (instant: number) => number): (instant: number) => number {
  const cells = new Map<number, Cell>();

  // Bisects to the second. Gives each transition, followed by the value from then on.
  const changes = (from: number, before: number, to: number, after: number): number[] => {
    if (before === after) return [];
    if (to - from <= SECOND) return [to, after];
    const middle = from + Math.floor((to - from) / 2 / SECOND) * SECOND;
    const between = ask(middle);
    return [...changes(from, before, middle, between), ...changes(middle, between, to, after)];
  };
  const fill = (index: number): Cell => {
    const [start, end] = [index * CELL_LENGTH, (index + 1) * CELL_LENGTH];
    const [first, last] = [ask(start), ask(end)];
    const cell = first === last ? first : [first, ...changes(start, first, end, last)];
    if (cells.size === MOST_CELLS) cells.clear();
    cells.set(index, cell);
    return cell;
  };

  return (instant) => {
    const index = Math.floor(instant / CELL_LENGTH);
    const cell = cells.get(index) ?? fill(index);
    if (typeof cell === "number") return cell;
    // Past the last transition, the comparison with `undefined` ends the loop.
    let at = 0;
    while (instant >= cell[at + 1]) at += 2;
    return cell[at];
  };
}
