// The few parts of Vite's and Rollup's interfaces that the plug-in uses, so that it depends on neither.

/** What Vite, Rollup and Rolldown take among their `plugins`. */
export interface BundlerPlugin {
  /** Always `"istring"`. */
  name: string;
}

export interface BuildContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

/** An error as the overlay shows it. Its column counts from 0. */
export interface LocatedMessage {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
}

/** The browser's or a server's modules, and the channel to what runs them. */
export interface Environment {
  moduleGraph: { idToModuleMap: Map<string, object>; invalidateModule(module: object): void };
  hot: { send(payload: { type: "full-reload" }): void };
}

export interface DevServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: "all", listener: (event: string, file: string) => void): unknown;
  };
  environments?: Record<string, Environment>;
  moduleGraph: Environment["moduleGraph"];
  ws: Environment["hot"];
}

/** Before Vite 6, a server had one module graph and no environments. */
export function environmentsOf(server: DevServer): Environment[] {
  const { environments } = server;
  return environments
    ? Object.values(environments)
    : [{ moduleGraph: server.moduleGraph, hot: server.ws }];
}

export interface Hooks extends BundlerPlugin {
  config(): object;
  configResolved(config: { root: string }): void;
  configureServer(server: DevServer): void;
  buildStart(): Promise<void>;
  resolveId(id: string): string | undefined;
  load(this: BuildContext, id: string): Promise<string | undefined>;
}
