const SOFT_HYPHEN = "\u00ad";

/** A text without its soft hyphens, and the offsets in it at which they stood, in order. */
export function takeSoftHyphens(source: string): [text: string, offsets: number[]] {
  if (!source.includes(SOFT_HYPHEN)) return [source, []];
  const pieces = source.split(SOFT_HYPHEN);
  const offsets: number[] = [];
  let offset = 0;
  for (const piece of pieces.slice(0, -1)) {
    offset += piece.length;
    offsets.push(offset);
  }
  return [pieces.join(""), offsets];
}
