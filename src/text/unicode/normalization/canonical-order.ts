// `normalization/` has two engines behind normalize.ts. The host engine calls the native
// `normalize`, and keeps it linear on long runs of marks. The tables engine runs UAX #15 on the
// data that `NormString.init` has loaded. Text that passes a quick check skips both.

/** An item is a code point, with its combining class in the bits above it. */
export const CLASS_SHIFT = 21;
export const CODE_POINT_MASK = 0x1fffff;

/** Insertion sort is fastest for the one or two marks of real text, but quadratic on long runs. */
const SHORT_RUN = 16;

/** Sorts each run of marks in `items[start, end)` by class, keeping equal classes in order. */
export function orderMarks(items: Int32Array, start: number, end: number): void {
  for (let first = start; first < end; first++) {
    if (items[first] >> CLASS_SHIFT === 0) continue;
    let last = first;
    while (last < end && items[last] >> CLASS_SHIFT) last++;
    if (last - first > SHORT_RUN) countingSort(items.subarray(first, last));
    else insertionSort(items, first, last);
    first = last;
  }
}

function insertionSort(items: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    let slot = next;
    for (; slot > start && items[slot - 1] >> CLASS_SHIFT > item >> CLASS_SHIFT; slot--) {
      items[slot] = items[slot - 1];
    }
    items[slot] = item;
  }
}

function countingSort(run: Int32Array): void {
  const slots = new Int32Array(257);
  for (const item of run) slots[(item >> CLASS_SHIFT) + 1]++;
  for (let index = 1; index < slots.length; index++) slots[index] += slots[index - 1];
  for (const item of run.slice()) run[slots[item >> CLASS_SHIFT]++] = item;
}
