import { IStringError, show } from "../../base/error.js";
import { DEEPEST_NESTING } from "../../base/limits.js";

/** The same limit as in i18next. It stops references that double at each level. */
const MOST_REFERENCES = 1000;

/** The most characters that references may produce in one result, summed over all levels. */
const MOST_REFERRED_TEXT = 4_000_000;

/** The references that are being followed. Formatting is synchronous, so there is one such chain. */
const chain = /* @__PURE__ */ new Set<object>();

/** The references followed, and the characters written, for the current result. */
let followed = 0;
let written = 0;

/**
 * Follows a reference, unless it leads back to itself or the result grows too large. `reference` is
 * any object that stands for it, and `key` and `start` are for errors.
 */
export function followSafely(
  reference: object,
  key: string,
  start: number,
  follow: () => unknown[],
): unknown[] {
  if (chain.has(reference) || chain.size >= DEEPEST_NESTING || followed++ > MOST_REFERENCES) {
    const message = `the reference to ${show(key)} is circular, or leads to too many references`;
    throw new IStringError("SYNTAX_ERROR", message, { offset: start });
  }
  chain.add(reference);
  try {
    const pieces = follow();
    for (const piece of pieces) if (typeof piece === "string") countReferredText(piece.length);
    return pieces;
  } finally {
    chain.delete(reference);
  }
}

/** Counts text that a reference is about to make, such as a value that it passes on. */
export function countReferredText(length: number): void {
  written += length;
  if (written <= MOST_REFERRED_TEXT) return;
  const message = `references expand to over ${MOST_REFERRED_TEXT} characters`;
  throw new IStringError("INVALID_DATA", message);
}

/**
 * Counts a value that is about to be written, if that is inside a reference. Counting the finished
 * message is too late, as one message can repeat a value until memory runs out.
 */
export function countReferredValue(value: unknown): void {
  if (!chain.size) return;
  const pending = [value];
  while (pending.length) {
    const item = pending.pop();
    const isArray = Array.isArray(item);
    if (isArray || typeof item === "string") countReferredText(item.length);
    if (isArray) for (const inner of item) pending.push(inner);
  }
}

/** Called before a message is formatted for the application. */
export function beginResult(): void {
  if (chain.size) return;
  followed = 0;
  written = 0;
}
