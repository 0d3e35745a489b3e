import { toOptions } from "../base/arguments.js";
import { invalidArgument, IStringError, reasonOf } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { answer, Loader } from "./loader.js";
import { extensionOf, type LoaderOptions, parseFile, type Parsers, toParsers } from "./parsers.js";
import { checkRelativePath, PathIndex } from "./paths.js";
import { isPage, readResponse } from "./response.js";
import { syncUnsupported } from "./task.js";

/**
 * Options of {@link FetchLoader}.
 *
 * @category Loading
 */
export interface FetchLoaderOptions extends LoaderOptions {
  /** How many milliseconds a file may take, body included. The default is 10,000. */
  timeout?: number;
  /**
   * The files that exist, so that no others are requested. It is `true` for `ilibmanifest.json`,
   * the path of another manifest, or the list of paths itself.
   */
  manifest?: boolean | string | readonly string[];
  /** Used in place of the global `fetch`, to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The longest delay that `setTimeout` accepts. */
const LONGEST_TIMEOUT = 0x7fffffff;

/**
 * Loads JSON files over HTTP. It is asynchronous only.
 *
 * @category Loading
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

  /**
   * Creates a loader. It makes no request until a file is needed.
   *
   * @param baseUrl - The URL of the folder that holds the files. A query in it, such as `?v=2`, is
   *   added to every request.
   * @param options - The timeout, the manifest, parsers, and a custom `fetch`.
   * @throws `INVALID_ARGUMENT` for an invalid URL type, `timeout`, `manifest` or `parsers`.
   */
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

  /**
   * Fetches files. The status 404 or 410 means that a file does not exist.
   *
   * @param paths - Relative to the base URL.
   * @param sync - Must be false or left out.
   * @param _params - Ignored.
   * @param callback - Receives the results, unless loading fails.
   * @throws `SYNC_UNSUPPORTED` if `sync` is true. The promise rejects with `INVALID_ARGUMENT` for a
   *   path outside the base URL, and with `LOAD_FAILED`, `INVALID_DATA` or `INVALID_ENCODING` if
   *   loading fails.
   */
  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): Promise<LoadedFiles> {
    if (sync) throw syncUnsupported(paths.join(", "), "a FetchLoader is asynchronous");
    return answer(this.#loadAll(paths), callback) as Promise<LoadedFiles>;
  }

  /**
   * Whether the manifest lists a file. It is `true` if there is no manifest, or none has arrived
   * yet.
   *
   * @param path - Relative to the base URL.
   */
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
    // The server of a single-page application answers any unknown path with its page. But if the
    // file is known to exist, or the manifest's request was redirected, the page is more likely a
    // login form.
    if (this.#files || (path === this.#manifestPath && response.redirected)) {
      throw new Error("the server answered with an HTML page");
    }
    return undefined;
  }
}

/**
 * Encodes a name, so that `%2e%2e`, `?` and `#` in it have no special meaning. Punctuation that is
 * legal in a path stays, as in `sr@latin`, because some servers do not decode it.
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
