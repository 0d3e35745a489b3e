import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsize, truncate, wrap } from "../../../src/text/terminal/index.js";
import { textOf } from "../../support/text.js";
import { show } from "./emulator.js";

const [LINES, ASCII, LINES_IN_G1, SHIFT_OUT, SHIFT_IN] = "\x1b(0 \x1b(B \x1b)0 \x0e \x0f".split(
  " ",
);

test.each([
  [`${LINES}lqqqqk${ASCII}`, {}, `${LINES}lqq…${ASCII}`],
  [`${LINES}lqqqqk${ASCII}`, { position: "start" }, `${LINES}…qqk${ASCII}`],
  [`${LINES}lqq${ASCII}text`, { position: "middle" }, `${LINES}lq…${ASCII}t`],
  [`${LINES_IN_G1}${SHIFT_OUT}lqqqk${SHIFT_IN}`, {}, `${LINES_IN_G1}${SHIFT_OUT}lqq…${SHIFT_IN}`],
  [`${LINES}l\x1b[!ptext`, {}, `${LINES}l\x1b[!pte…`],
])("%j with %j is cut to %j", (source, options, expected) => {
  expect(ellipsize(source, 4, options)).toBe(expected);
});

test("a reset of the colours does not end line drawing", () => {
  expect(truncate(`${LINES}l\x1b[0mqqk`, 2)).toBe(`${LINES}l\x1b[0mq${ASCII}`);
});

test("a cut and a wrapped line show the same characters, and leave what follows legible", () => {
  const escapes = [LINES, ASCII, LINES_IN_G1, "\x1b)B", SHIFT_OUT, SHIFT_IN, "\x1b[31m"];
  const source = textOf([...escapes, ..."lqkxlqkx"], 24);
  const position = fc.constantFrom("end", "start", "middle");
  const ellipsis = fc.constantFrom("~", "\x1b[1m~");
  const limit = fc.integer({ min: 2, max: 6 });
  fc.assert(
    fc.property(source, limit, position, ellipsis, (source, limit, position, ellipsis) => {
      const whole = show(source).text;
      const lines = wrap(source, limit).map((line) => show(`${line}q`).text);
      expect(lines.map((line) => line.replace(/q$/, "|")).join("")).toBe(
        (whole.match(new RegExp(`.{1,${limit}}`, "g")) ?? [""]).join("|") + "|",
      );
      if (whole.length <= limit) return;
      const cut = show(`${ellipsize(source, limit, { position, ellipsis })}q`).text;
      const [head, tail] = cut.split("~");
      expect(whole.slice(0, head.length)).toBe(head);
      expect(`${whole}q`.slice(-Math.max(tail.length, 1))).toBe(tail);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});
