/** Gives the end of the run that begins at `start`, which is `start` if none does. */
export type RunFinder = (text: string, start: number) => number;

/**
 * Finds runs of the UTF-16 units in `ranges`, which are written as in a character class. For a few
 * ranges, a regular expression is up to four times as fast as any loop.
 */
export function runFinder(ranges: string): RunFinder {
  let run: RegExp | undefined;
  return (text, start) => {
    run ??= new RegExp(runOf(`[${ranges}]`), "y");
    run.lastIndex = start;
    run.test(text);
    return run.lastIndex;
  };
}

function runOf(unit: string): string {
  // Safari's engine, whose errors have a `line`, is several times slower on a repeated group.
  if ("line" in new Error()) return `${unit}*`;
  // Matching four units per step saves three checks for the end of the text.
  return `(?:${unit.repeat(4)})*${unit}{0,3}`;
}
