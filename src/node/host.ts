import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { settings } from "../locale/settings.js";
import { FileLoader } from "./file-loader.js";

/** Gives the library what only Node has: the package's own data, and the environment's locale. */
export function installHost(): void {
  let loader: FileLoader | undefined;
  settings().host ??= {
    loader: () => (loader ??= packageLoader()),
    loaderAt: (directory) => new FileLoader(directory),
    locale: () => process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || undefined,
  };
}

function packageLoader(): FileLoader | undefined {
  // A bundler may leave no URL. It would also take `new URL(path, import.meta.url)` for an asset.
  const url = import.meta.url as string | undefined;
  return url ? new FileLoader(join(dirname(fileURLToPath(url)), "../../locale-data")) : undefined;
}
