import { countGraphemes, ellipsize, normalize, splitGraphemes } from "istring";
import * as segmenter from "unicode-segmenter/grapheme";
import type { Corpus } from "../speed/texts.js";
import { theirEllipsize } from "../speed/their-ellipsize.js";
import { type Speedups, timeByTurns, type Work } from "../speed/timing.js";

export interface TextTask {
  job: "count" | "split" | "ellipsize" | "normalize";
  /** The sets as JSON: an engine stores parsed strings as it does received ones, and literals not. */
  corpus: string;
  limit: number;
}

function contendersFor({ job, limit }: TextTask): [ours: Work<string>, theirs: Work<string>] {
  switch (job) {
    case "count":
      return [(text) => countGraphemes(text), (text) => segmenter.countGraphemes(text)];
    case "split":
      return [(text) => splitGraphemes(text), (text) => segmenter.collectGraphemes(text)];
    case "ellipsize":
      return [(text) => ellipsize(text, limit), (text) => theirEllipsize(text, limit)];
    case "normalize":
      return [(text) => normalize(text), (text) => text.normalize()];
  }
}

function compareText(task: TextTask): Speedups {
  const corpus = JSON.parse(task.corpus) as Corpus;
  const [ours, theirs] = contendersFor(task);
  const differing = Object.values(corpus)
    .flat()
    .find((text) => JSON.stringify(ours(text)) !== JSON.stringify(theirs(text)));
  if (differing !== undefined) throw new Error(`the results of ${task.job} differ on ${differing}`);
  return timeByTurns(corpus, ours, theirs);
}

export type CompareText = typeof compareText;
Object.assign(globalThis, { compareText });
