// The types that derive a call's keys and values from the declaration that `istring types` prints.
import type { TextLike } from "../../base/text.js";
import type { RichParams, TagFunction } from "../render/render-rich.js";

/**
 * The application's messages: for each key, the type of its values and the names of its tags. The
 * declaration that `istring types` prints fills it in. While it is empty, `t` accepts any key and
 * values.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be added to
export interface Messages {}

/**
 * The project's settings that affect the types of calls. The declaration that `istring types`
 * prints adds the name of the `syntax`, the namespaces as `names`, and the `separator` that follows
 * a namespace in a key.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be added to
export interface MessageSetup {}

/**
 * A key of {@link Messages}, or any text if no messages are declared.
 *
 * @typeParam Scope - A namespace or a key prefix, for the keys that `t.scope(scope)` takes.
 */
export type MessageKey<Scope extends string = ""> = [keyof Messages] extends [never]
  ? TextLike
  : KeyIn<Scope>;

type AnyKey = [keyof Messages] extends [never] ? TextLike : keyof Messages;

export type IfSyntax<Name, Then> = MessageSetup extends { syntax: Name } ? Then : never;

export type Namespace = MessageSetup extends { names: infer Names extends string } ? Names : never;

type Separator = MessageSetup extends { separator: infer Text extends string } ? Text : ":";

type NamespacedKey = `${Namespace}${Separator}${string}`;

type After<Prefix extends string, Key> = Key extends `${Prefix}${infer Rest}` ? Rest : never;

/** The keys inside a scope. The empty scope has all. */
export type KeyIn<Scope extends string> = Scope extends ""
  ? AnyKey
  : Scope extends Namespace
    ? After<`${Scope}${Separator}`, keyof Messages> | Extract<keyof Messages, NamespacedKey>
    : After<`${Scope}.`, keyof Messages>;

/** Any text. `string & {}` keeps the declared keys in the union, so that an editor offers them. */
export type AnyKeyIn<Scope extends string> =
  KeyIn<Scope> | (string & Record<never, never>) | Exclude<TextLike, string>;

/**
 * The full key in {@link Messages} for a key inside a scope. A namespace in the key overrides the
 * scope.
 */
export type WholeKey<Scope extends string, Key> = Scope extends ""
  ? Key
  : Scope extends Namespace
    ? Key extends NamespacedKey
      ? Key
      : `${Scope}${Separator}${Key & string}`
    : `${Scope}.${Key & string}`;

type PrefixesOf<Key> = Key extends `${infer First}.${infer Rest}`
  ? First | `${First}.${PrefixesOf<Rest>}`
  : never;

/** The scopes inside a scope; any text, if no messages are declared. */
export type ScopeIn<Scope extends string> = [keyof Messages] extends [never]
  ? TextLike
  : PrefixesOf<KeyIn<Scope>> | (Scope extends "" ? Namespace : never);

export type InnerScope<Scope extends string, Inner> = [keyof Messages] extends [never]
  ? ""
  : WholeKey<Scope, Inner> & string;

// These types look a key up by index. A conditional type on the key itself would be evaluated for
// each of thousands of keys, which takes `tsc` seconds. So does a union or an intersection of one
// key with all of them.

type Declared<Key> = (Messages & Record<string, unknown>)[Key & string];

/** What an argument needs besides, if its key is not declared. */
export type UnlessDeclared<Scope extends string, Key, Needed> = [Key] extends [KeyIn<Scope>]
  ? unknown
  : Needed;

/** Only with a default text may a key be one that no catalog has. */
export type DefaultUnlessDeclared<Scope extends string, Key> = UnlessDeclared<
  Scope,
  Key,
  { defaultMessage: string }
>;

/** A message's values. */
export type ValuesOf<Key> = [Declared<Key>] extends [[infer Values, string]] ? Values : object;

/** The names of a message's tags. */
export type TagsOf<Key> = [Declared<Key>] extends [[unknown, infer Tags extends string]]
  ? Tags
  : never;

/** A message's values, with a function for each of its tags. */
export type RichValuesOf<Key, Node> = [Declared<Key>] extends [
  [infer Values, infer Tags extends string],
]
  ? Omit<Values, Tags> & Record<Tags, TagFunction<Node>>
  : RichParams<Node> | ReadonlyMap<unknown, unknown> | readonly unknown[];

/** The argument for values, which may be left out if none is needed. */
export type ValuesArgument<Values> =
  Record<never, never> extends Values ? [params?: Values] : [params: Values];

/** Values, and any others that a default text may use. */
export type AtLeast<Values> = Values | (Values & Record<string, unknown>);

/** The values that a call must still pass when it passes the count as a separate number. */
export type Uncounted<Values> = Values extends
  { count: unknown } | IfSyntax<"vue-i18n", { n: unknown }>
  ? Omit<Values, "count" | IfSyntax<"vue-i18n", "n">>
  : Values;

/** A number, if a message needs no value but the count. */
export type OnlyCount<Values> = object extends Uncounted<Values> ? number | bigint : never;
