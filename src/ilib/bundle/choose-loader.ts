import { BoundedCache } from "../../base/bounded-cache.js";
import { invalidArgument } from "../../base/error.js";
import type { LoaderLike, LoadParams } from "../../base/loader-contract.js";
import { FetchLoader } from "../../loading/fetch-loader.js";
import { checkRelativePath } from "../../loading/paths.js";
import { toLoader } from "../../locale/defaults.js";
import { settings } from "../../locale/settings.js";

interface LocationOptions {
  loader?: LoaderLike;
  basePath?: string;
  loadParams?: LoadParams;
}

/** The directory that ilib reads under Node by default. */
const DEFAULT_DIRECTORY = "resources";

/** A URL, an absolute path, or a path that begins with `..`. None can be inside a loader's root. */
const OUTSIDE_ROOT = /^(?:[/\\]|\w+:|\.\.(?:[/\\]|$))/;

/**
 * Loaders by base URL. Each loader has its own file cache, so bundles of one URL must share a
 * loader.
 */
const loaders = /* @__PURE__ */ new BoundedCache<LoaderLike>(64);

/** The loader that serves a bundle, and the directory within it. */
export function locateBundle({ loader, basePath, loadParams }: LocationOptions): {
  loader: LoaderLike | undefined;
  prefix: string;
  root?: string;
} {
  if (basePath !== undefined && typeof basePath !== "string") {
    throw invalidArgument("basePath", "a string", basePath);
  }
  const named = loader === undefined ? settings().loader : toLoader(loader);
  if (named && takesRoot(named)) return { loader: named, prefix: "", root: basePath || undefined };
  if (named && (loader || !OUTSIDE_ROOT.test(basePath ?? ""))) {
    // Without a leading `./` or a final slash.
    const directory = basePath?.replace(/^\.(?:\/|$)/, "").replace(/(?<=.)\/$/, "");
    return { loader: named, prefix: directory ? `${checkRelativePath(directory)}/` : "" };
  }
  const base = [basePath, loadParams?.root, loadParams?.base].find(
    (path) => typeof path === "string",
  );
  return { loader: loaderAt(base), prefix: "" };
}

/** ilib gives `basePath` to `loadFiles` as a fifth argument, and its own loaders and Enact's read it. */
function takesRoot(loader: LoaderLike): boolean {
  return loader.loadFiles.length >= 5;
}

/** The loader of a bundle that was given none. It reads files under Node, and otherwise URLs. */
function loaderAt(base: string | undefined): LoaderLike | undefined {
  const { host } = settings();
  if (host && !/^https?:/i.test(base ?? "")) {
    return host.loaderAt((base ?? DEFAULT_DIRECTORY) || ".");
  }
  if (base === undefined) return undefined;
  return loaders.get(base) ?? loaders.set(base, new FetchLoader(base));
}
