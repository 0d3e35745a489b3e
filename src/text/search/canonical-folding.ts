import { lazyPattern } from "../../base/lazy-pattern.js";
import { normalizeWithHost } from "../unicode/normalization/host-engine.js";
import type { Folding } from "./folding.js";

// The characters that collation ignores. The tag characters of regional flags are not ignored.
const CONTROLS = "\\0-\\x08\\x0e-\\x1f\\x7f-\\x84\\x86-\\x9f";
const FORMATS =
  "\\xad\\u034f\\u061c\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2064\\u2066-\\u206f\\ufeff";
const SELECTORS = "\\u180b-\\u180f\\ufe00-\\ufe0f\\u{e0100}-\\u{e01ef}";
const TATWEEL = "\\u0640";

const ignored = /* @__PURE__ */ lazyPattern(`[${CONTROLS}${FORMATS}${SELECTORS}${TATWEEL}]`, "gu");

/** Canonical equivalence, without invisible characters. It needs no `Intl`. */
export const CANONICAL_FOLDING: Folding = {
  lettersOf: (grapheme) => [...normalizeWithHost(grapheme, "nfd").replace(ignored(), "")],
  looksBack: () => false,
  compare: (first, second) => (first < second ? -1 : first > second ? 1 : 0),
  confirms: () => true,
};
