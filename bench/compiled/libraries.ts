// Builds the same catalogs with each library's own compiler. Each build is a folder whose main.js
// exports `load(locale)`, which gives `t(id, values)`, and `idOf(key)` if an id is not its key.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compile as compileParaglide } from "@inlang/paraglide-js";
import { compileMessage as compileLingui } from "@lingui/message-utils/compileMessage";
import messageformat from "@messageformat/core";
import compileMinified from "icu-minify/compile";

export type Messages = Record<string, string>;

/** By locale. The source is `en`. */
export type Catalogs = Record<string, Messages>;

export type Build = (folder: string, catalogs: Catalogs) => void | Promise<void>;

export const CLI = resolve("dist/esm/cli.js");

export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

function writeCatalogs(folder: string, catalogs: Catalogs): void {
  for (const [locale, messages] of Object.entries(catalogs)) {
    writeFiles(folder, { [`locales/${locale}.json`]: messages });
  }
}

export function ours(syntax: string): Build {
  return (folder, catalogs) => {
    writeCatalogs(folder, catalogs);
    const args = [CLI, "compile", "locales", "--out", "i18n", "--syntax", syntax];
    execFileSync(process.execPath, args, { cwd: folder, stdio: "pipe" });
    writeFiles(folder, {
      "main.js": `import { createI18n } from "./i18n/index.js"; export const { load } = createI18n();`,
    });
  };
}

/** A module for each locale, which is loaded on demand. `translator` is code that uses `messages` and `locale`. */
function withModules(
  head: string,
  translator: string,
  moduleOf: (messages: Messages, locale: string) => string,
): Build {
  return (folder, catalogs) => {
    const imports = Object.entries(catalogs).map(([locale, messages]) => {
      writeFiles(folder, { [`${locale}.js`]: moduleOf({ ...catalogs.en, ...messages }, locale) });
      return `"${locale}": () => import("./${locale}.js")`;
    });
    writeFiles(folder, {
      "main.js": `${head}
        const modules = { ${imports.join()} };
        export async function load(locale) { const { default: messages } = await modules[locale](); ${translator} }`,
    });
  };
}

const asData =
  (compile: (source: string) => unknown) =>
  (messages: Messages): string =>
    `export default ${JSON.stringify(mapValues(messages, (source) => compile(source)))};`;

export const icuMinify = withModules(
  `import format from "icu-minify/format";
  const once = (Made) => { const made = new Map(); return (locale, options) => {
    const key = options ? JSON.stringify(options) : "";
    return made.get(key) ?? made.set(key, new Made(locale, options)).get(key);
  } };`,
  `const options = { formatters: { getNumberFormat: once(Intl.NumberFormat), getPluralRules: once(Intl.PluralRules) } };
  return (key, values) => format(messages[key], locale, values, options);`,
  asData(compileMinified),
);

/** Its bundle needs the alias that turns its parser off. */
export const useIntl = withModules(
  `import { createTranslator } from "use-intl/core";`,
  "return createTranslator({ locale, messages });",
  asData(compileMinified),
);

export const lingui = withModules(
  `import { setupI18n } from "@lingui/core";`,
  `const i18n = setupI18n({ locale, messages: { [locale]: messages } });
  return (key, values) => i18n._(key, values);`,
  asData(compileLingui),
);

// Its types describe a default export, but the CommonJS module is the class itself.
const MessageFormat = messageformat as unknown as typeof messageformat.default;
const moduleFrom = createRequire(import.meta.url)("@messageformat/core/compile-module.js") as (
  compiler: object,
  messages: Messages,
) => string;

export const messageFormat = withModules(
  "",
  "return (key, values) => messages[key](values);",
  (messages, locale) =>
    moduleFrom(new MessageFormat(locale, { strictPluralKeys: false }), messages),
);

export const i18next = withModules(
  `import { createInstance } from "i18next";`,
  `return createInstance().init({ lng: locale, resources: { [locale]: { translation: messages } } });`,
  asData(String),
);

export const vueI18n = withModules(
  `import { createI18n } from "vue-i18n";`,
  "return createI18n({ legacy: false, locale, messages: { [locale]: messages } }).global.t;",
  asData(String),
);

/** An application calls a message's function by name, so no lookup is timed. */
export const paraglide: Build = async (folder, catalogs) => {
  const project = join(folder, "project.inlang");
  const plugin = fileURLToPath(import.meta.resolve("@inlang/plugin-icu1"));
  writeCatalogs(folder, catalogs);
  writeFiles(folder, {
    "project.inlang/settings.json": {
      baseLocale: "en",
      locales: Object.keys(catalogs),
      modules: [`./${relative(folder, plugin)}`],
      "plugin.inlang.icu-messageformat-1": { pathPattern: "./locales/{locale}.json" },
    },
    "main.js": `import { ${Object.keys(catalogs.en).join()} } from "./paraglide/messages.js";
      export const idOf = (key) => ({ ${Object.keys(catalogs.en).join()} })[key];
      export function load(locale) { const options = { locale }; return (message, values) => message(values, options); }`,
  });
  await compileParaglide({
    project,
    outdir: join(folder, "paraglide"),
    strategy: ["globalVariable", "baseLocale"],
    isServer: "false",
    isDevelopment: "false",
  });
};
