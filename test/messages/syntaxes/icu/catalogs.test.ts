import { isDeepStrictEqual } from "node:util";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { sampleParams } from "../../../../bench/speed/sample-params.js";
import { formatMessage, formatRichMessage } from "../../../../src/messages/icu/index.js";
import { CATALOGS, hasCatalogs, readJson, spellingsIn } from "../../../support/shared.js";

const SETS = [
  ["seerr", "", ".json"],
  ["zulip", "messages_", ".json"],
];

const MALFORMED = "malformed";

function attempt(format, isSyntaxError) {
  try {
    return format();
  } catch (error) {
    if (isSyntaxError(error)) return MALFORMED;
    throw error;
  }
}

/** Each side's plain and rich results. */
function resultsOf(source, locale, count) {
  const params = sampleParams(source, count);
  const richParams = { ...params };
  for (const [, name] of source.matchAll(/<([\w-]+)>/g)) {
    richParams[name] = (parts) => ({ name, parts });
  }
  // ICU reads an argument's type in any letter case, and intl-messageformat does not.
  const theirs = (ignoreTag) =>
    new IntlMessageFormat(source.replace(", Plural,", ", plural,"), locale, {}, { ignoreTag });
  return [
    attempt(
      () => [
        formatMessage(source, params, { locale }),
        formatRichMessage(source, richParams, { locale }),
      ],
      (error) => error.code === "SYNTAX_ERROR",
    ),
    attempt(
      () => [theirs(true).format(params), [theirs(false).format(richParams)].flat()],
      (error) => error instanceof SyntaxError,
    ),
  ];
}

describe.skipIf(!hasCatalogs)("real messages give what intl-messageformat gives", () => {
  test.each(SETS)("in %s, plain and rich", (set, prefix, extension) => {
    const results = spellingsIn(set, new RegExp(`^${prefix}(.*)${extension}$`)).flatMap((name) => {
      const catalog = readJson(`${CATALOGS}/${set}/${prefix}${name}${extension}`);
      const sources = Object.values(catalog).filter(
        (source) => source && typeof source === "string",
      );
      return [...new Set(sources)].flatMap((source) =>
        (/\{[^}]*,/.test(source) ? [0, 1, 2, 5, 1234] : [1]).map((count) =>
          resultsOf(source, name.replace("_", "-"), count),
        ),
      );
    });
    expect(results.length).toBeGreaterThan(2000);
    expect(results.filter(([ours, theirs]) => !isDeepStrictEqual(ours, theirs))).toEqual([]);
  });
});
