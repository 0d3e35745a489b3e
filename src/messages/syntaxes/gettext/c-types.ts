import type { IntegerType } from "./conversions/integer.js";

/** The integer type that each size names, and its bits on a 64-bit system. */
const INTEGERS: Partial<Record<string, [name: string, bits: number]>> = {
  "": ["int", 32],
  hh: ["char", 8],
  h: ["short", 16],
  l: ["long", 64],
  ll: ["long long", 64],
  L: ["long long", 64],
  q: ["long long", 64],
  j: ["intmax_t", 64],
  MAX: ["intmax_t", 64],
  PTR: ["intptr_t", 64],
  z: ["size_t", 64],
  Z: ["size_t", 64],
  t: ["ptrdiff_t", 64],
};

/** C23's `w32` and `wf32`, and the `32`, `LEAST32` and `FAST32` of `<PRId32>` and its kin. */
function sizedInteger(size: string): [name: string, bits: number] {
  const bits = Number(size.replace(/\D+/, ""));
  if (/^(?:wf|FAST)/.test(size)) return [`int_fast${bits}_t`, bits > 8 ? 64 : 8];
  return [/^\d/.test(size) ? `int${bits}_t` : `int_least${bits}_t`, bits];
}

export function cIntegerOf(letter: string, size: string): IntegerType {
  return [(INTEGERS[size] ?? sizedInteger(size))[1], !"di".includes(letter)];
}

/** The C type of a directive's argument. It is undefined if the size does not suit the letter. */
export function cTypeOf(letter: string, size: string): string | undefined {
  if ("CS".includes(letter)) return cTypeOf(letter.toLowerCase(), "l");
  if ("cs".includes(letter)) {
    const type = letter === "c" ? "character" : "string";
    return size === "l" ? `wide ${type}` : size ? undefined : type;
  }
  if (/[efg]/i.test(letter)) {
    // In C, `%lf` is `%f`.
    return /^l?$/.test(size) ? "double" : /^(?:ll|L|q)$/.test(size) ? "long double" : undefined;
  }
  const [name] = INTEGERS[size] ?? sizedInteger(size);
  return "di".includes(letter) ? name : `unsigned ${name}`;
}
