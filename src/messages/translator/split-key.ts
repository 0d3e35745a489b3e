/** A namespace, and a key in it. */
export type NamespacedKey = [name: string, bareKey: string];

export interface Namespaces {
  /** All that the application has. Nothing else before a separator is a namespace. */
  names: readonly string[];
  /** Where a key with no namespace is. */
  defaultName: string;
  /** The default is a colon. With `false`, no key names a namespace. */
  separator?: string | false;
}

/**
 * Splits a key such as `mail:subject`. A source text may begin the same way (`error: try again`), so
 * the reading that `has` a message wins. If both or neither do, a space or the key's end after the
 * separator marks a source text.
 */
export function splitKey(
  key: string,
  { names, defaultName, separator = ":" }: Namespaces,
  has: (name: string, bareKey: string) => boolean,
): NamespacedKey {
  const whole: NamespacedKey = [defaultName, key];
  const name = separator && names.find((each) => each && key.startsWith(each + separator));
  if (!name) return whole;

  const rest = key.slice(name.length + separator.length);
  const split: NamespacedKey = [name, rest];
  // As in i18next, `mail:inbox:title` may stand for `mail:inbox.title`.
  const nested: NamespacedKey = [name, rest.replaceAll(separator, ".")];
  const readings = /^\S/.test(rest) ? [split, nested, whole] : [whole, split];
  return readings.find((reading) => has(...reading)) ?? readings[0];
}
