import { describe, expect, test } from "vitest";
import { choice, createI18n, gettext, i18next } from "../../../src/messages/i18n/index.js";
import { icu } from "../../../src/messages/icu/index.js";

const de = {
  app: { "error: try again": "Fehler: noch einmal", "error:404": "Fehler 404", "error:a": "app" },
  error: { a: "A", "Two words": "Zwei Wörter", " indented": " eingerückt", " try again": "no" },
};

describe.each([choice, gettext, i18next, icu])(
  "a key that begins like a namespace: $name",
  (syntax) => {
    const i18n = createI18n({ syntax, names: ["app", "error"], catalogs: { de } });

    test.each([
      ["error: try again", "Fehler: noch einmal"],
      ["app:error: try again", "Fehler: noch einmal"],
      ["error:404", "Fehler 404"],
      ["error:a", "A"],
      ["error:Two words", "Zwei Wörter"],
      ["error: indented", " eingerückt"],
    ])("%j is translated", (key, text) => {
      const t = i18n.loadSync("de");
      expect([t(key), t.has(key)]).toEqual([text, true]);
    });

    test.each([
      ["error: try again", "error: try again"],
      ["error:", "error:"],
      ["error:absent", "absent"],
    ])("%j has no translation", (key, text) => expect(i18n.loadSync("en")(key)).toBe(text));
  },
);
