import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CALLS, catalogsIn, fileOf, PIECES } from "./generated-catalogs.js";
import { bothOf, differences } from "./support.js";

describe("generated catalogs give the results and events of createI18n", () => {
  test.each(Object.keys(PIECES))("%s", async (syntax) => {
    const flags = fc.record({ isolate: fc.boolean(), localizeNumbers: fc.boolean() });
    let compared = 0;
    const property = fc.asyncProperty(catalogsIn(syntax), flags, async (catalogs, options) => {
      const files = Object.fromEntries(
        Object.entries(catalogs).map(([locale, messages]) => fileOf(syntax, messages, locale)),
      );
      const path = syntax === "gettext" ? "{locale}.po" : "{locale}.json";
      const config = { syntax, path, locales: Object.keys(catalogs), ...options };
      const both = bothOf(files, config, { timeZone: "UTC" });
      // A malformed source message stops the compiler.
      if (!both.output) return;
      compared++;
      for (const locale of config.locales) {
        expect((await differences(both, locale, CALLS)).slice(0, 1)).toEqual([]);
      }
    });
    await fc.assert(property, { numRuns: 12 });
    expect(compared).toBeGreaterThan(3);
  });
});
