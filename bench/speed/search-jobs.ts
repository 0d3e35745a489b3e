import { deepStrictEqual, ok } from "node:assert";
import { findText } from "istring";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { CORPUS, mapSets } from "./texts.js";

const NAME_COUNT = 10_000;
/** More than `findText` remembers, so that each is new to it, as when somebody types. */
const QUERY_COUNT = 10;

const LANGUAGES = ["English", "French", "Vietnamese", "Russian", "Arabic", "Korean"];
const LOCALE = "en";

interface Filtering {
  names: string[];
  query: string;
}

type Filter = (filtering: Filtering) => string[];

const withoutMarks = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Pairs of capitalized words. */
function namesFrom(paragraphs: string[]): string[] {
  const words = [
    ...new Set(
      paragraphs
        .join(" ")
        .normalize()
        .match(/\p{L}{3,}/gu),
    ),
  ].map((word) => word[0].toUpperCase() + word.slice(1));
  return Array.from({ length: NAME_COUNT }, (_, index) =>
    [index, 7 * index + Math.floor(index / words.length)]
      .map((place) => words[place % words.length])
      .join(" "),
  );
}

function filterings(): Record<string, Filtering[]> {
  const lists = mapSets(
    Object.fromEntries(LANGUAGES.map((name) => [name, CORPUS[name]])),
    namesFrom,
  );
  const queriesFor = (names: string[]): Filtering[] =>
    [...new Set(names.map((name) => name.slice(0, 3).toLowerCase()))]
      .slice(0, QUERY_COUNT)
      .map((query) => ({ names, query }));
  return Object.fromEntries(Object.entries(lists).map(([set, names]) => [set, queriesFor(names)]));
}

const ours: Filter = ({ names, query }) =>
  names.filter((name) => findText(name, query, { sensitivity: "base", locale: LOCALE }).length > 0);

const collator = new Intl.Collator(LOCALE, { sensitivity: "base" });

/** Compares the query with each slice of its own length. */
const byCollator: Filter = ({ names, query }) =>
  names.filter((name) => {
    for (let start = 0; start + query.length <= name.length; start++) {
      if (collator.compare(name.slice(start, start + query.length), query) === 0) return true;
    }
    return false;
  });

const byStripping: Filter = ({ names, query }) => {
  const wanted = withoutMarks(query);
  return names.filter((name) => withoutMarks(name).includes(wanted));
};

/** Stripping finds too much ("и" for "й", a part of a syllable), so only the collator is the judge. */
function check(filtering: Filtering): void {
  ok(ours(filtering).length > 0);
  deepStrictEqual(ours(filtering), byCollator(filtering));
}

function searchJob(peer: string, target: number, theirs: Filter): Job {
  return {
    name: "`findText`: filtering 10,000 names by base letters",
    peer,
    target,
    run: () => compare(filterings(), ours, theirs, check),
  };
}

export const SEARCH_JOBS: Job[] = [
  searchJob("a loop over `Intl.Collator`", 10, byCollator),
  searchJob("stripping marks and lower-casing", 1, byStripping),
];
