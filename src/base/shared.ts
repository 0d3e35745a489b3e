/**
 * Returns the object that every copy of the library in this process knows by `name`, so that
 * `import` and `require` see one state. Copies may differ in version: an object whose shape
 * changes needs a new name.
 */
export function shared<State extends object>(name: string, create: () => State): State {
  const registry = globalThis as unknown as Record<symbol, State | undefined>;
  return (registry[Symbol.for(`istring.${name}`)] ??= create());
}

/** Like `shared`, but returns `undefined` if the object has not been created yet. */
export function sharedIfMade<State extends object>(name: string): State | undefined {
  return (globalThis as unknown as Record<symbol, State | undefined>)[
    Symbol.for(`istring.${name}`)
  ];
}
