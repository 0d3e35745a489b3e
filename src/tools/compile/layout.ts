import { propertyKey } from "../project/literals.js";

/** An object literal with a member on each line. `indent` is the indentation of its first line. */
export function objectCode(members: [name: string, code: string][], indent: string): string {
  const lines = members.map(
    ([name, code]) => `${indent}  ${name === code ? name : `${name}: ${code}`},\n`,
  );
  return `{\n${lines.join("")}${indent}}`;
}

/**
 * Like `objectCode`, for arbitrary keys. The object has no prototype, so `constructor` is an
 * ordinary key.
 */
export function tableCode(entries: [key: string, code: string][], indent: string): string {
  const lines = entries.map(([key, code]) => `${indent}  ${propertyKey(key)}: ${code},\n`);
  return `{\n${indent}  __proto__: null,\n${lines.join("")}${indent}}`;
}

export function arrayCode(items: string[], indent: string): string {
  return `[\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}]`;
}
