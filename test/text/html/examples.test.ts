import { expect, test } from "vitest";
import { readEntity } from "../../../src/text/html/entities.js";
import { ellipsize, measure, truncate } from "../../../src/text/html/index.js";
import { IString } from "../../../src/index.js";
import { failure } from "../../support/errors.js";
import { parse } from "./parsed.js";

const start = { position: "start" };
const middle = { position: "middle" };
const word = { boundary: "word" };

test.each([
  ["entities", "&lt;&#x1F600;&copy 1&Alpha;", 6],
  ["what only looks like one", "AT&T; a&b &#;", 13],
  ["a grapheme that spans markup", "e<b>&#x301;</b>👩&zwj;<i>👧</i>", 2],
  ["comments and attributes", `<!DOCTYPE html><a title='>' href=a"b>a</a><!-- <b> --><!-->b`, 2],
  ["scripts", "<script><!--<script></script>--></script>a<STYLE>b</style >", 1],
  ["hidden elements", "<template>a</template><p hidden>b</p><svg><title>c</title></svg>d", 1],
  ["runs of white space", " a \n <b> b </b>\tc ", 5],
  ["white space around a picture", "a <img> b", 4],
  ["white space between blocks", "<ul>\n <li> a </li>\n <li>b</ul>", 2],
  ["a line break", "a <br> b", 3],
  ["preformatted text", "<pre>\n a  <b>\r\n</b></pre>", 5],
  ["a text area", "<textarea><b>&lt;</textarea>", 4],
  ["an unfinished tag", 'a<b title="x>y', 1],
  ["angle brackets that are text", "1 < 2 <3 </", 11],
])("measures %s", (_, source, length) => expect(measure(source)).toBe(length));

test("measures the text that is seen in any unit", () => {
  const source = new IString("<p>서&#xC6B8;</p><p>&eacute;</p>");
  expect(["utf8", "column", "utf16"].map((unit) => measure(source, unit))).toEqual([8, 5, 3]);
});

test.each([
  ["<p>Fish &amp; <b>chips to go</b></p>", 10, {}, "<p>Fish &amp; <b>ch…</b></p>"],
  ["<p>Fish &amp; <b>chips to go</b></p>", 7, {}, "<p>Fish &amp;…</p>"],
  ["<p>Fish &amp; <b>chips to go</b></p>", 8, {}, "<p>Fish &amp; …</p>"],
  ["<p>Fish &amp; <b>chips to go</b></p>", 1, {}, "<p>…</p>"],
  ["<p>Fish &amp; <b>chips", 12, {}, "<p>Fish &amp; <b>chips"],
  ["<p><a href=x><B>link</B></a> more</p>", 5, {}, "<p><a href=x><B>link</B></a>…</p>"],
  ["<p>one</p><hr><p>two</p>", 4, {}, "<p>one…</p>"],
  ["<ul><li>one<li>two<li>six</ul>", 6, {}, "<ul><li>one<li>tw…</li></ul>"],
  [
    "<table><tr><td>one<tr><td>two</table>",
    5,
    {},
    "<table><tr><td>one<tr><td>t…</td></tr></table>",
  ],
  ["<ruby>漢<rp>(<rt>kan<rp>)</ruby>字字", 2, {}, "<ruby>漢<rp>(<rt>kan<rp>)</rp>…</ruby>"],
  [
    "<select><optgroup><option>a<optgroup><option>b<option>cde",
    4,
    {},
    "<select><optgroup><option>a<optgroup><option>b<option>c…</option></optgroup></select>",
  ],
  ["<img src=a>one<br>two<img src=b>", 6, {}, "<img src=a>one<br>t…"],
  ["<b><i>one</b> two six</i>", 6, {}, "<b><i>one</b> t…</i>"],
  ["<p><b>a<table><tr><td>bcd", 3, {}, "<p><b>a<table><tr><td>b…</td></tr></table></b>"],
  ["<b>abcdef</b>", 6, { ellipsis: "<&>", unit: "utf8" }, "<b>abcdef</b>"],
  ["<b>abcdef</b>", 5, { ellipsis: "<&>" }, "<b>ab&lt;&amp;&gt;</b>"],
  ['<p class="a">one <b>two six</b></p>', 5, start, '<p class="a"><b>… six</b></p>'],
  ["<p>one <a href=x>link</a></p>", 5, start, "<p>…<a href=x>link</a></p>"],
  ["<ol><li>one<li>two", 4, start, "<ol><li>…two</li></ol>"],
  ["<p><b>one<p>two six", 4, start, "<p><b>…six</b></p>"],
  ["abcdef<script>alert(", 3, start, "…ef"],
  ["<div><b>abcd</b><i>efgh</i></div>", 5, middle, "<div><b>ab…</b><i>gh</i></div>"],
  ["<p>abcd</p><p>efgh</p>", 5, middle, "<p>ab…</p><p>gh</p>"],
  ["<p>one</p><p>another</p>", 8, word, "<p>one…</p>"],
  ["See the <i>(optional)</i> part", 12, word, "See the…"],
  ["He said &ldquo;hello there&rdquo;", 12, word, "He said…"],
  ["go <b>water</b>melon", 10, word, "go…"],
  ["<p><b>long-name</b>.txt</p>", 8, { keepExtension: true }, "<p><b>lon…</b>.txt</p>"],
  ["<b>&#x2068;abcdef&#x2069;</b>", 5, {}, "<b>&#x2068;ab\u2069…</b>"],
  ["<p>\u202eabc</p><p>hello</p>", 6, start, "<p>…hello</p>"],
])("ellipsize(%j, %d, %j)", (source, limit, options, expected) => {
  expect(ellipsize(source, limit, options)).toBe(expected);
});

