import type { TextLike } from "../base/text.js";
import { createStringBase } from "./string-base.js";

/**
 * The text that replaces a match, or a function that returns it.
 *
 * @category Classes
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in the native signature
export type Replacement = TextLike | ((match: string, ...groups: any[]) => TextLike);

/**
 * The members of a native string. Where a native method returns a string, the method here returns
 * an instance of the same class.
 *
 * @category Classes
 */
export interface NativeString {
  /** Exists only for the type checker: the return type of the methods that make another string. */
  readonly "~derived": NativeString;
  /** The length in UTF-16 units. */
  readonly length: number;
  /** The UTF-16 unit at an index. */
  readonly [index: number]: string;

  /** As `String.prototype.at`. */
  at(index: number): this["~derived"] | undefined;
  /** As `String.prototype.charAt`. */
  charAt(index: number): this["~derived"];
  /** As `String.prototype.charCodeAt`. */
  charCodeAt(index: number): number;
  /** As `String.prototype.concat`. */
  concat(...texts: TextLike[]): this["~derived"];
  /** As `String.prototype.endsWith`. */
  endsWith(text: TextLike, end?: number): boolean;
  /** As `String.prototype.includes`. */
  includes(text: TextLike, start?: number): boolean;
  /** As `String.prototype.indexOf`. */
  indexOf(text: TextLike, start?: number): number;
  /** As `String.prototype.isWellFormed`. */
  isWellFormed(): boolean;
  /** As `String.prototype.lastIndexOf`. */
  lastIndexOf(text: TextLike, start?: number): number;
  /** As `String.prototype.match`. */
  match(pattern: TextLike | RegExp): RegExpMatchArray | null;
  /** As `String.prototype.matchAll`. */
  matchAll(pattern: TextLike | RegExp): IterableIterator<RegExpExecArray>;
  /** As `String.prototype.padEnd`. */
  padEnd(length: number, padding?: TextLike): this["~derived"];
  /** As `String.prototype.padStart`. */
  padStart(length: number, padding?: TextLike): this["~derived"];
  /** As `String.prototype.repeat`. */
  repeat(count: number): this["~derived"];
  /** As `String.prototype.replace`. */
  replace(pattern: TextLike | RegExp, replacement: Replacement): this["~derived"];
  /** As `String.prototype.replaceAll`. */
  replaceAll(pattern: TextLike | RegExp, replacement: Replacement): this["~derived"];
  /** As `String.prototype.search`. */
  search(pattern: TextLike | RegExp): number;
  /** As `String.prototype.slice`. */
  slice(start?: number, end?: number): this["~derived"];
  /** As `String.prototype.split`. */
  split(separator?: TextLike | RegExp, limit?: number): string[];
  /** As `String.prototype.startsWith`. */
  startsWith(text: TextLike, start?: number): boolean;
  /** As `String.prototype.substr`. */
  substr(start: number, length?: number): this["~derived"];
  /** As `String.prototype.substring`. */
  substring(start: number, end?: number): this["~derived"];
  /** As `String.prototype.toLowerCase`. */
  toLowerCase(): this["~derived"];
  /** As `String.prototype.toUpperCase`. */
  toUpperCase(): this["~derived"];
  /** As `String.prototype.toWellFormed`. */
  toWellFormed(): this["~derived"];
  /** As `String.prototype.trim`. */
  trim(): this["~derived"];
  /** As `String.prototype.trimEnd`. */
  trimEnd(): this["~derived"];
  /** As `String.prototype.trimLeft`. */
  trimLeft(): this["~derived"];
  /** As `String.prototype.trimRight`. */
  trimRight(): this["~derived"];
  /** As `String.prototype.trimStart`. */
  trimStart(): this["~derived"];
  /** The text, as a native string. */
  toString(): string;
  /** The text, as a native string. */
  valueOf(): string;

  /** @deprecated As the legacy `String.prototype.anchor`. */
  anchor(name: string): this["~derived"];
  /** @deprecated As the legacy `String.prototype.big`. */
  big(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.blink`. */
  blink(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.bold`. */
  bold(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.fixed`. */
  fixed(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.fontcolor`. */
  fontcolor(color: string): this["~derived"];
  /** @deprecated As the legacy `String.prototype.fontsize`. */
  fontsize(size: number | string): this["~derived"];
  /** @deprecated As the legacy `String.prototype.italics`. */
  italics(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.link`. */
  link(url: string): this["~derived"];
  /** @deprecated As the legacy `String.prototype.small`. */
  small(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.strike`. */
  strike(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.sub`. */
  sub(): this["~derived"];
  /** @deprecated As the legacy `String.prototype.sup`. */
  sup(): this["~derived"];
}

/**
 * The base of the three classes. An instance is a real `String` object, so `length`, indexing,
 * coercion and JSON are the host's own, with no proxy.
 *
 * @category Classes
 */
export const NativeString = /* @__PURE__ */ createStringBase() as new (
  text: string,
) => NativeString;
