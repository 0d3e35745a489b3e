// The checker's rules. Each file in this folder covers one subject, with functions that take a
// message's `Usage` or selectors and return findings. This file covers common mistakes whose cause
// is worth naming, such as an apostrophe before a placeholder.
import type { IStringError } from "../../../base/error.js";
import { compileIcu } from "../../../messages/syntaxes/icu/styles.js";
import type { MessageForm } from "../../project/content.js";
import type { SyntaxName } from "../../project/syntaxes.js";
import { error } from "../../project/problem.js";
import { at, type Located, namesIn, type Usage } from "../../project/usage.js";

const DOUBLE_BRACES = /\{\{\s*[\w.]+\s*\}\}/g;
/** An apostrophe between a letter and a brace, as in `l'{name}`. */
const ELISIONS = /(?<=\p{L})'(?=\{)/gu;

export function describeFailure(
  form: MessageForm,
  failure: IStringError,
  syntax: SyntaxName,
): Located {
  const offset = failure.offset ?? 0;
  const doubled = [...form.text.matchAll(DOUBLE_BRACES)].find(({ index }) => index === offset);
  if (doubled && syntax === "icu") return doubleBraces(form, offset, doubled[0], syntax);
  if (syntax === "icu" && isMendedByElisions(form.text)) {
    return apostrophe(form, form.text.search(ELISIONS), "the rest of the message");
  }
  const hint = failure.style ? "; declare your own styles with --formats" : "";
  return at({ form, offset }, error("syntax", failure.message + hint));
}

/**
 * `{{x}}` in a syntax that shows it as a value between braces, and i18next's `{{` with no end.
 * The parsers of ICU and Flutter refuse both.
 */
export function checkBraces({ values, texts }: Usage, syntax: SyntaxName): Located[] {
  if (syntax === "icu" || syntax === "flutter") return [];
  if (syntax === "i18next") {
    const unclosed = texts.find(({ part }) => part.text.includes("{{"));
    return unclosed ? [at(unclosed, error("syntax", "{{ is not closed by }}"))] : [];
  }
  const doubled = values.find(
    ({ form, offset, name }) => offset > 0 && form.text.startsWith(`{{${name}}}`, offset - 1),
  );
  return doubled
    ? [doubleBraces(doubled.form, doubled.offset - 1, `{{${doubled.name}}}`, syntax)]
    : [];
}

/**
 * Reports placeholders that ICU reads as quoted text. `'{x}'` may be intended, unless `x` is in
 * `realNames`. `l'{x}` is always a mistake.
 */
export function checkApostrophes({ texts }: Usage, realNames: Set<string>): Located[] {
  return texts.flatMap(({ part, form }) => {
    if (!part.isQuoted) return [];
    const names = namesIn(part.text);
    const isClosed = part.end - part.start > 1 && form.text[part.end - 1] === "'";
    const isSlip = !isClosed || /\p{L}/u.test(form.text[part.start - 1] ?? "");
    const hidden = isSlip ? names : names.filter((name) => realNames.has(name));
    return hidden.length ? apostrophe(form, part.start, `{${hidden[0]}}`) : [];
  });
}

/** Whether the syntax error comes from an apostrophe that quotes away the braces of a case. */
function isMendedByElisions(text: string): boolean {
  const mended = text.replace(ELISIONS, "’");
  try {
    return mended !== text && Boolean(compileIcu(mended));
  } catch {
    return false;
  }
}

function apostrophe(form: MessageForm, offset: number, what: string): Located {
  return at(
    { form, offset },
    error("apostrophe", `an apostrophe turns ${what} into literal text; write ’ or ''`),
  );
}

function doubleBraces(
  form: MessageForm,
  offset: number,
  written: string,
  syntax: SyntaxName,
): Located {
  const message = `${written} is i18next's syntax; in ${syntax} write ${written.slice(1, -1).replace(/\s/g, "")}`;
  return at({ form, offset }, error("double-braces", message));
}
