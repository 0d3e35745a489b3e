import { runInNewContext } from "node:vm";
import { isRecord } from "../../base/arguments.js";
import { SAMPLE_COUNTS } from "./syntaxes/syntax-compiler.js";

type AnyFunction = (...args: unknown[]) => unknown;

/**
 * By option, the calls on which a function's copy must agree with the original. Functions of other
 * options are not copied.
 */
const SAMPLE_CALLS: Partial<Record<string, unknown[][]>> = {
  pluralRules: [-1, ...SAMPLE_COUNTS].flatMap((count) =>
    [2, 3, 4, 5, 6, 7].map((forms) => [count, forms, () => 0]),
  ),
};

/** The functions in `syntaxOptions`, each with its source if that works outside the config file. */
export function functionsIn(
  syntaxOptions: Readonly<Record<string, unknown>> = {},
): { option: string; name: string; code: string | undefined }[] {
  return Object.entries(syntaxOptions).flatMap(([option, functions]) =>
    Object.entries(isRecord(functions) ? functions : {}).map(([name, original]) => ({
      option,
      name,
      code: selfContainedSource(original as AnyFunction, SAMPLE_CALLS[option]),
    })),
  );
}

/** A copy that uses a variable of the config file fails, or gives other results, in an empty context. */
function selfContainedSource(
  original: AnyFunction,
  calls: unknown[][] | undefined,
): string | undefined {
  const source = String(original);
  // The source of a method, as in `{ ru(count) {} }`, is not an expression until it is put back in
  // an object.
  return [source, `Object.values({ ${source} })[0]`].find((code) => {
    try {
      const copy = runInNewContext(`(${code})`) as AnyFunction;
      return calls?.every((args) => copy(...args) === original(...args));
    } catch {
      return false;
    }
  });
}
