import { toOptions } from "../base/arguments.js";
import type { LocalizedText } from "../base/text.js";
import { deliver, type LoadOptions } from "../loading/delivery.js";
import { loadNormalizationData } from "../loading/normalization-data.js";
import type { TemplateText } from "../messages/syntaxes/choice/params.js";
import type { NormalizationForm } from "../text/unicode/normalization/form.js";
import { GlyphString } from "./glyph-string.js";
import type { IStringOptions } from "./istring.js";

/** Options of {@link NormString.init}. It is synchronous unless `sync` is false. */
export interface NormStringInitOptions extends LoadOptions<void> {
  /** The form to load, with those that it depends on. The default, NFKC, depends on all. */
  form?: NormalizationForm | LocalizedText;
  /** An ISO 15924 code such as `Cyrl`, or `"all"`, the default. */
  script?: string;
}

/**
 * A {@link GlyphString} that can load the data for normalizing by the library's own tables.
 *
 * @example
 * NormString.init({ form: "nfc", script: "Cyrl" });
 * new NormString("и\u0306").normalize("nfc", { engine: "tables" }).toString(); // "й"
 */
export class NormString<Source extends string = string> extends GlyphString<Source> {
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": NormString;

  /** Wraps a text; without one, the empty string. */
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
   * @returns A promise, if `sync` is false.
   */
  static init(options?: NormStringInitOptions): void | Promise<void> {
    const given = toOptions(options);
    const { form = "nfkc", script = "all", loadParams } = given;
    return deliver(loadNormalizationData(form, script, loadParams), given);
  }
}
