import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder } from "../../src/loading/decode.js";
import { parseFile } from "../../src/loading/parsers.js";
import { failure } from "../support/errors.js";
import { ENCODINGS } from "../support/files.js";
import { textOf } from "../support/text.js";

function decodeInChunks(bytes, size) {
  const decoder = new Decoder("input");
  let text = "";
  for (let start = 0; start < bytes.length; start += size) {
    text += decoder.decode(bytes.subarray(start, start + size), false);
  }
  return text + decoder.decode(new Uint8Array(), true);
}

test.each(Object.entries(ENCODINGS))("decodes %s, wherever chunks end", (_, encode) => {
  const text = textOf([..."aé中🧪\ufffd\ufeff\r\n"]).map((rest) => `a${rest}`);
  fc.assert(
    fc.property(
      text,
      fc.integer({ min: 1, max: 9 }),
      (text, size) => decodeInChunks(encode(text), size) === text,
    ),
  );
});

test.each([
  ["Latin-1", "636166e920", 3],
  ["a stray continuation after a real U+FFFD", "efbfbd6180", 4],
  ["a cut-off character", "efbbbf61e4b8", 4],
  ["an encoded surrogate", "6161eda080", 2],
  ["an overlong form", "61c0af", 1],
  ["a lone surrogate in UTF-16", "fffe61003dd86200", 4],
  ["half a UTF-16 unit", "feff006100", 4],
  ["UTF-16 without a mark", "61006200", 0],
  ["UTF-32", "fffe000061000000", 0],
])("names the offset of %s", (_, hex, offset) => {
  for (const size of [1, 2, 3, 100]) {
    expect(() => decodeInChunks(Buffer.from(hex, "hex"), size)).toThrow(
      failure("INVALID_ENCODING", `input at byte offset ${offset}`, { offset }),
    );
  }
});

test("accepts as JSON exactly what JSON.parse does", () => {
  const outcome = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error.code ?? "SyntaxError";
    }
  };
  const edit = fc.constantFrom("", "", ...'{}[]",:\\\n\t0-.eu x');
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(1), edit, (json, at, removed, inserted) => {
      const text =
        json.slice(0, at % json.length) + inserted + json.slice((at % json.length) + removed);
      const expected = outcome(() => JSON.parse(text));
      expect(outcome(() => parseFile(Buffer.from(text), "x", new Map()))).toEqual(
        expected === "SyntaxError" ? "INVALID_DATA" : expected,
      );
    }),
  );
});
