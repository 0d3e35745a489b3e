import type { LocaleLike } from "../../base/locale-like.js";
import type { LoaderLike } from "../../base/loader-contract.js";
import type { Syntax } from "../syntaxes/syntax.js";
import type { RuntimeOptions } from "../translator/types.js";

/**
 * A custom syntax: compiles a message to a function that formats it. An error from either function
 * goes to `onError`.
 *
 * @param source - The message's text in the catalog.
 * @param locale - The locale of that catalog, which may be a fallback and not the reader's locale.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever the other library takes
export type SyntaxFunction = (source: string, locale: string) => (params: any) => string;

/**
 * A catalog or its module, a promise of either, or a function that returns any of these. A function
 * is called when its locale is first needed.
 */
export type CatalogInput = object | (() => object);

/** Options of {@link createI18n}. It needs either `catalogs`, or `loader` and `locales`. */
export interface I18nOptions extends RuntimeOptions {
  /**
   * The syntax that messages are parsed in: a built-in syntax such as `icu` or `i18next`, or a
   * function.
   */
  syntax: Syntax | SyntaxFunction;
  /**
   * The catalogs, by locale tag. With `names`, each locale has an object with a catalog for each
   * namespace.
   */
  catalogs?: Readonly<Record<string, CatalogInput>>;
  /** Reads the catalog files that `path` and `locales` describe. Use it instead of `catalogs`. */
  loader?: LoaderLike;
  /**
   * The locales that `loader` can load, spelt as in the file names. A map such as
   * `{ kab: "kab-KAB" }` gives the spelling for a tag.
   */
  locales?:
    readonly (string | Readonly<Record<string, string>>)[] | Readonly<Record<string, string>>;
  /**
   * The pattern of the paths that `loader` reads. It must contain `{locale}`, and also `{name}` if
   * `names` is set. The default is `"{locale}.json"`.
   */
  path?: string;
  /**
   * The namespaces, which fill `{name}` in `path`. A plain key is looked up in the first loaded
   * namespace, and `name:key` in the namespace `name`.
   */
  names?: readonly string[];
  /**
   * The locale that the application is written in. It is the fallback for untranslated messages,
   * and for readers whose locale has no catalog. The default is `"en"`.
   */
  sourceLocale?: LocaleLike;
  /**
   * Shows an empty translation as empty. By default it counts as untranslated, and the fallback is
   * shown.
   */
  keepEmpty?: boolean;
  /**
   * Wraps each value in the bidi isolates FSI and PDI, so that a right-to-left value cannot reorder
   * the message.
   */
  isolate?: boolean;
  /**
   * Formats a number in a plain placeholder for the locale: 1234.5 becomes `1,234.5` in English.
   */
  localizeNumbers?: boolean;
}
