import { IStringError } from "../../base/error.js";
import type { Formats } from "../../messages/formats/named-formats.js";
import {
  type ArbNotes,
  type Declaration,
  declarationsIn,
} from "../../messages/syntaxes/flutter/declarations.js";
import type { SyntaxRules } from "../../messages/syntaxes/syntax.js";
import { findTags, type RichMessage, type UnpairedMark } from "../../messages/tree/tags.js";
import type { Message, Selection, Text, Value } from "../../messages/tree/tree.js";
import type { MessageForm } from "./content.js";
import type { Finding } from "./problem.js";

/** A place in a message. */
export interface At {
  form: MessageForm;
  offset: number;
}

export type Located = Finding & At;

/** One case of a selection. A form of a plural counts as a case of `count`. */
export interface CaseName {
  name: string;
  key: string;
}

/** An occurrence of a variable, tag, reference or text in a message. */
export interface Use<Part> extends At {
  part: Part;
  name: string;
  /** The cases that enclose it, outermost first. */
  within: readonly CaseName[];
}

/** What a message's tree holds, over all of its forms. */
export interface Usage {
  forms: MessageForm[];
  values: Use<Value>[];
  selections: Use<Selection<RichMessage>>[];
  tags: Use<unknown>[];
  unpaired: Use<UnpairedMark>[];
  texts: Use<Text>[];
  /** The references with a fixed key, which is their `name`. */
  references: Use<unknown>[];
  /** The message's metadata from the catalogs, in a shape that depends on the syntax. */
  notes: unknown;
  /** The placeholders that Flutter's template declares, whether or not the text has them. */
  declared: Map<string, Declaration>;
  /** The first form that does not parse. */
  failure?: { form: MessageForm; error: IStringError };
}

export function usageOf(
  forms: MessageForm[],
  syntax: SyntaxRules,
  formats: Formats | undefined,
  notes?: unknown,
): Usage {
  const usage: Usage = {
    forms,
    values: [],
    selections: [],
    tags: [],
    unpaired: [],
    texts: [],
    references: [],
    notes,
    declared: new Map(),
  };
  for (const form of forms) {
    try {
      const message: Message = syntax.parse(form.text, formats, notes);
      if (syntax.name === "flutter") {
        usage.declared = declarationsIn((notes as ArbNotes | undefined)?.templateEntry);
      }
      const rich = form.text.includes("<") ? findTags(message) : (message as RichMessage);
      const key = form.label === "plural" ? "other" : form.label;
      collect(rich, form, key ? [{ name: "count", key }] : [], usage);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      usage.failure ??= { form, error };
    }
  }
  return usage;
}

function collect(
  message: RichMessage,
  form: MessageForm,
  within: readonly CaseName[],
  usage: Usage,
): void {
  const use = <Part extends { start: number }>(part: Part, name: string): Use<Part> => ({
    part,
    name,
    form,
    offset: part.start,
    within,
  });
  for (const part of message) {
    if (part.kind === "value") {
      usage.values.push(use(part, part.name));
    } else if (part.kind === "reference") {
      if (part.key) usage.references.push(use(part, part.key));
    } else if (part.kind === "tag") {
      usage.tags.push(use(part, part.name));
      collect(part.content, form, within, usage);
    } else if (part.kind === "selection") {
      usage.selections.push(use(part, part.name));
      for (const { key, content } of part.cases) {
        collect(content, form, [...within, { name: part.name, key: key || "other" }], usage);
      }
    } else if ("mark" in part) {
      usage.unpaired.push(use(part, part.mark.name));
    } else {
      usage.texts.push(use(part, ""));
    }
  }
}

export function at(place: At, { rule, severity, message }: Finding): Located {
  return { rule, severity, message, form: place.form, offset: place.offset };
}

export function startOf({ forms }: Usage): At {
  return { form: forms[0], offset: 0 };
}

export function namesOf(uses: { name: string }[]): Set<string> {
  return new Set(uses.map(({ name }) => name));
}

export function hasQuotation({ texts }: Usage): boolean {
  return texts.some(({ part }) => part.isQuoted);
}

/** The names of the placeholders that a text would have, if it were not quoted. */
export function namesIn(text: string): string[] {
  return Array.from(text.matchAll(/\{\s*([^\s{},]+)\s*[,}]/g), ([, name]) => name);
}

export function quotedNamesOf({ texts }: Usage): Set<string> {
  return new Set(texts.flatMap(({ part }) => (part.isQuoted ? namesIn(part.text) : [])));
}

/** Whether a message is a plural made of separate forms, as in gettext and i18next. */
export function hasForms({ forms }: Usage): boolean {
  return forms.some(({ label }) => label);
}
