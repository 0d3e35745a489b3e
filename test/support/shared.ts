import { existsSync, readdirSync, readFileSync } from "node:fs";

/** A folder that is named must exist; only the default one may be absent. */
export const CATALOGS = process.env.CATALOGS_DIR ?? "../shared/catalogs";
export const hasCatalogs = Boolean(process.env.CATALOGS_DIR) || existsSync(CATALOGS);

export const ICU_SAMPLE = "../shared/cases/icu.json";
export const hasIcuSample = existsSync(ICU_SAMPLE);

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The names in a set's folder that match a pattern, by what its group captures. */
export const spellingsIn = (set, pattern) =>
  readdirSync(`${CATALOGS}/${set}`).flatMap((name) => pattern.exec(name)?.[1] ?? []);
