import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { directoryOf } from "../../support/files.js";
import { istring } from "../../support/processes.js";
import { diagnosticsOf } from "../../support/types.js";

const AWKWARD = [
  '"]: any } } declare const x: "',
  "*/ `${a}` \\",
  "a\nb\u2028\x1b\ud83d",
  "__proto__",
  "constructor",
  "",
];

const PRELUDE = `import { createI18n, type Translator } from "istring/i18n";
import { icu } from "istring/icu";
const t: Translator = createI18n({ syntax: icu, catalogs: {} }).loadSync();
declare function link(parts: (string | Element)[]): Element;
`;

function declarationOf(files, ...flags) {
  const { stdout, stderr } = istring(["types", directoryOf(files), ...flags]);
  expect(stderr).toBe("");
  return stdout;
}

/** What tsc says of a program against the built package. A line that it must refuse ends in `// error`. */
function diagnose(declaration, code) {
  const program = PRELUDE + code.replace(/^.*\/\/ error$/gm, "// @ts-expect-error\n$&");
  const root = directoryOf({ "main.mts": program, "messages.d.mts": declaration });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/istring"));
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: [] };
  const paths = ["main.mts", "messages.d.mts"].map((name) => join(root, name));
  return diagnosticsOf(paths, options);
}

test("without a declaration, any call compiles", () => {
  const code = `declare const key: string;
    t(key); t("a", { b: 1 }); t("a", ["b"]); t("a", new Map());
    const parts: (string | Element)[] = t.rich(key, { n: 1, a: (inner) => link(inner) });
    t(5); // error`;
  expect(diagnose("export {};", code)).toEqual([]);
});

test("with one, keys, values and tags are checked, and any key is only text", () => {
  const en = {
    ...Object.fromEntries(AWKWARD.map((key) => [key, "text"])),
    plain: "Plain",
    hello: "Hello, {name}",
    inbox: { unread: "{n, plural, one {<a># for {name}</a>} other {<a>#</a><br/>}} {d, date}" },
  };
  const code = `${AWKWARD.map((key) => `t(${JSON.stringify(key)});`).join("\n")}
    t("plain"); t("hello", { name: "Ada" }); t.rich("plain"); t.has("anything");
    const values = { n: 1, name: "Ada", d: new Date() };
    const text: string = t("inbox.unread", values);
    const parts: (string | Element)[] = t.rich("inbox.unread", { ...values, a: (inner) => link(inner), br: () => " " });
    t("plian"); // error
    t("inbox"); // error
    t("hello"); // error
    t("hello", {}); // error
    t("hello", { name: undefined }); // error
    t("hello", { name: "Ada", nmae: "Ada" }); // error
    t("inbox.unread", { ...values, n: "1" }); // error
    t("inbox.unread", { ...values, d: true }); // error
    t.rich("inbox.unread", { ...values, br: () => " " }); // error
    t.rich("inbox.unread", { ...values, a: "text", br: () => " " }); // error
    t.rich("plian"); // error`;
  expect(diagnose(declarationOf({ "en.json": en, "de.json": {} }), code)).toEqual([]);
});

