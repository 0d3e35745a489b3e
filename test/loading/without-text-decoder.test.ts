// As under Jest's jsdom environment.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryLoader, ResBundle } from "../../src/index.js";
import { Decoder } from "../../src/loading/decode.js";
import { parsePo } from "../../src/messages/i18n/index.js";
import { FileLoader } from "../../src/node/index.js";
import { failure } from "../support/errors.js";
import { directoryOf, ENCODINGS } from "../support/files.js";

const HostDecoder = TextDecoder;
const MESSAGE = "Grüße 中 🧪 \ufffd";

beforeEach(() => {
  vi.stubGlobal("TextDecoder", undefined);
  vi.stubGlobal("TextEncoder", undefined);
  delete globalThis[Symbol.for("istring.text-decoder")];
});
afterEach(() => vi.unstubAllGlobals());

const translate = (loader) => new ResBundle({ locale: "de", loader }).getStringJS("key");

test.each(Object.entries(ENCODINGS))("%s loads, also as bytes of another realm", (_, encode) => {
  const bytes = encode(JSON.stringify({ padding: "é".repeat(5000), key: MESSAGE }));
  const foreign = runInNewContext("Uint8Array").from(bytes);
  expect(
    translate(new MemoryLoader({ "de.json": foreign }, { parsers: { json: JSON.parse } })),
  ).toBe(MESSAGE);
  expect(translate(new FileLoader(directoryOf({ "de.json": bytes })))).toBe(MESSAGE);
});

test.each([
  ["UTF-8", [0xef, 0xbb, 0xbf], "61 80 8f 90 9f a0 bd bf c0 c2 e0 ed ef f0 f4 f5"],
  ["UTF-16LE", [0xff, 0xfe], "61 d8 db dc df fd ff"],
  ["UTF-16BE", [0xfe, 0xff], "61 d8 db dc df fd ff"],
])("any bytes in %s give the text or the error that TextDecoder leads to", (_, mark, hex) => {
  const outcome = (bytes, decoder) => {
    vi.stubGlobal("TextDecoder", decoder);
    try {
      return new Decoder("input").decode(bytes, true);
    } catch (error) {
      return error.message;
    }
  };
  const byte = fc.constantFrom(...hex.split(" ").map((digits) => parseInt(digits, 16)));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 6 }), (rest) => {
      const bytes = Uint8Array.from([...mark, ...rest]);
      expect(outcome(bytes, undefined)).toBe(outcome(bytes, HostDecoder));
    }),
    { numRuns: 1000 },
  );
});

test("a PO file loads, with escaped bytes or in a legacy charset", () => {
  const po = (charset, text) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "key"\nmsgstr "${text}"\n`;
  const escaped = parsePo(Buffer.from(po("UTF-8", "\\303\\274\\357\\277\\275")));
  expect(escaped.key).toBe("ü\ufffd");
  const directory = directoryOf({ "de.po": Buffer.from(po("ISO-8859-1", "Grüße"), "latin1") });
  const [legacy] = new FileLoader(directory, { parsers: { po: parsePo } }).loadFiles(["de.po"]);
  expect(legacy.key).toBe("Grüße");
});

test("an error of another realm in a file's place is a failure", () => {
  const loader = { loadFiles: (paths) => paths.map(() => runInNewContext("new Error('denied')")) };
  expect(() => translate(loader)).toThrow(failure("LOAD_FAILED", "denied"));
});
