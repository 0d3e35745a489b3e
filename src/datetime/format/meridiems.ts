import type { Names } from "./names.js";

export type MeridiemStyle = "gregorian" | "chinese" | "ethiopic";

/** A part of the day. */
export interface MeridiemRange {
  /** What the code `a` gives for it. */
  name: string;
  /** Its first minute, as `"06:00"`. */
  start: string;
  /** Its last minute, as `"08:59"`. */
  end: string;
}

/** The minutes at which the parts begin, the first that is PM, and the language that has words for them. */
const STYLES: Record<
  MeridiemStyle,
  [starts: number[], firstAfternoon: number, language?: string, words?: string]
> = {
  gregorian: [[0, 720], 1],
  chinese: [[0, 360, 540, 720, 780, 1080, 1260], 3, "zh", "凌晨 早上 上午 正午 下午 傍晚 晚上"],
  ethiopic: [[0, 360, 361, 720, 1080], 1, "am", "ጥዋት ቀትር ከሰዓት ከምሽቱ ከሌሊቱ"],
};

export function meridiemsOf(style: MeridiemStyle, names: Names): { start: number; name: string }[] {
  const [starts, firstAfternoon, language, words = ""] = STYLES[style];
  return starts.map((start, index) => ({
    start,
    name:
      names.tag.language === language
        ? words.split(" ")[index]
        : names.meridiem(index >= firstAfternoon),
  }));
}

export function meridiemRanges(style: MeridiemStyle, names: Names): MeridiemRange[] {
  const clock = (minutes: number): string => new Date(minutes * 60_000).toISOString().slice(11, 16);
  return meridiemsOf(style, names).map(({ start, name }, index, all) => ({
    name,
    start: clock(start),
    end: clock((all[index + 1]?.start ?? 0) - 1),
  }));
}
