import type { IStringError } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import type { WantedLocales } from "../../locale/wanted.js";
import type { Formats } from "../formats/named-formats.js";
import type {
  AtLeast,
  IfSyntax,
  InnerScope,
  KeyIn,
  Namespace,
  OnlyCount,
  RichValuesOf,
  ScopeIn,
  Uncounted,
  ValuesArgument,
  ValuesOf,
  WholeKey,
} from "./declared.js";

export type { WantedLocales };

/** A message as react-intl's and Lingui's calls name it. */
export interface MessageDescriptor<Key = string> {
  /** The key. */
  id: Key;
  /** The text to use if no catalog has the key. */
  defaultMessage?: string;
}

/** Only with a default text may the key be one that no catalog has. */
export type DescriptorIn<Scope extends string, Key> = MessageDescriptor<Key> &
  ({ id: KeyIn<Scope> } | { defaultMessage: string });

/** In i18next's syntax, a default text may be among the values. */
type DefaultValue = IfSyntax<"i18next", { defaultValue: string } | { defaultValue_other: string }>;

// The usual call is the last overload: `Parameters` and the compiler's errors go by that one.

/**
 * The messages of one locale. It never changes.
 *
 * @typeParam Scope - The namespace or key prefix that its keys are in.
 * @typeParam UsualNode - The type of rich text's nodes, where it cannot be inferred.
 */
export interface Translator<Scope extends string = "", UsualNode = unknown> {
  /** Formats a key's message, or the default text if no catalog has the key. */
  <Key extends TextLike>(
    key: Key | KeyIn<Scope>,
    defaultText: string,
    ...params:
      | ValuesArgument<AtLeast<ValuesOf<WholeKey<Scope, Key>>>>
      | [count: OnlyCount<ValuesOf<WholeKey<Scope, Key>>>]
  ): string;
  /** Formats the message that a descriptor names. */
  <Key extends TextLike>(
    message: DescriptorIn<Scope, Key>,
    ...params: ValuesArgument<AtLeast<ValuesOf<WholeKey<Scope, Key>>>>
  ): string;
  /** Formats a key's message with a number as the value `count`. */
  <Key extends KeyIn<Scope>>(key: Key, count: OnlyCount<ValuesOf<WholeKey<Scope, Key>>>): string;
  /** The same, with other values. */
  <Key extends KeyIn<Scope>>(
    key: Key,
    params: Uncounted<ValuesOf<WholeKey<Scope, Key>>>,
    count: number | bigint,
  ): string;
  /** In i18next's syntax, formats a key's message or else the value `defaultValue`. */
  (key: TextLike, params: DefaultValue & Record<string, unknown>): string;
  /** In i18next's syntax, formats a message of the namespace `ns`. */
  <Name extends Namespace, Key extends KeyIn<Name>>(
    key: Key,
    params: IfSyntax<"i18next", { ns: Name }> & ValuesOf<WholeKey<Name, Key>>,
  ): string;
  /** Formats a key's message. Tags in it stay text. */
  <Key extends KeyIn<Scope>>(
    key: Key,
    ...params: ValuesArgument<ValuesOf<WholeKey<Scope, Key>>>
  ): string;

  /** Formats a key's message as rich text, or the default text if no catalog has the key. */
  rich<Key extends TextLike, Node = UsualNode>(
    key: Key | KeyIn<Scope>,
    defaultText: string,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];
  /** Formats the message that a descriptor names as rich text. */
  rich<Key extends TextLike, Node = UsualNode>(
    message: DescriptorIn<Scope, Key>,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];
  /** Formats a key's message as rich text, with a number as the value `count`. */
  rich<Key extends KeyIn<Scope>, Node = UsualNode>(
    key: Key,
    params: Uncounted<RichValuesOf<WholeKey<Scope, Key>, Node>>,
    count: number | bigint,
  ): (string | Node)[];
  /**
   * Formats a key's message as an array of strings and the caller's own values. Their type,
   * `Node`, is inferred from where the result goes.
   */
  rich<Key extends KeyIn<Scope>, Node = UsualNode>(
    key: Key,
    ...params: ValuesArgument<RichValuesOf<WholeKey<Scope, Key>, Node>>
  ): (string | Node)[];

  /** A `t` for the keys in a namespace, or under a prefix such as `settings.account`. */
  scope<Inner extends ScopeIn<Scope>>(
    scope: Inner,
  ): Translator<InnerScope<Scope, Inner>, UsualNode>;
  /** Whether any of the loaded catalogs, the source locale's too, has a message for a key. */
  has(key: TextLike): boolean;
  /** The tag of the locale that was chosen, in canonical form. */
  readonly locale: string;
  /** For the attribute `dir`. */
  readonly direction: "ltr" | "rtl";
}

/** Which message an event is about. */
export interface MessageReport {
  /** The key, as it was asked for. */
  key: string;
  /** The locale of the `t` that asked. */
  locale: string;
}

/** The options of `createI18n` that are not fixed when catalogs are compiled. */
export interface RuntimeOptions {
  /** Called once for each key that a locale does not translate. */
  onMissing?: (event: MessageReport) => void;
  /** Called once for each key whose message is malformed or cannot be formatted. The default is `console.error`. */
  onError?: (error: IStringError, event: MessageReport) => void;
  /** An IANA time zone, or `"local"`. The default is that of `setDefaults`, else the local one. */
  timeZone?: TextLike;
  /** The application's named styles of numbers and dates. */
  formats?: Formats;
  /** The syntax's own options, under the names that its engine uses, such as i18next's `nsSeparator`. */
  syntaxOptions?: Readonly<Record<string, unknown>>;
}

/** Options of {@link I18n.load}. */
export interface I18nLoadOptions {
  /** Those of the names to load. The default is all. */
  names?: readonly string[];
}

/** An application's catalogs, in all of its locales. */
export interface I18n {
  /** Chooses a locale as `negotiateLocale` does, and loads it. Without one, it is the default locale. */
  load(wanted?: WantedLocales, options?: I18nLoadOptions): Promise<Translator>;
  /** The same, if the catalogs are at hand, are loaded already, or the loader is synchronous. */
  loadSync(wanted?: WantedLocales, options?: I18nLoadOptions): Translator;
  /** Makes later loads read the catalogs again. */
  reload(): void;
}
