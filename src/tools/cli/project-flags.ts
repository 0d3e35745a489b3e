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

export const PROJECT_HELP = `  --config FILE        the project's options, which flags override (default: istring.config.js)
  --source TAG         the language that the others translate (default: en)
  --path PATTERN       the files' path, such as "{locale}/{name}.json" (default: detected)
  --syntax SYNTAX      ${SYNTAX_NAMES.join(", ")}
                       (default: detected)
  --exclude GLOB       skip files; repeat it for several
  --formats NAMES      the application's own styles of numbers and dates, between commas`;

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
  // A flag gives only a style's name, so it stands for a function that the application has.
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
