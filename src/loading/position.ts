/** Counted from 1. A column counts UTF-16 units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

/** Finds the positions of offsets in one text, each in logarithmic time. */
export function positionsIn(text: string): (offset: number) => Position {
  const starts = [0];
  for (const { 0: end, index } of text.matchAll(/\r\n?|\n/g)) starts.push(index + end.length);
  return (offset) => {
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  };
}

export function positionOf(text: string, offset: number): Position {
  return positionsIn(text.slice(0, offset))(offset);
}
