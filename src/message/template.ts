import { invalidArgument } from "../base/error.js";

/** Values by placeholder name: an object, an array (for `{0}`) or a `Map`. */
export type MessageParams = object;

/** Literal text at even indexes, and the names of placeholders between. */
export type Template = readonly string[];

const PLACEHOLDER = /\{([^{}]*)\}/;

export function parseTemplate(source: string): Template {
  return source.split(PLACEHOLDER);
}

export function renderTemplate(
  template: Template,
  params: MessageParams | null | undefined,
  isolate: boolean | undefined,
): string {
  if (typeof params !== "object" && params !== undefined) {
    throw invalidArgument("params", "an object, an array or a Map", params);
  }
  let result = template[0];
  for (let index = 1; index < template.length; index += 2) {
    const value = params ? lookUp(params, template[index]) : undefined;
    if (value === undefined) result += `{${template[index]}}`;
    else result += isolate ? `\u2068${stringify(value)}\u2069` : stringify(value);
    result += template[index + 1];
  }
  return result;
}

function lookUp(params: object, name: string): unknown {
  if (params instanceof Map)
    return params.get(!params.has(name) && /^\d+$/.test(name) ? Number(name) : name);
  const value = (params as Record<string, unknown>)[name];
  if (value === undefined || Object.hasOwn(params, name)) return value;
  // A getter of the caller's class counts; what every object or array inherits does not.
  return name in Object.prototype || Array.isArray(params) ? undefined : value;
}

function stringify(value: unknown): string {
  return typeof value === "string" ? value : String(value);
}
