import { lookUp } from "../../tree/values.js";

/** The number that chooses a plural form: `count`, or else `n`. Either may be a text for display. */
export function pluralNumberOf(values: object): number | bigint | undefined {
  return numberAt(values, "count") ?? numberAt(values, "n");
}

/** Reads `{count}` or `{n}`. Each falls back on the other. */
export function vueCount(name: string): (values: object) => unknown {
  return (values) => lookUp(values, name) ?? pluralNumberOf(values);
}

function numberAt(values: object, name: string): number | bigint | undefined {
  const value = lookUp(values, name);
  return Number.isFinite(value) || typeof value === "bigint"
    ? (value as number | bigint)
    : undefined;
}
