import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { toText } from "../../base/text.js";
import type { I18nLoadOptions } from "./types.js";

/** An application without namespaces has a single namespace, whose name is empty. */
export function toNames(names: readonly string[] | undefined): string[] {
  if (names === undefined) return [""];
  if (Array.isArray(names) && names.length) return names.map((name) => toText(name, "a namespace"));
  throw invalidArgument("names", "a non-empty array", names);
}

/** The namespaces to load. They are in the application's order, so that the same choice is always the same `t`. */
export function chosenNames(allNames: string[], options: I18nLoadOptions | undefined): string[] {
  const { names } = toOptions(options);
  if (names === undefined) return allNames;
  if (allNames.join() === "") {
    throw invalidArgument("names", "omitted, as createI18n has no namespaces", names);
  }
  const chosen = toNames(names).map((name) => oneOf("a namespace", name, allNames));
  return allNames.filter((name) => chosen.includes(name));
}
