/**
 * An equal string that keeps no other alive. A slice holds all of the text that it was cut from, and
 * a property's name never does. A literal comes back as itself, so it is still compared by address.
 */
export function detached(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0];
}
