import { readCatalog } from "../speed/real-catalogs.js";
import type { Catalogs, Messages } from "./libraries.js";

function flatten(catalog: object, prefix = ""): [key: string, source: string][] {
  return Object.entries(catalog).flatMap(([key, value]: [string, unknown]): [string, string][] =>
    typeof value === "string"
      ? [[prefix + key, value]]
      : flatten(value as object, `${prefix}${key}.`),
  );
}

/** An application's English and Russian messages, by their dotted keys, without the empty ones. */
export function wholeCatalogs(set: string, russian: string): Catalogs {
  const read = (locale: string): Messages =>
    Object.fromEntries(flatten(readCatalog<object>(set, locale)).filter(([, source]) => source));
  return { en: read("en"), ru: read(russian) };
}

/** The libraries differ on tags and quoting, and on what a link or a list of values is. */
const NOT_PORTABLE = /<|'['{}#]|[@|]|\{\d/;

/** The translated messages that every library reads alike, or some of them at even steps. Keys become identifiers. */
export function commonCatalogs({ en, ru }: Catalogs, count?: number): Catalogs {
  const all = Object.keys(en).filter((key) => ru[key] && !NOT_PORTABLE.test(en[key] + ru[key]));
  const keys = count
    ? Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)])
    : all;
  const pick = (messages: Messages): Messages =>
    Object.fromEntries(keys.map((key) => [key.replace(/\W/g, "_"), messages[key]]));
  return { en: pick(en), ru: pick(ru) };
}
