/**
 * What went wrong. Codes are stable; messages may be reworded.
 *
 * @category Errors
 */
export type IStringErrorCode =
  /** An argument or option has the wrong type or an unknown value. */
  | "INVALID_ARGUMENT"
  /** A locale tag is not well formed. */
  | "INVALID_LOCALE"
  /** A message or a date template is malformed. */
  | "SYNTAX_ERROR"
  /** Bytes are neither UTF-8 nor UTF-16 with a byte-order mark. */
  | "INVALID_ENCODING"
  /** A file was read, but its content is malformed. */
  | "INVALID_DATA"
  /** A file could not be read, for a reason other than being absent. */
  | "LOAD_FAILED"
  /** A synchronous load was asked of a loader that only works asynchronously. */
  | "SYNC_UNSUPPORTED";

/**
 * Where an error occurred, and its cause.
 *
 * @category Errors
 */
export interface IStringErrorDetails {
  /** The file at fault. */
  path?: string;
  /** The offset of the fault: UTF-16 units in a message, bytes in undecodable input. */
  offset?: number;
  /** The line of the fault in a file, counted from 1. */
  line?: number;
  /** The column of the fault, counted from 1 in UTF-16 units. */
  column?: number;
  /** The name of a style that is neither built in nor in the option `formats`. */
  style?: string;
  /** The error that this one wraps. */
  cause?: unknown;
}

/**
 * The one kind of error that the library raises.
 *
 * @category Errors
 */
export class IStringError extends Error {
  /** Always `"IStringError"`. */
  override readonly name = "IStringError";
  /** What went wrong. */
  declare readonly code: IStringErrorCode;
  /** The file at fault, if any. */
  declare readonly path?: string;
  /** The offset of the fault, if any: UTF-16 units in a message, bytes in undecodable input. */
  declare readonly offset?: number;
  /** The line of the fault in a file, if known, counted from 1. */
  declare readonly line?: number;
  /** The column of the fault, if known, counted from 1 in UTF-16 units. */
  declare readonly column?: number;
  /** The name of a message's style, if it is neither built in nor in the option `formats`. */
  declare readonly style?: string;

  /**
   * Makes an error. A custom loader may throw one.
   *
   * @param code - The stable code that callers test for.
   * @param message - The text for people to read. It should name the value or the file at fault.
   * @param details - Each property is copied to the error.
   */
  constructor(code: IStringErrorCode, message: string, details?: IStringErrorDetails) {
    super(message);
    Object.assign(this, { code }, details);
  }

  /**
   * Also recognizes errors from the other build, when a process uses both `import` and `require`.
   *
   * @param value - The left operand of `instanceof`. It is recognized by its `name`.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === IStringError
      ? (value as Error | undefined)?.name === "IStringError"
      : super[Symbol.hasInstance](value);
  }
}

/** A value as an error message shows it: short, and with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? value.slice(0, 60) + "…" : value);
  }
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

export function invalidArgument(name: string, expected: string, value: unknown): IStringError {
  return new IStringError("INVALID_ARGUMENT", `${name} must be ${expected}, not ${show(value)}`);
}

export function syntaxError(
  kind: string,
  reason: string,
  offset: number,
  cause?: unknown,
): IStringError {
  const message = `syntax error in ${kind}: ${reason} at offset ${offset}`;
  return new IStringError("SYNTAX_ERROR", message, { ...factsOf(cause), offset });
}

/** The details for a wrapping error: the cause, and the cause's own path, position and style. */
export function factsOf(cause: unknown): IStringErrorDetails {
  if (cause === undefined) return {};
  if (!(cause instanceof IStringError)) return { cause };
  const { name: _name, code: _code, ...facts } = cause;
  return { ...facts, cause };
}

export function reasonOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}
