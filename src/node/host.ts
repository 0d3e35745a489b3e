import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { BoundedCache } from "../base/bounded-cache.js";
import { settings } from "../locale/settings.js";
import { type Directories, FileLoader } from "./file-loader.js";

/**
 * Serves the package's own data. A bundle with no loader reads its own directory, and, as in ilib,
 * also the directories that were added to this loader.
 */
class DefaultLoader extends FileLoader {
  readonly #changes: ((loader: FileLoader) => void)[] = [];
  /** The loaders are reused, because each has its own file cache. */
  readonly #byDirectory = new BoundedCache<FileLoader>(64);

  override addPath(directories?: Directories): void {
    super.addPath(directories);
    this.#changes.push((loader) => loader.addPath(directories));
    this.#byDirectory.clear();
  }

  override removePath(directories?: Directories): void {
    super.removePath(directories);
    this.#changes.push((loader) => loader.removePath(directories));
    this.#byDirectory.clear();
  }

  at(directory: string): FileLoader {
    const known = this.#byDirectory.get(directory);
    if (known) return known;
    const loader = new FileLoader(directory);
    for (const change of this.#changes) change(loader);
    return this.#byDirectory.set(directory, loader);
  }
}

/** Gives the library what only Node has: the package's own data, and the environment's locale. */
export function installHost(): void {
  let made: DefaultLoader | undefined;
  const loader = (): DefaultLoader => (made ??= new DefaultLoader(packageDirectories()));
  settings().host ??= {
    loader,
    loaderAt: (directory) => loader().at(directory),
    locale: () => process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || undefined,
  };
}

function packageDirectories(): string[] {
  // A bundler may leave no URL. It would also take `new URL(path, import.meta.url)` for an asset.
  const url = import.meta.url as string | undefined;
  return url ? [join(dirname(fileURLToPath(url)), "../../locale-data")] : [];
}
