// `format/` is `DateFmt`. Every format is a template: the caller's own, or one that infer.ts works
// out from Intl's output. This file compiles a template into a list of fields, so that formatting
// rarely has to call Intl.

import type { FieldWriter } from "../moment.js";
import { type FieldContext, fieldOf } from "./fields.js";
import { tokenize } from "./tokens.js";

/** Turns a template into the function that prints it. */
export function compile(template: string, settings: FieldContext): FieldWriter {
  const tokens = tokenize(template);
  const codes = new Set(tokens.flatMap((token) => ("code" in token ? token.code : [])));
  const context = {
    ...settings,
    hasEra: ["G", "GGGG", "GGGGG"].some((code) => codes.has(code)),
    hasYearSign: template.includes("年"),
  };
  const fields = new Map(Array.from(codes, (code) => [code, fieldOf(code, context)]));
  // As in ilib, letters that are no code are text.
  const parts = tokens.map((token) =>
    "text" in token ? token.text : (fields.get(token.code) ?? token.code),
  );
  return (moment) => {
    let result = "";
    for (const part of parts) result += typeof part === "string" ? part : part(moment);
    return result;
  };
}
