import { ok, strictEqual } from "node:assert";
import { countGraphemes, ellipsize, GlyphString, splitGraphemes } from "istring";
import * as segmenter from "unicode-segmenter/grapheme";
import { compare } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";
import { CORPUS, LIMIT, LONG_TEXTS } from "./texts.js";
import { theirEllipsize } from "./their-ellipsize.js";

/** The least that a loop can do: it reads each unit, and decides nothing. */
function readUnits(text: string): number {
  let bits = 0;
  for (let offset = 0; offset < text.length; offset++) bits |= text.charCodeAt(offset);
  return bits;
}

export const GRAPHEME_JOBS: Job[] = [
  {
    name: "`countGraphemes`",
    peer: "`unicode-segmenter`",
    target: 3,
    lowestTarget: 1.3,
    run: () =>
      compare(
        CORPUS,
        (text) => countGraphemes(text),
        (text) => segmenter.countGraphemes(text),
      ),
  },
  {
    name: "Its floor: a bare `charCodeAt` loop",
    peer: "`unicode-segmenter`",
    run: () =>
      compare(
        CORPUS,
        readUnits,
        (text) => segmenter.countGraphemes(text),
        () => undefined,
      ),
  },
  {
    name: "`splitGraphemes`",
    peer: "`unicode-segmenter`",
    lowestTarget: 1.5,
    run: () =>
      compare(
        CORPUS,
        (text) => splitGraphemes(text),
        (text) => segmenter.collectGraphemes(text),
      ),
  },
  {
    name: "`ellipsize`",
    peer: "a loop over `unicode-segmenter`",
    target: 10,
    run: () =>
      compare(
        LONG_TEXTS,
        (text) => ellipsize(text, LIMIT),
        (text) => theirEllipsize(text, LIMIT),
      ),
  },
  {
    name: "`new GlyphString(text).truncate`",
    peer: "`ilib`",
    target: 150,
    run() {
      const Theirs = fromIlib("GlyphString");
      const ours = (text: string): string => new GlyphString(text).truncate(LIMIT);
      const theirs = (text: string): string => new Theirs(text).truncate(LIMIT);
      // ilib splits emoji sequences and conjuncts, so it may keep less. The other peer is the judge.
      return compare(LONG_TEXTS, ours, theirs, (text) => {
        strictEqual(ours(text), segmenter.collectGraphemes(text).slice(0, LIMIT).join(""));
        ok(ours(text).startsWith(theirs(text)));
      });
    },
  },
];
