import { expect, test } from "vitest";
import { outputOf } from "../../support/processes.js";
import { TYPED_CATALOGS, typeErrors } from "../../support/types.js";

test("Trans runs with React's build for server components", () => {
  const code = `import { createI18n, i18next } from "istring/i18n";
    import { Trans } from "istring/react";
    import React from "react";
    const t = createI18n({ syntax: i18next, catalogs: { en: { a: "x <b>y</b>" } } }).loadSync("en");
    const [text, { props }] = Trans({ t, id: "a", components: { b: React.createElement("b") } });
    console.log(JSON.stringify([typeof React.createContext, text, props.children.type, props.children.props]));`;
  const flags = ["--conditions=react-server", "--input-type=module", "-e", code];
  expect(JSON.parse(outputOf(process.execPath, flags))).toEqual([
    "undefined",
    "x ",
    "b",
    { children: "y" },
  ]);
});

const PRELUDE = `import type { Translator } from "istring/i18n";
import { Trans, useT } from "istring/react";
const t = useT();
const account = useT("settings.account");
const plain: Translator = t;
const values = { name: "Ada", count: 1 };
<p>{t.rich("plain")}</p>;
<p>a {t.rich("owned", { ...values, a: (parts) => <a>{parts}</a> })}</p>;
<p>{useT("settings").scope("account").rich("title", { name: <b /> })}</p>;
<Trans id="plain" />;
<Trans id="owned" values={values} components={{ a: <a /> }} />;
<Trans id="owned" values={values} components={{ a: (children) => <a>{children}</a>, b: <b /> }} />;
<Trans id="numbered" components={[<a />, <b />]} />;
<Trans id="absent" defaultMessage="<b>{x}</b>" values={{ x: 1 }} components={{ b: <b /> }} />;
<Trans t={account} id="title" values={{ name: <b /> }} />;
<Trans id="counted" values={{ 0: 2 }} components={[<a />]} />;
`;

test("without a declaration, any key compiles", () => {
  expect(typeErrors(PRELUDE)).toEqual([]);
});

test("with one, a wrong key, a missing value and a missing component do not", () => {
  const code = `useT("setings"); // error
    useT("settings.account")("plain"); // error
    useT("settings.account")("title"); // error
    <Trans id="absent" />; // error
    <Trans id="files" />; // error
    <Trans id="files" defaultMessage="Files" />; // error
    <Trans id="files" values={{ count: "1" }} />; // error
    <Trans id="owned" values={{ count: 1 }} components={{ a: <a /> }} />; // error
    <Trans id="owned" values={values} />; // error
    <Trans id="owned" values={values} components={{ b: <b /> }} />; // error
    <Trans id="numbered" components={[<a />]} />; // error
    <Trans t={account} id="plain" />; // error`;
  expect(typeErrors(PRELUDE + code, TYPED_CATALOGS)).toEqual([]);
});
