import { MINUTE } from "../units.js";
import type { Names } from "./names.js";

export type MeridiemStyle = "gregorian" | "chinese" | "ethiopic";

/** A part of the day. */
export interface MeridiemRange {
  /** The text that the code `a` prints for this part. */
  name: string;
  /** Its first minute, as `"06:00"`. */
  start: string;
  /** Its last minute, as `"08:59"`. */
  end: string;
}

interface Style {
  /** The minute of the day at which each part begins. */
  starts: number[];
  /** The index of the first part that is PM. */
  firstAfternoon: number;
  /** The one language that has a word for each part. Others say AM or PM. */
  language?: string;
  words?: string[];
}

const STYLES: Record<MeridiemStyle, Style> = {
  gregorian: { starts: [0, 720], firstAfternoon: 1 },
  chinese: {
    starts: [0, 360, 540, 720, 780, 1080, 1260],
    firstAfternoon: 3,
    language: "zh",
    words: ["凌晨", "早上", "上午", "正午", "下午", "傍晚", "晚上"],
  },
  // Its hours count from dawn, so 360 is noon.
  ethiopic: {
    starts: [0, 360, 361, 720, 1080],
    firstAfternoon: 1,
    language: "am",
    words: ["ጥዋት", "ቀትር", "ከሰዓት", "ከምሽቱ", "ከሌሊቱ"],
  },
};

export function meridiemsOf(style: MeridiemStyle, names: Names): { start: number; name: string }[] {
  const { starts, firstAfternoon, language, words = [] } = STYLES[style];
  return starts.map((start, index) => ({
    start,
    name:
      names.tag.language === language
        ? words[index]
        : names.meridiem(index < firstAfternoon ? "am" : "pm"),
  }));
}

export function meridiemRanges(style: MeridiemStyle, names: Names): MeridiemRange[] {
  const clock = (minutes: number): string => new Date(minutes * MINUTE).toISOString().slice(11, 16);
  return meridiemsOf(style, names).map(({ start, name }, index, all) => ({
    name,
    start: clock(start),
    // The last part ends at minute -1, which is 23:59.
    end: clock((all[index + 1]?.start ?? 0) - 1),
  }));
}