test.each([
  ["a< and script>", 9, middle, "a< anipt>"],
  ["abcdef< 123456 script>", 14, middle, "abcdef&lt;script>"],
  ["&l 1234 t;", 4, middle, "&l&#116;;"],
  ["&#6<b></b>x 5", 2, middle, "&#6&#53;"],
  ["<textarea></text 1 area></textarea>", 11, middle, "<textarea>&lt;/textarea></textarea>"],
  ["<b>abc</", 3, start, "<b>c&lt;/</b>"],
  ["<pre>abc\nd</pre>", 2, start, "<pre>\n\nd</pre>"],
  ["<b>서울</b>", 1, { unit: "column" }, ""],
])("truncate(%j, %d, %j) keeps text as text", (source, limit, options, expected) => {
  expect(truncate(source, limit, options)).toBe(expected);
});

test("reads the entities that it knows as parse5 does", async () => {
  const { default: source } = await import("../../../src/text/html/entities.ts?raw");
  const words = source.match(/\b[a-z]\w+/gi).flatMap((name) => [`&${name};`, `&${name} `]);
  const numbers = [...Array(300).keys(), 0xd800, 0x10ffff, 0x110000, 1e30].flatMap((code) => [
    `&#${BigInt(code)};`,
    `&#X${BigInt(code).toString(16)} `,
  ]);
  const known = [...words, ...numbers].filter((spelling) => readEntity(spelling, 0)[0] !== "ẞ");
  expect(known.length).toBeGreaterThan(800);
  for (const spelling of known) {
    const [character, end] = readEntity(spelling, 0);
    expect(character + spelling.slice(end)).toBe(parse(spelling).childNodes[0].value);
  }
});

test("cuts a fragment of more runs than it remembers", () => {
  const item = (text) => `<li>${text}</li>`;
  const source = `<ul>${item("ab").repeat(2000)}</ul>`;
  expect(ellipsize(source, 3002)).toBe(`<ul>${item("ab").repeat(1500)}${item("a…")}</ul>`);
  expect(ellipsize(source, 3, start)).toBe(`<ul>${item("…ab")}</ul>`);
  expect(ellipsize(source, 4, middle)).toBe(`<ul>${item("ab…")}${item("b")}</ul>`);
});

test("a cut at the end reads no further than it must", () => {
  expect(ellipsize(`<p>one two</p>${"<div>".repeat(1000)}`, 4)).toBe("<p>one…</p>");
});

test.each([
  ["<div>".repeat(100_000), /more than 512 levels/, 2560],
  ["a<xmp><b></xmp>", /<xmp> at offset 1/, 1],
])("refuses what it cannot cut safely: %#", (source, message, offset) => {
  expect(() => ellipsize(source, 5)).toThrow(failure("INVALID_DATA", message, { offset }));
});

test("refuses bad arguments as the core does", () => {
  expect(() => truncate("", 1, { position: "left" })).toThrow(failure("INVALID_ARGUMENT", "left"));
  expect(() => measure(null)).toThrow(failure("INVALID_ARGUMENT", "null"));
});
