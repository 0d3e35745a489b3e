import { paragraphsOf } from "../../scripts/lib/udhr.js";

/** The start of each hard text, and what it repeats from there on. */
type Inputs = Record<string, () => [start: string, repeated: string]>;

const FOR_ALL: Inputs = {
  prose: () => ["", ["eng", "kor", "hin", "tha"].flatMap((code) => paragraphsOf(code)).join(" ")],
  "one Korean word": () => ["", "닭밭값읽는물약"],
  "one grapheme": () => ["", "👨\u200d"],
  flags: () => ["", "🇰🇷"],
  "unordered marks": () => ["a", "\u0345\u0301\u0316\u0334"],
  "lone surrogates": () => ["", "\ud83d"],
  braces: () => ["", "{"],
  choices: () => ["", "7#{n} files|"],
};

const FOR_WRAPPING: Inputs = {
  spaces: () => ["(", " "],
  tabs: () => ["", "a\t"],
  "no break at any space": () => ["", "a ."],
  "line ends": () => ["", "a\n"],
  "soft hyphens": () => ["", "ab\u00ad"],
  "Thai without spaces": () => ["", "ภาษาไทยง่ายมาก"],
  "joined flags": () => ["", "🇰🇷\u200d"],
  "a number": () => ["1", ",."],
  "open bidi scopes": () => ["", "\u2068word "],
};

const FOR_HTML: Inputs = {
  markup: () => ["", '<p>Fish &amp; <a href="/chips">chips</a></p>\n'],
  ruby: () => ["", "<ruby>図書館<rt>としょかん</rt></ruby>"],
  "one long ruby": () => ["<ruby>", "a b<rt>c</rt>"],
  "nested tags": () => ["", "<div>"],
  "stray end tags, deep inside": () => ["<span>".repeat(500), "</i>x"],
  "interrupted formatting": () => [`<p>${"<b>".repeat(500)}`, "<p>x"],
  "an unfinished tag": () => ["<a ", "b=c "],
  "an unfinished value": () => ['<a b="', "<c>"],
  "an unfinished comment": () => ["<!--", "--<"],
  "an unfinished script": () => ["<script>", "<!--<script>"],
  "angle brackets": () => ["", "< &"],
};

const FOR_TERMINAL: Inputs = {
  colours: () => ["", "\x1b[1;31mred\x1b[0m \x1b[38;2;1;2;3mtrue\x1b[39m "],
  "line drawing": () => ["\x1b)0", "\x1b(0lqk\x1b(B \x0eqq\x0f"],
  "one long rendition": () => ["\x1b[", "1;"],
  "an unfinished link": () => ["\x1b]8;;", "x"],
  "unfinished escapes": () => ["", "\x1b[\x1b]"],
};

const INPUTS = { ...FOR_ALL, ...FOR_WRAPPING, ...FOR_HTML, ...FOR_TERMINAL };

/** The names of the inputs for a call: the common ones, and those that are hard for its kind. */
export function inputsFor(call: string): string[] {
  return Object.keys({
    ...FOR_ALL,
    ...(/wrap|lineBreaks/.test(call) && FOR_WRAPPING),
    ...(call.startsWith("html.") && FOR_HTML),
    ...(call.startsWith("terminal.") && FOR_TERMINAL),
  });
}

/** A flat string of about `length` UTF-16 units, which ends as a choice string does. */
export function textOf(name: string, length: number): string {
  const [start, repeated] = INPUTS[name]();
  return [start, repeated.repeat(Math.round(length / repeated.length)), "#"].join("");
}
