import type { IStringError } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import type { WantedLocales } from "../../locale/wanted.js";
import type { Formats } from "../formats/named-formats.js";
import type {
  AnyKeyIn,
  AtLeast,
  DefaultUnlessDeclared,
  IfSyntax,
  InnerScope,
  KeyIn,
  Namespace,
  OnlyCount,
  RichValuesOf,
  ScopeIn,
  Uncounted,
  UnlessDeclared,
  ValuesArgument,
  ValuesOf,
  WholeKey,
} from "./declared.js";

export type { WantedLocales };

/** A key with its default text, in the form that react-intl uses. */
export interface MessageDescriptor<Key = string> {
  /** The key. */
  id: Key;
  /** The text to use if no catalog has the key. */
  defaultMessage?: string;
  /** A note for translators, which `t` ignores. */
  description?: string | object;
}

export type DescriptorIn<Scope extends string, Key> = MessageDescriptor<Key> &
  DefaultUnlessDeclared<Scope, Key>;

/** In i18next's syntax, a default text may be among the values. */
type DefaultValue = IfSyntax<"i18next", { defaultValue: string } | { defaultValue_other: string }>;

// The usual call is the last overload: `Parameters` and the compiler's errors go by that one.
// The descriptor is the first, because comparing an object with thousands of keys is slow.

/**
 * The function `t`, which formats the messages of one locale. It is immutable.
 *
 * A message that is malformed, or cannot be formatted with the given values, does not throw: the
 * error goes to `onError`, and the fallback is used. An error from the application's own tag
 * function or format function is passed on.
 *
 * @typeParam Scope - The namespace or key prefix that its keys are in.
 * @typeParam UsualNode - The type of rich text's nodes, where it cannot be inferred.
 */
export interface Translator<Scope extends string = "", UsualNode = unknown> {
  /**
   * Formats the message that a descriptor names.
   *
   * @param message - The key as `id`, and optionally a `defaultMessage` for when no catalog has it.
   * @param params - The values by variable name.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  <Key extends AnyKeyIn<Scope>>(
    message: DescriptorIn<Scope, Key>,
    ...params: ValuesArgument<AtLeast<ValuesOf<WholeKey<Scope, Key>>>>
  ): string;
  /**
   * Formats a key's message, or the default text if no catalog has the key.
   *
   * @param key - Any key, declared or not.
   * @param defaultText - The fallback, which is formatted as a message in the source locale.
   * @param params - The values by variable name, or a number for the variable `count`.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  <Key extends AnyKeyIn<Scope>>(
    key: Key,
    defaultText: string,
    ...params:
      | ValuesArgument<AtLeast<ValuesOf<WholeKey<Scope, Key>>>>
      | [count: OnlyCount<ValuesOf<WholeKey<Scope, Key>>>]
  ): string;
  /**
   * Formats a message whose only variable is `count`.
   *
   * @param key - The key of a plural message.
   * @param count - Selects the plural form, and is the value of `count`.
   * @throws `INVALID_ARGUMENT` if the key is not text.
   */
  <Key extends KeyIn<Scope>>(key: Key, count: OnlyCount<ValuesOf<WholeKey<Scope, Key>>>): string;
  /**
   * Formats a message that has `count` and other variables.
   *
   * @param key - The key of a plural message.
   * @param params - The values of the other variables.
   * @param count - Selects the plural form, and is the value of `count` unless `params` has that
   *   too.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  <Key extends KeyIn<Scope>>(
    key: Key,
    params: Uncounted<ValuesOf<WholeKey<Scope, Key>>>,
    count: number | bigint,
  ): string;
  /**
   * In i18next's syntax, formats a key's message, or `defaultValue` if no catalog has the key.
   *
   * @param key - Any key, declared or not.
   * @param params - The values, with `defaultValue`, or for a plural `defaultValue_other` and its
   *   siblings.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  (key: TextLike, params: DefaultValue & Record<string, unknown>): string;
  /**
   * In i18next's syntax, formats a message of the namespace `ns`.
   *
   * @param key - A key without its namespace prefix.
   * @param params - The values, with `ns`, which must be listed in the option `names`.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  <Name extends Namespace, Key extends string>(
    key: Key,
    params: IfSyntax<"i18next", { ns: Name }> &
      UnlessDeclared<Name, Key, never> &
      ValuesOf<WholeKey<Name, Key>>,
  ): string;
  /**
   * Formats a key's message as a string. Tags such as `<b>` are left as text.
   *
   * @param key - A key such as `inbox.title`, or `mail:inbox.title` with a namespace. If no catalog
   *   has it, the key itself is formatted as the message.
   * @param params - The values by variable name: an object, an array or a `Map`.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  <Key extends KeyIn<Scope>>(
    key: Key,
    ...params: ValuesArgument<ValuesOf<WholeKey<Scope, Key>>>
  ): string;

  /**
   * Formats the message that a descriptor names as rich text.
   *
   * @param message - The key as `id`, and optionally a `defaultMessage` for when no catalog has it.
   * @param params - The values, and a function under each tag's name.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  rich<Key extends AnyKeyIn<Scope>, Node = UsualNode>(
    message: DescriptorIn<Scope, Key>,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];
  /**
   * Formats a key's message as rich text, or the default text if no catalog has the key.
   *
   * @param key - Any key, declared or not.
   * @param defaultText - The fallback, which is formatted as a message in the source locale.
   * @param params - The values, and a function under each tag's name.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  rich<Key extends AnyKeyIn<Scope>, Node = UsualNode>(
    key: Key,
    defaultText: string,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];
  /**
   * Formats a message that has the variable `count` as rich text.
   *
   * @param key - The key of a plural message.
   * @param params - The other values, and a function under each tag's name.
   * @param count - Selects the plural form, and is the value of `count` unless `params` has that
   *   too.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  rich<Key extends KeyIn<Scope>, Node = UsualNode>(
    key: Key,
    params: Uncounted<RichValuesOf<WholeKey<Scope, Key>, Node>>,
    count: number | bigint,
  ): (string | Node)[];
  /**
   * Formats a key's message as an array of strings and the caller's own nodes. Their type, `Node`,
   * is inferred from where the result is used.
   *
   * @param key - If no catalog has it, the key itself is formatted as the message.
   * @param params - The values, and a function under each tag's name. A tag without a function is
   *   left as text.
   * @throws `INVALID_ARGUMENT` if the key or the values have the wrong type.
   */
  rich<Key extends KeyIn<Scope>, Node = UsualNode>(
    key: Key,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];

