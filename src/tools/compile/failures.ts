// If a message cannot be formatted with some values, the next catalog's message is used. That
// fallback is shipped only if it may succeed where the first fails. This file finds that out by
// trying both messages on values of every kind.
import { IStringError } from "../../base/error.js";
import { classify } from "../../locale/plural/plural-category.js";
import type { LocaleTag } from "../../locale/tag.js";
import { valueOf, writeValue } from "../../messages/render/render.js";
import type { FormatContext, Message, Selection, Value } from "../../messages/tree/tree.js";
import { ModuleScope } from "./module-scope.js";

/** For each variable, a bit for each of the `PROBES` that makes formatting fail. */
export type Failures = Map<string, number>;

const PROBES = [undefined, null, true, "text", "2", [], new Date(0), 0, 1, 2, 3, 5, 11, 1.5, -1];

/** Used as the variable name for a reference, which fails whenever its target does. */
const UNKNOWN = "\0";

export const ANY_FAILURE: Failures = new Map([[UNKNOWN, 1]]);

/** Whether one message is sure to fail wherever another may. */
export function includes(certain: Failures, possible: Failures): boolean {
  return [...possible].every(([name, bits]) => ((certain.get(name) ?? 0) & bits) === bits);
}

/** Finds how the messages of one language fail. */
export class FailureFinder {
  readonly #context: FormatContext;
  readonly #known = new Map<string, number>();
  readonly #scope = new ModuleScope();

  constructor(tag: LocaleTag, syntaxOptions: FormatContext["syntaxOptions"]) {
    this.#context = {
      locale: tag.spec,
      pluralLocale: tag.spec,
      categoryOf: (quantity, type) => classify(quantity, tag, type),
      timeZone: "UTC",
      isolate: false,
      localizeNumbers: false,
      syntaxOptions,
    };
  }

  /** The values that make at least one case of a message fail. */
  possible(message: Message, found: Failures = new Map()): Failures {
    for (const part of message) {
      if (part.kind === "reference") add(found, UNKNOWN, 1);
      else if (part.kind !== "text") add(found, part.name, this.#failing(part));
      if (part.kind === "selection") {
        for (const { content } of part.cases) this.possible(content, found);
      }
    }
    return found;
  }

  /** The values that make a message fail whichever case is selected. */
  certain(message: Message): Failures {
    const found: Failures = new Map();
    for (const part of message) {
      if (part.kind === "value" || part.kind === "selection") {
        add(found, part.name, this.#failing(part));
      }
      if (part.kind !== "selection") continue;
      const [first, ...others] = part.cases.map(({ content }) => this.certain(content));
      for (const [name, bits] of first) {
        add(
          found,
          name,
          others.reduce((common, each) => common & (each.get(name) ?? 0), bits),
        );
      }
    }
    return found;
  }

  #failing(part: Value | Selection): number {
    if (part.kind === "value" && !part.format) return 0;
    const id = this.#scope.codeOf(part.kind === "value" ? [part.format, part.read] : part.choose);
    let bits = this.#known.get(id);
    if (bits === undefined) {
      bits = PROBES.reduce<number>(
        (all, probe, index) => (this.#fails(part, probe) ? all | (1 << index) : all),
        0,
      );
      this.#known.set(id, bits);
    }
    return bits;
  }

  #fails(part: Value | Selection, probe: unknown): boolean {
    const values = new Map([[part.name, probe]]);
    try {
      if (part.kind === "value") writeValue(part, valueOf(part, values), this.#context);
      else part.choose(values, this.#context);
      return false;
    } catch (error) {
      // What the application's own function throws is passed on, and no other message is tried.
      return error instanceof IStringError;
    }
  }
}

function add(failures: Failures, name: string, bits: number): void {
  if (bits) failures.set(name, (failures.get(name) ?? 0) | bits);
}
