// In i18next's syntax the forms of a plural are keys of their own: `files_one` and `files_other`, or
// in version 3 `files` and `files_plural`, or `files_0`, `files_1` and so on.
import { CATEGORIES } from "../../locale/plural/category.js";
import type { KeyOptions } from "../../messages/syntaxes/i18next/candidate-keys.js";
import { version3FormsOf } from "../../messages/syntaxes/i18next/version3-plurals.js";
import type { CatalogFile } from "./catalog-file.js";
import type { MessageForm } from "./content.js";

/** A key with a suffix that may mark a plural form. */
interface Suffixed extends MessageForm {
  stem: string;
  file: CatalogFile;
}

const NUMBERED = /^[0-5]$/;
const SHOWS_COUNT = /\{\{-?\s*count\s*[,}]/;

/** The forms of an ordinal are gathered under `place_ordinal`, apart from the cardinal's under `place`. */
export function ordinalSuffixOf({ pluralSeparator }: KeyOptions): string {
  return `${pluralSeparator}ordinal`;
}

/** A key without its context or ordinal suffix: `friend` for `friend_male`. */
export function withoutVariant(key: string, options: KeyOptions): string {
  const ordinal = ordinalSuffixOf(options);
  if (key.endsWith(ordinal)) return key.slice(0, -ordinal.length);
  const end = key.lastIndexOf(options.contextSeparator);
  return end >= 0 && end >= key.lastIndexOf(".") ? key.slice(0, end) : key;
}

export function isNumbered({ label }: MessageForm): boolean {
  return NUMBERED.test(label);
}

/** In each of a bundle's files, groups the forms of each plural under the key without a suffix. */
export function groupPlurals(files: CatalogFile[], options: KeyOptions): void {
  for (const { stem, file, ...form } of pluralFormsIn(files, options)) {
    const { entries } = file.content;
    const earlier = entries.get(stem) ?? [];
    const forms = typeof earlier === "string" ? [{ key: stem, label: "", text: earlier }] : earlier;
    entries.delete(form.key);
    entries.set(stem, [...forms, form]);
  }
}

/** The keys that are forms of a plural. `step_one` and `category_other` only look like it. */
export function pluralFormsIn(files: CatalogFile[], options: KeyOptions): Suffixed[] {
  const separator = options.pluralSeparator;
  const byStem = new Map<string, Suffixed[]>();
  for (const file of files) {
    for (const [key, text] of file.content.entries) {
      const end = key.lastIndexOf(separator);
      if (end < 0 || typeof text !== "string") continue;
      const [stem, label] = [key.slice(0, end), key.slice(end + separator.length)];
      const siblings = byStem.get(stem) ?? [];
      siblings.push({ key, label, text, stem, file });
      byStem.set(stem, siblings);
    }
  }
  return [...byStem.values()].flatMap((siblings) => [
    ...(options.isVersion3 ? [] : categoryForms(siblings)),
    ...version3Forms(siblings, files),
  ]);
}

/** A plural has `other`, and shows its count or has a second category. */
function categoryForms(siblings: Suffixed[]): Suffixed[] {
  const forms = siblings.filter(({ label }) => CATEGORIES.some((each) => each === label));
  if (!forms.some(({ label }) => label === "other")) return [];
  const isEnumeration = siblings.some(({ label }) => label === "three");
  const varies = forms.some(({ label }) => label !== "other");
  return showsCount(forms) || (varies && !isEnumeration) ? forms : [];
}

function version3Forms(siblings: Suffixed[], files: CatalogFile[]): Suffixed[] {
  const [{ stem }] = siblings;
  const plurals = siblings.filter(({ label }) => label === "plural");
  const numbered = siblings.filter(isNumbered);
  const hasStem = ({ content }: CatalogFile): boolean => content.entries.has(stem);
  if (!plurals.some(({ file }) => hasStem(file))) {
    // In a series such as `tip_0` and `tip_1`, only some texts have a count.
    const later = numbered.filter(({ label }) => label !== "0");
    const isCounted = later.every(({ text }) => SHOWS_COUNT.test(text)) && showsCount(numbered);
    return isCounted && numbered.length > later.length ? numbered : [];
  }
  // `user` and `user_plural` may be two separate labels, if every language has exactly those keys.
  const isLeftOut = files.some(
    (file) =>
      hasStem(file) &&
      !plurals.some((form) => form.file === file) &&
      !(file.tag && version3FormsOf(file.tag)?.includes("p")),
  );
  return numbered.length || isLeftOut || showsCount(plurals) ? [...plurals, ...numbered] : [];
}

function showsCount(forms: MessageForm[]): boolean {
  return forms.some(({ text }) => SHOWS_COUNT.test(text));
}
