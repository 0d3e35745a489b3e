import { graphemeSegments } from "unicode-segmenter/grapheme";

/** What a user of `unicode-segmenter` would write. It reads no further than it has to. */
export function theirEllipsize(text: string, limit: number): string {
  let count = 0;
  let end = 0;
  for (const { index } of graphemeSegments(text)) {
    if (++count === limit) end = index;
    if (count > limit) return `${text.slice(0, end)}…`;
  }
  return text;
}
