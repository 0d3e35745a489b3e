// The helpers that compiled messages call. A bundle includes only the helpers that its catalogs
// use.
import { IStringError, type IStringErrorDetails } from "../../base/error.js";
import { countReferredValue } from "../render/references.js";
import { FIRST_STRONG_ISOLATE, POP_ISOLATE } from "../render/render.js";
import type { TagFunction } from "../render/render-rich.js";
import type { Format, FormatContext, Reference } from "../tree/tree.js";
import { tagFunctionIn } from "../tree/values.js";
import type { MessageFunction, Show } from "./project.js";
import { hold, partsOf, showInRich } from "./show.js";

/**
 * Applies a tag to its formatted content. Without a tag function, the opening and closing tags stay
 * as text.
 */
export function tag(
  show: Show,
  values: object,
  name: string,
  content: string,
  open = `<${name}>`,
  close = `</${name}>`,
): string {
  const make = show === showInRich && tagFunctionIn(values, name);
  if (typeof make !== "function") return open + content + close;
  const parts = partsOf(content);
  countReferredValue([open, parts]);
  return hold([(make as TagFunction<unknown>)(parts)].flat());
}

/** Formats a value in a style. A missing value stays `undefined`. */
export function styled(
  format: Format,
  value: unknown,
  name: string,
  context: FormatContext,
): string | undefined {
  return value === undefined ? value : format.write(value, context, name);
}

/** `show`, for the option `isolate`. */
export function isolated(show: Show, value: unknown, placeholder: string): string {
  const text = show(value, placeholder);
  return value === undefined ? text : FIRST_STRONG_ISOLATE + text + POP_ISOLATE;
}

export function referred(
  show: Show,
  follow: Reference["follow"],
  values: object,
  context: FormatContext,
): string {
  const isRich = show === showInRich;
  const pieces = follow(values, context, isRich);
  return isRich ? hold(pieces) : pieces.join("");
}

/** Stands for a message that did not parse, so that using it is reported. */
export function malformed(
  code: IStringError["code"],
  reason: string,
  details?: IStringErrorDetails,
): MessageFunction {
  const fail = (): never => {
    throw new IStringError(code, reason, details);
  };
  return Object.assign(fail, { isMalformed: true });
}

/** Puts off making a formatter until a message needs it. */
export function lazy<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => (made ??= make());
}
