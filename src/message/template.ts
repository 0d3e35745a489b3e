import { invalidArgument } from "../base/error.js";

/** Literal text at even indexes, and the names of placeholders between. */
export type Template = readonly string[];

const PLACEHOLDER = /\{([^{}]*)\}/;

export function parseTemplate(source: string): Template {
  return source.split(PLACEHOLDER);
}

export function renderTemplate(
  template: Template,
  params: object | undefined,
  isolate: boolean | undefined,
): string {
  const values = toParams(params);
  let result = template[0];
  for (let index = 1; index < template.length; index += 2) {
    const value = lookUp(values, template[index]);
    if (value === undefined) result += `{${template[index]}}`;
    else result += isolate ? isolated(String(value)) : String(value);
    result += template[index + 1];
  }
  return result;
}

export function toParams(params: unknown): object {
  if (typeof params === "object" || params === undefined) return params ?? {};
  throw invalidArgument("params", "an object, an array or a Map", params);
}

export function isolated(text: string): string {
  return `\u2068${text}\u2069`;
}

export function lookUp(params: object, name: string): unknown {
  if (params instanceof Map)
    return params.get(!params.has(name) && /^\d+$/.test(name) ? Number(name) : name);
  const value = (params as Record<string, unknown>)[name];
  if (value === undefined || Object.hasOwn(params, name)) return value;
  // A getter of the caller's class counts; what every object or array inherits does not.
  return name in Object.prototype || Array.isArray(params) ? undefined : value;
}
