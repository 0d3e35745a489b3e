import { factsOf, IStringError } from "../../base/error.js";
import { Decoder } from "../../loading/decode.js";
import { readAs } from "../../loading/file-kind.js";
import { parseFile, type Parsers } from "../../loading/parsers.js";
import { positionsIn } from "../../loading/position.js";
import { CATALOG } from "../../messages/catalog/catalog.js";
import type { CatalogContent } from "./content.js";
import { flatten } from "./flatten.js";

/** Where the errors of `yaml`, `js-yaml` and most other parsers have their position. */
interface ParserError {
  linePos?: { line: number; col: number }[];
  mark?: { line: number };
  line?: number;
  lineNumber?: number;
}

/** Reads a file with one of the application's parsers, which gives no positions. */
export function readParsedCatalog(
  bytes: Uint8Array,
  path: string,
  parsers: Parsers,
): CatalogContent {
  const catalog = readAs(CATALOG, parseWithPosition(bytes, path, parsers) ?? {}, path);
  const text = readableText(bytes);
  const position = positionsIn(text);
  return {
    text,
    catalog,
    entries: flatten(catalog).entries,
    duplicates: [],
    locate: ({ key }) => position(findKey(text, key)),
  };
}

function parseWithPosition(bytes: Uint8Array, path: string, parsers: Parsers): unknown {
  try {
    return parseFile(bytes, path, parsers);
  } catch (error) {
    const { code, message, cause } = error as IStringError;
    const { linePos, mark, line, lineNumber } = (cause ?? {}) as ParserError;
    const position = {
      line: linePos?.[0].line ?? (mark ? mark.line + 1 : (line ?? lineNumber)),
      column: linePos?.[0].col,
    };
    // The rest of such a message is an excerpt of the file.
    throw new IStringError(code, message.split("\n")[0], { ...factsOf(error), ...position });
  }
}

/** A parser that reads bytes may know encodings that we do not. */
function readableText(bytes: Uint8Array): string {
  try {
    return new Decoder("").decode(bytes, true);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

/**
 * Guesses where a dotted key is written. It searches for the whole key, and then for each part in
 * turn.
 */
function findKey(text: string, key: string): number {
  const after = (offset: number, name: string): number | undefined => {
    const escaped = name.replace(/[^\w\s]/g, (character) => `\\${character}`);
    const pattern = new RegExp(`(?<![\\w.-])${escaped}["']?\\s*[:=\\]]`, "g");
    pattern.lastIndex = offset;
    return pattern.exec(text)?.index;
  };
  const nested = (): number =>
    key.split(".").reduce((offset, name) => after(offset, name) ?? offset, 0);
  return after(0, key) ?? nested();
}
