// `dom/` fits text to an element's box. `<istring-ellipsis>` and `ellipsizeElement` each own a
// `Fitter`, which clamps the real children with CSS (box/). If CSS cannot make the cut, the fitter
// lays a cut copy over them (copy/). schedule/ batches the work of all elements, and watch/ notices
// when a text needs another fit. `clampElement` (clamp/) uses CSS alone.

import { type SettingsOptions, toSettings } from "./settings.js";

type Option = keyof SettingsOptions;

/** React 18 and Vue's server renderer write a flag that is off as `expanded="false"`. */
const toFlag = (value: string): boolean => value !== "false";

/** The element's attributes. Each has the name of its option and property, and a parser. */
const ATTRIBUTES: Record<string, [option: Option, parse: (value: string) => unknown]> = {
  lines: ["lines", (value) => (/^\d+$/.test(value) ? Number(value) : value)],
  position: ["position", String],
  boundary: ["boundary", String],
  ellipsis: ["ellipsis", String],
  "keep-extension": ["keepExtension", toFlag],
  expanded: ["expanded", toFlag],
};

const DEFAULTS: SettingsOptions = {
  lines: 1,
  position: "end",
  boundary: "grapheme",
  ellipsis: "…",
  keepExtension: false,
  expanded: false,
};

export function attributeNames(): string[] {
  return Object.keys(ATTRIBUTES);
}

/** The options that an element's attributes give. A bad value leaves the last good one in force. */
export class AttributeOptions {
  readonly options = { ...DEFAULTS };
  #errors: Map<string, unknown> | undefined;

  read(name: string, value: string | null): void {
    const [option, parse] = ATTRIBUTES[name];
    const given = { [option]: value === null ? DEFAULTS[option] : parse(value) };
    this.#errors?.delete(name);
    try {
      toSettings(given);
      Object.assign(this.options, given);
    } catch (error) {
      this.#errors ??= new Map();
      this.#errors.set(name, error);
      // Report later, because Vue clears a property by setting it to 0 or "" and then removing it.
      queueMicrotask(() => this.reportErrors());
    }
  }

  reportErrors(): void {
    const errors = this.#errors;
    this.#errors = undefined;
    // jsdom has no `reportError`.
    const report = globalThis.reportError ?? console.error;
    for (const error of errors?.values() ?? []) report(error);
  }
}

/** Gives a class a property for each attribute. */
export function reflectAttributes<Instance extends Element>(
  prototype: Instance,
  optionsOf: (element: Instance) => SettingsOptions,
): void {
  for (const [name, [option, parse]] of Object.entries(ATTRIBUTES)) {
    Object.defineProperty(prototype, option, {
      configurable: true,
      enumerable: true,
      get(this: Instance) {
        return optionsOf(this)[option];
      },
      set(this: Instance, value: unknown) {
        // A template that says `expanded` with no value sets "".
        if (parse === toFlag) this.toggleAttribute(name, value === "" || Boolean(value));
        else if (value === undefined || value === null) this.removeAttribute(name);
        else this.setAttribute(name, String(value));
      },
    });
  }
}

/** Properties that were set before the element was defined would hide those of its class. */
export function adoptEarlyProperties(element: Element): void {
  const properties = element as unknown as Record<Option, unknown>;
  for (const [option] of Object.values(ATTRIBUTES)) {
    if (!Object.hasOwn(element, option)) continue;
    const value = properties[option];
    delete properties[option];
    properties[option] = value;
  }
}

/**
 * An element's attributes, without the one that the element sets itself. React compares this list
 * with what it rendered, and reports any extra attribute as a hydration mismatch.
 */
export function withoutAttribute(attributes: NamedNodeMap, hidden: string): NamedNodeMap {
  const listed = (): Attr[] => Array.from(attributes).filter(({ name }) => name !== hidden);
  return new Proxy(attributes, {
    get(_, key): unknown {
      if (key === "item") return (index: number) => listed()[index] ?? null;
      const isOfList = key === Symbol.iterator || /^(length|\d+)$/.test(String(key));
      const owner = isOfList ? listed() : attributes;
      const value: unknown = Reflect.get(owner, key);
      return typeof value === "function" ? value.bind(owner) : value;
    },
  });
}
