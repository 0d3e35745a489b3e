// `html/` measures and cuts an HTML fragment without a DOM. reader.ts finds the text that a browser
// would show, and `truncate/` chooses the cut in that text. locator.ts then maps the cut back to
// the source, and write.ts closes and reopens the elements around it.

import { type Scale, sizeOf } from "../truncate/scale.js";

/**
 * Separates two blocks in the visible text. It is the paragraph separator, so it ends a grapheme, a
 * word and any bidi scope. It is invisible, so it must not count toward a length.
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
          // If nothing of this block fits, cut at the end of the previous block.
          const isBlockLost = end === from && from > start && end < text.length;
          return isBlockLost ? from - BLOCK_END.length : end;
        }
        budget -= scale.size(text, from, end);
        from = end + BLOCK_END.length;
      }
    },
  };
}
