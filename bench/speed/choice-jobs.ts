import { IString } from "istring";
import { callsIn, compiledMessage } from "./catalog-calls.js";
import { compare } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";
import { SEERR_LOCALES, skipped } from "./real-catalogs.js";
import type { Speedups } from "./timing.js";

const COUNTS = [0, 1, 2, 5, 21, 104, 1370];

const CASE = /(one|few|many|other)\s*\{([^{}]*)\}/g;
/** A message that is one plural, with text around it and in its cases. */
const ONE_PLURAL = new RegExp(
  `^([^{}]*)\\{\\w+, plural,((?:\\s*${CASE.source})+)\\s*\\}(?<after>[^{}]*)$`,
);

/** One message in both syntaxes. Its number is `{n}` and not `#`, so that neither side localizes it. */
interface Plural {
  locale: string;
  choices: string;
  icu: string;
}

type Format = (params: { n: number }) => string;

function pluralsIn(locale: string): Plural[] {
  return callsIn(locale).flatMap(({ source }) => {
    const match = ONE_PLURAL.exec(source);
    if (!match || /['|]/.test(source)) return [];
    const [, before, written] = match;
    const cases = Array.from(written.matchAll(CASE), ([, key, text]) => ({
      key,
      text: `${before}${text}${match.groups?.after}`.replaceAll("#", "{n}"),
    }));
    // ilib takes only an empty selector for the default.
    const choices = cases.map(({ key, text }) => `${key === "other" ? "" : key}#${text}`).join("|");
    const icu = `{n, plural, ${cases.map(({ key, text }) => `${key} {${text}}`).join(" ")}}`;
    return { locale, choices, icu };
  });
}

function compareChoices(theirsOf: (plural: Plural) => Format): Speedups {
  const callsOf = (plural: Plural): { ours: IString; theirs: Format; params: { n: number } }[] => {
    const ours = new IString(plural.choices, { locale: plural.locale });
    const theirs = theirsOf(plural);
    return COUNTS.map((n) => ({ ours, theirs, params: { n } }));
  };
  return compare(
    Object.fromEntries(SEERR_LOCALES.map((locale) => [locale, pluralsIn(locale).flatMap(callsOf)])),
    ({ ours, params }) => ours.formatChoice(params.n, params),
    ({ theirs, params }) => theirs(params),
  );
}

const NAME = "`formatChoice`, on a catalog's plurals";

export const CHOICE_JOBS: Job[] = [
  {
    name: NAME,
    peer: "`@messageformat/core`, ready",
    target: 1,
    skipped,
    run: () => compareChoices(({ icu, locale }) => compiledMessage(icu, locale)),
  },
  {
    name: NAME,
    peer: "`ilib`",
    skipped,
    run: () =>
      compareChoices(({ choices, locale }) => {
        const theirs = new (fromIlib("IString"))(choices);
        theirs.setLocale(locale);
        return (params) => theirs.formatChoice(params.n, params);
      }),
  },
];
