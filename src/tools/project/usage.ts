import { IStringError } from "../../base/error.js";
import type { Formats } from "../../messages/formats/named-formats.js";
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

/** Something in a message. */
export interface Use<Part> extends At {
  part: Part;
  name: string;
  /** The cases that it stands in, from the outermost. */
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
  /** The keys of the messages that it refers to. */
  references: string[];
  /** The first form that does not parse. */
  failure?: { form: MessageForm; error: IStringError };
}

export function usageOf(
  forms: MessageForm[],
  syntax: SyntaxRules,
  formats: Formats | undefined,
): Usage {
  const usage: Usage = {
    forms,
    values: [],
    selections: [],
    tags: [],
    unpaired: [],
    texts: [],
    references: [],
  };
  for (const form of forms) {
    try {
      const message: Message = syntax.parse(form.text, formats);
      const rich = form.text.includes("<") ? findTags(message) : (message as RichMessage);
      collect(rich, form, form.label ? [{ name: "count", key: form.label }] : [], usage);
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
      if (part.key) usage.references.push(part.key);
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

/** Whether a message is a plural by its forms, as in gettext and i18next. */
export function hasForms({ forms }: Usage): boolean {
  return forms.some(({ label }) => label);
}
