import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseGettext } from "../../../../src/messages/syntaxes/gettext/parse.js";
import { argumentClassOf } from "../../../../src/messages/syntaxes/gettext/placeholder.js";
import { directoryOf } from "../../../support/files.js";
import { askMsgfmt } from "../../../support/gnu-gettext.js";
import { outputOf } from "../../../support/processes.js";
import { hasCompiler, hasGettext, hasPython } from "../../../support/references.js";
import { resultOf } from "./flagged.js";

const CASES = 3000;

const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...pieces) => fc.tuple(...pieces).map((chosen) => chosen.join(""));
const someOf = (letters) =>
  fc.shuffledSubarray([...letters], { maxLength: 3 }).map((chosen) => chosen.join(""));

const width = oneOf("", "", "1", "7", "12", "*");
const precision = oneOf("", "", ".", ".0", ".1", ".2", ".5", ".17", ".120", ".*");
const stars = fc.array(fc.integer({ min: -9, max: 14 }), { minLength: 2, maxLength: 2 });
const integer = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer(), fc.constant(0));
const float = fc.oneof(
  fc.double(),
  // Eighths are ties, and thousandths only look like ties.
  fc.tuple(integer, oneOf(1, 2, 8, 1000, 1e7)).map(([whole, divisor]) => whole / divisor),
  oneOf(-0, NaN, -Infinity, 9.5, 99.99, 0.00009999999, 1e21, 1e23, 5e-324),
);
const spell = (value) => (Object.is(value, -0) ? "-0" : String(value));
const starsOf = (format, sizes) => sizes.slice(0, format.split("*").length - 1);

/** Each row is a message and its arguments. */
function expectAgreement(flag, rows, theirs) {
  const results = rows.map(([message, args], index) => ({
    message,
    args,
    ours: resultOf(flag, message, args),
    theirs: theirs[index],
  }));
  expect(results.filter((each) => each.ours !== each.theirs).slice(0, 10)).toEqual([]);
  expect(theirs.filter((each) => each !== null).length).toBeGreaterThan(rows.length / 5);
}

