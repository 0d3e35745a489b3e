/** A namespace, and a key in it. */
export type NamespacedKey = [name: string, bareKey: string];

export interface Namespaces {
  /** All that the application has. Nothing else before a separator is a namespace. */
  names: readonly string[];
  /** Where a key with no namespace is. */
  defaultName: string;
  separator: string;
}

/** With `nsSeparator: false`, only a scope or the value `ns` names a namespace. No key has this character. */
const UNWRITTEN_SEPARATOR = "\u001f";

/** What follows a namespace in a key, given a syntax's `namespaceSeparator`. */
export function separatorOf(given: string | false = ":"): string {
  return given || UNWRITTEN_SEPARATOR;
}

/** A key inside a scope, which is a namespace or the first parts of a dotted key. A key's own namespace wins. */
export function keyInScope(
  scope: string,
  key: string,
  names: readonly string[],
  separator: string,
): string {
  if (!scope || !names.includes(scope)) return `${scope}.${key}`;
  const hasName = names.some(
    (name) =>
      key.startsWith(name + separator) && /^\S/.test(key.slice(name.length + separator.length)),
  );
  return hasName ? key : scope + separator + key;
}

/**
 * Splits a key such as `mail:subject`. A source text may begin the same way (`error: try again`), so
 * the reading that `has` a message wins. If both or neither do, a space or the key's end after the
 * separator marks a source text.
 */
export function splitKey(
  key: string,
  { names, defaultName, separator }: Namespaces,
  has: (name: string, bareKey: string) => boolean,
): NamespacedKey {
  const whole: NamespacedKey = [defaultName, key];
  const name = names.find((each) => each && key.startsWith(each + separator));
  if (!name) return whole;

  const rest = key.slice(name.length + separator.length);
  const split: NamespacedKey = [name, rest];
  // As in i18next, `mail:inbox:title` may stand for `mail:inbox.title`.
  const nested: NamespacedKey = [name, rest.replaceAll(separator, ".")];
  const readings = /^\S/.test(rest) ? [split, nested, whole] : [whole, split];
  return readings.find((reading) => has(...reading)) ?? readings[0];
}
