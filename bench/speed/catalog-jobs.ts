import { deepStrictEqual } from "node:assert";
import { parse } from "@messageformat/parser";
import { formatMessage } from "istring/icu";
import { type Call, callsIn, peerMessage } from "./catalog-calls.js";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { compareProcesses, type Program } from "./processes.js";
import { SEERR_LOCALES, skipped } from "./real-catalogs.js";
import type { Speedups } from "./timing.js";

function compareParsing(theirs: (call: Call) => string | unknown[], check?: () => void): Speedups {
  // A message that is given styles of its own is not cached, so each call parses it.
  const formats = {};
  return compare(
    Object.fromEntries(SEERR_LOCALES.map((locale) => [locale, callsIn(locale)])),
    ({ source, params, locale }) => formatMessage(source, params, { locale, formats }),
    theirs,
    check,
  );
}

const ROUNDS = 7;

const OURS = `import { formatMessage } from "istring/icu";
  const format = ({ source, params, locale }) => formatMessage(source, params, { locale })`;
const THEIRS = `import { IntlMessageFormat } from "intl-messageformat";
  const format = ({ source, params, locale }) =>
    new IntlMessageFormat(source, locale, undefined, { ignoreTag: true }).format(params)`;

/** Formats each message once. The import is not timed. */
function compareNewProcesses(locale: string): number {
  const program = (imports: string): Program => ({
    input: JSON.stringify(callsIn(locale)),
    setUp: `${imports}; import { readFileSync } from "node:fs"; const calls = JSON.parse(readFileSync(0, "utf8"))`,
    work: "const result = calls.map(format).join()",
  });
  return compareProcesses(program(OURS), program(THEIRS), ROUNDS, deepStrictEqual);
}

export const CATALOG_JOBS: Job[] = [
  {
    name: "An ICU catalog, parsed and formatted in a new process",
    peer: "`intl-messageformat`",
    target: 3,
    skipped,
    run: () =>
      Object.fromEntries(["en", "ru", "ja"].map((locale) => [locale, compareNewProcesses(locale)])),
  },
  {
    name: "An ICU catalog, by warm code",
    peer: "`intl-messageformat`",
    skipped,
    run: () => compareParsing((call) => peerMessage(call).format(call.params) as string),
  },
  {
    name: "An ICU catalog, by warm code",
    peer: "`@messageformat/parser`, only parsing",
    skipped,
    // Its result is a tree, so there is nothing to compare.
    run: () =>
      compareParsing(
        ({ source }) => parse(source),
        () => undefined,
      ),
  },
];
