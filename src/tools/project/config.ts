import { existsSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isRecord, oneOf } from "../../base/arguments.js";
import { invalidArgument, IStringError, reasonOf } from "../../base/error.js";
import { toText } from "../../base/text.js";
import { type Parser, toParsers } from "../../loading/parsers.js";
import { toTag } from "../../locale/tag.js";
import { type Formats, toFormats } from "../../messages/formats/named-formats.js";
import { spellingsOf } from "../../messages/i18n/files.js";
import type { I18nOptions } from "../../messages/i18n/types.js";
import { withSyntaxOptions } from "../../messages/syntaxes/syntax-options.js";
import type { Syntax } from "../../messages/syntaxes/syntax.js";
import type { ProjectOptions } from "./project.js";
import { SYNTAX_NAMES, SYNTAXES } from "./syntaxes.js";

/** What `istring.config.js` exports. The tools detect what it leaves out. */
export interface ProjectConfig extends Pick<
  I18nOptions,
  | "path"
  | "locales"
  | "names"
  | "sourceLocale"
  | "syntaxOptions"
  | "keepEmpty"
  | "isolate"
  | "localizeNumbers"
> {
  /** The folder of the catalogs, relative to the config file. */
  dir?: string;
  /**
   * The message syntax: a name such as `"icu"`, or the built-in syntax object. Setting it turns
   * detection off.
   */
  syntax?: string | Syntax;
  /**
   * The application's named number and date styles. A message with any other custom style is
   * reported as malformed.
   */
  formats?: Formats;
  /**
   * Parsers by file extension, as in `{ yaml: YAML.parse }`. Files with these extensions are then
   * read as catalogs too.
   */
  parsers?: Readonly<Record<string, Parser>>;
  /** Globs of the files to skip, matched inside `dir` as in `.gitignore`. */
  exclude?: string | readonly string[];
}

export const CONFIG_NAMES = ["istring.config.js", "istring.config.mjs"];

const OPTIONS: (keyof ProjectConfig)[] = [
  "dir",
  "path",
  "syntax",
  "sourceLocale",
  "locales",
  "names",
  "syntaxOptions",
  "formats",
  "keepEmpty",
  "isolate",
  "localizeNumbers",
  "parsers",
  "exclude",
];

/**
 * The config file `named`, which must exist. Without `named`, the folder's default config file, if
 * any.
 */
export function findConfig(folder: string, named: string | undefined): string | undefined {
  if (named === undefined) {
    return CONFIG_NAMES.map((name) => resolve(folder, name)).find(existsSync);
  }
  if (existsSync(resolve(folder, named))) return resolve(folder, named);
  throw new IStringError("LOAD_FAILED", `the config file ${named} does not exist`, { path: named });
}

/** A config file's options, checked. Its `dir` is made relative to the working directory. */
export async function readConfig(file: string | undefined): Promise<ProjectConfig> {
  if (!file) return {};
  try {
    // A module is cached by its URL, so a watcher needs a new URL after each change.
    const url = `${pathToFileURL(file).href}?${statSync(file).mtimeMs}`;
    const { default: config } = (await import(url)) as { default?: ProjectConfig };
    if (!isRecord(config)) throw invalidArgument("its default export", "an object", config);
    const { syntax, syntaxOptions, path } = projectOptionsOf(config);
    // These would be refused later too, but without the file's name.
    if (syntax) withSyntaxOptions(SYNTAXES[syntax], syntaxOptions);
    if (path?.includes("{locale}") === false) {
      throw invalidArgument("path", "a pattern with {locale} in it", path);
    }
    const dir = config.dir === undefined ? undefined : toText(config.dir, "dir");
    return { ...config, dir: dir && (relative(".", resolve(dirname(file), dir)) || ".") };
  } catch (cause) {
    const path = relative(".", file);
    throw new IStringError("INVALID_DATA", `${path}: ${reasonOf(cause)}`, { path, cause });
  }
}

/** Overrides a config file's options. An `undefined` option overrides nothing. */
export function overriding(config: ProjectConfig, options: ProjectConfig): ProjectConfig {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...config, ...Object.fromEntries(given) };
}

export function projectOptionsOf(config: ProjectConfig): ProjectOptions {
  for (const name of Object.keys(config)) oneOf("an option's name", name, OPTIONS);
  const { path, syntax, locales, names, exclude = [] } = config;
  const syntaxName: unknown = isRecord(syntax) ? syntax.name : syntax;
  return {
    source: toTag(config.sourceLocale ?? "en"),
    path: path === undefined ? path : toText(path, "path"),
    syntax: syntax === undefined ? syntax : oneOf("syntax", syntaxName, SYNTAX_NAMES),
    syntaxOptions: config.syntaxOptions,
    locales: locales && spellingsOf(locales),
    names: names && [names].flat().map((name) => toText(name, "a namespace in names")),
    formats: toFormats(config.formats),
    keepEmpty: switchIn(config, "keepEmpty"),
    isolate: switchIn(config, "isolate"),
    localizeNumbers: switchIn(config, "localizeNumbers"),
    parsers: toParsers(config),
    exclude: [exclude].flat().map((glob) => toText(glob, "a glob in exclude")),
  };
}

function switchIn(config: ProjectConfig, name: keyof ProjectConfig): boolean {
  const { [name]: given = false } = config;
  if (typeof given === "boolean") return given;
  throw invalidArgument(name, "true or false", given);
}
