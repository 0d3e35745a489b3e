import { toOptions } from "../base/arguments.js";
import type { LocalizedText } from "../base/text.js";
import { deliver, type LoadOptions } from "../loading/delivery.js";
import { loadNormalizationData } from "../loading/normalization-data.js";
import type { TemplateText } from "../messages/syntaxes/choice/params.js";
import type { NormalizationForm } from "../text/unicode/normalization/form.js";
import { GlyphString } from "./glyph-string.js";
import type { IStringOptions } from "./istring.js";

/**
 * Options of {@link NormString.init}. It is synchronous unless `sync` is false.
 *
 * @category Normalization
 */
export interface NormStringInitOptions extends LoadOptions<void> {
  /** The form to load, with the forms that it depends on. The default, NFKC, loads all four. */
  form?: NormalizationForm | LocalizedText;
  /** An ISO 15924 code such as `Cyrl`, or `"all"`, the default. */
  script?: string;
}

/**
 * A {@link GlyphString} that can load the data for normalizing by the library's own tables.
 *
 * @category Classes
 * @example
 * ```js
 * NormString.init({ form: "nfc", script: "Cyrl" });
 * new NormString("и\u0306").normalize("nfc", { engine: "tables" }).toString(); // "й"
 * ```
 */
export class NormString<Source extends string = string> extends GlyphString<Source> {
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": NormString;

  /**
   * Wraps a text. It does not normalize the text: call `normalize` for that.
   *
   * @param text - A string, or an object with its own `toString`. The default is the empty string.
   * @param options - The string's locale, and how to load plural rules for it.
   * @throws The same errors as the constructor of {@link IString}.
   * @example
   * ```js
   * new NormString("e\u0301").normalize().toString(); // "\u00e9"
   * ```
   */
  constructor(
    text?: Source | TemplateText<Source> | object | null,
    options?: IStringOptions<NormString>,
  ) {
    super(text, options as IStringOptions<GlyphString>);
  }

  /**
   * Loads data for the `"tables"` engine, adding to what earlier calls loaded. The default engine
   * needs none.
   *
   * @param options - The form and the script to load. By default, everything is loaded.
   * @returns A promise, if `sync` is false.
   * @throws `INVALID_ARGUMENT` for an unknown form or a malformed script code. `LOAD_FAILED`,
   *   `INVALID_DATA`, `INVALID_ENCODING` or `SYNC_UNSUPPORTED` if loading fails. If there is an
   *   `onError`, it gets the error instead.
   * @example
   * ```js
   * await NormString.init({ form: "nfd", script: "Latn", sync: false });
   * new NormString("\u00e9").normalize("nfd", { engine: "tables" }).toString(); // "e\u0301"
   * ```
   */
  static init(options?: NormStringInitOptions): void | Promise<void> {
    const given = toOptions(options);
    const { form = "nfkc", script = "all", loadParams } = given;
    return deliver(loadNormalizationData(form, script, loadParams), given);
  }
}
