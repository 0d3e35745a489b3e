import { IStringError } from "../../base/error.js";
import { formsOf, isWritten, type WrittenMessage } from "../project/content.js";
import { error, fileProblem, type Problem, warning } from "../project/problem.js";
import type { ParsedCatalog } from "./parsed-catalog.js";

/**
 * Reports a file's malformed messages: as errors in the source locale, and as warnings in a
 * translation.
 */
export function problemsIn(
  catalog: ParsedCatalog,
  isSource: boolean,
  hasSourceTexts: boolean,
): Problem[] {
  const { path, content } = catalog.file;
  const { fault } = content;
  const problems = fault ? [fileProblem(path, warning("file", fault.message), fault)] : [];
  const check = (key: string, message: WrittenMessage, finding: typeof error): void => {
    for (const form of formsOf(key, message)) {
      const parsed = form.text && catalog.parse(form);
      if (!(parsed instanceof IStringError)) continue;
      const advice = parsed.style ? "; declare your own styles in the formats option" : "";
      const position = content.locate(form, parsed.offset);
      problems.push({
        file: path,
        ...position,
        key: form.key,
        ...finding("syntax", parsed.message + advice),
      });
    }
  };
  for (const [key, message] of content.entries) {
    if (isWritten(message)) check(key, message, isSource ? error : warning);
    // A source text that is not translated is shown, so it counts as a message of the source.
    else if (hasSourceTexts) check(key, content.originals?.get(key) ?? key, error);
  }
  return problems;
}
