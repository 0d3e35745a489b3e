import { statSync } from "node:fs";
import { basename } from "node:path/posix";
import { oneOf } from "../../base/arguments.js";
import { EXTENSIONS } from "../project/catalog-file.js";
import { type SyntaxName, SYNTAXES } from "../project/detect-syntax.js";
import type { Folder, ProjectOptions } from "../project/project.js";
import { toTag } from "../../locale/tag.js";
import { FileLoader } from "../../node/file-loader.js";

/** The flags of every command that reads a directory of catalogs. */
export const FOLDER_FLAGS = {
  source: { type: "string" },
  path: { type: "string" },
  syntax: { type: "string" },
  exclude: { type: "string", multiple: true },
  formats: { type: "string", multiple: true },
} as const;

export const FOLDER_HELP = `  --source TAG         the language that the others translate (default: en)
  --path PATTERN       the files' path, such as "{locale}/{name}.json" (default: detected)
  --syntax SYNTAX      ${Object.keys(SYNTAXES).join(", ")} (default: detected)
  --exclude GLOB       skip files; repeat it for several
  --formats NAMES      the application's own styles of numbers and dates, between commas`;

interface FolderFlags {
  source?: string;
  path?: string;
  syntax?: string;
  exclude?: string[];
  formats?: string[];
}

const HIDDEN_OR_INSTALLED = /(?:^|\/)(?:\.|node_modules\/)/;
const NO_CATALOGS = ["ilibmanifest.json", "package.json", "package-lock.json", "pseudomap.json"];

const GLOB_TOKENS: Partial<Record<string, string>> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

export function projectOptionsOf({ source, path, syntax, formats }: FolderFlags): ProjectOptions {
  return {
    source: toTag(source ?? "en"),
    path,
    syntax:
      syntax === undefined
        ? syntax
        : oneOf("--syntax", syntax, Object.keys(SYNTAXES) as SyntaxName[]),
    formats: formats?.flatMap((names) => names.split(",")),
  };
}

/** The files that may be catalogs. `leftOut` is the path of one that is none, such as a baseline. */
export function openFolder(
  directory: string,
  { exclude = [], path = "" }: FolderFlags,
  leftOut?: string,
): Folder {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${directory} is not a directory`);
  }
  // The loader lists the files that it has a parser for, so the extension of `--path` gets one too.
  const asBytes = Object.assign((bytes: unknown) => bytes, { readsBytes: true });
  const parsers = Object.fromEntries(
    [...EXTENSIONS, path || "json"].map((extension) => [extension, asBytes]),
  );
  const loader = new FileLoader(directory, { parsers });
  const excluded = [HIDDEN_OR_INSTALLED, ...exclude.map(expressionOf)];
  const isSkipped = (file: string): boolean =>
    file === leftOut ||
    NO_CATALOGS.includes(basename(file)) ||
    excluded.some((pattern) => pattern.test(file));
  const [listed] = Object.values(loader.listAvailableFiles());
  const paths = listed.filter((file) => !isSkipped(file));
  if (!paths.length) throw new Error(`${directory} has no JSON catalogs, and no ARB or PO files`);
  return {
    paths,
    read: (each) => (loader.loadFiles([each], true) as Uint8Array[])[0] ?? new Uint8Array(),
  };
}

/** As in `.gitignore`, a glob with no slash in it matches at any depth, and a folder's covers its files. */
function expressionOf(glob: string): RegExp {
  const bare = glob.replace(/^\.?\/|\/$/g, "");
  const translate = (text: string): string =>
    text.replace(/\*\*\/?|\{([^{}]*)\}|[^\w/]/g, (token, choices?: string) =>
      choices === undefined
        ? (GLOB_TOKENS[token] ?? `\\${token}`)
        : `(?:${choices.split(",").map(translate).join("|")})`,
    );
  const isAnchored = /\/./.test(glob);
  return new RegExp(`${isAnchored ? "^" : "(?:^|/)"}${translate(bare)}(?:$|/)`);
}
