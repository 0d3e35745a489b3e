import type { PluralForms } from "../../messages/catalog/po/plural-forms.js";
import type { PluralCategory, PluralType, Quantity } from "../../locale/plural/category.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { SyntaxName } from "../project/syntaxes.js";
import type { Finding } from "../project/problem.js";

/** A file's language, and how its messages are read. */
export interface FileContext {
  tag: LocaleTag;
  /** A number's plural category. The directory's own `plurals.json` applies, if there is one. */
  categoryOf(quantity: Quantity, type: PluralType): PluralCategory;
  /** From a PO file's header. */
  pluralForms: PluralForms | undefined;
  includesRangeEnd: boolean;
  syntax: SyntaxName;
  syntaxOptions: Readonly<Record<string, unknown>> | undefined;
  /** A cache: most plurals of a file have the same selectors, and so the same faults. */
  findingsBySelectors: Map<string, Finding[]>;
}
