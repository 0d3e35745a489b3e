import { IStringError } from "../../base/error.js";
import type { Call } from "../syntaxes/syntax.js";
import { type LooseCall, translatorOf } from "../translator/calls.js";
import type { Reports } from "../translator/reports.js";
import type { RuntimeOptions, Translator } from "../translator/types.js";
import type { FormatContext } from "../tree/tree.js";
import type {
  CompiledCatalog,
  CompiledMessage,
  CompiledModule,
  CompiledProject,
} from "./project.js";
import { inRich, showInText } from "./show.js";

type Formatted = string | unknown[];
type Values = Record<string, unknown>;

/** The `t` of one locale. It tries fallbacks and reports errors exactly as `Translation` does. */
export function compiledTranslator(
  { namespaces, find, isByKey, readOptions, literal }: CompiledProject,
  locale: string,
  modules: CompiledModule[],
  reports: Reports,
  options: RuntimeOptions,
): Translator {
  const [{ catalogs, direction = "ltr" }] = modules;
  const [first] = catalogs;
  const messageIn = (
    catalog: CompiledCatalog,
    key: string,
    values?: Values,
  ): CompiledMessage | undefined => (find ? find(catalog, key, values) : catalog.messages[key]);
  const hasIn = (chain: CompiledCatalog[], key: string): boolean =>
    chain.some((catalog) => catalog.path && messageIn(catalog, key) !== undefined);
  const scopeOf = (key: string): [CompiledCatalog[], bareKey: string] =>
    namespaces?.scopeOf(key, modules, hasIn) ?? [catalogs, key];
  const context = {
    ...options,
    locale,
    refer: (key: string, values: Values, isRich: boolean) =>
      [search([key, values], isRich, true)].flat(),
  } as FormatContext;

  function search(
    [key, values, defaultText]: Call,
    isRich: boolean,
    isReferred?: boolean,
  ): Formatted {
    const [chain, bareKey] = scopeOf(key);
    const attempt = (message: CompiledMessage, path?: string): Formatted | undefined => {
      const write =
        typeof message === "string"
          ? (_: Values, show: typeof showInText) => show(message)
          : message;
      try {
        return isRich ? inRich(write, values, context) : write(values, showInText, context);
      } catch (error) {
        // If a referenced message fails for these values, the referring message fails too.
        if (!(error instanceof IStringError) || (isReferred && !("isMalformed" in write))) {
          throw error;
        }
        reports.broken(error, path, { key, locale });
        return undefined;
      }
    };

    let result: Formatted | undefined;
    let isMissing = first.isOwn;
    // A referenced key may contain a value, and values are never parsed.
    let mayBeLiteral = !isReferred;
    for (const catalog of chain) {
      const isUsable = catalog.path || (mayBeLiteral && defaultText === undefined);
      const message =
        result === undefined && isUsable ? messageIn(catalog, bareKey, values) : undefined;
      if (message === undefined) continue;
      isMissing &&= !catalog.isOwn;
      const isSpoilt = defaultText === undefined && "spoilsKey" in Object(message);
      mayBeLiteral &&= Boolean(catalog.path) && !isSpoilt;
      result = attempt(message, catalog.path);
    }
    if (isMissing) reports.missing({ key, locale });
    const text = defaultText ?? bareKey;
    if (mayBeLiteral) result ??= attempt(literal(text));
    return result ?? (attempt(text) as Formatted);
  }

  const { messages } = first;
  const quick =
    (slow: LooseCall): LooseCall =>
    (key, params, third) => {
      const isUsual = typeof key === "string" && third === undefined && (isByKey?.(params) ?? true);
      const message = isUsual ? messages[key] : undefined;
      if (typeof message === "string") return message;
      try {
        if (message && params?.constructor === Object) {
          return message(params as Values, showInText, context);
        }
      } catch (error) {
        // The full search will hit the error again, report it, and try the next catalog.
        if (!(error instanceof IStringError)) throw error;
      }
      return slow(key, params, third);
    };

  const has = (key: string): boolean => hasIn(...scopeOf(key));
  return translatorOf(
    {
      locale,
      direction,
      format: (call, isRich) => search(readOptions?.(call) ?? call, isRich),
      has,
      inScope: namespaces?.inScope,
    },
    quick,
  );
}
