import { existsSync, readFileSync } from "node:fs";

/** The catalogs of real applications, a folder for each. */
const DIRECTORY = process.env.CATALOGS_DIR ?? "../shared/catalogs";

export const skipped = existsSync(DIRECTORY) ? undefined : `there is no ${DIRECTORY}`;

export const SEERR_LOCALES = ["en", "de", "es", "fr", "ja", "pl", "ru", "sv"];

export function readCatalog<Catalog = Record<string, string>>(
  set: string,
  locale: string,
): Catalog {
  return JSON.parse(readFileSync(`${DIRECTORY}/${set}/${locale}.json`, "utf8")) as Catalog;
}
