import { isRecord } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import * as runtime from "../../messages/compiled/index.js";
import type { Recipe } from "../../messages/tree/recipe.js";
import { propertyKey, stringLiteral } from "../project/literals.js";

export type RuntimeName = keyof typeof runtime;

export const RUNTIME_ENTRY = "istring/compiled";

const NAMES = new Map<unknown, RuntimeName>(
  Object.entries(runtime).map(([name, value]) => [value, name as RuntimeName]),
);

export function recipeOf(made: unknown): Recipe | undefined {
  return (made as { recipe?: Recipe } | undefined)?.recipe;
}

/** The top of a module that is being written: what it imports, and the constants that its messages share. */
export class ModuleScope {
  readonly imports = new Set<RuntimeName>();
  /** The constants' names, by their code. */
  readonly #constants = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  /** A call of one of the runtime's functions. The arguments are code. */
  call(name: RuntimeName, ...args: string[]): string {
    return `${this.use(name)}(${args.join(", ")})`;
  }

  /** Imports one of the runtime's functions. */
  use(name: RuntimeName): string {
    this.imports.add(name);
    return name;
  }

  /** Declares a constant and returns its name. Equal code shares one constant. */
  constant(stem: string, code: string): string {
    let name = this.#constants.get(code);
    if (!name) {
      const count = (this.#counts.get(stem) ?? 0) + 1;
      this.#counts.set(stem, count);
      name = count > 1 ? `${stem}${count}` : stem;
      this.#constants.set(code, name);
    }
    return name;
  }

  /**
   * Code that creates a tree's function on first use, since some call `Intl`, which is slow to
   * start.
   */
  lazily(stem: string, made: object): string {
    return `${this.constant(stem, this.call("lazy", `() => ${this.codeOf(made)}`))}()`;
  }

  /** Code that recreates a value, which must be JSON or have a recipe. */
  codeOf(value: unknown): string {
    const [factory, ...args] = recipeOf(value) ?? [];
    if (factory) {
      const name = NAMES.get(factory);
      if (!name) throw new Error(`${factory.name} is not exported from ${RUNTIME_ENTRY}`);
      return this.call(name, ...args.map((arg) => this.codeOf(arg)));
    }
    if (typeof value === "string") return stringLiteral(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") throw invalidArgument("an option of a style", "JSON", value);
    if (Array.isArray(value)) return `[${value.map((item) => this.codeOf(item)).join(", ")}]`;
    if (!isRecord(value)) return String(value);
    const members = Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .map(([key, member]) => `${isName(key) ? key : propertyKey(key)}: ${this.codeOf(member)}`);
    return members.length ? `{ ${members.join(", ")} }` : "{}";
  }

  /** The module, with its body after the imports and the constants. */
  around(body: string): string {
    const names = [...this.imports].sort().join(", ");
    const sections = [
      names && `import { ${names} } from "${RUNTIME_ENTRY}";\n`,
      Array.from(this.#constants, ([code, name]) => `const ${name} = ${code};\n`).join(""),
      body,
    ];
    return sections.filter(Boolean).join("\n");
  }
}

/** Whether a text can be a property's name without quotes, and means nothing special there. */
export function isName(text: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(text) && text !== "__proto__";
}
