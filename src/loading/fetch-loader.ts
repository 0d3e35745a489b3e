import { toOptions } from "../base/arguments.js";
import { invalidArgument, IStringError, reasonOf } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { answer, Loader } from "./loader.js";
import { extensionOf, type LoaderOptions, parseFile, type Parsers, toParsers } from "./parsers.js";
import { checkRelativePath, PathIndex } from "./paths.js";
import { isPage, readResponse } from "./response.js";
import { syncUnsupported } from "./task.js";

/** Options of {@link FetchLoader}. */
export interface FetchLoaderOptions extends LoaderOptions {
  /** How many milliseconds a file may take, body included. The default is 10,000. */
  timeout?: number;
  /**
   * The files that exist, so that no others are asked for: `true` for `ilibmanifest.json`, the path
   * of another such file, or the list itself.
   */
  manifest?: boolean | string | readonly string[];
  /** Used in place of the global `fetch`, to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The most that `setTimeout` can wait. */
const LONGEST_TIMEOUT = 0x7fffffff;

/**
 * Loads JSON files over HTTP. It is asynchronous only.
 *
 * @example
 * setDefaults({ loader: new FetchLoader("/locales", { manifest: true }) });
 */
export class FetchLoader extends Loader {
  readonly #base: string;
  readonly #query: string;
  readonly #timeout: number;
  readonly #fetch: FetchLoaderOptions["fetch"];
  readonly #parsers: Parsers;
  /** Set until the manifest has arrived. */
  #manifestPath: string | undefined;
  #manifestRequest: Promise<void> | undefined;
  /** The manifest's paths. */
  #files: PathIndex | undefined;

  /** A query in `baseUrl`, such as `?v=2`, is added to every request. */
  constructor(baseUrl: string | URL, options?: FetchLoaderOptions) {
    super();
    const { timeout = 10_000, manifest = false, fetch } = toOptions(options);
    if (typeof baseUrl !== "string" && !(baseUrl instanceof URL)) {
      throw invalidArgument("baseUrl", "a URL", baseUrl);
    }
    if (typeof timeout !== "number" || !(timeout > 0)) {
      throw invalidArgument("timeout", "a positive number of milliseconds", timeout);
    }
    const [, base, query] = /^([^?#]*)([^#]*)/.exec(String(baseUrl)) as string[];
    this.#base = base === "" || base.endsWith("/") ? base : `${base}/`;
    this.#query = query;
    this.#timeout = Math.min(timeout, LONGEST_TIMEOUT);
    this.#fetch = fetch;
    this.#parsers = toParsers(toOptions(options));
    if (isPathList(manifest)) this.#files = indexOf(manifest);
    else if (manifest) {
      this.#manifestPath = manifest === true ? "ilibmanifest.json" : checkRelativePath(manifest);
    }
  }

  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): Promise<LoadedFiles> {
    if (sync) throw syncUnsupported(paths.join(", "), "a FetchLoader is asynchronous");
    return answer(this.#loadAll(paths), callback) as Promise<LoadedFiles>;
  }

  /** Whether the manifest lists a file. Without one, or before it has arrived, `true`. */
  override isAvailable(path: string): boolean {
    return !this.#files || this.#files.find(path) !== undefined;
  }

  /** The manifest's files under the base URL, once it has arrived. */
  override listAvailableFiles(): Record<string, string[]> {
    return this.#files ? { [this.#base]: this.#files.paths } : {};
  }

  async #loadAll(paths: string[]): Promise<LoadedFiles> {
    paths.forEach(checkRelativePath);
    if (this.#manifestPath) {
      this.#manifestRequest ??= this.#loadManifest(this.#manifestPath).finally(() => {
        this.#manifestRequest = undefined;
      });
      await this.#manifestRequest;
    }
    const listed = paths.map((path) => (this.#files ? this.#files.find(path) : path));
    return Promise.all(listed.map(async (path) => path && this.#load(path)));
  }

  /** If the manifest is missing, every file is asked for. */
  async #loadManifest(path: string): Promise<void> {
    const manifest = (await this.#load(path)) as { files?: unknown } | undefined;
    if (isPathList(manifest?.files)) this.#files = indexOf(manifest.files);
    else if (manifest !== undefined) {
      const message = `${this.#base}${path} is malformed: expected { "files": [paths] }`;
      throw new IStringError("INVALID_DATA", message, { path });
    }
    this.#manifestPath = undefined;
  }

  async #load(path: string): Promise<unknown> {
    const url = this.#base + path.split("/").map(encodeSegment).join("/");
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), this.#timeout);
    // The application's `fetch` may not pass the signal on.
    const timeUp = new Promise((_, reject) => controller.signal.addEventListener("abort", reject));
    try {
      return await Promise.race([this.#request(url, path, controller.signal), timeUp]);
    } catch (cause) {
      if (cause instanceof IStringError) throw cause;
      const reason = controller.signal.aborted
        ? `timed out after ${this.#timeout} ms`
        : explain(cause);
      throw new IStringError("LOAD_FAILED", `cannot load ${url}: ${reason}`, { path: url, cause });
    } finally {
      clearTimeout(timer);
    }
  }

  async #request(url: string, path: string, signal: AbortSignal): Promise<unknown> {
    const response = await (this.#fetch ?? fetch)(url + this.#query, { signal });
    const bytes = await readResponse(response, url);
    if (!bytes) return undefined;
    const expectsJson = !this.#parsers.has(extensionOf(url));
    if (!isPage(response, bytes, expectsJson)) return parseFile(bytes, url, this.#parsers);
    // Single-page servers answer any unknown path with their page. For a file that is known to
    // exist, or after a redirect from the manifest, it is more likely a login.
    if (this.#files || (path === this.#manifestPath && response.redirected)) {
      throw new Error("the server answered with an HTML page");
    }
    return undefined;
  }
}

/**
 * Encoding keeps `%2e%2e`, `?` and `#` in a name from meaning anything. The signs that a path may
 * hold stay as they are, as in `sr@latin`, because some servers do not decode them.
 */
function encodeSegment(name: string): string {
  return encodeURIComponent(name).replace(/%(?:40|2[46BC]|3D)/g, decodeURIComponent);
}

/** A manifest may begin its paths with `./` or `/`. */
function indexOf(manifest: readonly string[]): PathIndex {
  return new PathIndex(manifest.map((path) => path.replace(/^(?:\.?\/)+/, "")));
}

function isPathList(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((path) => typeof path === "string");
}

/** Node says only "fetch failed", and keeps the reason in the cause. */
function explain(error: unknown): string {
  const cause = (error as Error | undefined)?.cause;
  return cause ? `${reasonOf(error)} (${reasonOf(cause)})` : reasonOf(error);
}