test.each([
  [
    "i18next",
    {
      "en/glossary.json": { pod: "Pod {{user.name}}" },
      "en/translation.json": {
        file_one: "a file",
        file_other: "{{count}} files",
        both: "$t(glossary:pod)",
      },
    },
    `t("file", { count: 1, context: "a" }); t("translation:file", { count: 1 }); t("both", { user: {} });
    t("glossary:pod", { user: { name: "a" } });
    t("pod", { user: {} }); // error
    t("file_one", { count: 1 }); // error
    t("file"); // error
    t("file", { count: "1" }); // error`,
  ],
  [
    "gettext",
    {
      "de.po":
        'msgid "%d day"\nmsgid_plural "%d days"\nmsgstr[0] ""\n\nmsgctxt "verb"\nmsgid "Post"\nmsgstr ""\n\nmsgid "%s of %d"\nmsgstr ""',
    },
    `t("%d day", { count: 1 }); t("Post", { context: "verb" }); t("%s of %d", ["a", 1]);
    t("%d day"); // error
    t("Post", { context: "noun" }); // error
    t("%s of %d", ["a", "b"]); // error`,
  ],
  [
    "gettext, with several names",
    {
      "de/app.po": 'msgctxt "verb"\nmsgid "Post"\nmsgstr ""',
      "de/mail.po": 'msgctxt "noun"\nmsgid "Post"\nmsgstr ""',
    },
    `t("Post", { context: "verb" }); t("app:Post", { context: "verb" }); t("mail:Post", { context: "noun" });
    t("Post", { context: "mail:noun" }); // error
    t("mail:Post", { context: "verb" }); // error`,
  ],
  [
    "i18next, with keys that are no plurals, and version 3",
    {
      "en.json": {
        category_other: "Other",
        step_one: "A",
        step_two: "B",
        h: "an hour",
        h_plural: "{{count}} hours",
      },
    },
    `t("category_other"); t("step_one"); t("step_two"); t("h", { count: 2 });
    t("category", { count: 2 }); // error
    t("h"); // error`,
  ],
  [
    "gettext, from a POT file alone",
    {
      "app.pot":
        '#, c-format\nmsgid "%x on %s"\nmsgstr ""\n\n#, no-c-format\nmsgid "100%ig"\nmsgstr ""',
    },
    `t("%x on %s", [255, "disk"]); t("100%ig");
    t("%x on %s", ["disk", 255]); // error`,
  ],
  [
    "flutter",
    {
      "en.arb": {
        a: "Delete '{name}' of {size} from {day}?",
        "@a": {
          placeholders: {
            name: { type: "String" },
            size: { type: "int" },
            day: { type: "DateTime", format: "yMd" },
          },
        },
      },
    },
    `t("a", { name: "x", size: 1, day: new Date() });
    t("a", { size: 1, day: new Date() }); // error
    t("a", { name: "x", size: "1", day: new Date() }); // error
    t("a", { name: "x", size: 1, day: true }); // error`,
  ],
  [
    "vue-i18n",
    {
      "en.json": {
        cars: "a car | {count} cars of {who}",
        see: "See @:cars",
        any: "@:{key}",
        list: ["{0}"],
      },
    },
    `t("cars", { count: 2, who: "x" }); t("cars", { n: 1000, count: "1,000", who: "x" });
    t("see", { n: 2, who: "x" }); t("any", { key: "see" }); t("list[0]", ["x"]); t("list.0", ["x"]);
    t("cars", { who: "x" }); // error
    t("cars", { count: "2", who: "x" }); // error
    t("see", { n: 2 }); // error`,
  ],
  [
    "web-extension",
    {
      "en/messages.json": {
        hi: { message: "$USER$ $2", placeholders: { user: { content: "$1" } }, hash: "1" },
      },
    },
    `t("hi", ["Ada", 5]); t("@@bidi_dir");
    t("hi", ["Ada"]); // error
    t("hi.hash"); // error`,
  ],
  [
    "choice",
    { "en.json": { files: "one#{n} file|#{n} files", who: "male#his|#their" } },
    `t("files", { count: 1, n: 1 }); t("who", { count: "male" });
    t("files", { count: "1", n: 1 }); // error`,
  ],
])("in %s", (_, files, code) => expect(diagnose(declarationOf(files), code)).toEqual([]));

test.each([
  [{ "en.json": "{" }, "line 1"],
  [{ "de.json": { a: "b" } }, "--source"],
])("a source that cannot be read gives no declaration (%#)", (files, message) => {
  expect(istring(["types", directoryOf(files)])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a malformed message is reported, and does not cost the others their types", () => {
  const files = { "en.json": { a: "{n, plural, one {x}}", b: "{n, number}" } };
  expect(istring(["types", directoryOf(files)])).toEqual({
    status: 0,
    stdout: expect.stringContaining('"a": Plain;\n    "b": [{ "n": Count }, never];'),
    stderr: expect.stringContaining('warning: "a" in en.json'),
  });
});
