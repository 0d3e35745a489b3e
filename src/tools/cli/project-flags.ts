import { oneOf } from "../../base/arguments.js";
import { findConfig, overriding, projectOptionsOf, readConfig } from "../project/config.js";
import type { ProjectOptions } from "../project/project.js";
import { SYNTAX_NAMES } from "../project/syntaxes.js";
import { required } from "./command.js";

/** The flags of every command that reads a directory of catalogs. */
export const PROJECT_FLAGS = {
  config: { type: "string" },
  source: { type: "string" },
  path: { type: "string" },
  syntax: { type: "string" },
  exclude: { type: "string", multiple: true },
  formats: { type: "string", multiple: true },
} as const;

export const PROJECT_HELP = `  --config FILE        the config file; flags override it (default: istring.config.js)
  --source TAG         the source locale, which the other locales translate (default: en)
  --path PATTERN       the catalogs' paths inside DIR, such as "{locale}/{name}.json", where
                       {name} is the namespace (default: detected)
  --syntax SYNTAX      the message syntax (default: detected), one of
                       ${SYNTAX_NAMES.join(", ")}
  --exclude GLOB       skip the files that match GLOB (repeatable)
  --formats NAMES      the names of your own number and date styles, separated by commas`;

export interface ProjectFlags {
  config?: string;
  source?: string;
  path?: string;
  syntax?: string;
  exclude?: string[];
  formats?: string[];
}

/** The project that a command line and the config file describe together. */
export async function describeProject(
  dir: string | undefined,
  { config: named, source, path, syntax, exclude, formats }: ProjectFlags,
): Promise<{ directory: string; options: ProjectOptions; configFile: string | undefined }> {
  const configFile = findConfig(".", named);
  const fromFile = await readConfig(configFile);
  // The flag gives only a style's name, so `String` stands in for the application's function.
  const styles = formats?.flatMap((names) => names.split(",")).map((name) => [name, String]);
  const config = overriding(fromFile, {
    dir,
    path,
    exclude,
    sourceLocale: source,
    syntax: syntax === undefined ? syntax : oneOf("--syntax", syntax, SYNTAX_NAMES),
    formats: styles && { ...fromFile.formats, ...(Object.fromEntries(styles) as object) },
  });
  return { directory: required(config.dir, "DIR"), options: projectOptionsOf(config), configFile };
}
