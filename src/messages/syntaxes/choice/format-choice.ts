import { toOptions } from "../../../base/arguments.js";
import { BoundedCache } from "../../../base/bounded-cache.js";
import type { LocaleLike } from "../../../base/locale-like.js";
import { pluralLocaleOfText, type TextLike, toText } from "../../../base/text.js";
import { toRangeEnd } from "../../../locale/defaults.js";
import type { PluralCategory, PluralType, Quantity } from "../../../locale/plural/category.js";
import {
  classify,
  type PluralOptions,
  toPluralType,
} from "../../../locale/plural/plural-category.js";
import { settings, tagOrDefault } from "../../../locale/settings.js";
import type { LocaleTag } from "../../../locale/tag.js";
import { type Choice, parseChoices } from "./choices.js";
import { type FormatOptions, renderTemplate } from "./format.js";
import type { MessageParams, TemplateText } from "./params.js";
import { type ChoiceValue, select } from "./select.js";

/**
 * Options of {@link formatChoice}.
 *
 * @category Messages
 */
export interface FormatChoiceOptions extends FormatOptions, PluralOptions {
  /**
   * The locale of the plural rules and of `localizeNumbers`. The default is the template's own
   * locale if it is an `IString`, else the default locale.
   */
  locale?: LocaleLike;
  /** Whether a range `a-b` includes `b`. The default is `"exclusive"`, unless {@link setDefaults} changed it. */
  rangeEnd?: "exclusive" | "inclusive";
}

const parsed = /* @__PURE__ */ new BoundedCache<Choice[]>();

export function choicesOf(source: string): Choice[] {
  return parsed.get(source) ?? parsed.setFrom(source, parseChoices);
}

/**
 * Picks one of the choices in `selector#text|selector#text` and formats it. A selector is a plural
 * category, a number, a comparison, a range, a boolean, a word or a regular expression. The first
 * match wins; an empty selector or `other` is the default.
 *
 * @param template - The choice string. Write a literal `|` or `#` as `\|` or `\#`.
 * @param selector - The value to match against the selectors, or an array for selectors with
 *   several positions, such as `one,few#…`. It is not a variable: to show it, pass it in `params`
 *   too.
 * @param params - The values for the placeholders of the chosen text, as for {@link format}.
 * @param options - The locale, the plural type, how ranges end, and the options of {@link format}.
 * @returns The formatted text, or `""` if no choice matches and there is no default.
 * @throws `SYNTAX_ERROR` if the choice string is malformed.
 * @throws `INVALID_ARGUMENT` if an argument has the wrong type, or an option has an unknown value.
 * @throws `INVALID_LOCALE` if `locale` is malformed.
 * @category Messages
 *
 * @example
 * formatChoice("one#{n} файл|few#{n} файла|#{n} файлов", 3, { n: 3 }, { locale: "ru" }); // "3 файла"
 * formatChoice("male#his|female#her|#their", "female"); // "her"
 */
export function formatChoice<Source extends string = string>(
  template: Source | TemplateText<Source>,
  selector: ChoiceValue | readonly ChoiceValue[],
  params?: MessageParams<Source>,
  options?: FormatChoiceOptions,
): string {
  const choices = choicesOf(toText(template, "template"));
  const given = toOptions(options);
  const locale = given.locale ?? pluralLocaleOfText(template);
  const tag = tagOrDefault(locale);
  return renderChoice(choices, template, selector, params, tag, given);
}

/** Formats parsed choices by the plural rules of `tag`. Their `source` may carry the numbers' locale. */
export function renderChoice(
  choices: Choice[],
  source: TextLike,
  selector: ChoiceValue | readonly ChoiceValue[],
  params: object | undefined,
  tag: LocaleTag,
  options: FormatChoiceOptions,
): string {
  const { type, rangeEnd = settings().rangeEnd, localizeNumbers } = options;
  const rules = {
    tag,
    categoryOf: categoryInTag,
    type: toPluralType(type),
    includesRangeEnd: toRangeEnd(rangeEnd) === "inclusive",
    localizeNumbers,
  };
  const choice = select(choices, selector, rules);
  return choice ? renderTemplate(choice.template, source, params, options) : "";
}

/** A method, because making a closure in each call is measurably slower. */
function categoryInTag(
  this: { tag: LocaleTag },
  quantity: Quantity,
  type: PluralType,
): PluralCategory {
  return classify(quantity, this.tag, type);
}
