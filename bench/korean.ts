// The accuracy figures of docs/korean.md. Usage: npm run bench:korean -- [HANJA.TXT]
import { existsSync } from "node:fs";
import { romanize as theirRomanize, standardizePronunciation } from "es-hangul";
import { pronounce, romanize } from "../src/korean/index.js";
import { lettersOf } from "../src/korean/letters/syllable.js";
import { COMPOUNDS, PLAIN, TENSE, TENSE_ROOTS } from "../src/korean/pronunciation/lexicon.js";
import { wordsOf } from "../src/korean/word-list.js";
import { casesOf, PRONUNCIATION, ROMANIZATION } from "../test/korean/standards.js";
import { KINDS, type Place, placesIn } from "./korean-dictionary.js";

type Convert = (text: string) => string;

/** Where Debian's libhangul-data installs it. */
const DEFAULT_DICTIONARY = "/usr/share/libhangul/hanja/hanja.txt";

/** The lexicon's words, without their marks. */
const LISTED = wordsOf(`${COMPOUNDS} ${TENSE} ${TENSE_ROOTS} ${PLAIN}`.replace(/[^가-힣\s]/g, ""));

const theirPronounce: Convert = (word) => standardizePronunciation(word);

function share<Case>(cases: Case[], isRight: (one: Case) => boolean): string {
  const right = cases.filter(isRight).length;
  return `${right} of ${cases.length} (${((100 * right) / cases.length).toFixed(1)}%)`;
}

function exampleScore(cases: string[][], convert: Convert): string {
  return share(cases, ([word, results]) =>
    results.split("/").includes(convert(word).replaceAll(" ", "")),
  );
}

function exampleRow(cases: string[][], ours: Convert, theirs: Convert): object {
  const unlisted = cases.filter(([word]) => !LISTED.some((entry) => word.includes(entry)));
  return {
    Right: exampleScore(cases, ours),
    "Among words not in the lexicon": exampleScore(unlisted, ours),
    "es-hangul": exampleScore(cases, theirs),
  };
}

function tensingScore(places: Place[], convert: Convert): string {
  return share(
    places,
    ({ word, index, isTense }) =>
      "ㄲㄸㅃㅆㅉ".includes(lettersOf(convert(word)[index]).initial) === isTense,
  );
}

function tensingRow(places: Place[]): object {
  return {
    Right: tensingScore(places, pronounce),
    "es-hangul": tensingScore(places, theirPronounce),
  };
}

console.log("Korean: the examples of the standards");
console.table({
  "Standard Pronunciation rules": exampleRow(casesOf(PRONUNCIATION), pronounce, theirPronounce),
  "Revised Romanization": exampleRow(casesOf(ROMANIZATION), romanize, theirRomanize),
});

const given = process.argv.at(2);
if (given || existsSync(DEFAULT_DICTIONARY)) {
  const places = placesIn(given ?? DEFAULT_DICTIONARY);
  const rows = Object.values(KINDS).map((kind) => [
    kind,
    tensingRow(places.filter((place) => place.kind === kind)),
  ]);
  console.log("Korean: tensing in the words of hanja.txt");
  console.table(Object.fromEntries(rows));
} else {
  console.log(
    `SKIPPED Korean tensing: it needs ${DEFAULT_DICTIONARY}, from Debian's libhangul-data`,
  );
}
