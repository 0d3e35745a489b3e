// A search splits each grapheme into letters that can be compared one by one: "ß" may become "s" and
// "s". A `Folding` does that for a sensitivity and a locale, and a `Query` looks for its own letters
// among those of a text.
import { oneOf, toOptions } from "../../base/arguments.js";
import { BoundedCache } from "../../base/bounded-cache.js";
import { invalidArgument } from "../../base/error.js";
import { splitTag } from "../../base/language-tag.js";
import { type LocaleLike, tagOf } from "../../base/locale-like.js";
import { localeOfText, type TextLike, toText } from "../../base/text.js";
import { CANONICAL_FOLDING } from "./canonical-folding.js";
import { CollatorFolding } from "./collator-folding.js";
import type { Folding } from "./folding.js";
import { Query, type TextMatch } from "./query.js";

export type { TextMatch };

/**
 * Options of {@link findText}.
 *
 * @category Searching
 */
export interface FindTextOptions {
  /**
   * Which differences count, as in `Intl.Collator`. `"base"` compares only base letters, `"accent"`
   * also accents, `"case"` base letters and case, and `"variant"` everything. `"variant"` is the
   * default, and the only value that needs no `Intl`.
   */
  sensitivity?: "variant" | "base" | "accent" | "case";
  /**
   * The locale that tells letters from accents: "ö" is an "o" in German, but not in Swedish. The
   * default is the text's own, or else the host's.
   */
  locale?: LocaleLike;
}

type Sensitivity = (typeof SENSITIVITIES)[number];

const SENSITIVITIES = ["variant", "base", "accent", "case"] as const;

/** The folding for one sensitivity and locale, and its most recent queries. */
interface Search {
  folding: Folding;
  queries: BoundedCache<Query>;
}

const MOST_SEARCHES = 16;
const MOST_QUERIES = 8;

let searches: BoundedCache<Search> | undefined;
/** The last query and options. Filtering a list repeats them, and this saves the cache lookups. */
let last: { query: Query; sensitivity: Sensitivity; tag: string | undefined } | undefined;

/**
 * Finds every match of a query that overlaps no earlier one. A match begins and ends between
 * graphemes, and canonically equivalent text is equal.
 *
 * @param text - An `IString` also supplies the default locale.
 * @param query - Plain text, not a pattern. An empty query matches nothing.
 * @param options - Which differences count, and in which locale.
 * @returns The matches, as UTF-16 offsets of `text`.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @category Searching
 * @example
 * findText("Maße", "masse", { sensitivity: "base" }); // [{ start: 0, end: 4 }]
 */
export function findText(text: TextLike, query: TextLike, options?: FindTextOptions): TextMatch[] {
  const source = toText(text);
  const wanted = toText(query, "query");
  const { sensitivity = "variant", locale } = toOptions(options);
  const given = locale ?? (sensitivity === "variant" ? undefined : localeOfText(text));
  const tag = given === undefined ? given : tagOf(given);
  if (!last || last.query.text !== wanted || last.sensitivity !== sensitivity || last.tag !== tag) {
    const { folding, queries } = searchFor(oneOf("sensitivity", sensitivity, SENSITIVITIES), tag);
    const query = queries.get(wanted) ?? queries.set(wanted, new Query(wanted, folding));
    last = { query, sensitivity, tag };
  }
  return last.query.findIn(source);
}

function searchFor(sensitivity: Sensitivity, tag: string | undefined): Search {
  searches ??= new BoundedCache(MOST_SEARCHES);
  // The key includes the type, so that a tag that is not a string misses the cache and is rejected.
  const key = `${sensitivity} ${typeof tag} ${typeof tag === "string" ? tag : ""}`;
  const known = searches.get(key);
  if (known) return known;
  const folding = createFolding(sensitivity, tag === undefined ? tag : collationLocale(tag));
  return searches.set(key, { folding, queries: new BoundedCache(MOST_QUERIES) });
}

function createFolding(sensitivity: Sensitivity, locale: string | undefined): Folding {
  if (sensitivity === "variant") return CANONICAL_FOLDING;
  if (typeof globalThis.Intl?.Collator === "function") {
    return new CollatorFolding(sensitivity, locale);
  }
  throw invalidArgument("sensitivity", '"variant" on a host without Intl.Collator', sensitivity);
}

/** Checks a tag, and keeps only the parts that affect collation. `Intl` rejects some variants. */
function collationLocale(tag: string): string {
  const [language, script, region, , extensions] = splitTag(tag);
  const collation = /-u(?:-\w{2,})*?(-co-\w{3,8})\b/i.exec(extensions)?.[1];
  return [language, script, region].filter(Boolean).join("-") + (collation ? `-u${collation}` : "");
}
