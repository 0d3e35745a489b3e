import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { toScale, type Unit } from "../truncate/measure.js";
import { GRAPHEME_SCALE, type Scale, SCALES, sizeOf } from "../truncate/scale.js";

/**
 * Options of {@link pad}.
 *
 * @category Cutting and wrapping
 */
export interface PadOptions {
  /** What the width counts. The default is `"column"`. */
  unit?: Unit;
  /**
   * Where the text goes. If it is centered, the odd unit of padding goes after it. The default is
   * `"start"`.
   */
  align?: "start" | "center" | "end";
  /** The text to repeat as padding. Spaces fill any room that it leaves. The default is `" "`. */
  fill?: TextLike;
}

/** Checked options. */
export interface PadPlan {
  scale: Scale;
  align: (typeof ALIGNMENTS)[number];
  fill: string;
}

const ALIGNMENTS = ["start", "center", "end"] as const;
const SPACE = " ";

/** This limit keeps the padding far below the longest string that a host can make. */
const WIDEST = 10_000_000;

/**
 * Pads a text to a width.
 *
 * @param text - It is never cut: a wider text is returned unchanged.
 * @param width - In terminal columns unless `options.unit` is set. At most 10,000,000.
 * @param options - The unit, the alignment and the fill.
 * @throws `INVALID_ARGUMENT` if an argument or an option has the wrong type or an unknown value.
 * @category Cutting and wrapping
 * @example
 * pad("서울", 6); // "서울  "
 * pad("7", 3, { align: "end", fill: "0" }); // "007"
 */
export function pad(text: TextLike, width: number, options?: PadOptions): string {
  const source = toText(text);
  return padAround(source, source, width, toPadPlan(options));
}

export function toPadPlan(options?: PadOptions): PadPlan {
  if (options === undefined) return { scale: SCALES.column, align: "start", fill: SPACE };
  const { unit = "column", align, fill = SPACE } = toOptions(options);
  const scale = toScale(unit);
  return { scale, align: oneOf("align", align, ALIGNMENTS), fill: toFill(fill, scale) };
}

function toFill(given: TextLike, scale: Scale): string {
  const fill = toText(given, "fill");
  if (fill === SPACE) return fill;
  const size = sizeOf(fill, scale);
  // A lone mark, or half of a flag, would fuse with its own repetition.
  if (size > 0 && sizeOf(fill + fill, scale) === 2 * size) return fill;
  throw invalidArgument("fill", "whole characters of non-zero width", fill);
}

/** Pads a source, of which `visible` is the part that takes room. */
export function padAround(source: string, visible: string, width: number, plan: PadPlan): string {
  if (typeof width !== "number" || !(width <= WIDEST)) {
    throw invalidArgument("width", `a number up to ${WIDEST}`, width);
  }
  const { scale, align, fill } = plan;
  const room = Math.floor(width);
  const mayFuse = scale === GRAPHEME_SCALE || fill !== SPACE;
  let missing = room - sizeOf(visible, scale);
  if (missing <= 0) return source;
  for (;;) {
    const leading = align === "start" ? 0 : align === "end" ? missing : missing >> 1;
    const before = padding(leading, plan);
    const after = padding(missing - leading, plan);
    if (!mayFuse || sizeOf(before + visible + after, scale) >= room) return before + source + after;
    // A mark at the text's start has joined the padding, so more is needed.
    missing++;
  }
}

function padding(size: number, { scale, fill }: PadPlan): string {
  if (size === 0) return "";
  if (fill === SPACE) return SPACE.repeat(size);
  const fillSize = sizeOf(fill, scale);
  const rest = size % fillSize;
  const part = fill.slice(0, scale.reach(fill, 0, rest));
  return fill.repeat((size - rest) / fillSize) + part + SPACE.repeat(rest - sizeOf(part, scale));
}
