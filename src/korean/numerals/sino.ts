// Sino-Korean numbers, from their decimal digits.

const DIGITS = "영일이삼사오육칠팔구";

/** The places within a group of four digits, from the highest. */
const PLACES = ["천", "백", "십", ""];

/** Each is ten thousand times the one before. */
// prettier-ignore
export const UNITS = [
  "", "만", "억", "조", "경", "해", "자", "양", "구", "간", "정", "재", "극",
  "항하사", "아승기", "나유타", "불가사의", "무량대수",
];

/** The longest number that has a name: four digits for each unit. */
export const MOST_DIGITS = 72;

interface Group {
  /** Always four, with leading zeros. */
  digits: string;
  unit: string;
}

/** A whole number's groups of four digits, from the highest. */
function groupsOf(whole: string): Group[] {
  const count = Math.ceil(whole.length / 4);
  const padded = whole.padStart(count * 4, "0");
  return Array.from({ length: count }, (_, index) => ({
    digits: padded.slice(index * 4, index * 4 + 4),
    unit: UNITS[count - 1 - index],
  }));
}

/** Reads digits one by one, as after a decimal point. */
export function spellDigits(digits: string): string {
  return Array.from(digits, (digit) => DIGITS[Number(digit)]).join("");
}

/** 일 is not said before 십, 백 and 천, nor before a 만 that begins the number. */
export function spellSino(whole: string): string {
  const words = groupsOf(whole)
    .filter(({ digits }) => Number(digits))
    .map(({ digits, unit }) => Array.from(digits, spellPlace).join("") + unit);
  if (words[0] === "일만") words[0] = "만";
  return words.join(" ") || "영";
}

function spellPlace(digit: string, index: number): string {
  if (digit === "0") return "";
  const place = PLACES[index];
  return digit === "1" && place ? place : spellDigits(digit) + place;
}

/** Digits with a unit after each group, as in 1억 2,345만. */
export function withUnits(whole: string, fraction: string): string {
  const words = groupsOf(whole)
    .filter(({ digits, unit }) => Number(digits) || (!unit && fraction))
    .map(({ digits, unit }) => String(Number(digits)).replace(/\d(?=\d{3})/, "$&,") + unit);
  return (words.join(" ") || "0") + (fraction && `.${fraction}`);
}
