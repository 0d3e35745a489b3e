// How many of the official examples come out right. Usage: npm run bench:korean -- [HANJA.TXT]
import { romanize as theirRomanize, standardizePronunciation } from "es-hangul";
import { pronounce, romanize } from "../src/korean/index.js";
import { lettersOf } from "../src/korean/letters/syllable.js";
import { COMPOUNDS, PLAIN, TENSE, TENSE_ROOTS } from "../src/korean/pronunciation/lexicon.js";
import { casesOf, PRONUNCIATION, ROMANIZATION } from "../test/korean/standards.js";
import { type Junction, junctionsIn } from "./korean-dictionary.js";

type Convert = (text: string) => string;

const LISTED = `${COMPOUNDS} ${TENSE} ${TENSE_ROOTS} ${PLAIN}`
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

function tensingScore(junctions: Junction[], convert: Convert): string {
  const right = junctions.filter(
    ({ word, index, isTense }) =>
      "ㄲㄸㅃㅆㅉ".includes(lettersOf(convert(word)[index]).initial) === isTense,
  );
  return `${((100 * right.length) / junctions.length).toFixed(1)}%`;
}

if (process.argv[2]) {
  const junctions = junctionsIn(process.argv[2]);
  const rows = [...new Set(junctions.map(({ kind }) => kind))].map((kind) => {
    const ofKind = junctions.filter((junction) => junction.kind === kind);
    return {
      kind,
      places: ofKind.length,
      right: tensingScore(ofKind, pronounce),
      "es-hangul": tensingScore(ofKind, (word) => standardizePronunciation(word)),
    };
  });
  console.table(rows);
}
