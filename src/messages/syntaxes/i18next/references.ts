import { isRecord } from "../../../base/arguments.js";
import { followSafely } from "../../render/references.js";
import type { Reference } from "../../tree/tree.js";
import { stringOf } from "../../tree/values.js";
import { valueAt } from "./value-at.js";

const PLACEHOLDER = /\{\{-?([^{}]+)\}\}/g;
const STRING_OR_PLACEHOLDER = /"(?:[^"\\]|\\.)*"|\{\{-?([^{}]+)\}\}/g;

/** The offset of the bracket that closes the `$t(` at `start`, or -1. Quoted brackets do not count. */
export function endOfReference(source: string, start: number): number {
  let isQuoted = false;
  for (let offset = start, depth = 0; offset < source.length; offset++) {
    const character = source[offset];
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && character === "(") depth++;
    else if (!isQuoted && character === ")" && --depth === 0) return offset;
  }
  return -1;
}

/** Reads the inside of `$t(key)` or of `$t(key, {"count": {{n}}})`. */
export function referencePart(inside: string, start: number): Reference {
  // The values begin at a comma before one brace. Two braces would be a placeholder in the key.
  const comma = inside.search(/,\s*\{(?!\{)/);
  const key = (comma < 0 ? inside : inside.slice(0, comma)).trim();
  const added = comma < 0 ? [] : parseValues(inside.slice(comma + 1));

  const reference: Reference = {
    kind: "reference",
    start,
    key: key.includes("{{") ? undefined : key,
    follow: (values, context, isRich) =>
      followSafely(
        reference,
        key,
        start,
        () => context.refer?.(fill(key, values), withValues(values, added), isRich) ?? [key],
      ),
  };
  return reference;
}

/**
 * Reads the JSON of a reference. i18next pastes the call's values into it before parsing. Here an
 * unquoted placeholder becomes `{ "$": name }` for `withValues`, so that no value is ever parsed.
 */
function parseValues(written: string): [string, unknown][] {
  const quoted = written.includes('"') ? written : written.replaceAll("'", '"');
  const json = quoted.replace(STRING_OR_PLACEHOLDER, (token, name?: string) =>
    name ? JSON.stringify({ $: name.trim() }) : token,
  );
  return Object.entries(JSON.parse(json) as object);
}

function withValues(values: object, added: [string, unknown][]): object {
  if (!added.length) return values;
  const resolve = (value: unknown): unknown => {
    if (typeof value === "string") return fill(value, values);
    return isRecord(value) && typeof value.$ === "string" ? valueAt(values, value.$) : value;
  };
  const own = values instanceof Map ? values : Object.entries(values);
  return new Map<unknown, unknown>([
    ...own,
    ...added.map(([name, value]) => [name, resolve(value)] as const),
  ]);
}

function fill(text: string, values: object): string {
  return text.replace(PLACEHOLDER, (placeholder, name: string) =>
    stringOf(valueAt(values, name.trim()) ?? placeholder, name),
  );
}
