import type { Formats } from "../../../formats/named-formats.js";
import { made } from "../../../tree/recipe.js";
import type { Reference } from "../../../tree/tree.js";
import { i18nextFormattedReference, i18nextReference } from "../run/reference.js";
import { parseFormats } from "./formats.js";
import { MarkedText } from "./marked-text.js";

export interface ParseOptions {
  formats: Formats | undefined;
  namespaceSeparator: string | false;
}

/** Options that change a reference's text in i18next, and that are not supported here. */
const REFUSED_OPTIONS = [
  "lng",
  "lngs",
  "fallbackLng",
  "replace",
  "returnObjects",
  "joinArrays",
  "postProcess",
  "keySeparator",
  "nsSeparator",
  "skipInterpolation",
];

/** Reads `$t(key)`, which may go on with values and then formats: `$t(key, {"count": {{n}}}, upper)`. */
export function referencePart(written: string, start: number, options: ParseOptions): Reference {
  const marked = new MarkedText(written.slice("$t(".length, -1), start, options.formats);
  const [writtenKey, json, styles] = split(marked.text);
  if (writtenKey.includes("$t(")) throw new Error("a key cannot contain a reference");

  const added = json ? marked.parseJson(json) : {};
  const refused = REFUSED_OPTIONS.find((name) => Object.hasOwn(added, name));
  if (refused) throw new Error(`the option ${refused} is not supported`);

  const markedKey = withNamespace(writtenKey.trim(), added.ns, options.namespaceSeparator);
  const key = marked.templateOf(markedKey);
  const label = marked.unmarked(markedKey);
  const follow = made(
    i18nextReference,
    label,
    start,
    key,
    Object.keys(added),
    ...marked.membersOf(added),
  );
  if (styles.includes("{{")) throw new Error("a format cannot contain a placeholder");
  const chain = parseFormats(styles, options.formats);
  return {
    kind: "reference",
    start,
    key: typeof key === "string" ? key : undefined,
    follow: chain ? made(i18nextFormattedReference, label, follow, chain.format) : follow,
  };
}

/**
 * The values begin at a comma followed by a single brace. A key may contain a comma only if values
 * follow.
 */
function split(inside: string): [key: string, json: string, styles: string] {
  const comma = inside.search(/,\s*\{(?!\{)/);
  if (comma < 0) {
    const [key, ...styles] = inside.split(",");
    return [key, "", styles.join(",")];
  }
  const end = inside.lastIndexOf("}") + 1;
  if (end <= comma) throw new Error("the options have no closing brace");
  return [inside.slice(0, comma), inside.slice(comma + 1, end), inside.slice(end)];
}

/** The value `ns` names the namespace of a key that has none. */
function withNamespace(key: string, name: unknown, separator: string | false): string {
  if (name === undefined) return key;
  if (typeof name !== "string" || !separator) {
    throw new Error("the option ns needs one namespace, and an nsSeparator");
  }
  // A separator before a space belongs to a source text.
  const [, rest = " "] = key.split(separator);
  return /^\S/.test(rest) ? key : name + separator + key;
}
