import { isRecord } from "../../../base/arguments.js";
import { invalidArgument } from "../../../base/error.js";
import type { CatalogView } from "../syntax.js";

/** A message's ARB metadata. The entries are raw, and are checked when the message is parsed. */
export interface ArbNotes {
  /** The `@key` entry of the template, which is the source locale's catalog. */
  templateEntry?: unknown;
  /** For a translation, the template's message. Undeclared types are inferred from it. */
  templateText?: string;
  /** The `@key` entry of a translation. */
  ownEntry?: unknown;
}

/** A member of an entry's `placeholders`. */
export interface Declaration {
  type: string | undefined;
  format: string | undefined;
  optionalParameters: Readonly<Record<string, unknown>>;
  isCustomDateFormat: boolean;
}

export function arbNotesOf(
  catalog: CatalogView,
  key: string,
  sources: readonly CatalogView[],
): ArbNotes {
  const entryIn = (view: CatalogView): unknown => view.entry(`@${key}`);
  // Of `en_US` and `en`, the general one is the template.
  const template =
    sources.findLast((view) => entryIn(view) !== undefined) ??
    sources.findLast((view) => view.find(key) !== undefined) ??
    catalog;
  const templateEntry = entryIn(template);
  if (template === catalog) return { templateEntry };
  return { templateEntry, templateText: template.find(key), ownEntry: entryIn(catalog) };
}

/** The placeholders that an `@key` entry declares, by name. It throws if they are malformed. */
export function declarationsIn(entry: unknown): Map<string, Declaration> {
  const { placeholders } = toMembers(entry ?? {}, 'the "@" entry');
  const members = Object.entries(toMembers(placeholders ?? {}, '"placeholders"'));
  return new Map(members.map(([name, attributes]) => [name, toDeclaration(name, attributes)]));
}

function toDeclaration(name: string, given: unknown): Declaration {
  const attributes = toMembers(given, `the declaration of {${name}}`);
  const label = (attribute: string): string => `"${attribute}" of {${name}}`;
  const textOf = (attribute: string): string | undefined => {
    const value = attributes[attribute] ?? undefined;
    if (value === undefined || (typeof value === "string" && value)) return value;
    throw invalidArgument(label(attribute), "a string that is not empty", value);
  };
  const isCustom = attributes.isCustomDateFormat ?? false;
  if (typeof isCustom !== "boolean" && isCustom !== "true" && isCustom !== "false") {
    throw invalidArgument(label("isCustomDateFormat"), "true or false", isCustom);
  }
  return {
    type: textOf("type"),
    format: textOf("format"),
    optionalParameters: toMembers(attributes.optionalParameters ?? {}, label("optionalParameters")),
    isCustomDateFormat: isCustom === true || isCustom === "true",
  };
}

function toMembers(value: unknown, name: string): Readonly<Record<string, unknown>> {
  if (isRecord(value)) return value;
  throw invalidArgument(name, "an object", value);
}
