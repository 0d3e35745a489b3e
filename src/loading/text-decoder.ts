// Jest's jsdom environment and some versions of React Native have no `TextDecoder`.
import { shared, sharedIfMade } from "../base/shared.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

type DecoderClass = typeof TextDecoder;

const TWO_BYTES = "[\\xc0-\\xdf][\\x80-\\xbf]";
const THREE_BYTES = "[\\xe0-\\xef][\\x80-\\xbf]{2}";
const FOUR_BYTES = "[\\xf0-\\xf7][\\x80-\\xbf]{3}";
const STRAY_BYTE = "[\\x80-\\xff]";
const UTF8_SEQUENCE = /* @__PURE__ */ new RegExp(
  `${TWO_BYTES}|${THREE_BYTES}|${FOUR_BYTES}|${STRAY_BYTE}`,
  "g",
);

/** Few enough to be the arguments of one call. */
const UNITS_AT_ONCE = 4096;

/**
 * Supplies a `TextDecoder` for hosts without a global one. Only a real decoder knows legacy
 * charsets.
 */
export function lendTextDecoder(lent: unknown): void {
  shared("text-decoder", () => lent as DecoderClass);
}

/** A decoder that keeps a byte-order mark, or `undefined` if the host has none for the label. */
export function textDecoderFor(label: string): InstanceType<DecoderClass> | undefined {
  try {
    const HostDecoder = globalThis.TextDecoder ?? sharedIfMade<DecoderClass>("text-decoder");
    return new HostDecoder(label, { ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/** Bad bytes give U+FFFD. */
export function decodeUnicode(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = textDecoderFor(encoding);
  if (decoder) return decoder.decode(bytes);
  if (encoding === "utf-8") return textOfUnits(bytes).replace(UTF8_SEQUENCE, decodeSequence);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Uint16Array.from({ length: Math.ceil(bytes.length / 2) }, (_, index) =>
    2 * index + 1 < bytes.length ? view.getUint16(2 * index, encoding === "utf-16le") : 0xfffd,
  );
  return textOfUnits(units).replace(/[\ud800-\udfff]/gu, "\ufffd");
}

/** The text that has these numbers as its UTF-16 units. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += UNITS_AT_ONCE) {
    text += String.fromCharCode(...units.subarray(start, start + UNITS_AT_ONCE));
  }
  return text;
}

/** `decodeURIComponent` is a strict UTF-8 decoder that every host has. */
function decodeSequence(bytes: string): string {
  try {
    return decodeURIComponent(bytes.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return "\ufffd";
  }
}
