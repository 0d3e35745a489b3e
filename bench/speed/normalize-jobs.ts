import { strictEqual } from "node:assert";
import { normalize, NormString } from "istring";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { CORPUS, type Corpus, mapSets } from "./texts.js";
import type { Speedups } from "./timing.js";

type Normalize = (text: string) => string;

/** The texts that differ between the two forms, in one of them: each needs work to get to the other. */
function changingTexts(form: "NFC" | "NFD"): Corpus {
  return mapSets(CORPUS, (texts) =>
    texts
      .filter((text) => text.normalize("NFC") !== text.normalize("NFD"))
      .map((text) => text.normalize(form)),
  );
}

/** Reading a unit makes the engine join a result's pieces, which would otherwise go untimed. */
function compareJoined(corpus: Corpus, ours: Normalize, theirs: Normalize): Speedups {
  return compare(
    corpus,
    (text) => ours(text).charCodeAt(0),
    (text) => theirs(text).charCodeAt(0),
    (text) => strictEqual(ours(text), theirs(text)),
  );
}

function compareWithHost(corpus: Corpus): Speedups {
  return compareJoined(
    corpus,
    (text) => normalize(text),
    (text) => text.normalize(),
  );
}

async function compareTables(corpus: Corpus, form: "nfc" | "nfd"): Promise<Speedups> {
  const { default: unorm } = await import("unorm");
  await NormString.init();
  return compareJoined(corpus, (text) => normalize(text, form, { engine: "tables" }), unorm[form]);
}

export const NORMALIZE_JOBS: Job[] = [
  {
    name: "NFC of the texts as published",
    peer: "native",
    target: 1,
    run: () => compareWithHost(CORPUS),
  },
  {
    name: "NFC of decomposed text",
    peer: "native",
    run: () => compareWithHost(changingTexts("NFD")),
  },
  {
    name: "NFC of decomposed text, by tables",
    peer: "`unorm`",
    run: () => compareTables(changingTexts("NFD"), "nfc"),
  },
  {
    name: "NFD of the texts as published, by tables",
    peer: "`unorm`",
    target: 15,
    run: () => compareTables(CORPUS, "nfd"),
  },
  {
    name: "NFD of composed text, by tables",
    peer: "`unorm`",
    target: 15,
    run: () => compareTables(changingTexts("NFC"), "nfd"),
  },
];
