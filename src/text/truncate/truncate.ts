import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { localeOfText, type TextLike, toText } from "../../base/text.js";
import { toLanguage } from "../unicode/word-segmenter.js";
import { type CutPlan, findCut } from "./cut.js";
import { toUnit, type Unit } from "./measure.js";
import { GRAPHEME_SCALE, type Scale, SCALES } from "./scale.js";
import { applySplice } from "./splice.js";
import { cutUsually } from "./usual-cut.js";

/**
 * Options of {@link truncate}.
 *
 * @category Cutting and wrapping
 */
export interface TruncateOptions {
  /** What the limit counts. The default is `"grapheme"`. */
  unit?: Unit;
  /** Where text is taken out. The default is `"end"`. */
  position?: "end" | "start" | "middle";
  /** `"word"` keeps whole words, unless not even one fits. The default is `"grapheme"`. */
  boundary?: "grapheme" | "word";
  /** The language whose word boundaries apply. The default is the text's own, if it has one. */
  locale?: LocaleLike;
  /** Keeps a file name's extension, if it fits, and cuts the text before it. The default is `false`. */
  keepExtension?: boolean;
}

/**
 * Options of {@link ellipsize}.
 *
 * @category Cutting and wrapping
 */
export interface EllipsizeOptions extends TruncateOptions {
  /** The text that marks the cut. It counts toward the limit. The default is `"…"`. */
  ellipsis?: TextLike;
}

const POSITIONS = ["end", "start", "middle"] as const;
const BOUNDARIES = ["grapheme", "word"] as const;

/** A kind of text: plain, or with markup. */
export interface Medium {
  /** The plan when no option is given. */
  plan: CutPlan;
  /** Cuts to a positive whole limit. */
  cut(source: string, limit: number, ellipsis: string, plan: CutPlan): string;
}

export const USUAL_PLAN: CutPlan = {
  unit: "grapheme",
  scale: GRAPHEME_SCALE,
  position: "end",
  byWord: false,
  keepExtension: false,
  language: undefined,
};

const PLAIN: Medium = {
  plan: USUAL_PLAN,
  cut(source, limit, ellipsis, plan) {
    const usual = cutUsually(source, limit, ellipsis, plan);
    if (usual !== undefined) return usual;
    const splice = findCut(source, limit, ellipsis, plan);
    return splice ? applySplice(source, splice) : source;
  },
};

/**
 * Keeps as much of a text as fits the limit, cutting only between graphemes.
 *
 * @param text - Returned unchanged if it fits.
 * @param limit - The greatest length of the result, in graphemes unless `options.unit` is set. It
 *   is rounded down, and below 1 the result is empty.
 * @param options - The unit, and where to cut.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @category Cutting and wrapping
 * @example
 * truncate("мир", 5, { unit: "utf8" }); // "ми"
 */
export function truncate(text: TextLike, limit: number, options?: TruncateOptions): string {
  return shorten(PLAIN, text, limit, "", options);
}

/**
 * Like {@link truncate}, and marks the cut with an ellipsis. An ellipsis that does not fit on its
 * own is left out.
 *
 * @param text - Returned unchanged if it fits.
 * @param limit - The greatest length of the result with its ellipsis, in graphemes unless
 *   `options.unit` is set.
 * @param options - The unit, where to cut, and the ellipsis.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 *   `INVALID_LOCALE` for a malformed locale.
 * @category Cutting and wrapping
 * @example
 * ellipsize("서울특별시청", 6, { unit: "column" }); // "서울…"
 * ellipsize("annual-report.pdf", 12, { position: "middle" }); // "annual…t.pdf"
 */
export function ellipsize(text: TextLike, limit: number, options?: EllipsizeOptions): string {
  return shorten(PLAIN, text, limit, toEllipsis(options), options);
}

export function toEllipsis(options?: Pick<EllipsizeOptions, "ellipsis">): string {
  return options?.ellipsis === undefined ? "…" : toText(options.ellipsis, "ellipsis");
}

export function toPlan(text: TextLike, options: TruncateOptions, usual = USUAL_PLAN): CutPlan {
  const unit = options.unit === undefined ? usual.unit : toUnit(options.unit);
  return toPlanIn(unit, SCALES[unit], text, options);
}

/** Checks every option but the unit, which the caller has chosen. */
export function toPlanIn(
  unit: Unit,
  scale: Scale,
  text: TextLike,
  options: TruncateOptions,
): CutPlan {
  const { keepExtension = false } = options;
  if (typeof keepExtension !== "boolean") {
    throw invalidArgument("keepExtension", "true or false", keepExtension);
  }
  const byWord = oneOf("boundary", options.boundary, BOUNDARIES) === "word";
  return {
    unit,
    scale,
    position: oneOf("position", options.position, POSITIONS),
    byWord,
    keepExtension,
    language: toLanguage(options.locale ?? (byWord ? localeOfText(text) : undefined)),
  };
}

/** Checks the arguments of any `truncate` or `ellipsize`, and cuts. */
export function shorten(
  medium: Medium,
  text: TextLike,
  limit: number,
  ellipsis: string,
  options?: TruncateOptions,
): string {
  const source = toText(text);
  if (typeof limit !== "number" || Number.isNaN(limit)) {
    throw invalidArgument("limit", "a number", limit);
  }
  const plan = options === undefined ? medium.plan : toPlan(text, toOptions(options), medium.plan);
  if (limit < 1) return "";
  // One UTF-16 unit is at most one grapheme, and at most 3 in any other unit.
  if (source.length * (plan.unit === "grapheme" ? 1 : 3) <= limit) return source;
  return medium.cut(source, Math.floor(limit), ellipsis, plan);
}
