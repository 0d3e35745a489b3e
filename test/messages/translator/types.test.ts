import { expect, test } from "vitest";
import { completions, TYPED_CATALOGS, typeErrors } from "../../support/types.js";

const PRELUDE = `import type { MessageDescriptor, MessageKey, Translator } from "istring/i18n";
declare const t: Translator;
declare const text: string;
`;

test("without a declaration, every shape compiles", () => {
  const code = `declare const descriptor: MessageDescriptor;
    t(text, 3); t(text, { a: 1 }, 3); t(text, text); t(text, text, { a: 1 }); t(descriptor, { a: 1 });
    t(text, { ns: "a", defaultValue: "b" }); t.rich(text);
    const nodes: (string | Date)[] = t.rich(text, text, { b: (parts) => parts });
    const scoped: Translator = t.scope(text).scope("a");
    const inScope: MessageKey<"a"> = text;
    t({ defaultMessage: "No id" }); // error`;
  expect(typeErrors(PRELUDE + code)).toEqual([]);
});

test.each([undefined, TYPED_CATALOGS])(
  "code that wraps the usual call compiles (%#)",
  (catalogs) => {
    const code = `const first: Parameters<Translator>[0] = "plain";
    const simple: (key: "plain") => string = t;
    const counted: (key: "files", values: { count: number }) => string = t;
    const forward = (...call: Parameters<Translator>): string => t(...call);
    const key: MessageKey = "plain";
    const parts: (string | Date)[] = t.rich<"plain", Date>("plain");`;
    expect(typeErrors(PRELUDE + code, catalogs)).toEqual([]);
  },
);

test("with a declaration, each shape checks its key and values", () => {
  const code = `t("files", 3); t("owned", { name: "Ada" }, 3); t("files", "Files", 3);
    t("absent", "Text"); t(text, "Text {a}", { a: 1 }); t("plain", "Text {a}", { a: 1 });
    t({ id: "plain", description: "A note" }); t({ id: "absent", defaultMessage: "Text" }); t({ id: "files" }, { count: 1 });
    const nodes: (string | Date)[] = t.rich("absent", "<b>Text</b>", { b: (parts) => parts }); t.rich("owned", { name: "Ada", a: () => "" }, 3);
    t("absent", 3); // error
    t("owned", 3); // error
    t("owned", {}, 3); // error
    t("files", "Files"); // error
    t({ id: "absent" }); // error
    t({ id: "files", defaultMessage: "Files" }); // error
    t("absent", { defaultValue: "only in i18next" }); // error
    t.rich("owned", { name: "Ada" }, 3); // error
    const account: Translator<"settings.account"> = t.scope("settings").scope("account");
    account("title", { name: "Ada" }); t.scope("settings")("account.title", { name: "Ada" }); account("absent", "Text");
    account("title"); // error
    account("plain"); // error
    t.scope("setings"); // error
    t.scope("plain"); // error`;
  expect(typeErrors(PRELUDE + code, TYPED_CATALOGS)).toEqual([]);
});

test("a group that looks like an entry with notes has its keys, unless all are such entries", () => {
  const toast = { message: "Failed: {why}", description: "Try again" };
  const group = `t("toast.message", { why: "x" }); t.scope("toast")("description");
    t("toast.message"); // error`;
  expect(typeErrors(PRELUDE + group, { "en.json": { title: "Hi", toast } })).toEqual([]);
  const entry = `t("toast", { why: "x" });
    t("toast.description"); // error`;
  expect(typeErrors(PRELUDE + entry, { "en.json": { toast } })).toEqual([]);
});

test("an editor offers the keys in each shape, in a scope and in Trans", () => {
  const code = `import { Trans, useT } from "istring/react";
    import { Trans as VueTrans } from "istring/vue";
    t(""); t("", "Text"); t({ id: "" }); t.rich(""); <Trans id="" />; new VueTrans({ id: "" });
    useT("settings")("");`;
  const all = ["counted", "files", "numbered", "owned", "plain", "settings.account.title"];
  expect(completions(PRELUDE + code, TYPED_CATALOGS)).toEqual([
    ...Array(6).fill(all),
    ["account.title"],
  ]);
});

test("in i18next's syntax, a scope or ns names a namespace", () => {
  const catalogs = {
    "en/translation.json": { hi: "Hi, {{name}}" },
    "en/glossary.json": { Pod: "Pod {{id}}", menu: { open: "Open" } },
  };
  const code = `t("Pod", { ns: "glossary", id: 1 }); t("absent", { defaultValue: "Text", a: 1 });
    const glossary = t.scope("glossary");
    glossary("Pod", { id: 1 }); glossary("translation:hi", { name: "Ada" }); glossary.scope("menu")("open");
    t.scope("glossary:menu")("open");
    const term: MessageKey<"glossary"> = "menu.open";
    const item: MessageKey<"glossary:menu"> = "open";
    const stray: MessageKey<"glossary"> = "hi"; // error
    t("Pod", { ns: "glossary" }); // error
    t("Pod", { ns: "translation", id: 1 }); // error
    t("Pod", { ns: "absent", id: 1 }); // error
    glossary("hi", { name: "Ada" }); // error
    glossary("Pod"); // error`;
  expect(typeErrors(PRELUDE + code, catalogs)).toEqual([]);
});
