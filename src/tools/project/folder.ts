import { readdirSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { basename } from "node:path/posix";
import { extensionOf } from "../../loading/parsers.js";
import { FileLoader } from "../../node/file-loader.js";
import { EXTENSIONS } from "./catalog-file.js";
import type { Folder, ProjectOptions } from "./project.js";
import { readingsOf } from "./spellings.js";

const HIDDEN_OR_INSTALLED = /(?:^|\/)(?:\.|node_modules\/)/;
const NO_CATALOGS = ["ilibmanifest.json", "package.json", "package-lock.json", "pseudomap.json"];

const GLOB_TOKENS: Partial<Record<string, string>> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

/**
 * Lists the files that may be catalogs. `leftOut` is the path of a file to skip, such as a
 * baseline.
 */
export function openFolder(
  directory: string,
  { exclude = [], path, parsers }: ProjectOptions,
  leftOut?: string,
): Folder {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${directory} is not a directory`);
  }
  const extensions = [...EXTENSIONS, ...(parsers?.keys() ?? []), extensionOf(path ?? "json")];
  const asBytes = Object.assign((bytes: unknown) => bytes, { readsBytes: true });
  const loader = new FileLoader(directory, {
    parsers: Object.fromEntries(extensions.map((extension) => [extension, asBytes])),
  });
  const excluded = [HIDDEN_OR_INSTALLED, ...exclude.map(expressionOf)];
  const isSkipped = (file: string): boolean =>
    file === leftOut ||
    NO_CATALOGS.includes(basename(file)) ||
    excluded.some((pattern) => pattern.test(file));
  const listed = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => !isSkipped(file))
    .sort();
  const isRead = (file: string): boolean =>
    file.includes(".") && extensions.includes(extensionOf(file));
  const paths = listed.filter(isRead);
  const isFile = (file: string): boolean =>
    statSync(`${directory}/${file}`, { throwIfNoEntry: false })?.isFile() ?? false;
  const unread = listed.filter((file) => !isRead(file) && readingsOf(file).length && isFile(file));
  if (!paths.length) {
    const advice = unread.length ? `; to read ${unread[0]}, set parsers in istring.config.js` : "";
    throw new Error(`${directory} has no JSON, ARB or PO catalogs${advice}`);
  }
  return {
    directory: resolve(directory).replaceAll(sep, "/"),
    paths,
    unread,
    read: (each) => (loader.loadFiles([each], true) as Uint8Array[])[0] ?? new Uint8Array(),
  };
}

/**
 * As in `.gitignore`, a glob without a slash matches at any depth, and a glob that matches a folder
 * matches its files.
 */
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
