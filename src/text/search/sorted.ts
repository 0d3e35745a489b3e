export type Comparer = (first: string, second: string) => number;

/** The texts in order, with only the first of those that are equal. */
export function sortedSet(texts: Iterable<string>, compare: Comparer): string[] {
  return [...new Set(texts)]
    .sort(compare)
    .filter((text, index, sorted) => index === 0 || compare(sorted[index - 1], text) !== 0);
}

/** The index of the last item that passes a test, or -1. All passing items must come first. */
export function lastPassing(sorted: readonly string[], test: (item: string) => boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
