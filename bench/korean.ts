// The accuracy figures of docs/guides/korean.md. HANJA names the dictionary, if it is elsewhere.
import { existsSync } from "node:fs";
import { romanize as theirRomanize, standardizePronunciation } from "es-hangul";
import { pronounce, romanize } from "../src/korean/index.js";
import { lettersOf } from "../src/korean/letters/syllable.js";
import { COMPOUNDS, PLAIN, TENSE, TENSE_ROOTS } from "../src/korean/pronunciation/lexicon.js";
import { wordsOf } from "../src/korean/word-list.js";
import { casesOf, PRONUNCIATION, ROMANIZATION } from "../test/korean/standards.js";
import { KINDS, type Place, placesIn } from "./korean-dictionary.js";
import type { Table } from "./table.js";

type Convert = (text: string) => string;

/** Where Debian's libhangul-data installs it. */
const DICTIONARY = process.env.HANJA ?? "/usr/share/libhangul/hanja/hanja.txt";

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

function exampleRow(name: string, cases: string[][], ours: Convert, theirs: Convert): string[] {
  const unlisted = cases.filter(([word]) => !LISTED.some((entry) => word.includes(entry)));
  return [
    name,
    exampleScore(cases, ours),
    exampleScore(unlisted, ours),
    exampleScore(cases, theirs),
  ];
}

function tensingScore(places: Place[], convert: Convert): string {
  return share(
    places,
    ({ word, index, isTense }) =>
      "ㄲㄸㅃㅆㅉ".includes(lettersOf(convert(word)[index]).initial) === isTense,
  );
}

function tensingRows(): string[][] {
  if (!existsSync(DICTIONARY)) return [["Tensing", "SKIPPED", `there is no ${DICTIONARY}`]];
  const all = placesIn(DICTIONARY);
  return Object.values(KINDS).map((kind) => {
    const places = all.filter((place) => place.kind === kind);
    return [kind, tensingScore(places, pronounce), tensingScore(places, theirPronounce)];
  });
}

export function measureKorean(filter: string): Table[] {
  const examples = [
    exampleRow("Standard Pronunciation rules", casesOf(PRONUNCIATION), pronounce, theirPronounce),
    exampleRow("Revised Romanization", casesOf(ROMANIZATION), romanize, theirRomanize),
  ];
  const isWanted = ([name]: string[]): boolean => name.includes(filter);
  return [
    {
      name: "standards",
      head: ["Examples given in", "Right", "Among words not in the lexicon", "`es-hangul`"],
      rows: examples.filter(isWanted),
    },
    {
      name: "tensing",
      head: ["Place", "Right", "`es-hangul`"],
      rows: tensingRows().filter(isWanted),
    },
  ];
}
