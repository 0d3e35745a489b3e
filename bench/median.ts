export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/**
 * How many times as fast we are, given two functions that each return a time. They take turns, since a
 * shared machine changes its pace, and the median of the rounds' ratios counts.
 */
export function speedupByTurns(rounds: number, ours: () => number, theirs: () => number): number {
  return median(Array.from({ length: rounds }, () => theirs() / ours()));
}
