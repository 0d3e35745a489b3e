// How many of the official examples come out right.
import { romanize as theirRomanize, standardizePronunciation } from "es-hangul";
import { pronounce, romanize } from "../src/korean/index.js";
import { COMPOUNDS, PLAIN, TENSE } from "../src/korean/pronunciation/lexicon.js";
import { casesOf, PRONUNCIATION, ROMANIZATION } from "../test/korean/standards.js";

type Convert = (text: string) => string;

const LISTED = `${COMPOUNDS} ${TENSE} ${PLAIN}`
  .replace(/[^가-힣\s]/g, "")
  .trim()
  .split(/\s+/);

function score(cases: string[][], convert: Convert): string {
  const right = cases.filter(([word, results]) =>
    results.split("/").includes(convert(word).replaceAll(" ", "")),
  );
  return `${right.length} of ${cases.length} (${((100 * right.length) / cases.length).toFixed(1)}%)`;
}

function row(cases: string[][], ours: Convert, theirs: Convert): object {
  const unlisted = cases.filter(([word]) => !LISTED.some((entry) => word.includes(entry)));
  return {
    right: score(cases, ours),
    "not in the lexicon": score(unlisted, ours),
    "es-hangul": score(cases, theirs),
  };
}

console.table({
  "Standard Pronunciation": row(casesOf(PRONUNCIATION), pronounce, (word) =>
    standardizePronunciation(word),
  ),
  "Revised Romanization": row(casesOf(ROMANIZATION), romanize, theirRomanize),
});
