import { isRecord } from "../base/arguments.js";
import { IStringError, reasonOf, show } from "../base/error.js";

/** A kind of file. The result of `read` is cached. If `read` throws, the file is malformed. */
export interface FileKind<Value> {
  name: string;
  read(content: unknown, path: string): Value;
}

export function readAs<Value>(kind: FileKind<Value>, content: unknown, path: string): Value {
  try {
    return kind.read(content, path);
  } catch (cause) {
    const message = `${path} is malformed: ${reasonOf(cause)}`;
    throw new IStringError("INVALID_DATA", message, { path, cause });
  }
}

/** Checks that a file's content is a JSON object. */
export function toRecord(content: unknown): Record<string, unknown> {
  if (ArrayBuffer.isView(content) || content instanceof ArrayBuffer) {
    throw new Error("expected a JSON object, found bytes: parse them first, as with parsePo");
  }
  if (isRecord(content)) return content;
  throw new Error(
    `expected a JSON object, found ${Array.isArray(content) ? "an array" : show(content)}`,
  );
}
