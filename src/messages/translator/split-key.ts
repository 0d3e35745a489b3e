/** A namespace, and a key in it. */
export type NamespacedKey = [name: string, bareKey: string];

export interface Namespaces {
  /** All of the application's namespaces. Any other text before a separator is part of the key. */
  names: readonly string[];
  /** The namespace of a key that has no prefix. */
  defaultName: string;
  separator: string;
}

/** With `nsSeparator: false`, only a scope or the value `ns` names a namespace. No key has this character. */
const UNWRITTEN_SEPARATOR = "\u001f";

/** What follows a namespace in a key, given a syntax's `namespaceSeparator`. */
export function separatorOf(given: string | false = ":"): string {
  return given || UNWRITTEN_SEPARATOR;
}

/**
 * The full key for a key inside a scope, which is a namespace or a key prefix. A namespace in the
 * key overrides a namespace scope.
 */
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
 * Splits a key such as `mail:subject` into namespace and key. A source text may look the same
 * (`error: try again`), so the reading that `has` a message wins. If both or neither do, the key is
 * a source text if a space or nothing follows the separator.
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
