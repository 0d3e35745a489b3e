import type { IStringError } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import type { WantedLocales } from "../../locale/wanted.js";
import type { Formats } from "../formats/named-formats.js";
import type { RichParams, TagFunction } from "../render/render-rich.js";

/**
 * The application's messages: by key, the type of its values and the names of its tags. It is empty,
 * and any key and values are taken, until the declaration that `istring types` prints adds to it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be added to
export interface Messages {}

/** A key of {@link Messages}; any text, if that is empty. */
export type MessageKey = [keyof Messages] extends [never] ? TextLike : keyof Messages;

// These look one key up. A conditional type on the key itself would be worked out for each of
// thousands of keys, which takes `tsc` seconds.

/** The arguments after a key: its values, which may be left out if none is needed. */
type ValuesOf<Key> = [Declared<Key>] extends [[infer Values, string]]
  ? RequiredIfAny<Values>
  : [params?: object];

/** The same, with a function for each of the message's tags. */
type RichValuesOf<Key, Node> = [Declared<Key>] extends [[infer Values, infer Tags extends string]]
  ? RequiredIfAny<Omit<Values, Tags> & Record<Tags, TagFunction<Node>>>
  : [params?: RichParams<Node> | ReadonlyMap<unknown, unknown> | readonly unknown[]];

type Declared<Key> = (Messages & Record<string, unknown>)[Key & string];

type RequiredIfAny<Values> = object extends Values ? [params?: Values] : [params: Values];

/** A message as react-intl's and Lingui's calls name it. */
export interface MessageDescriptor {
  /** The key. */
  id: string;
  /** The text to use if no catalog has the key. */
  defaultMessage?: string;
}

/** The messages of one locale. It never changes. */
export interface Translator {
  /** Formats a key's message. Tags in it stay text. */
  <Key extends MessageKey>(key: Key, ...params: ValuesOf<Key>): string;
  /**
   * Formats a key's message as an array of strings and the caller's own values. Their type,
   * `Node`, is inferred from where the result goes.
   */
  rich<Key extends MessageKey, Node = unknown>(
    key: Key,
    ...params: RichValuesOf<Key, Node>
  ): (string | Node)[];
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
