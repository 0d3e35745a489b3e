import type { LocalizedText } from "../../../base/text.js";

/**
 * The placeholder names in a template whose text is a literal type. Of nested braces, only the
 * innermost pair is a placeholder.
 *
 * @category Messages
 */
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
 *
 * @category Messages
 */
export type MessageParams<Source extends string = string> = [PlaceholderNames<Source>] extends [
  never,
]
  ? object
  : string extends PlaceholderNames<Source>
    ? object
    : | { readonly [Name in PlaceholderNames<Source> & string]?: unknown }
      | (object & Iterable<unknown>);

/**
 * Lets TypeScript infer a template's literal type, while strings with different texts stay
 * assignable to each other.
 *
 * @category Messages
 */
export type Hint<Source> = Source | NonNullable<unknown> | null | undefined;

/**
 * An `IString` as a template, with its literal text if the type checker knows it.
 *
 * @category Messages
 */
export interface TemplateText<Source extends string = string> extends LocalizedText {
  /** Exists only for the type checker. */
  readonly "~source"?: Hint<Source>;
}
