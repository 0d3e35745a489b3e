import { runInThisContext } from "node:vm";
import * as runtime from "../../../src/messages/compiled/index.js";
import { createI18n, parsePo } from "../../../src/messages/i18n/index.js";
import { MemoryLoader } from "../../../src/index.js";
import { compileProject } from "../../../src/tools/compile/compile.js";
import { projectOptionsOf } from "../../../src/tools/project/config.js";
import { openProject } from "../../../src/tools/project/project.js";
import { SYNTAXES } from "../../../src/tools/project/syntaxes.js";

const textOf = (content) =>
  typeof content === "string" || content instanceof Uint8Array
    ? content
    : JSON.stringify(content, null, 2);

/** Compiles files that are given as text or bytes, or as objects to write as JSON. */
export function compile(files, config = {}, options = {}) {
  const folder = { paths: Object.keys(files), read: (path) => Buffer.from(textOf(files[path])) };
  return compileProject(openProject(folder, projectOptionsOf(config)), options);
}

/** Runs a module of the output on the runtime's source. The package test runs them as real modules. */
export function evaluate(output, name) {
  const body = output
    .get(name)
    .replace(/^import (\{.*\}) from "istring\/compiled";/, "const $1 = runtime;")
    .replace(/^export default /m, "exports.default = ")
    .replace(/^export const locales/m, "exports.locales")
    .replace(/^export function createI18n/m, "exports.createI18n = function")
    .replace(/^(.*\(\) => )import\("\.\//gm, '$1load("');
  const exports = {};
  const load = async (file) => evaluate(output, file);
  runInThisContext(`(runtime, exports, load) => { "use strict"; ${body} }`)(runtime, exports, load);
  return exports;
}

/** The same project through `createI18n` and through the compiler, each with a list of its events. */
export function bothOf(files, config, options = {}, stored = undefined) {
  const { files: output, problems } = stored ? { files: stored } : compile(files, config);
  if (!output.size) return { problems };
  const texts = Object.entries(files).map(([path, content]) => [path, textOf(content)]);
  const parsers = { json: JSON.parse, arb: JSON.parse, po: parsePo };
  const loader = new MemoryLoader(new Map(texts), { parsers });
  const withEvents = (create) => {
    const events = [];
    const i18n = create({
      ...options,
      onMissing: ({ key, locale }) => events.push(`missing ${locale} ${key}`),
      onError: ({ code, path }, { key, locale }) => events.push(`${code} ${path} ${locale} ${key}`),
    });
    return { i18n, events };
  };
  return {
    problems,
    output,
    parsed: withEvents((given) =>
      createI18n({ ...config, ...given, loader, syntax: SYNTAXES[config.syntax] }),
    ),
    compiled: withEvents(evaluate(output, "index.js").createI18n),
  };
}

/** The calls for which the two differ, in text, in rich text, or in the events that they cause. */
export async function differences({ parsed, compiled }, locale, calls) {
  const [expected, actual] = await Promise.all(
    [parsed, compiled].map(({ i18n }) => i18n.load(locale)),
  );
  const outcome = (t, { events }, [key, ...rest]) => {
    const results = [t.has(key.id ?? key), t(key, ...rest), t.rich(key, ...rest)];
    return JSON.stringify([results, events.splice(0).sort()], (_, value) =>
      typeof value === "bigint" ? `${value}n` : value,
    );
  };
  const found = [];
  for (const call of calls) {
    const [wanted, got] = [outcome(expected, parsed, call), outcome(actual, compiled, call)];
    if (wanted !== got) found.push({ locale, call, wanted, got });
  }
  const describe = (t) => `${t.locale} ${t.direction}`;
  if (describe(expected) !== describe(actual)) {
    found.push({ locale, wanted: describe(expected), got: describe(actual) });
  }
  return found;
}
