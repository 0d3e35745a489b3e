import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { directoryOf, ENCODINGS } from "../../support/files.js";
import { istring, run } from "../../support/processes.js";

const success = (stdout) => ({ status: 0, stdout, stderr: "" });

test.each([
  [["ellipsize", "5", "xxxa\u0308xxx"], "xxxa\u0308…"],
  [["ellipsize", "6", "서울특별시청", "--unit", "column", "--position=start"], "…시청"],
  [
    ["ellipsize", "--boundary=word", "--ellipsis", "...", "--locale=en_US", "12", "one two three"],
    "one two...",
  ],
  [["ellipsize", "-1", "abc"], ""],
  [["ellipsize", "3", ""], ""],
  [["ellipsize", "4", "--", "--help"], "--h…"],
  [["format", "{a} {b} {__proto__} {c}", "a=x=y", "b=", "__proto__=p"], "x=y  p {c}"],
  [["format", "x={x}", "x=1"], "x=1"],
  [
    ["format", "one#{n} файл|few#{n} файла|#{n} файлов", "n=3", "--choice", "3", "--locale", "ru"],
    "3 файла",
  ],
  [["format", "<0#negative|#other", "--choice", "-1"], "negative"],
  [["format", "one#one|#other", "--choice=1.0", "--locale=en"], "other"],
  [["format", "female,on#yes|#no", "--choice=female", "--choice=true"], "yes"],
  [["format", "two#nd|#th", "--choice=22", "--type=ordinal", "--locale=en"], "nd"],
  [
    ["format", "1-2#{a}|#out", "a=in", "--choice=2", "--range-end=inclusive", "--isolate"],
    "\u2068in\u2069",
  ],
  [["--version"], JSON.parse(readFileSync("package.json", "utf8")).version],
])("istring %j", (args, line) => expect(istring(args)).toEqual(success(`${line}\n`)));

test("inspect prints an aligned table, in which text cannot steer the terminal", () => {
  expect(istring(["inspect", "e\u0301한\x1b\u202e"])).toEqual(
    success(
      [
        "    #  grapheme      bytes  columns  code points",
        "    1  e\u0301                 3        1  U+0065 U+0301",
        "    2  한                3        2  U+D55C",
        "    3  \\u001B            1        0  U+001B",
        "    4  \\u202E            3        0  U+202E",
        "total  4                10        3  5\n",
      ].join("\n"),
    ),
  );
});

describe.each(Object.entries(ENCODINGS))("input in %s", (_, encode) => {
  test("ellipsize cuts each line, and keeps its ending", () => {
    const input = encode("🧪bcdef\r\nabc\r\n\nwxyz");
    expect(istring(["ellipsize", "3"], { input })).toEqual(success("🧪b…\r\nabc\r\n\nwx…"));
  });

  test("normalize reads a file or standard input", () => {
    const input = encode("e\u0301\r\n");
    expect(istring(["normalize", "NFC"], { input })).toEqual(success("\u00e9\r\n"));
    expect(istring(["normalize", "nfc", join(directoryOf({ file: input }), "file")])).toEqual(
      success("\u00e9\r\n"),
    );
  });

  test("format reads its template", () => {
    expect(istring(["format", "name=Ада"], { input: encode("Hi, {name}\r\n") })).toEqual(
      success("Hi, Ада\n"),
    );
  });
});

describe("across the borders of chunks", () => {
  // An odd number of bytes, so that borders fall at ever different places in it.
  const text = "e\u0323\u0302\u1112\u1161\u11abｶ\uff9e🇰🇷\u0dd9\u0dcf\u0dca\u{16d67}\u{16d67}ab\r\n";

  test.each(["NFC", "NFD", "NFKC", "NFKD"])("normalize to %s", (form) => {
    const input = text.repeat(70_000) + "\u0301".repeat(100_000) + "\u0323";
    const { stdout } = istring(["normalize", form, join(directoryOf({ input }), "input")]);
    expect(stdout === input.normalize(form)).toBe(true);
  });

  test("ellipsize", () => {
    const { stdout } = istring(["ellipsize", "2"], { input: text.repeat(20_000) });
    expect(stdout === "e\u0323\u0302…\r\n".repeat(20_000)).toBe(true);
  });

  test("inspect", () => {
    const { stdout } = istring(["inspect"], { input: "👩\u200d👧\r\n".repeat(20_000) });
    expect(stdout.slice(-50)).toMatch(/total +40000 +260000 +40000 +100000\n$/);
  });

  test("an undecodable byte is located", () => {
    const input = Buffer.concat([Buffer.from("я".repeat(100_000)), Buffer.of(0xff)]);
    const stderr = expect.stringContaining("standard input at byte offset 200000: 0xFF");
    expect(istring(["normalize", "nfc"], { input })).toMatchObject({ status: 1, stderr });
  });
});

test("a closed pipe ends the command quietly", () => {
  const script = `yes | "${process.execPath}" dist/esm/cli.js ellipsize 5 | head -n 1; echo "\${PIPESTATUS[1]}"`;
  expect(run("bash", ["-c", script])).toEqual(success("y\n0\n"));
});

test.each([[[]], [["ellipsize"]], [["normalize"]], [["format"]], [["inspect"]]])(
  "%j --help",
  (args) => {
    expect(istring([...args, "--help"])).toEqual(
      success(expect.stringContaining(`Usage: istring ${args[0] ?? "COMMAND"}`)),
    );
  },
);

test.each([
  [[], 2, "no command"],
  [["constructor"], 2, 'unknown command "constructor"'],
  [["ellipsize"], 2, "LIMIT is missing"],
  [["ellipsize", "five", "x"], 2, '"five"'],
  [["ellipsize", "5", "two", "words"], 2, 'unexpected argument "words"'],
  [["ellipsize", "5", "--unit=px"], 2, '"px"'],
  [["ellipsize", "5", "--wide"], 2, "--wide"],
  [["normalize", "nfx"], 2, '"nfx"'],
  [["normalize", "nfc", "absent\x1b.txt"], 1, "absent\\u001B.txt"],
  [["normalize", "nfc", "src"], 1, "directory"],
  [["format", "{a}", "a"], 2, "name=value"],
  [["format", "{a}", "--locale=??"], 2, '"??"'],
  [["format", "1#a|b", "--choice=1"], 1, "syntax error in choice format pattern"],
])("%j exits with %d", (args, status, message) => {
  const result = istring(args, { input: "" });
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^istring: .*\n$/);
});
