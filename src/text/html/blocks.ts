import { type Scale, sizeOf } from "../truncate/scale.js";

/**
 * Stands between two blocks in the visible text. As a paragraph separator it ends a grapheme, a word
 * and any bidi scope. It is not seen, so it must not count.
 */
export const BLOCK_END = "\u2029";

/** A scale that counts like another, except that `BLOCK_END` takes no room. */
export function ignoringBlockEnds(scale: Scale): Scale {
  return {
    size(text, start, end) {
      let count = 0;
      for (let offset = start; offset < end; offset++) if (text[offset] === BLOCK_END) count++;
      const size = scale.size(text, start, end);
      return count ? size - count * sizeOf(BLOCK_END, scale) : size;
    },

    reach(text, start, budget) {
      for (let from = start; ;) {
        const blockEnd = text.indexOf(BLOCK_END, from);
        const end = scale.reach(blockEnd < 0 ? text : text.slice(0, blockEnd), from, budget);
        if (end !== blockEnd) {
          // If nothing of this block fits, the cut belongs at the end of the one before.
          const isBlockLost = end === from && from > start && end < text.length;
          return isBlockLost ? from - BLOCK_END.length : end;
        }
        budget -= scale.size(text, from, end);
        from = end + BLOCK_END.length;
      }
    },
  };
}
