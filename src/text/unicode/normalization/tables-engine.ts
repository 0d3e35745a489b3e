import type { Form } from "./form.js";
import { decomposeInOrder } from "./in-order.js";
import { rewriteStretches } from "./stretches.js";
import { normalizationTables } from "./tables.js";

/** Normalizes by the tables that are loaded. */
export function normalizeWithTables(text: string, form: Form): string {
  const tables = normalizationTables();
  const decomposed =
    form === "nfd" || form === "nfkd" ? decomposeInOrder(text, tables, form) : undefined;
  return decomposed ?? rewriteStretches(text, tables, form);
}
