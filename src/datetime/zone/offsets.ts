import { HOUR, MINUTE, SECOND } from "../units.js";

/** An offset in ilib's shape. Only `h` has a sign, so half an hour west has an `h` of -0. */
export interface Offset {
  /** Hours. */
  h: number;
  /** Minutes, if there are any. */
  m?: number;
  /** Seconds, if there are any. */
  s?: number;
}

export function toOffset(milliseconds: number): Offset {
  const size = Math.abs(milliseconds);
  const [m, s] = [Math.floor(size / MINUTE) % 60, Math.floor(size / SECOND) % 60];
  return { h: Math.trunc(milliseconds / HOUR), ...(m && { m }), ...(s && { s }) };
}

/** As `-7:0` or `5:30`. */
export function toOffsetString(milliseconds: number): string {
  const { h, m = 0, s } = toOffset(Math.abs(milliseconds));
  return `${milliseconds < 0 ? "-" : ""}${h}:${m}${s ? `:${s}` : ""}`;
}

/** As `-0700`. */
export function toSignedDigits(milliseconds: number): string {
  const { h, m = 0 } = toOffset(Math.abs(milliseconds));
  return (milliseconds < 0 ? "-" : "+") + String(h * 100 + m).padStart(4, "0");
}

export function toRfc822(milliseconds: number): string {
  return milliseconds ? `UTC${toSignedDigits(milliseconds)}` : "UTC";
}

const SIGN = "([+−-])";
const HOURS = "([01]?[0-9]|2[0-3])";
const UNDER_60 = "([0-5][0-9])";
const OFFSET = /* @__PURE__ */ new RegExp(
  `^(?:UTC|GMT)?${SIGN}${HOURS}(?::?${UNDER_60})?(?::${UNDER_60})?$`,
);

/** Reads `+09`, `-0330`, `UTC+5:30` or `GMT-07:52:58`, but not `+123`, which could be 1:23 or 12:30. */
export function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (!match || /^.\d{3}$/.test(text)) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  // Unlike `-size`, this is never -0.
  return sign === "+" ? size : 0 - size;
}
