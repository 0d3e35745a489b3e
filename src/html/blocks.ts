import { type Scale, sizeOf } from "../truncate/scale.js";

/**
 * Stands between two blocks in the visible text. As a paragraph separator it ends a grapheme, a word
 * and any bidi scope. It is not seen, so it must not count.
 */
export const BLOCK_END = "\u2029";

export function ignoringBlockEnds(scale: Scale): Scale {
  return {
    size(text, start, end) {
      let count = 0;
      for (let offset = start; offset < end; offset++) if (text[offset] === BLOCK_END) count++;
      return scale.size(text, start, end) - (count && count * sizeOf(BLOCK_END, scale));
    },

    reach(text, start, budget) {
      for (let from = start; ;) {
        const blockEnd = text.indexOf(BLOCK_END, from);
        const end = scale.reach(blockEnd < 0 ? text : text.slice(0, blockEnd), from, budget);
        // A block is entered only if some of it fits.
        if (end !== blockEnd)
          return end === from && from > start && end < text.length ? end - 1 : end;
        budget -= scale.size(text, from, end);
        from = end + 1;
      }
    },
  };
}
