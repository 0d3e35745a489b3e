import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsize, measure, truncate } from "../../../src/text/html/index.js";
import * as plain from "../../../src/index.js";
import * as texts from "../../support/text.js";
import { nodeNames, outline, parse, shown, textOf } from "./parsed.js";

const joined = (item, maxLength) => fc.array(item, { maxLength }).map((parts) => parts.join(""));
const element = (tags, content, mayOmitEnd = false) =>
  fc
    .tuple(fc.constantFrom(...tags), content, mayOmitEnd ? fc.boolean() : fc.constant(false))
    .map(([tag, inner, omits]) => `<${tag}>${inner}${omits ? "" : `</${tag.split(" ")[0]}>`}`);

const WORDS = [
  "one",
  "x",
  " ",
  " \n ",
  "中",
  "e\u0301",
  "\u0301",
  "👍🏽",
  "&amp;",
  "&lt;",
  "&#x1F600;",
  "&nbsp;",
  "< ",
  ">",
];
const EMPTY = [
  "<br>",
  "<img alt='a > b'>",
  "<wbr/>",
  "<!-- <b> -->",
  "<script>'</b>'</script>",
  "<style>a>b{}</style>",
  "<span hidden>no</span>",
  "<progress>70 <b>%</b></progress>",
  "<meter>no</meter>",
  "<svg><title>no</title><path/></svg>",
];

/** Valid HTML, with some of the end tags left out that may be. */
const { flow: fragment } = fc.letrec((tie) => ({
  phrase: joined(
    fc.oneof(
      { maxDepth: 3, depthIdentifier: "phrase" },
      texts.textOf(WORDS, 4),
      fc.constantFrom(...EMPTY),
      element(["b", "I", 'span title="</span>"', "x-y"], tie("phrase")),
    ),
    3,
  ),
  flow: joined(
    fc.oneof(
      { maxDepth: 2, depthIdentifier: "flow" },
      tie("phrase"),
      element(["p", "h1", "pre"], tie("phrase")),
      element(
        ["div", "blockquote"],
        fc.oneof(tie("flow"), joined(element(["p"], tie("phrase"), true), 2)),
      ),
      element(["ul"], joined(element(["li"], tie("flow"), true), 3)),
      element(["dl"], joined(element(["dt", "dd"], tie("phrase"), true), 3)),
      element(
        ["table"],
        joined(element(["tr"], joined(element(["td", "th"], tie("flow"), true), 2), true), 2),
      ),
    ),
    4,
  ),
}));

const FEWER = { numRuns: fc.readConfigureGlobal().numRuns / 2 };
const limit = fc.integer({ min: 3, max: 14 });
const unit = fc.constantFrom("codePoint", "utf8", "column", "grapheme");
const position = fc.constantFrom("end", "start", "middle");
/** A mark that begins a block has nothing to join, which the judge's plain text cannot tell. */
const judged = fragment.filter(
  (source) => !/(?<!e)\u0301/.test(source) || !/<(?:[pdhut]|bl)/.test(source),
);

test("a cut has the text of the plain cut, each character in the elements that it was in", () => {
  fc.assert(
    fc.property(judged, limit, unit, position, (source, limit, unit, position) => {
      const whole = shown(source);
      const expected = plain.ellipsize(textOf(whole), limit, { unit, position });
      const result = ellipsize(source, limit, { unit, position });
      expect(measure(source, unit)).toBe(plain.measure(textOf(whole), unit));
      if (expected === textOf(whole)) return void expect(result).toBe(source);

      const kept = shown(result);
      // A tail's first space does not show if the tail begins a block.
      const loosely = (text) => (position === "middle" ? text.replace("… ", "…") : text);
      expect(loosely(textOf(kept))).toBe(loosely(expected));
      const head = kept.findIndex(({ character }) => character === "…");
      const tail = kept.slice(head + 1);
      expect(kept.slice(0, head)).toEqual(whole.slice(0, head));
      expect(tail).toEqual(whole.slice(whole.length - tail.length));
    }),
    FEWER,
  );
});

test("a cut at the end is a prefix of the same tree, and closes all that it opens", () => {
  fc.assert(
    fc.property(fragment, limit, (source, limit) => {
      const result = ellipsize(source, limit);
      const nodes = outline(parse(result));
      expect(nodes).toEqual(outline(parse(source)).slice(0, nodes.length));
      expect(outline(parse(`${result}<u></u>`)).at(-1)).toBe("/u[]");
    }),
    FEWER,
  );
});

const TAGS = "a b i p div li ul h1 h2 pre span button textarea script style svg template".split(
  " ",
);
const soup = texts.textOf(
  [
    ...TAGS.flatMap((name) => [`<${name}>`, `</${name}>`]),
    ...[
      "<br>",
      "</br>",
      "<!--",
      "-->",
      "<![CDATA[",
      "]]>",
      "<u ",
      "&amp",
      "&#65",
      "&#",
      "&l",
      "img",
    ],
    ..."<<>>//!?&;='\"  \n\0tttxxx111",
  ],
  30,
);

test("in tag soup it counts what parse5 shows, and a cut makes no markup and leaves none open", () => {
  const ellipsis = fc.constantFrom("", "…", "t;", "<q>");
  fc.assert(
    fc.property(
      soup,
      fc.integer({ min: 1, max: 8 }),
      position,
      ellipsis,
      (source, limit, position, ellipsis) => {
        // Any name with a semicolon is taken for an entity.
        fc.pre(!/&[a-z]\w+;/.test(source.replaceAll("&amp;", "")));
        const whole = textOf(shown(source));
        expect(measure(source, "utf16")).toBe(whole.length);
        const result = ellipsize(source, limit, { position, ellipsis });
        if (whole.length <= limit) return void expect(result).toBe(source);

        const ink = (text) => text.replace(/\s/g, "");
        expect(ink(textOf(shown(result)))).toBe(
          ink(plain.ellipsize(whole, limit, { position, ellipsis })),
        );
        expect(nodeNames(parse(source))).toEqual(expect.arrayContaining(nodeNames(parse(result))));
        expect(shown(`${result}$`).at(-1)).toEqual({ character: "$", path: [] });
      },
    ),
    FEWER,
  );
});

test("the result is within the limit, however it is cut", () => {
  const boundary = fc.constantFrom("grapheme", "word");
  fc.assert(
    fc.property(
      fragment,
      limit,
      unit,
      position,
      boundary,
      (source, limit, unit, position, boundary) => {
        for (const cut of [truncate, ellipsize]) {
          expect(
            measure(cut(source, limit, { unit, position, boundary }), unit),
          ).toBeLessThanOrEqual(limit);
        }
      },
    ),
    FEWER,
  );
});
