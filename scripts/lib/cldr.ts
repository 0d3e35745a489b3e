import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export function cldrFile<Content>(name: string): Content {
  return require(`cldr-core/${name}.json`) as Content;
}

/** The content of one of CLDR's supplemental files. */
export function supplemental<Content>(name: string): Content {
  return cldrFile<{ supplemental: Content }>(`supplemental/${name}`).supplemental;
}

export const CLDR_ORIGIN = `CLDR ${cldrFile<{ cldrVersion: string }>("package").cldrVersion}`;
