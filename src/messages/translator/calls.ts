// The function `t` and its types, which parsed and compiled catalogs share. This file normalizes
// the overloads of a call, and implements `t.scope`. The caller supplies the lookup and formatting
// as a `MessageSource`.
import { type TextLike, toText } from "../../base/text.js";
import { isNumeric, toParams } from "../tree/values.js";
import type { Call } from "../syntaxes/syntax.js";
import type { MessageDescriptor, Translator } from "./types.js";

/** What `t` is made from. */
export interface MessageSource {
  locale: string;
  direction: "ltr" | "rtl";
  format(call: Call, isRich: boolean): string | unknown[];
  has(key: string): boolean;
  /** The full key for a key inside a scope. */
  inScope?(scope: string, key: string): string;
}

export type LooseCall = (key: unknown, second?: unknown, third?: unknown) => string;

/** Makes `t` and its members. `quick` wraps the general `t` with a fast path. */
export function translatorOf(
  source: MessageSource,
  quick = (t: LooseCall): LooseCall => t,
): Translator {
  const { locale, direction } = source;
  const formatter =
    (isRich: boolean) =>
    (first: unknown, second?: unknown, third?: unknown): string =>
      source.format(readCall(first, second, third), isRich) as string;
  return Object.freeze(
    Object.assign(quick(formatter(false)), {
      rich: formatter(true),
      has: (key: TextLike) => source.has(toText(key, "key")),
      scope: (scope: TextLike) => translatorOf(scoped(source, toText(scope, "scope"))),
      locale,
      direction,
    }),
  ) as unknown as Translator;
}

/** Whether a call's second argument has nothing that chooses among a key's messages. */
export function isByKey(params: unknown): boolean {
  if (params === undefined) return true;
  if (params?.constructor !== Object) return false;
  const { count, context, ns } = params as Record<string, unknown>;
  return count === undefined && context === undefined && ns === undefined;
}

function scoped(source: MessageSource, scope: string): MessageSource {
  const prefixed = (key: string): string => `${scope}.${key}`;
  const wholeKey = (key: string): string => source.inScope?.(scope, key) ?? prefixed(key);
  const isNamespace = wholeKey("") !== prefixed("");
  return {
    ...source,
    format: ([key, values, defaultText], isRich) =>
      source.format([wholeKey(key), values, defaultText, isNamespace ? key : undefined], isRich),
    has: (key) => source.has(wholeKey(key)),
    // Only the outermost scope can be a namespace.
    inScope: undefined,
  };
}

function readCall(first: unknown, second: unknown, third: unknown): Call {
  const { id = first, defaultMessage } = (first ?? {}) as MessageDescriptor;
  const key = toText(id, "key or id");
  return typeof second === "string"
    ? [key, valuesOf(third), second]
    : [key, valuesOf(second, third), defaultMessage];
}

/** A number, in place of the values or after them, is the value `count`. */
function valuesOf(params: unknown, count?: unknown): Record<string, unknown> {
  if (isNumeric(params)) return { count: params };
  const given = toParams(params);
  const values = (given instanceof Map ? Object.fromEntries(given) : given) as Record<
    string,
    unknown
  >;
  return isNumeric(count) ? { count, ...values } : values;
}
