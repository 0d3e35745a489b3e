import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { failure } from "../../../support/errors.js";
import { directoryOf } from "../../../support/files.js";
import { evaluate } from "../../../support/processes.js";
import { ours } from "./support.js";

/** `k0` refers to `k1`, and so on to the message `last`. */
const chain = (length, values, last) =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, index) => [
      `k${index}`,
      index < length ? `$t(k${index + 1}, ${values})` : last,
    ]),
  );
const DOUBLED = '{"a": "{{a}}{{a}}"}';
const many = (k1) => ({ k0: "$t(k1)".repeat(999), k1 });

const TOO_LARGE = {
  "references that double a value": chain(40, DOUBLED, "{{a}}"),
  "references that double an array": chain(40, '{"a": [{{a}}, {{a}}]}', "{{a}}"),
  "a long value that is repeated": chain(16, DOUBLED, "{{a}}".repeat(10_000)),
  "a long value that is formatted often": chain(16, DOUBLED, "{{a, upper}}".repeat(10_000)),
  "999 references to a long message": many("x".repeat(1_000_000)),
  "999 references to a long tag": many(`<b>${"x".repeat(1_000_000)}</b>`),
  "999 references to many tags": many(`<b>${"<b/>".repeat(20_000)}</b>`),
};

test("a result that is too large goes to onError, under a heap of 256 MB", () => {
  const root = directoryOf({ "catalogs.json": TOO_LARGE });
  const outfile = join(root, "i18n.mjs");
  buildSync({ entryPoints: ["src/messages/i18n/index.ts"], bundle: true, format: "esm", outfile });
  const script = `
    import { readFileSync } from "node:fs";
    import { createI18n, i18next } from ${JSON.stringify(pathToFileURL(outfile))};
    const formats = { upper: (text) => text.toUpperCase() };
    const values = { a: "xy", b: (parts) => ({ parts }) };
    const catalogs = Object.entries(JSON.parse(readFileSync("catalogs.json", "utf8")));
    console.log(JSON.stringify(catalogs.flatMap(([name, en]) => [false, true].map((isRich) => {
      const errors = [];
      const onError = (error) => errors.push(error.message);
      const t = createI18n({ syntax: i18next, catalogs: { en }, formats, onError }).loadSync("en");
      return [name, String((isRich ? t.rich : t)("k0", values)).slice(0, 20), errors];
    }))));`;
  const expected = Object.keys(TOO_LARGE).flatMap((name) =>
    Array(2).fill([name, "k0", [expect.stringContaining("over 4000000 characters")]]),
  );
  expect(evaluate(script, { cwd: root, flags: ["--max-old-space-size=256"] })).toEqual(expected);
});

test("each result has the whole limit to itself", () => {
  const t = ours({ a: "$t(b)$t(b)", b: "x".repeat(2_000_000) });
  expect([t("a").length, t("a").length]).toEqual([4_000_000, 4_000_000]);
});

test("references go 100 deep", () => {
  expect(ours(chain(100, "{}", "end"))("k0")).toBe("end");
  expect(() => ours(chain(101, "{}", "end"))("k0")).toThrow(failure("SYNTAX_ERROR", "too many"));
});

test.each(["$t(,'", '$t(,\\"', '$t(",', "$t(,(", "{{\n", "{{-", "$t(,'$t(x'"])(
  "a long row of %j is read in linear time",
  (piece) => {
    const long = piece.repeat(100_000);
    expect(ours({ a: long })("a") === long).toBe(true);
  },
);