test.skipIf(!hasCompiler)("c-format writes what C's printf writes", { timeout: 60_000 }, () => {
  const program = join(directoryOf({}), "printf");
  outputOf("g++", ["-w", "test/messages/syntaxes/gettext/printf.cpp", "-o", program]);
  const conversion = fc.oneof(
    fc.tuple(joined(oneOf("", "", "h", "hh"), oneOf(..."diuoxX")), oneOf("i"), integer),
    fc.tuple(
      joined(oneOf("l", "ll", "j", "z", "t"), oneOf(..."diuoxX")),
      oneOf("l"),
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    ),
    fc.tuple(joined(oneOf("", "l"), oneOf(..."eEfFgG")), oneOf("f"), float),
    fc.tuple(oneOf("s"), oneOf("s"), oneOf("a", "some words")),
    fc.tuple(oneOf("c"), oneOf("i"), fc.integer({ min: 33, max: 126 })),
  );
  const calls = fc
    .sample(fc.tuple(joined(someOf("-+ #0"), width, precision), conversion, stars), CASES)
    .map(([layout, [letters, kind, value], sizes]) => ({
      format: `[%${layout}${letters}]`,
      kind,
      value,
      sizes: starsOf(layout, sizes),
    }))
    // Against the standard, glibc loses the zeros of `%#g` when rounding adds a digit.
    .filter(
      ({ format, value }) => !(/#.*g/i.test(format) && /^-?9/.test(Number(value).toExponential())),
    );
  const input = calls.map(({ format, kind, value, sizes }) =>
    [format, kind, spell(value), ...sizes].join("\t"),
  );
  expectAgreement(
    "c-format",
    calls.map(({ format, value, sizes }) => [format, [...sizes, value]]),
    outputOf(program, [], { input: input.join("\n") }).split("\n"),
  );
});

describe.skipIf(!hasPython)("writes what Python writes", () => {
  function askPython(expression, rows) {
    const script = `import json, sys
def result(message, typed):
    args = tuple({"int": int, "float": float, "str": str}[kind](text) for kind, text in typed)
    try: return ${expression}
    except (ValueError, TypeError, OverflowError): return None
print(json.dumps([result(*row) for row in json.loads(sys.stdin.buffer.read())]))`;
    const typed = rows.map(([message, args]) => [
      message,
      args.map((value) => {
        if (typeof value === "string") return ["str", value];
        // A whole number is Python's int, unless the field has decimals and no letter.
        const isInt = Number.isInteger(value) && !Object.is(value, -0) && !/\.\d+\}/.test(message);
        return isInt ? ["int", String(BigInt(value))] : ["float", spell(value)];
      }),
    ]);
    return JSON.parse(outputOf("python3", ["-c", script], { input: JSON.stringify(typed) }));
  }
  const text = oneOf(
    "",
    "é",
    "some words",
    "\u{1f600}\u{1f600}x",
    "it's",
    "\"'\\\n\x01\u00a0\u200b\u{e0001}",
  );

  test("for python-format", () => {
    const conversion = fc.oneof(
      fc.tuple(oneOf(..."diuoxX", "ld"), integer),
      fc.tuple(oneOf("d"), float.filter(Number.isFinite)),
      fc.tuple(oneOf(..."eEfgG"), float),
      fc.tuple(oneOf(..."src"), fc.oneof(text, fc.integer({ min: -1, max: 2000 }))),
    );
    const rows = fc
      .sample(fc.tuple(joined(someOf("-+ #0"), width, precision), conversion, stars), CASES)
      .map(([layout, [letter, value], sizes]) => [
        `[%${layout}${letter}]`,
        [...starsOf(layout, sizes), value],
      ]);
    expectAgreement("python-format", rows, askPython("message % args", rows));
  });

  test("for python-brace-format", () => {
    const rarely = (...choices) => oneOf("", "", "", ...choices);
    const layout = joined(
      rarely("<", ">", "^", "=", "*^", "0=", "0>", "\u{1f600}<"),
      rarely("", "+", "-", " "),
      rarely("#"),
      rarely("0"),
      oneOf("", "1", "8", "9", "12"),
      rarely(",", "_"),
      rarely(".0", ".1", ".3", ".20"),
    );
    const fraction = float.filter((value) => !Number.isInteger(value));
    const conversion = fc.oneof(
      fc.tuple(oneOf(""), oneOf("", ..."bdoxXeEfFgG%"), fc.oneof(integer, fraction)),
      fc.tuple(oneOf(""), oneOf("c"), fc.integer({ min: 33, max: 2000 })),
      fc.tuple(oneOf("", "!r", "!s"), oneOf("", "s", "d"), text),
    );
    const rows = fc
      .sample(fc.tuple(layout, conversion), CASES)
      // A field with no options writes a number as JavaScript does.
      .filter(([spec, [, letter]]) => spec || letter)
      .map(([spec, [cast, letter, value]]) => [`{{{0${cast}:${spec}${letter}}}}`, [value]]);
    expectAgreement("python-brace-format", rows, askPython("message.format(*args)", rows));
  });
});

describe.skipIf(!hasGettext)("sees the arguments that msgfmt sees", () => {
  function argumentsOf(flag, message) {
    try {
      const values = parseGettext(message, [flag]).filter(({ kind }) => kind === "value");
      return String(
        [...new Set(values.map((part) => `${part.name} ${argumentClassOf(part)}`))].sort(),
      );
    } catch (error) {
      return error.code;
    }
  }

  test.each([
    [
      "c-format",
      "%s %5s %ls %c %d %i %'d %hd %hhd %ld %lld %qd %zu %u %x %lx %jd %td %f %g %Lf %*d %.*s %1$s %1$d %<PRIu64> %<PRIx64> %<PRIdMAX> %% %y %",
    ],
    [
      "python-format",
      "%s %r %c %d %x %ld %f %g %*d %.*f %(a)s %(a)r %(b)s %(c)d %(d(e))s %% %1$s %(a %y",
    ],
    ["javascript-format", "%s %c %d %x %b %05d %f %.2f %j %1$s %% %*d %(a)s %u %y"],
  ])("under %s", (flag, list) => {
    const directives = list.split(" ");
    const sources = directives.filter((each) => argumentsOf(flag, each) !== "SYNTAX_ERROR");
    const pairs = [
      ...sources.flatMap((source) => directives.map((other) => [source, other])),
      ...["%d %s", "%s", "%2$d %1$s", "%2$s %1$d", "%2$d %s", "%s %d %d", "%s %(a)d"].map(
        (other) => ["%s %d", other],
      ),
    ];
    const theirs = askMsgfmt(flag, pairs);
    const isSame = ([source, other]) => argumentsOf(flag, source) === argumentsOf(flag, other);
    // Releases of msgfmt differ on whether `%j` may stand for another directive.
    const differing = pairs.filter(
      (pair, index) => isSame(pair) !== theirs[index] && !pair.includes("%j"),
    );
    expect(differing).toEqual([]);
    expect(new Set(theirs).size).toBe(2);
  });
});
