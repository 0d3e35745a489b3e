import { expect, test } from "vitest";
import { run } from "../../support/processes.js";
import { check, findingsOf, resultOf } from "./support.js";

const RULE =
  "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";
const po = (entries, rule = RULE) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${rule}\\n"\n\n${entries}\n`;
const single = (flag, id, text) => po(`#, ${flag}\nmsgid "${id}"\nmsgstr "${text}"`);
const plural = (forms, rule) =>
  po(
    `#, c-format\nmsgid "a file"\nmsgid_plural "%d files"\n${forms.map((text, index) => `msgstr[${index}] "${text}"`).join("\n")}`,
    rule,
  );

/** Each file, and whether `msgfmt -c` accepts it. */
const CASES = [
  [single("no-c-format", "100% sure", "100%ig"), true],
  [single("python-brace-format", "{n}, 100% sure", "{n}, 100%ig"), true],
  [single("c-format", "%s has %d", "%d hat %s"), false],
  [single("c-format", "%s has %d", "%2$d hat %1$s"), true],
  [single("c-format", "%x on %s", "auf %s"), false],
  [single("c-format", "at %x", "bei"), false],
  [single("c-format", "%d", "%5i"), true],
  [single("c-format", "%d", "%ld"), false],
  [single("c-format", "%d", "%u"), false],
  [single("c-format", "%s", "%c"), false],
  [single("c-format", "%*d", "%d"), false],
  [single("c-format", "%d%%", "%d %"), false],
  [single("python-format", "%(a)s %(b)d", "%(b)x %(a)r"), true],
  [single("python-format", "%(a)d", "%(a)s"), false],
  [single("python-brace-format", "{a}", "{b}"), false],
  [single("javascript-format", "%d", "%f"), false],
  [plural(["%d", "%d", "%d"]), true],
  [plural(["one", "%d", "%d"]), false],
  [plural(["%d", "%s", "%d"]), false],
  [plural(["one", "%d"], "nplurals=2; plural=n!=1;"), true],
  [plural(["%d", "%d"], "nplurals=2; plural=n!!1;"), false],
];

test.each(CASES)("the verdict on %j is %s", (file, isRight) =>
  expect(check({ "ru.po": file }).map(({ severity }) => severity)).toEqual(
    isRight ? [] : ["error"],
  ),
);

test.skipIf(run("msgfmt", ["--version"]).status !== 0)("those are the verdicts of msgfmt", () => {
  const accepts = (input) => run("msgfmt", ["-c", "-o", "-", "-"], { input }).status === 0;
  expect(CASES.map(([file]) => [file, accepts(file)])).toEqual(CASES);
});

test("with no flag, only a text that becomes a number is an error", () => {
  const entry = (id, text) => findingsOf({ "de.po": po(`msgid "${id}"\nmsgstr "${text}"`) });
  expect(entry("%s has %d", "%d hat %s")).toEqual([
    "error style: the translation has %d where the source has %s",
  ]);
  expect(entry("%d left", "%s übrig")).toEqual([]);
});

test("an unreadable Plural-Forms does not hide the file's other faults", () => {
  const file = `${plural(["%d", "%d", "%d"], "nplurals=3; plural=?;")}\nmsgid "%s"\nmsgstr "x"`;
  expect(check({ "ru.po": file })).toMatchObject([
    { rule: "file", line: 2, message: expect.stringContaining("Plural-Forms") },
    { rule: "placeholders", key: "%s" },
  ]);
});

test("a POT file is the source, as for msgcmp", () => {
  const { problems, coverage } = resultOf({
    "app.pot": po(
      'msgid "Open"\nmsgstr ""\n\nmsgid "New"\nmsgstr ""',
      "nplurals=INTEGER; plural=EXPRESSION;",
    ),
    "de/LC_MESSAGES/app.po": po('msgid "Open"\nmsgstr "Öffnen"\n\nmsgid "Old"\nmsgstr "Alt"'),
  });
  expect(problems).toMatchObject([
    { key: "Old", rule: "stray-key", severity: "warning" },
    { key: "New", rule: "missing-key", severity: "error" },
  ]);
  expect(coverage).toEqual([{ locale: "de", translated: 1, total: 2 }]);
});
