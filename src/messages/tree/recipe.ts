/**
 * How a function in a tree was made: a factory, and its arguments. The compiler writes this call
 * into its output, so each argument must be JSON or have a recipe itself.
 */
export type Recipe = [factory: (...args: never[]) => object, ...args: unknown[]];

/** Calls a factory, and notes the call on its result. */
export function made<Args extends unknown[], Result extends object>(
  factory: (...args: Args) => Result,
  ...args: Args
): Result {
  return Object.assign(factory(...args), { recipe: [factory, ...args] });
}
