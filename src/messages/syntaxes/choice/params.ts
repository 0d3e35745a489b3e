import type { LocalizedText } from "../../../base/text.js";

/** The names between the innermost braces of a literal template. */
export type PlaceholderNames<
  Source extends string,
  Found = never,
> = Source extends `${string}{${infer Name}}${infer Rest}`
  ? Name extends `${string}{${infer Inner}`
    ? PlaceholderNames<`{${Inner}}${Rest}`, Found>
    : PlaceholderNames<Rest, Found | Name>
  : Found;

/**
 * Values by placeholder name: an object, an array (for `{0}`) or a `Map`. For a literal template an
 * object may have only the template's names, each optional.
 */
export type MessageParams<Source extends string = string> = [PlaceholderNames<Source>] extends [
  never,
]
  ? object
  : string extends PlaceholderNames<Source>
    ? object
    : | { readonly [Name in PlaceholderNames<Source> & string]?: unknown }
      | (object & Iterable<unknown>);

/** Lets the type checker infer a literal text, without keeping one string from replacing another. */
export type Hint<Source> = Source | NonNullable<unknown> | null | undefined;

/** An `IString` as a template, with its literal text if the type checker knows it. */
export interface TemplateText<Source extends string = string> extends LocalizedText {
  /** Exists only for the type checker. */
  readonly "~source"?: Hint<Source>;
}
