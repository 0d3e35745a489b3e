import { oneOf, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { type LocaleLike, splitTag, tagOf } from "../base/language-tag.js";
import { localeOfText, type TextLike, toText } from "../base/text.js";
import { cut, type CutPlan } from "./cut.js";
import { toUnit, type Unit } from "./measure.js";

/** Options of {@link truncate}. */
export interface TruncateOptions {
  /** What the limit counts. The default is `"grapheme"`. */
  unit?: Unit;
  /** Where text is taken out. The default is `"end"`. */
  position?: "end" | "start" | "middle";
  /** `"word"` keeps whole words, unless not even one fits. The default is `"grapheme"`. */
  boundary?: "grapheme" | "word";
  /** The language whose word boundaries apply. The default is the text's own, if it has one. */
  locale?: LocaleLike;
}

/** Options of {@link ellipsize}. */
export interface EllipsizeOptions extends TruncateOptions {
  /** What marks the cut. It counts toward the limit. The default is `"…"`. */
  ellipsis?: TextLike;
}

const POSITIONS = ["end", "start", "middle"] as const;
const BOUNDARIES = ["grapheme", "word"] as const;
const USUAL_PLAN: CutPlan = {
  unit: "grapheme",
  position: "end",
  byWord: false,
  language: undefined,
};

/**
 * Keeps as much of a text as fits the limit, cutting only between graphemes.
 *
 * @example
 * truncate("мир", 5, { unit: "utf8" }); // "ми"
 */
export function truncate(text: TextLike, limit: number, options?: TruncateOptions): string {
  return shorten(text, limit, "", options);
}

/**
 * Like {@link truncate}, and marks the cut with an ellipsis that counts toward the limit. Text that
 * fits comes back unchanged. An ellipsis that does not fit on its own is left out.
 *
 * @example
 * ellipsize("서울특별시청", 6, { unit: "column" }); // "서울…"
 * ellipsize("annual-report.pdf", 12, { position: "middle" }); // "annual…t.pdf"
 */
export function ellipsize(text: TextLike, limit: number, options?: EllipsizeOptions): string {
  return shorten(text, limit, options ? toEllipsis(options) : "…", options);
}

export function toEllipsis({ ellipsis = "…" }: EllipsizeOptions): string {
  return toText(ellipsis, "ellipsis");
}

export function toPlan(text: TextLike, options: TruncateOptions): CutPlan {
  const byWord = oneOf("boundary", options.boundary, BOUNDARIES) === "word";
  const locale = options.locale ?? (byWord ? localeOfText(text) : undefined);
  return {
    unit: toUnit(options.unit),
    position: oneOf("position", options.position, POSITIONS),
    byWord,
    language: locale === undefined ? undefined : splitTag(tagOf(locale))[0],
  };
}

function shorten(
  text: TextLike,
  limit: number,
  ellipsis: string,
  options?: TruncateOptions,
): string {
  const source = toText(text);
  if (typeof limit !== "number" || Number.isNaN(limit)) {
    throw invalidArgument("limit", "a number", limit);
  }
  const plan = options === undefined ? USUAL_PLAN : toPlan(text, toOptions(options));
  if (limit < 1) return "";
  // No UTF-16 unit measures more than 3 in any unit, or more than one grapheme.
  if (source.length * (plan.unit === "grapheme" ? 1 : 3) <= limit) return source;
  return cut(source, Math.floor(limit), ellipsis, plan);
}
