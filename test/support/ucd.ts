import { existsSync } from "node:fs";
import { Ucd } from "../../scripts/lib/ucd.js";

/** A folder that is named must exist; only the default one may be absent. */
const directory = process.env.UCD_DIR ?? "../shared/ucd-18";

export const hasUcd = Boolean(process.env.UCD_DIR) || existsSync(directory);
export const ucd = new Ucd(directory);

export const fromHex = (codes) =>
  String.fromCodePoint(
    ...codes
      .trim()
      .split(/\s+/)
      .map((hex) => parseInt(hex, 16)),
  );
