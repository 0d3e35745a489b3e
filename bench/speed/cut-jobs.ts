import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import cliTruncate from "cli-truncate";
import fastStringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import { ellipsize, lineBreaks, measure, wrap } from "istring";
import * as html from "istring/html";
import * as terminal from "istring/terminal";
import { LineBreaker } from "linebreak";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { htmlCorpus, styledCorpus } from "./marked-up.js";
import { CORPUS, type Corpus, LIMIT, LONG_TEXTS } from "./texts.js";

// Its types describe an ES module, which Node does not get.
const truncateHtml = createRequire(import.meta.url)("truncate-html") as (
  html: string,
  length: number,
  options: { ellipsis: string },
) => string;

// eslint-disable-next-line no-control-regex -- an escape sequence begins with a control
const STYLE = /\x1b\[[\d;]*m/g;
const UNSPACED = ["Thai", "Chinese", "Japanese"];

// The peers disagree with us, and with each other, on the widths of marks and on where lines break.
// So outputs are compared exactly on ASCII, and otherwise by what must hold of any right one.
const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);
const withoutSpaces = (text: string): string => stripVTControlCharacters(text).replace(/\s/g, "");
const withoutTags = (text: string): string => text.replace(/<[^>]*>/g, "");

function columnsJob(name: string, corpus: () => Corpus, ours: (text: string) => number): Job {
  const theirs = (text: string): number => fastStringWidth(text);
  const check = (text: string): void =>
    strictEqual(
      ours(text),
      isAscii(text) ? theirs(text) : measure(stripVTControlCharacters(text), "column"),
    );
  return {
    name,
    peer: "`fast-string-width`",
    target: 8,
    run: () => compare(corpus(), ours, theirs, check),
  };
}

function terminalJob(name: string, corpus: () => Corpus): Job {
  const ours = (text: string): string => terminal.ellipsize(text, LIMIT);
  const theirs = (text: string): string => cliTruncate(text, LIMIT);
  const check = (text: string): void => {
    const shown = stripVTControlCharacters(ours(text));
    strictEqual(shown, ellipsize(stripVTControlCharacters(text), LIMIT, { unit: "column" }));
    if (isAscii(text)) strictEqual(shown, stripVTControlCharacters(theirs(text)));
  };
  return {
    name,
    peer: "`cli-truncate`",
    target: 20,
    run: () => compare(corpus(), ours, theirs, check),
  };
}

function wrapJob(name: string, corpus: () => Corpus, wrapText: typeof wrap): Job {
  const ours = (text: string): string => wrapText(text, LIMIT).join("\n");
  const theirs = (text: string): string => wrapAnsi(text, LIMIT, { hard: true });
  const check = (text: string): void => {
    // It normalizes its input.
    strictEqual(withoutSpaces(ours(text).normalize()), withoutSpaces(theirs(text)));
    ok(wrapText(text, LIMIT).every((line) => terminal.measure(line) <= LIMIT));
  };
  return {
    name,
    peer: "`fast-wrap-ansi`",
    target: 8,
    run: () => compare(corpus(), ours, theirs, check),
  };
}

function htmlJob(name: string, isStyled: boolean): Job {
  const ours = (text: string): string => html.ellipsize(text, LIMIT);
  // Its ellipsis does not count toward its limit.
  const theirs = (text: string): string => truncateHtml(text, LIMIT - 1, { ellipsis: "…" });
  const check = (text: string): void => {
    strictEqual(withoutTags(ours(text)), ellipsize(withoutTags(text), LIMIT));
    if (isAscii(text) && ours(text) !== text) {
      strictEqual(withoutTags(ours(text)), withoutTags(theirs(text)));
    }
  };
  return {
    name,
    peer: "`truncate-html`",
    target: 20,
    run: () => compare(htmlCorpus(isStyled), ours, theirs, check),
  };
}

function theirBreaks(text: string): number[] {
  const breaker = new LineBreaker(text);
  const offsets: number[] = [];
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    offsets.push(next.position);
  }
  return offsets;
}

function setsWithout(names: string[]): Corpus {
  return Object.fromEntries(Object.entries(LONG_TEXTS).filter(([name]) => !names.includes(name)));
}

export const CUT_JOBS: Job[] = [
  columnsJob(
    "Columns, plain",
    () => CORPUS,
    (text) => measure(text, "column"),
  ),
  columnsJob("Columns, styled", styledCorpus, (text) => terminal.measure(text)),
  terminalJob("`terminal.ellipsize`, plain", () => LONG_TEXTS),
  terminalJob("`terminal.ellipsize`, styled", styledCorpus),
  wrapJob("`wrap`", () => LONG_TEXTS, wrap),
  wrapJob("`terminal.wrap`, styled", styledCorpus, terminal.wrap),
  {
    ...wrapJob("Its floor: dropping the styles, then `wrap`", styledCorpus, (text, width) =>
      wrap(text.toString().replace(STYLE, ""), width),
    ),
    target: undefined,
  },
  htmlJob("`html.ellipsize`, plain", false),
  htmlJob("`html.ellipsize`, styled", true),
  {
    name: "`lineBreaks`",
    peer: "`linebreak`",
    target: 1,
    // It finds no words in Thai.
    run: () =>
      compare(
        setsWithout(["Thai"]),
        (text) => lineBreaks(text),
        theirBreaks,
        (text) => deepStrictEqual(lineBreaks(text), theirBreaks(text)),
      ),
  },
  {
    name: "A cut at a word, in scripts with spaces",
    peer: "our cut at a grapheme",
    target: 1 / 5,
    run() {
      const byWord = (text: string): string => ellipsize(text, LIMIT, { boundary: "word" });
      const byGrapheme = (text: string): string => ellipsize(text, LIMIT);
      return compare(setsWithout(UNSPACED), byWord, byGrapheme, (text) =>
        ok(byGrapheme(text).startsWith(byWord(text).slice(0, -1))),
      );
    },
  },
];
