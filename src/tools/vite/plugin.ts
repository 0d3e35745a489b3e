import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { invalidArgument, reasonOf } from "../../base/error.js";
import { type Compilation, compileProject, INDEX, type ModuleCache } from "../compile/compile.js";
import { virtualDeclaration } from "../compile/declarations.js";
import { RUNTIME_ENTRY } from "../compile/module-scope.js";
import { writeOutput } from "../compile/output.js";
import { configPaths, mayBeCatalog, whenQuiet } from "../compile/watch.js";
import {
  findConfig,
  overriding,
  type ProjectConfig,
  projectOptionsOf,
  readConfig,
} from "../project/config.js";
import { openFolder } from "../project/folder.js";
import { withEscapes } from "../project/literals.js";
import type { Problem } from "../project/problem.js";
import { openProject, type Project } from "../project/project.js";
import {
  type BundlerPlugin,
  type DevServer,
  environmentsOf,
  type Hooks,
  type LocatedMessage,
} from "./bundler.js";

/** Options of the plug-in. Those that it shares with `istring.config.js` override that file. */
export interface PluginOptions extends ProjectConfig {
  /**
   * The path of the config file, relative to the project's root. The default is
   * `istring.config.js`, if it exists.
   */
  config?: string;
  /**
   * Where to write the TypeScript declaration, or `false` to write none. The default is
   * `istring-env.d.ts`, in `src` if that folder exists.
   */
  declaration?: string | false;
  /**
   * Makes a malformed translation an error. Otherwise it is a warning, and the fallback message is
   * used. The default is `true` in the dev server and `false` in a build.
   */
  strict?: boolean;
}

const ID = "virtual:istring";

/** By convention, other plug-ins leave an id with this prefix alone. */
const RESOLVED = `\0${ID}`;

/**
 * Not `istring.d.ts`: with `baseUrl` set, TypeScript would resolve the package's name to that file.
 */
const DECLARATION = "istring-env.d.ts";

/**
 * Creates the plug-in. This call does not throw: the bundler reports invalid options and malformed
 * catalogs when it loads `virtual:istring`.
 *
 * @param options - The project's settings. `dir` is required, here or in the config file. Here it
 *   is relative to the project's root.
 *
 * @example
 * export default defineConfig({ plugins: [istring({ dir: "locales", syntax: "icu" })] });
 */
export function istring(options: PluginOptions = {}): BundlerPlugin {
  const { config, declaration, strict, ...overrides } = options;
  let root = resolve();
  let server: DevServer | undefined;
  let directory: string | undefined;
  let configFile: string | undefined;
  let cache: ModuleCache = new Map();
  let compilation: Promise<Compilation> | undefined;
  const inputs = (): string[] => [directory ?? [], configFile ?? []].flat();

  async function compile(): Promise<Compilation> {
    try {
      configFile = findConfig(root, config);
      const given = { ...overrides, dir: overrides.dir && resolve(root, overrides.dir) };
      const described = overriding(await readConfig(configFile), given);
      if (!described.dir) {
        throw invalidArgument("dir", "given to the plug-in or in istring.config.js", undefined);
      }
      directory = resolve(described.dir);
      const projectOptions = projectOptionsOf(described);
      const project = openProject(openFolder(directory, projectOptions), projectOptions);
      const isStrict = strict ?? Boolean(server);
      const result = compileProject(project, {
        isStrict,
        cache,
        importPathOf: (file) => `${ID}/${file}`,
      });
      if (result.files.size) declare(project);
      return result;
    } finally {
      // The catalogs may be outside the root, which is all that Vite watches.
      server?.watcher.add(inputs());
    }
  }

  function declare(project: Project): void {
    if (declaration === false) return;
    const usual = join(existsSync(join(root, "src")) ? "src" : "", DECLARATION);
    const path = resolve(root, declaration ?? usual);
    writeOutput(dirname(path), new Map([[basename(path), virtualDeclaration(ID, project)]]));
  }

  /** Compiles at once, so that an editor has the declaration. Loading the module reports a failure. */
  function recompile(): Promise<Compilation | string> {
    compilation = compile();
    return compilation.catch(reasonOf);
  }

  function locate({ file, line, column, key, message }: Problem): LocatedMessage {
    const path = join(directory as string, file);
    const subject = key === null ? "" : `${JSON.stringify(key)}: `;
    return {
      message: withEscapes(`${relative(root, path)}:${line}:${column}: ${subject}${message}`),
      id: path,
      loc: { file: path, line, column: column - 1 },
    };
  }

  /** Reloads the pages, unless the change makes no difference to them. */
  async function refresh(started: DevServer): Promise<void> {
    const [before, after] = await Promise.all([compilation?.catch(reasonOf), recompile()]);
    if (isDeepStrictEqual(before, after)) return;
    for (const { moduleGraph, hot } of environmentsOf(started)) {
      for (const [id, module] of moduleGraph.idToModuleMap) {
        if (id.startsWith(RESOLVED)) moduleGraph.invalidateModule(module);
      }
      hot.send({ type: "full-reload" });
    }
  }

  function isCatalog(file: string): boolean {
    if (!directory) return false;
    const path = relative(directory, file);
    // A path that leads out of the folder begins with a dot, like a hidden file.
    return !isAbsolute(path) && path.split(sep).every(mayBeCatalog);
  }

  const hooks: Hooks = {
    name: "istring",

    // Vite's dependency scan skips virtual modules, and finding a dependency later reloads the
    // page.
    config: () => ({ optimizeDeps: { include: [RUNTIME_ENTRY] } }),

    configResolved(resolved) {
      root = resolved.root;
    },

    configureServer(started) {
      server = started;
      const changed = whenQuiet(() => void refresh(started));
      started.watcher.on("all", (_event, file) => {
        const isConfig = configPaths(root, config).includes(resolve(file));
        if (isConfig) cache = new Map();
        if (isConfig || isCatalog(file)) changed();
      });
    },

    async buildStart() {
      // A build's watcher does not say which file changed, and it may be the config.
      if (configFile) cache = new Map();
      await recompile();
    },

    resolveId: (id) => (id === ID || id.startsWith(`${ID}/`) ? `\0${id}` : undefined),

    async load(id) {
      if (id !== RESOLVED && !id.startsWith(`${RESOLVED}/`)) return undefined;
      if (!server) for (const path of inputs()) this.addWatchFile(path);
      compilation ??= compile();
      const { files, problems } = await compilation;
      const errors = problems.filter(({ severity }) => severity === "error").map(locate);
      if (errors.length) {
        const message = errors.map((error) => error.message).join("\n");
        throw Object.assign(new Error(message), errors[0], { message, stack: "" });
      }
      if (id === RESOLVED) for (const problem of problems) this.warn(locate(problem).message);
      return files.get(id === RESOLVED ? INDEX : id.slice(RESOLVED.length + 1));
    },
  };
  return hooks;
}
