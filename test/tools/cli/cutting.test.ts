import { expect, test } from "vitest";
import { istring } from "../../support/processes.js";

const [RED, PLAIN, RESET] = ["\x1b[31m", "\x1b[39m", "\x1b[0m"];

test.each([
  [["ellipsize", "8", "--keep-extension"], "long-name.txt\r\na.md", "lon….txt\r\na.md"],
  [
    ["ellipsize", "4", "--markup=html"],
    "<p\nid=a>one\n<b>two</b></p>\r\n",
    "<p\nid=a>one…</p>\r\n",
  ],
  [
    ["ellipsize", "4", "--markup=terminal", "--position=start"],
    `${RED}one\n\n서울시\nend${RESET} plain\n`,
    `${RED}one${PLAIN}\n\n${RED}…시${PLAIN}\n…ain\n`,
  ],
  [
    ["wrap", "7"],
    "one two six\r\n\r\nten more words",
    "one two\r\nsix\r\n\r\nten\r\nmore\r\nwords",
  ],
  [["wrap", "7", "one two six\nten", "--lines=1", "--ellipsis=~"], "", "one tw~\n"],
  [["wrap", "9", "--word-break=spaces", "--tab-size=4"], "a\tb c-def\n", "a   b\nc-def\n"],
  [["pad", "6", "서울"], "", "서울  \n"],
  [["pad", "3", "--align=end", "--fill=0"], "7\r\n\r\n1234\n42", "007\r\n000\r\n1234\n042"],
  [
    ["pad", "3", "--markup=terminal"],
    `${RED}a\nb${RESET}\n`,
    `${RED}a${PLAIN}  \n${RED}b${RESET}  \n`,
  ],
  [["wrap", "9", "모든 인간은", "--word-break=keep-all"], "", "모든\n인간은\n"],
  [
    ["wrap", "3", "--markup=terminal"],
    `${RED}one two\nsix${RESET}\n`,
    `${RED}one${PLAIN}\n${RED}two${PLAIN}\n${RED}six${RESET}\n`,
  ],
])("istring %j", (args, input, stdout) => {
  expect(istring(args, { input })).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  [["wrap", "0"], "", 2, "width must be a number above 0"],
  [["pad", "9", "--align=left"], "", 2, "align must be one of start, center, end"],
  [["wrap", "9", "--lines=two"], "", 2, '--lines must be a whole number, not "two"'],
  [["wrap", "9", "--markup=html"], "", 2, "markup must be one of none, terminal"],
  [["ellipsize", "9", "--markup=html"], "<div>".repeat(600), 1, "more than 512 levels"],
  [["wrap", "1", "--markup=terminal"], `\x1b]8;;${"x".repeat(9000)}\x07a b`, 1, "at most 8192"],
])("istring %j fails", (args, input, status, message) => {
  expect(istring(args, { input })).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
