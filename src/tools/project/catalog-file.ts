import { IStringError, reasonOf } from "../../base/error.js";
import { extensionOf, type Parsers } from "../../loading/parsers.js";
import { type Position, positionOf } from "../../loading/position.js";
import { readJsonCatalog } from "./json-file.js";
import type { CatalogPath } from "./detect-layout.js";
import type { CatalogContent, WrittenMessage } from "./content.js";
import { readParsedCatalog } from "./parsed-file.js";
import { readPoCatalog } from "./po-file.js";
import { error, fileProblem, type Problem } from "./problem.js";

export interface CatalogFile extends CatalogPath {
  /** Empty if the file could not be read. */
  content: CatalogContent;
  failure?: Problem;
}

/** The extensions of the files that may be catalogs. */
export const EXTENSIONS = ["json", "arb", "po", "pot"];

export function readCatalogFile(
  place: CatalogPath,
  read: (path: string) => Uint8Array,
  parsers: Parsers,
): CatalogFile {
  let bytes: Uint8Array | undefined;
  try {
    bytes = read(place.path);
    return { ...place, content: readContent(bytes, place.path, parsers) };
  } catch (cause) {
    if (!(cause instanceof IStringError)) throw cause;
    const failure = fileProblem(
      place.path,
      error("file", reasonOf(cause)),
      positionOfFault(cause, bytes),
    );
    const content = {
      text: "",
      catalog: {},
      entries: new Map<string, WrittenMessage>(),
      duplicates: [],
      locate: () => failure,
    };
    return { ...place, content, failure };
  }
}

function readContent(bytes: Uint8Array, path: string, parsers: Parsers): CatalogContent {
  const extension = extensionOf(path);
  const parser = parsers.get(extension);
  // A config shared with the application's loader may list `parsePo`. Our own reader gives more
  // detail.
  const isPo = /^pot?$/.test(extension) && (!parser || parser.readsBytes);
  if (isPo) return readPoCatalog(bytes);
  return parser ? readParsedCatalog(bytes, path, parsers) : readJsonCatalog(bytes, path);
}

/** A parser's error has a line number, but a decoder's error has only a byte offset. */
function positionOfFault(
  { line, column = 1, offset }: IStringError,
  bytes: Uint8Array | undefined,
): Position {
  if (line) return { line, column };
  const before = new TextDecoder().decode(bytes?.subarray(0, offset ?? 0));
  return positionOf(before, before.length);
}
