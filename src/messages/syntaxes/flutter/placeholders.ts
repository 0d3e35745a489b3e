import { IStringError, reasonOf, show } from "../../../base/error.js";
import { type Format, type Message, partsOf, type Selection, type Value } from "../../tree/tree.js";
import { declaredDateFormat } from "./date/styles.js";
import { type ArbNotes, type Declaration, declarationsIn } from "./declarations.js";
import { declaredNumberFormat } from "./number/styles.js";
import { flutterError, parseFlutter } from "./parse.js";

type Use = Value | Selection;

/** The Dart types that a placeholder may have for each kind of use. The first is the default. */
const TYPES_FOR: Partial<Record<Use["type"], string[]>> = {
  cardinal: ["num", "int"],
  select: ["String"],
  date: ["DateTime"],
};

const NUMBER_TYPES = ["int", "double", "num"];

/** Gives a freshly parsed message's placeholders their types and formats, as gen-l10n does. */
export function applyDeclarations(message: Message, notes: ArbNotes, useEscaping: boolean): void {
  const inTemplate = failingAt(0, () => declarationsIn(notes.templateEntry));
  const inTranslation = failingAt(0, () => declarationsIn(notes.ownEntry));
  let templateUses: Map<string, Use[]> | undefined;

  for (const [name, uses] of usesIn(message)) {
    const template = inTemplate.get(name);
    // A translation's declaration replaces the template's entirely, but must keep the same type.
    const declaration = inTranslation.get(name) ?? template;
    const typeOf = (declared: Declaration | undefined): string => {
      const type = declared?.type ?? impliedType(uses);
      if (type || !declared) return type ?? "Object";
      templateUses ??= usesInTemplate(notes.templateText, useEscaping);
      return impliedType(templateUses.get(name) ?? []) ?? "Object";
    };
    const type = typeOf(declaration);
    const [{ start }] = uses;
    if (template && typeOf(template) !== type) {
      const types = `${show(type)} here, but ${show(typeOf(template))} in the template`;
      throw flutterError(`the type of {${name}} is ${types}`, start);
    }
    for (const use of uses) checkUse(use, type);

    const plain = uses.filter((use): use is Value => use.type === "any");
    if (!declaration || !plain.length) continue;
    const style = failingAt(plain[0].start, () => styleOf(type, declaration), `for {${name}}, `);
    for (const value of plain) Object.assign(value, style);
  }
}

function styleOf(
  type: string,
  declaration: Declaration,
): { type: Value["type"]; format?: Format | undefined } {
  if (NUMBER_TYPES.includes(type)) {
    return { type: "number", format: declaredNumberFormat(declaration) };
  }
  if (declaration.type !== "DateTime") return { type: "any" };
  return { type: "date", format: declaredDateFormat(declaration) };
}

function checkUse({ name, type: kind, start }: Use, type: string): void {
  const allowed = TYPES_FOR[kind];
  if (!allowed || allowed.includes(type)) return;
  const needs = `a ${kind === "cardinal" ? "plural" : kind} needs ${allowed.join(" or ")}`;
  throw flutterError(`the type of {${name}} is ${show(type)}, but ${needs}`, start);
}

function impliedType(uses: Use[]): string | undefined {
  const telling = uses.find(({ type }) => type !== "any");
  return telling && TYPES_FOR[telling.type]?.[0];
}

function usesIn(message: Message): Map<string, Use[]> {
  const byName = new Map<string, Use[]>();
  for (const part of partsOf(message)) {
    if (part.kind !== "value" && part.kind !== "selection") continue;
    const uses = byName.get(part.name) ?? [];
    uses.push(part);
    byName.set(part.name, uses);
  }
  return byName;
}

/** A malformed template message gives no types, and does not make its translations fail. */
function usesInTemplate(text: string | undefined, useEscaping: boolean): Map<string, Use[]> {
  try {
    return usesIn(parseFlutter(text ?? "", useEscaping));
  } catch (error) {
    if (error instanceof IStringError) return new Map();
    throw error;
  }
}

/** Turns an error in a declaration into a syntax error of the message. */
function failingAt<Result>(offset: number, read: () => Result, subject = ""): Result {
  try {
    return read();
  } catch (cause) {
    throw flutterError(subject + reasonOf(cause), offset, cause);
  }
}