  /**
   * Returns a `t` whose keys are relative to a namespace or a key prefix.
   *
   * @param scope - A namespace from the option `names`, or a prefix such as `settings.account`.
   * @throws `INVALID_ARGUMENT` if `scope` is not text.
   */
  scope<Inner extends ScopeIn<Scope>>(
    scope: Inner,
  ): Translator<InnerScope<Scope, Inner>, UsualNode>;
  /**
   * Whether any loaded catalog, including the source locale's, has a message for a key.
   *
   * @param key - A key as `t` takes it, with its namespace prefix if it needs one.
   * @throws `INVALID_ARGUMENT` if `key` is not text.
   */
  has(key: TextLike): boolean;
  /** The tag of the locale that was chosen, in canonical form. */
  readonly locale: string;
  /** The locale's text direction, for the HTML attribute `dir`. */
  readonly direction: "ltr" | "rtl";
}

/** The message that a call of `onMissing` or `onError` is about. */
export interface MessageReport {
  /** The key as the application passed it. It is empty for an error about a whole catalog. */
  key: string;
  /** The locale of the `t` that was called. */
  locale: string;
}

/** The options of `createI18n` that are not fixed when catalogs are compiled. */
export interface RuntimeOptions {
  /** Called once for each key that a locale and its parent locales do not translate. */
  onMissing?: (event: MessageReport) => void;
  /** Called once for each key whose message is malformed or cannot be formatted. The default is `console.error`. */
  onError?: (error: IStringError, event: MessageReport) => void;
  /**
   * The time zone in which dates are shown: an IANA name, or `"local"`. The default is the zone
   * given to `setDefaults`, else the local zone.
   */
  timeZone?: TextLike;
  /**
   * The application's named number and date styles. A style named `bytes` makes ICU's
   * `{n, number, bytes}` valid.
   */
  formats?: Formats;
  /**
   * Options that change how the syntax reads keys and messages. They have the names that the
   * original library uses, such as i18next's `nsSeparator`.
   */
  syntaxOptions?: Readonly<Record<string, unknown>>;
}

/** Options of {@link I18n.load}. */
export interface I18nLoadOptions {
  /**
   * Loads only these namespaces, which must be listed in `createI18n`'s `names`. The default is all
   * of them.
   */
  names?: readonly string[];
}

/** An application's catalogs, in all of its locales. */
export interface I18n {
  /**
   * Chooses a locale as `negotiateLocale` does, loads its catalogs and their fallbacks, and
   * resolves to its `t`. If no locale matches, it chooses the source locale.
   *
   * @param wanted - A tag, a list of tags in order of preference, or an `Accept-Language` header.
   *   The default is the default locale.
   * @param options - Which namespaces to load.
   * @throws `LOAD_FAILED` if a catalog cannot be read, or a listed locale has no file.
   * @throws `INVALID_DATA` or `INVALID_ENCODING` if a catalog file is malformed.
   * @throws `INVALID_ARGUMENT` if `wanted` has the wrong type, or a namespace is unknown.
   */
  load(wanted?: WantedLocales, options?: I18nLoadOptions): Promise<Translator>;
  /**
   * Like {@link I18n.load}, but synchronous. The catalogs must be in memory or already loaded, or
   * the loader must be synchronous.
   *
   * @param wanted - A tag, a list of tags in order of preference, or an `Accept-Language` header.
   *   The default is the default locale.
   * @param options - Which namespaces to load.
   * @throws `SYNC_UNSUPPORTED` if a catalog can only be loaded asynchronously.
   * @throws `LOAD_FAILED`, `INVALID_DATA`, `INVALID_ENCODING` or `INVALID_ARGUMENT`, as
   *   {@link I18n.load} does.
   */
  loadSync(wanted?: WantedLocales, options?: I18nLoadOptions): Translator;
  /**
   * Makes later loads read the catalogs again. An existing `t` keeps its messages. With compiled
   * catalogs, it does nothing.
   */
  reload(): void;
}
