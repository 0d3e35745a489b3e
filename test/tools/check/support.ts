import { checkCatalogs } from "../../../src/tools/check/check-catalogs.js";
import { toTag } from "../../../src/locale/tag.js";

/** Checks files that are given as text, or as objects to write as JSON. */
export function resultOf(files, options) {
  const textOf = (content) =>
    typeof content === "string" ? content : JSON.stringify(content, null, 2);
  const folder = { paths: Object.keys(files), read: (path) => Buffer.from(textOf(files[path])) };
  return checkCatalogs(folder, { source: toTag("en"), includesRangeEnd: false, ...options });
}

export const check = (files, options) => resultOf(files, options).problems;

/** Each problem as `severity rule: message`. */
export const findingsOf = (files, options) =>
  check(files, options).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
