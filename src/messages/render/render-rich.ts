import { isText, type TextLike } from "../../base/text.js";
import { countReferredValue } from "./references.js";
import { FIRST_STRONG_ISOLATE, POP_ISOLATE, valueOf, writeValue } from "./render.js";
import type { Markup, RichMessage } from "../tree/tags.js";
import type { FormatContext, Value } from "../tree/tree.js";
import { tagFunctionIn } from "../tree/values.js";

/** `NoInfer`, for any version of TypeScript: one link or image must not decide the type of all. */
type Some<Node> = [Node][Node extends unknown ? 0 : never];

/**
 * Makes the node for a tag, such as a link.
 *
 * @param parts - The tag's formatted content: strings, and the nodes of values and inner tags.
 */
export type TagFunction<Node> = (
  parts: (string | Node)[],
) => Some<Node> | TextLike | (string | Some<Node>)[];

/**
 * The values and tag functions of a rich message. `Node` is the type of the caller's own nodes,
 * such as `ReactNode`.
 */
export type RichParams<Node> = Readonly<
  Record<
    string,
    TagFunction<Node> | Some<Node> | TextLike | Date | number | bigint | boolean | undefined
  >
>;

/**
 * Formats a message as strings and the caller's own nodes. Empty strings are dropped, and adjacent
 * strings are joined.
 */
export function renderRich(
  message: RichMessage,
  values: object,
  context: FormatContext,
  output: unknown[] = [],
): unknown[] {
  for (const part of message) {
    switch (part.kind) {
      case "text":
        append(output, part.text);
        break;
      case "value":
        appendAll(output, piecesOf(part, values, context));
        break;
      case "reference":
        appendAll(output, part.follow(values, context, true));
        break;
      case "selection":
        renderRich(part.cases[part.choose(values, context)].content, values, context, output);
        break;
      case "tag":
        appendAll(output, applyTag(part, values, context));
    }
  }
  return output;
}

function piecesOf(part: Value, values: object, context: FormatContext): unknown[] {
  const value = valueOf(part, values);
  if (part.format || !isCallersNode(value)) return [writeValue(part, value, context)];
  return context.isolate ? [FIRST_STRONG_ISOLATE, value, POP_ISOLATE] : [value];
}

/** An object such as a React element, or a function, which goes into the result as it is. */
export function isCallersNode(value: unknown): boolean {
  if (typeof value === "function") return true;
  return typeof value === "object" && value !== null && !isText(value) && !(value instanceof Date);
}

function applyTag(tag: Markup, values: object, context: FormatContext): unknown[] {
  const content = renderRich(tag.content, values, context);
  const make = tagFunctionIn(values, tag.name);
  if (typeof make !== "function") return [tag.open, ...content, tag.close];
  // The content is counted here, because it cannot be measured once it is inside the caller's node.
  countReferredValue([tag.open, content]);
  return [(make as TagFunction<unknown>)(content)].flat();
}

export function appendAll(output: unknown[], pieces: unknown[]): void {
  for (const piece of pieces) append(output, isText(piece) ? piece.toString() : piece);
}

function append(output: unknown[], piece: unknown): void {
  if (piece === "" || piece === undefined || piece === null) return;
  const last = output.at(-1);
  if (typeof piece === "string" && typeof last === "string") {
    output[output.length - 1] = last + piece;
  } else output.push(piece);
}
