import type { LocaleLike } from "../../base/locale-like.js";
import type { LoaderLike } from "../../base/loader-contract.js";
import type { Syntax } from "../syntaxes/syntax.js";
import type { RuntimeOptions } from "../translator/types.js";

/** An application's own syntax: it compiles a message for the locale of its catalog. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever the other library takes
export type SyntaxFunction = (source: string, locale: string) => (params: any) => string;

/** A catalog or its module, a promise of either, or a function that gives any of those. */
export type CatalogInput = object | (() => object);

/** Options of {@link createI18n}. It needs either `catalogs`, or `loader` and `locales`. */
export interface I18nOptions extends RuntimeOptions {
  /** What the messages are written in: `icu`, `choice`, `i18next`, `gettext`, or a function. */
  syntax: Syntax | SyntaxFunction;
  /** The catalogs, by tag. With `names`, each holds a catalog for each name. */
  catalogs?: Readonly<Record<string, CatalogInput>>;
  /** Reads the catalogs' files. */
  loader?: LoaderLike;
  /** The locales, as the files' names spell them, or as a map from each tag to that spelling. */
  locales?:
    readonly (string | Readonly<Record<string, string>>)[] | Readonly<Record<string, string>>;
  /** The files' path, with `{locale}` and perhaps `{name}` in it. The default is `"{locale}.json"`. */
  path?: string;
  /** The values of `{name}`. A key is in the first, or is written `name:key`. */
  names?: readonly string[];
  /** The language that the application is written in. The default is `"en"`. */
  sourceLocale?: LocaleLike;
  /** Whether an empty translation is shown. By default it counts as untranslated. */
  keepEmpty?: boolean;
  /** Wraps each value in FSI…PDI, so that its direction cannot reorder the message. */
  isolate?: boolean;
  /** Writes a number given for a plain placeholder as the locale does. */
  localizeNumbers?: boolean;
}
