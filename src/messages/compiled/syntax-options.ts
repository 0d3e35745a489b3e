import { invalidArgument } from "../../base/error.js";
import type { RuntimeOptions } from "../translator/types.js";

type Functions = Partial<Record<string, Record<string, unknown>>>;

/**
 * Merges the `syntaxOptions` functions that the compiler copied with those that the application
 * passes. `required` lists the functions that it could not copy, which the application must pass.
 */
export function withFunctions(
  options: RuntimeOptions = {},
  copied: Functions,
  required: [option: string, name: string][],
): RuntimeOptions {
  const syntaxOptions = { ...(options.syntaxOptions as Functions | undefined) };
  for (const option of Object.keys(copied)) {
    syntaxOptions[option] = { ...copied[option], ...syntaxOptions[option] };
  }
  for (const [option, name] of required) {
    const given = syntaxOptions[option]?.[name];
    if (typeof given !== "function") {
      throw invalidArgument(`syntaxOptions.${option}.${name}`, "the config file's function", given);
    }
  }
  return { ...options, syntaxOptions };
}
