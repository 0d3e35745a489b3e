import { expect, test } from "vitest";
import { FetchLoader, MemoryLoader, ResBundle } from "../src/index.js";
import { createI18n, i18next, parsePo } from "../src/messages/i18n/index.js";
import { formatMessage, icu } from "../src/messages/icu/index.js";
import { FileLoader } from "../src/node/index.js";
import { failure } from "./support/errors.js";
import { directoryOf } from "./support/files.js";

test.each([
  ["de.json", '{\n  "a" 1}', { line: 2, column: 7 }],
  ["de.po", 'msgid "a"\n\n  oops', { line: 3, column: 3 }],
  ["de.po", Buffer.from('msgid "a"\nmsgstr "\xe4"', "latin1"), { line: 2 }],
])("a fault in %s has its position in fields", (name, content, position) => {
  const loader = new FileLoader(directoryOf({ [name]: content }), { parsers: { po: parsePo } });
  expect(() => loader.loadFiles([name], true)).toThrow(
    expect.objectContaining({ path: expect.stringContaining(name), ...position }),
  );
});

test.each([
  [icu, "{n, number, bytes}"],
  [icu, "{n, date, bytes}"],
  [i18next, "{{n, bytes}}"],
])("an unknown style is named in a field (%#)", (syntax, key) => {
  const errors = [];
  createI18n({ syntax, catalogs: { en: { key } }, onError: (e) => errors.push(e) }).loadSync()(
    "key",
  );
  expect(errors).toMatchObject([{ code: "SYNTAX_ERROR", style: "bytes", offset: 0, path: "en" }]);
});

test("a style that is known but malformed has no such field", () => {
  expect(() => formatMessage("{n, number, ::nonsense}")).toThrow(
    expect.not.objectContaining({ style: expect.anything() }),
  );
});

test("a synchronous load that has to wait advises what its own interface has", () => {
  const loader = new FetchLoader("http://127.0.0.1/");
  const files = new MemoryLoader({ "en.json": {} });
  const late = { loadFiles: (paths) => files.loadFiles(paths, false) };
  for (const options of [{ loader, locales: ["en"] }, { catalogs: { en: async () => ({}) } }]) {
    expect(() => createI18n({ syntax: icu, ...options }).loadSync("en")).toThrow(
      failure(
        "SYNC_UNSUPPORTED",
        /^cannot load en(\.json)? synchronously: await load\(\) instead$/,
      ),
    );
  }
  expect(() => new ResBundle({ loader: late })).toThrow(failure("SYNC_UNSUPPORTED", "sync: false"));
});

test("a file's bytes are no catalog", () => {
  const catalogs = { de: Buffer.from('msgid "a"\nmsgstr "b"') };
  expect(() => createI18n({ syntax: icu, catalogs }).loadSync("de")).toThrow(
    failure("INVALID_DATA", "parsePo"),
  );
});
