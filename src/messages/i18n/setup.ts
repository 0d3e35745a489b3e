import type { LocaleTag } from "../../locale/tag.js";
import type { Formats } from "../formats/named-formats.js";
import type { SyntaxRules } from "../syntaxes/syntax.js";
import type { FormatContext } from "../tree/tree.js";
import type { LocaleCatalogs } from "./catalog-store.js";
import type { Reports } from "../translator/reports.js";

/** What all of an application's translators share. */
export interface Setup {
  syntax: SyntaxRules;
  formats: Formats | undefined;
  names: readonly string[];
  sourceTag: LocaleTag;
  /** The listed locales that hold the source texts. */
  sources: readonly LocaleTag[];
  reports: Reports;
  style: Pick<FormatContext, "timeZone" | "isolate" | "localizeNumbers" | "syntaxOptions">;
}

/** What was loaded for a locale. */
export interface LoadedLocale {
  tag: LocaleTag;
  names: readonly string[];
  /**
   * The fallback chain: the catalogs of the locale, of its parents, and then of the source locale.
   */
  chain: LocaleCatalogs[];
  /**
   * How many items of `chain` belong to the locale or its parents. It is 0 for a source locale with
   * no catalog.
   */
  ownCount: number;
}
