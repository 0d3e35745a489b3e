import { parse } from "@messageformat/parser";
import { formatMessage } from "istring/icu";
import { type Call, callsIn, peerMessage } from "./catalog-calls.js";
import { compare, type Speedups } from "./compare.js";
import type { Job } from "./job.js";
import { SEERR_LOCALES, skipped } from "./real-catalogs.js";

function compareFirstUse(theirs: (call: Call) => string | unknown[], check?: () => void): Speedups {
  // A message that is given styles of its own is not cached, so each call parses it.
  const formats = {};
  return compare(
    Object.fromEntries(SEERR_LOCALES.map((locale) => [locale, callsIn(locale)])),
    ({ source, params, locale }) => formatMessage(source, params, { locale, formats }),
    theirs,
    check,
  );
}

export const CATALOG_JOBS: Job[] = [
  {
    name: "ICU catalog, parsed and formatted by warm code",
    peer: "intl-messageformat",
    skipped,
    run: () => compareFirstUse((call) => peerMessage(call).format(call.params) as string),
  },
  {
    name: "ICU catalog, parsed and formatted by warm code",
    peer: "@messageformat/parser, only parsing",
    skipped,
    // Its result is a tree, so there is nothing to compare.
    run: () =>
      compareFirstUse(
        ({ source }) => parse(source),
        () => undefined,
      ),
  },
];
