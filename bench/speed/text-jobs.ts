import { ok, strictEqual } from "node:assert";
import {
  countGraphemes,
  ellipsize,
  GlyphString,
  normalize,
  NormString,
  splitGraphemes,
} from "istring";
import * as segmenter from "unicode-segmenter/grapheme";
import { compare } from "./compare.js";
import { CUT_JOBS } from "./cut-jobs.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";
import { CORPUS, textsWhere } from "./texts.js";

const LIMIT = 40;

/** Reads no further than it has to. */
function theirEllipsize(text: string): string {
  let count = 0;
  let end = 0;
  for (const { index } of segmenter.graphemeSegments(text)) {
    if (++count === LIMIT) end = index;
    if (count > LIMIT) return `${text.slice(0, end)}…`;
  }
  return text;
}

const CUT = textsWhere((text) => theirEllipsize(text) !== text);
export const TEXT_JOBS: Job[] = [
  {
    name: "countGraphemes",
    peer: "unicode-segmenter",
    target: 1.7,
    run: () =>
      compare(
        CORPUS,
        (text) => countGraphemes(text),
        (text) => segmenter.countGraphemes(text),
      ),
  },
  {
    name: "splitGraphemes",
    peer: "unicode-segmenter",
    target: 1.2,
    run: () =>
      compare(
        CORPUS,
        (text) => splitGraphemes(text),
        (text) => segmenter.collectGraphemes(text),
      ),
  },
  {
    name: "ellipsize to 40",
    peer: "unicode-segmenter",
    target: 10,
    run: () => compare(CUT, (text) => ellipsize(text, LIMIT), theirEllipsize),
  },
  {
    name: "new GlyphString(s).truncate(40)",
    peer: "ilib",
    target: 150,
    run() {
      const Theirs = fromIlib("GlyphString");
      const ours = (text: string): string => new GlyphString(text).truncate(LIMIT);
      const theirs = (text: string): string => new Theirs(text).truncate(LIMIT);
      // ilib splits emoji sequences and conjuncts, so it may keep less. The other peer is the judge.
      return compare(CORPUS, ours, theirs, (text) => {
        strictEqual(ours(text), segmenter.collectGraphemes(text).slice(0, LIMIT).join(""));
        ok(ours(text).startsWith(theirs(text)));
      });
    },
  },
  ...CUT_JOBS,
  {
    name: "normalize, NFC",
    peer: "native",
    target: 1,
    run: () =>
      compare(
        CORPUS,
        (text) => normalize(text),
        (text) => text.normalize(),
      ),
  },
  {
    name: "normalize, NFC by tables",
    peer: "unorm",
    target: 15,
    async run() {
      const { default: unorm } = await import("unorm");
      await NormString.init();
      return compare(
        CORPUS,
        (text) => normalize(text, "nfc", { engine: "tables" }),
        (text) => unorm.nfc(text),
      );
    },
  },
  {
    name: "normalize, NFD by tables",
    peer: "unorm",
    async run() {
      const { default: unorm } = await import("unorm");
      await NormString.init();
      return compare(
        CORPUS,
        (text) => normalize(text, "nfd", { engine: "tables" }),
        (text) => unorm.nfd(text),
      );
    },
  },
];
