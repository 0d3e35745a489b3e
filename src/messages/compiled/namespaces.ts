import { chosenNames } from "../translator/names.js";
import { keyInScope, splitKey } from "../translator/split-key.js";
import type { CompiledCatalog, CompiledNamespaces } from "./project.js";

export function namespacesOf(names: string[], separator: string): CompiledNamespaces {
  const inScope = (scope: string, key: string): string => keyInScope(scope, key, names, separator);
  return {
    choose: (imports, options) =>
      chosenNames(names, options).map((name) => imports[names.indexOf(name)]),
    scopeOf(key, modules, has) {
      const catalogsOf = (wanted: string): CompiledCatalog[] =>
        modules.find(({ name }) => name === wanted)?.catalogs ?? [];
      const [name, bareKey] = splitKey(
        key,
        { names, separator, defaultName: modules[0].name as string },
        (each, rest) => has(catalogsOf(each), rest),
      );
      return [catalogsOf(name), bareKey];
    },
    inScope,
    inNamespace: (name, key) => (names.includes(name) ? inScope(name, key) : key),
  };
}
