import { isRecord } from "../base/arguments.js";
import { factsOf, invalidArgument, IStringError, reasonOf } from "../base/error.js";
import { Decoder } from "./decode.js";
import { parseJson } from "./json.js";

/**
 * Turns a file's text into its content.
 *
 * @category Loading
 */
export interface Parser {
  /**
   * Parses one file. It throws if the text is malformed.
   *
   * @param text - The decoded text, or the bytes if `readsBytes` is set.
   */
  (text: string): unknown;
  /** Set it for a format whose files declare their own encoding. The parser then gets the bytes. */
  readsBytes?: boolean;
}

/**
 * The options that every built-in loader takes.
 *
 * @category Loading
 */
export interface LoaderOptions {
  /** Parsers by file extension, as in `{ po: parsePo }`. Any other file is read as JSON. */
  parsers?: Readonly<Record<string, Parser>>;
}

export type Parsers = ReadonlyMap<string, Parser>;

/** The largest file that a loader reads. */
const LARGEST_FILE = 64 * 1024 * 1024;

export function checkFileSize(size: number, path: string): void {
  if (size <= LARGEST_FILE) return;
  throw new IStringError("INVALID_DATA", `${path} is larger than the limit of 64 MiB`, { path });
}

export function toParsers({ parsers = {} }: LoaderOptions): Parsers {
  if (!isRecord(parsers) || Object.values(parsers).some((parser) => typeof parser !== "function")) {
    throw invalidArgument("parsers", "an object of functions by file extension", parsers);
  }
  return new Map(Object.entries(parsers).map(([name, parser]) => [extensionOf(name), parser]));
}

export function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1).toLowerCase();
}

export function parseFile(content: Uint8Array | string, path: string, parsers: Parsers): unknown {
  const parser = parsers.get(extensionOf(path));
  const isReady = typeof content === "string" || parser?.readsBytes;
  const input = isReady ? (content as string) : new Decoder(path).decode(content, true);
  if (!parser) return parseJson(input, path);
  try {
    return parser(input);
  } catch (cause) {
    const code = cause instanceof IStringError ? cause.code : "INVALID_DATA";
    throw new IStringError(code, `${path} is malformed: ${reasonOf(cause)}`, {
      ...factsOf(cause),
      path,
    });
  }
}
