/**
 * An equal string that keeps no other string in memory. A slice retains the whole text that it was
 * cut from, but a property name never does. A literal is returned unchanged, so the engine can
 * still compare it by address.
 */
export function detached(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0];
}
