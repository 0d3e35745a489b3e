import { toOptions } from "../base/arguments.js";
import { BoundedCache } from "../base/bounded-cache.js";
import { toText } from "../base/text.js";
import type { MessageParams, TemplateText } from "./params.js";
import { parseTemplate, renderTemplate, type Template } from "./template.js";

/** Options of {@link format}. */
export interface FormatOptions {
  /** Wraps each value in FSI…PDI, so that its direction cannot reorder the text around it. */
  isolate?: boolean;
}

const templates = /* @__PURE__ */ new BoundedCache<Template>();

export function templateOf(source: string): Template {
  return templates.get(source) ?? templates.set(source, parseTemplate(source));
}

/**
 * Replaces each `{name}` by its value, in one pass. Values are only ever text, and a name without
 * a value keeps its placeholder.
 *
 * @example
 * format("{user} joined {room}", { user: "Ada" }); // "Ada joined {room}"
 */
export function format<Source extends string = string>(
  template: Source | TemplateText<Source>,
  params?: MessageParams<Source>,
  options?: FormatOptions,
): string {
  const parsed = templateOf(toText(template, "template"));
  return renderTemplate(parsed, params, options === undefined ? false : toOptions(options).isolate);
}
