import { createInstance } from "i18next";
import type { IntlMessageFormat } from "intl-messageformat";
import { MemoryLoader, ResBundle } from "istring";
import { createI18n, i18next } from "istring/i18n";
import { icu } from "istring/icu";
import { type Call, callsIn, compiledMessage, peerMessage } from "./catalog-calls.js";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { readCatalog, SEERR_LOCALES, skipped } from "./real-catalogs.js";
import { sampleParams } from "./sample-params.js";
import type { Speedups } from "./timing.js";

type Translate = (key: string, params: object) => string;

/** Each side has what it needs for the call's language at hand, as a request would. */
interface ReadyCall extends Call {
  ours: Translate;
  theirs: Map<string, IntlMessageFormat>;
}

function ready(calls: Call[], ours: Translate): ReadyCall[] {
  const theirs = new Map(calls.map((call) => [call.key, peerMessage(call)]));
  return calls.map(({ locale, key, source, params }) => ({
    locale,
    key,
    source,
    params,
    ours,
    theirs,
  }));
}

function compareWithReadyMessages(sets: Record<string, ReadyCall[]>): Speedups {
  return compare(
    sets,
    ({ ours, key, params }) => ours(key, params),
    ({ theirs, key, params }) => theirs.get(key)?.format(params) as string,
  );
}

/** Every message of each catalog, with `t` for its locale. */
function translated(): [Call[], Translate][] {
  const catalogs = Object.fromEntries(
    SEERR_LOCALES.map((locale) => [locale, readCatalog("seerr", locale)]),
  );
  const i18n = createI18n({ syntax: icu, catalogs });
  return SEERR_LOCALES.map((locale) => [callsIn(locale), i18n.loadSync(locale)]);
}

function byLanguages<Item>(languages: Item[][]): Record<string, Item[]> {
  return { "one language": languages[0], "eight languages": languages.flat() };
}

function compareTranslators(): Speedups {
  return compareWithReadyMessages(byLanguages(translated().map(([calls, t]) => ready(calls, t))));
}

function compareWithCompiled(): Speedups {
  const languages = translated().map(([all, ours]) => {
    // It reads an apostrophe before a tag in another way.
    const calls = all.filter(({ source }) => !/'[<>]/.test(source));
    const theirs = new Map(
      calls.map((call) => [call.key, compiledMessage(call.source, call.locale)]),
    );
    return calls.map(({ key, params }) => ({ key, params, ours, theirs }));
  });
  return compare(
    byLanguages(languages),
    ({ ours, key, params }) => ours(key, params),
    ({ theirs, key, params }) => theirs.get(key)?.(params) as string,
  );
}

/** `a.b.c` as `{ a: { b: { c } } }`. */
function nested(calls: Call[]): object {
  const root: Record<string, unknown> = {};
  for (const { key, source } of calls) {
    const names = key.split(".");
    const leaf = names.pop() as string;
    const holder = names.reduce(
      (node: Record<string, unknown>, name) => (node[name] ??= {}) as Record<string, unknown>,
      root,
    );
    holder[leaf] = source;
  }
  return root;
}

/** On the messages that are templates too: those with no quotation, selection or style. */
function compareBundles(): Speedups {
  const flat = (calls: Call[]): object =>
    Object.fromEntries(calls.map(({ key, source }) => [key, source]));
  const setOf = (shape: (calls: Call[]) => object): ReadyCall[] =>
    SEERR_LOCALES.flatMap((locale) => {
      const calls = callsIn(locale).filter(({ source }) => !/\{[^}]*[,\s]|'['{}]/.test(source));
      const bundle = new ResBundle({
        locale,
        loader: new MemoryLoader({ [`${locale}.json`]: shape(calls) }),
      });
      return ready(calls, (key, params) => bundle.getString(key).format(params));
    });
  return compareWithReadyMessages({ flat: setOf(flat), nested: setOf(nested) });
}

function messagesOf(catalog: object, prefix = ""): [key: string, source: string][] {
  return Object.entries(catalog).flatMap(([key, value]: [string, unknown]) =>
    typeof value === "string"
      ? [[prefix + key, value]]
      : messagesOf(value as object, `${prefix}${key}.`),
  ) as [string, string][];
}

function compareWithI18next(): Speedups {
  const catalogs = Object.fromEntries(
    ["en", "de-DE", "ru-RU", "pt-BR"].map((locale) => [
      locale,
      readCatalog<object>("excalidraw", locale),
    ]),
  );
  const i18n = createI18n({ syntax: i18next, catalogs });
  const engine = createInstance();
  void engine.init({
    resources: Object.fromEntries(
      Object.entries(catalogs).map(([locale, translation]) => [locale, { translation }]),
    ),
    fallbackLng: "en",
    initAsync: false,
    returnEmptyString: false,
    interpolation: { escapeValue: false },
  });
  const sets = Object.keys(catalogs).map((locale) => {
    const [ours, theirs] = [i18n.loadSync(locale), engine.getFixedT(locale)];
    const calls = messagesOf(catalogs.en).map(([key, source]) => ({
      ours,
      theirs,
      key,
      params: sampleParams(source),
    }));
    return [locale, calls] as const;
  });
  return compare(
    Object.fromEntries(sets),
    ({ ours, key, params }) => ours(key, params),
    ({ theirs, key, params }) => theirs(key, params),
  );
}

const PEER = "`intl-messageformat`, ready";

/** These calls are so short that what the compiler inlines in a process decides their speed. */
const COMMON = { processes: 7, skipped };

export const TRANSLATE_JOBS: Job[] = [
  { name: "`t`, ICU", peer: PEER, lowestTarget: 3, ...COMMON, run: compareTranslators },
  { name: "`t`, ICU", peer: "`@messageformat/core`, ready", ...COMMON, run: compareWithCompiled },
  {
    name: "`t`, i18next's syntax",
    peer: "`i18next`",
    target: 30,
    ...COMMON,
    run: compareWithI18next,
  },
  {
    name: "`getString(key).format(params)`",
    peer: PEER,
    target: 1,
    ...COMMON,
    run: compareBundles,
  },
];
