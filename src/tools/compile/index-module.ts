import type { LocaleTag } from "../../locale/tag.js";
import { separatorOf } from "../../messages/translator/split-key.js";
import { propertyKey, stringLiteral } from "../project/literals.js";
import type { Project } from "../project/project.js";
import { functionsIn } from "./copied-functions.js";
import { arrayCode, objectCode } from "./layout.js";
import { ModuleScope, type RuntimeName } from "./module-scope.js";
import { routesTo } from "./routes.js";
import { COMPILERS } from "./syntaxes/index.js";
import type { Members } from "./syntaxes/syntax-compiler.js";

export interface IndexInput {
  fallback: LocaleTag;
  /** Each locale's modules, as they are to be imported, in the order of `names`. */
  modules: Map<LocaleTag, string[]>;
  names: string[] | undefined;
  /** The runtime functions that those modules import. */
  used: ReadonlySet<RuntimeName>;
}

const DATE_FORMATS: RuntimeName[] = [
  "intlDateFormat",
  "i18nextDateTime",
  "flutterDatePatternFormat",
];

/** The module that the application imports. */
export function indexModule(
  { fallback, modules, names, used }: IndexInput,
  project: Project,
): string {
  const scope = new ModuleScope();
  const separator = separatorOf(project.rules.namespaceSeparator);
  const namespaces =
    names &&
    scope.constant(
      "namespaces",
      scope.call("namespacesOf", scope.codeOf(names), stringLiteral(separator)),
    );
  const locales: Members = Array.from(modules, ([{ spec }, paths]) => {
    const imports = paths.map((path) => `() => import(${stringLiteral(path)})`);
    return [
      stringLiteral(spec),
      imports.length > 1 ? arrayCode(imports, "    ") : `[${imports[0]}]`,
    ];
  });
  const routes = routesTo([...modules.keys()]).map((route) => scope.codeOf(route));
  const members: Members = [
    ["fallback", stringLiteral(fallback.spec)],
    ["locales", objectCode(locales, "  ")],
    ["routes", arrayCode(routes, "  ")],
    ["literal", literalCode(scope, project)],
    ...(namespaces ? [["namespaces", namespaces] as [string, string]] : []),
    ...(COMPILERS[project.syntax].projectMembers?.(scope, project, namespaces) ?? []),
  ];
  const call = scope.call("createCompiledI18n", "project", optionsCode(scope, project, used));
  return scope.around(`const project = ${objectCode(members, "")};

export const locales = ${scope.codeOf(Array.from(modules.keys(), ({ spec }) => spec))};

export function createI18n(options) {
  return ${call};
}
`);
}

function literalCode(scope: ModuleScope, { syntax, isolate, localizeNumbers }: Project): string {
  const { simplePlaceholder, otherMarks, simpleValue } = COMPILERS[syntax];
  const [given, placeholder] = simpleValue(scope);
  const value = localizeNumbers
    ? scope.call(
        "localized",
        `(number) => ${scope.call("writeNumber", "number", "context.locale")}`,
        given,
      )
    : given;
  const shown = isolate
    ? scope.call("isolated", "show", value, placeholder)
    : `show(${value}, ${placeholder})`;
  const fill = `(values, show, written${localizeNumbers ? ", context" : ""}) => ${shown}`;
  return scope.call("literalsOf", `${simplePlaceholder}`, `${otherMarks}`, fill);
}

/** Code for the application's options, plus the options that the messages need. */
function optionsCode(scope: ModuleScope, project: Project, used: ReadonlySet<RuntimeName>): string {
  let options = project.localizeNumbers ? "{ ...options, localizeNumbers: true }" : "options";
  if (DATE_FORMATS.some((name) => used.has(name))) options = scope.call("withTimeZone", options);

  const functions = functionsIn(project.syntaxOptions);
  if (!functions.length) return options;
  const copied = functions.filter(({ code }) => code);
  const groups: Members = [...new Set(copied.map(({ option }) => option))].map((group) => {
    const members = copied.filter(({ option }) => option === group);
    return [
      propertyKey(group),
      objectCode(
        members.map(({ name, code }) => [propertyKey(name), code as string]),
        "  ",
      ),
    ];
  });
  const required = functions.filter(({ code }) => !code).map(({ option, name }) => [option, name]);
  const constant = scope.constant("functions", objectCode(groups, ""));
  return scope.call("withFunctions", options, constant, scope.codeOf(required));
}
