import { splitKey } from "../../messages/catalog/po/keys.js";
import { CATEGORIES, type PluralCategory } from "../../locale/plural/category.js";
import { keyOptionsOf } from "../../messages/syntaxes/i18next/syntax.js";
import { dottedKeyOf } from "../../messages/syntaxes/vue-i18n/key-path.js";
import type { SyntaxName } from "../project/syntaxes.js";
import type { Project } from "../project/project.js";
import { ordinalSuffixOf } from "../project/suffixes.js";
import { hasForms, type Usage } from "../project/usage.js";

/** What a call must give for a key. */
export interface Signature {
  /** For each variable, the types that its uses require. */
  values: Map<string, Set<string>>;
  optional: Set<string>;
  tags: Set<string>;
  /** Each `msgctxt` that the key has, and `undefined` if it also stands without one. */
  contexts: Set<string | undefined>;
  /** Whether it is a plural of vue-i18n, which takes its number as `count` or as `n`. */
  isCountedByEither?: boolean;
}

/** The type alias for each type of part. Any other value is `Shown`. */
const TYPES: Partial<Record<string, string>> = {
  number: "Count",
  count: "Count",
  cardinal: "Count",
  ordinal: "Count",
  date: "Moment",
};

/** The type alias for each Dart type that Flutter's template can declare. */
const DART_TYPES: Partial<Record<string, string>> = {
  int: "Count",
  double: "Count",
  num: "Count",
  DateTime: "Moment",
};

/** vue-i18n's `@:{name}`, whose key is a value. */
const LINK_BY_VALUE = /(?<!\\)@(?:\.[\w$]+)?:\{\s*([\w$-]+)\s*\}/g;

/** The options that i18next's syntax accepts in any call. */
const I18NEXT_OPTIONS = {
  count: "Count",
  context: "string",
  ordinal: "boolean",
  formatParams: "object",
};

/**
 * Entries that differ only by `context` or `ordinal` share one signature, as the caller uses one
 * key.
 */
export function signaturesOf(
  usages: Map<string, Usage>,
  { syntax, syntaxOptions, rules }: Project,
): Map<string, Signature> {
  const ordinal = syntax === "i18next" ? ordinalSuffixOf(keyOptionsOf(syntaxOptions)) : undefined;
  const signatures = new Map<string, Signature>();
  for (const [written, usage] of usages) {
    const [id, context] = syntax === "gettext" ? splitKey(written) : [written];
    const key = ordinal && id.endsWith(ordinal) ? id.slice(0, -ordinal.length) : id;
    const signature = signatures.get(key) ?? {
      values: new Map(),
      optional: new Set(),
      tags: new Set(),
      contexts: new Set(),
    };
    signatures.set(key, signature);
    addUses(signature, usage, syntax);
    if (syntax === "gettext") signature.contexts.add(context);
    if (syntax === "i18next") addI18nextOptions(signature, referredBy(usage, usages));
    if (rules.namespaceSeparator === false) {
      signature.values.set("ns", new Set(["string"]));
      signature.optional.add("ns");
    }
    if (syntax === "vue-i18n") {
      addVueValues(signature, [usage, ...referredBy(usage, usages)]);
      // An item of an array is also `errors[0]`.
      signatures.set(key.replace(/\.(\d+)(?=\.|$)/g, "[$1]"), signature);
    }
  }
  return signatures;
}

/** The values of the messages referred to are optional, as a reference may set them itself. */
function addI18nextOptions(signature: Signature, referred: Usage[]): void {
  for (const usage of referred) {
    const own = new Set(signature.values.keys());
    addUses(signature, usage, "i18next");
    for (const name of signature.values.keys()) if (!own.has(name)) signature.optional.add(name);
  }
  for (const [name, type] of Object.entries(I18NEXT_OPTIONS)) {
    if (signature.values.has(name)) continue;
    signature.values.set(name, new Set([type]));
    signature.optional.add(name);
  }
}

/** A link passes the call's values on, so a call needs those of every linked message. */
function addVueValues(signature: Signature, linked: Usage[]): void {
  for (const usage of linked) {
    addUses(signature, usage, "vue-i18n");
    const links = usage.forms.flatMap(({ text }) => [...text.matchAll(LINK_BY_VALUE)]);
    for (const [, name] of links) signature.values.set(name, new Set(["string"]));
  }
  signature.isCountedByEither = linked.some(({ selections }) => selections.length);
  if (signature.isCountedByEither) for (const name of ["count", "n"]) signature.values.delete(name);
}

function addUses(signature: Signature, usage: Usage, syntax: SyntaxName): void {
  const add = (name: string, type: string | undefined): void => {
    const types = signature.values.get(name) ?? new Set();
    signature.values.set(name, type ? types.add(type) : types);
    signature.optional.delete(name);
  };
  for (const { name, part } of usage.values) {
    const [holder] = name.split(".");
    if (syntax === "i18next" && holder !== name) add(holder, "object");
    else add(name, TYPES[part.type]);
  }
  for (const { name, part } of usage.selections) {
    const isPlural =
      part.type === "choice" &&
      part.cases.some(({ key }) => key !== "other" && CATEGORIES.includes(key as PluralCategory));
    add(name, isPlural ? "Count" : TYPES[part.type]);
  }
  for (const [name, { type = "" }] of usage.declared) add(name, DART_TYPES[type]);
  if (hasForms(usage)) add("count", "Count");
  // `count` serves as the first position.
  if (hasForms(usage) && syntax === "gettext") signature.optional.add("0");
  for (const { name } of usage.tags) signature.tags.add(name);
}

/** The messages that a message refers to, directly or indirectly. */
function referredBy(usage: Usage, usages: Map<string, Usage>): Usage[] {
  const found = new Set([usage]);
  // A Set's iterator also visits what is added on the way.
  for (const { references } of found) {
    for (const { name } of references) {
      found.add(usages.get(name) ?? usages.get(dottedKeyOf(name)) ?? usage);
    }
  }
  return [...found].slice(1);
}
