import { invalidArgument, IStringError, show } from "../../../base/error.js";
import { isText } from "../../../base/text.js";
import type { FormatContext } from "../../tree/tree.js";
import { lookUp } from "../../tree/values.js";

/** Changes a linked message, which is one string or the parts of rich text. */
export type Modify = (pieces: unknown[], context: FormatContext) => unknown[];

/** A function of the option `modifiers`. */
type Modifier = (text: string, type: "text") => unknown;

export const BUILT_IN_MODIFIERS: Readonly<Record<string, Modifier>> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  // The option `isolate` puts a mark before a value's first letter.
  capitalize: (text) => text.replace(/^\u2068*./u, (first) => first.toUpperCase()),
};

/** Applies the modifier of `@.name:key`. As in vue-i18n, a built-in one cannot be replaced. */
export function vueModifier(name: string): Modify {
  return (pieces, { syntaxOptions }) => {
    const own = syntaxOptions?.modifiers ?? {};
    const modifier = (lookUp(BUILT_IN_MODIFIERS, name) ?? lookUp(own, name)) as
      Modifier | undefined;
    if (!modifier) throw unknownModifier(name);
    return pieces.map((piece, index) => {
      const isPastBeginning = index > 0 && name === "capitalize";
      if (typeof piece !== "string" || isPastBeginning) return piece;
      const result = modifier(piece, "text");
      if (isText(result)) return result.toString();
      throw invalidArgument(`the result of modifiers.${name}`, "a string", result);
    });
  };
}

export function unknownModifier(name: string): IStringError {
  const message = `the modifier ${show(name)} is neither built in nor in syntaxOptions.modifiers`;
  return new IStringError("INVALID_ARGUMENT", message);
}
