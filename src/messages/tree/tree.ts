// The tree that every syntax is parsed to. Formatting, checking, types and compiling all read it.
// The functions in it use nothing but their arguments, and come from factories (see recipe.ts).
import type { PluralCategory, PluralType, Quantity } from "../../locale/plural/category.js";

/**
 * A parsed message, in any syntax. It knows no locale, so one tree serves every caller. Offsets are
 * those of the source. A tag is still text here: only rich formatting needs to find it.
 */
export type Message = readonly Part[];

export type Part = Text | Value | Selection | Reference;

export interface Text {
  kind: "text";
  start: number;
  end: number;
  /** Without the syntax's escapes. */
  text: string;
  /** Quoted text is never a tag. */
  isQuoted: boolean;
}

export interface Value {
  kind: "value";
  start: number;
  name: string;
  /** The text to show if the value is missing. */
  placeholder: string;
  /** `"count"` is ICU's `#`, which repeats the number that a plural was selected by. */
  type: "any" | "number" | "date" | "count";
  format: Format | undefined;
  /** Finds the value, if a lookup by name is not enough. */
  read?: (values: object) => unknown;
}

export interface Selection<Content = Message> {
  kind: "selection";
  start: number;
  name: string;
  type: "select" | "cardinal" | "ordinal" | "choice";
  /** The offset that a plural subtracts from its number. */
  offset: number;
  cases: readonly Case<Content>[];
  /** The index of the case that applies. */
  choose(values: object, context: FormatContext): number;
}

export interface Case<Content = Message> {
  start: number;
  key: string;
  content: Content;
}

/** Another message of the same catalogs. */
export interface Reference {
  kind: "reference";
  start: number;
  /** The target's key, or `undefined` if a value is part of that key. */
  key: string | undefined;
  /** The other message as one string, or as rich parts. */
  follow(values: object, context: FormatContext, isRich: boolean): unknown[];
}

/** A style of number or date. */
export interface Format {
  /** `name` is for errors. */
  write(value: unknown, context: FormatContext, name: string): string;
  /** The digits that `write` shows of a number, which decide its plural category. */
  shown?(quantity: Quantity, context: FormatContext): Quantity;
}

/** How a message is formatted, apart from its values. */
export interface FormatContext {
  /** The reader's tag, for numbers and dates. */
  locale: string;
  /** The tag of the language that the message is written in. */
  pluralLocale: string;
  /** A number's plural category in that language. */
  categoryOf(quantity: Quantity, type: PluralType): PluralCategory;
  timeZone: string | undefined;
  isolate: boolean;
  localizeNumbers: boolean;
  /** The application's `formats` and `syntaxOptions`, in which a tree looks up custom functions. */
  formats?: object;
  syntaxOptions?: Readonly<Record<string, unknown>>;
  /** Formats the message that a reference names. It is set only for messages from catalogs. */
  refer?: (key: string, values: object, isRich: boolean) => unknown[];
}

export function textPart(text: string, start: number, end: number, isQuoted = false): Text {
  return { kind: "text", start, end, text, isQuoted };
}

export function valuePart(
  name: string,
  start: number,
  type: Value["type"] = "any",
  format?: Format,
): Value {
  return { kind: "value", start, name, placeholder: `{${name}}`, type, format };
}

/** Every part, those inside selections too, in the order of the source. */
export function partsOf(message: Message): Part[] {
  return message.flatMap((part) =>
    part.kind === "selection"
      ? [part, ...part.cases.flatMap(({ content }) => partsOf(content))]
      : part,
  );
}
