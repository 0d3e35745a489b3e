import { createRequire } from "node:module";
import { IString } from "istring";
import { compare } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";
import type { Speedups } from "./timing.js";

/** Makes a string of some library. All have the native methods, so they are typed as native. */
type Wrap = (text: string) => string;

type StringClass = new (text: string) => unknown;

const TEXTS = [
  "  Your order of three books has been sent to Seoul, and arrives on Friday. ",
  "  주문하신 책 세 권이 서울로 발송되었으며, 금요일에 도착합니다. 📚 ",
];

/** The body of a function of the string `text`. Each gives a number. */
const NATIVE_METHODS: Record<string, string> = {
  "`charCodeAt` loop":
    "let sum = 0; for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i); return sum",
  "`charCodeAt` loop, reading `length` once":
    "let sum = 0; for (let i = 0, n = text.length; i < n; i++) sum += text.charCodeAt(i); return sum",
  "`charAt`": "return text.charAt(5).length",
  "`slice`": "return text.slice(3, 30).length",
  "`substring`": "return text.substring(3, 30).length",
  "`indexOf`": "return text.indexOf(',')",
  "`includes`": "return +text.includes(',')",
  "`startsWith`": "return +text.startsWith('  ')",
  "`endsWith`": "return +text.endsWith(' ')",
  "`search`": "return text.search(/[,.]/)",
  "`concat`": "return text.concat('!').length",
  "`replace`": "return text.replace(',', ';').length",
  "`split`": "return text.split(' ').length",
  "`trim`": "return text.trim().length",
  "`toLowerCase`": "return text.toLowerCase().length",
  "`toString`": "return text.toString().length",
};

const CODE_POINT_METHODS: Record<string, string> = {
  "`codePointAt` loop":
    "let sum = 0; for (let i = 0; i < text.codePointLength(); i++) sum += text.codePointAt(i); return sum",
  "`forEachCodePoint`":
    "let sum = 0; text.forEachCodePoint((each) => { sum += each; }); return sum",
};

function wrapperOf(Class: StringClass): Wrap {
  return (text) => new Class(text) as string;
}

function ilibIString(): Wrap {
  const loaded = createRequire(import.meta.url)("ilib-istring") as { default?: StringClass };
  return wrapperOf(loaded.default ?? (loaded as StringClass));
}

/** Each side gets its own compiled copy of a call, so that the call sees one class, as in an application. */
function workOf(
  body: string,
  wrap: Wrap,
  texts: string[],
  side: string,
): (index: number) => number {
  const source = `return (index) => { const text = texts[index]; ${body} } // ${side}`;
  // eslint-disable-next-line no-new-func -- the bodies are those above
  const compile = new Function("texts", source) as (texts: string[]) => (index: number) => number;
  return compile(texts.map(wrap));
}

function compareMethods(methods: Record<string, string>, peer: Wrap, texts = TEXTS): Speedups {
  const speedups = Object.entries(methods).map(([name, body]) =>
    compare(
      { [name]: [...texts.keys()] },
      workOf(body, wrapperOf(IString), texts, "ours"),
      workOf(body, peer, texts, "theirs"),
    ),
  );
  return Object.assign({}, ...speedups) as Speedups;
}

export const STRING_JOBS: Job[] = [
  {
    name: "`IString`'s native methods, beside `ilib-istring`",
    peer: "`ilib-istring`",
    target: 1,
    run: () => compareMethods(NATIVE_METHODS, ilibIString()),
  },
  {
    name: "`IString`'s native methods, beside `ilib`",
    peer: "`ilib`",
    run: () => compareMethods(NATIVE_METHODS, wrapperOf(fromIlib("IString"))),
  },
  {
    name: "`IString`'s native methods, beside native strings",
    peer: "native",
    run: () => compareMethods(NATIVE_METHODS, String),
  },
  {
    name: "`IString`'s code points, in 4,800 characters",
    peer: "`ilib-istring`",
    run: () =>
      compareMethods(
        CODE_POINT_METHODS,
        ilibIString(),
        TEXTS.map((text) => text.padEnd(4800, text)),
      ),
  },
];
