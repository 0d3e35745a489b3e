import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { type Browser, chromium } from "playwright-core";

/** The program that an environment variable names, or the first of `names` on the `PATH`. */
export function findProgram(variable: string, names: string[]): string {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => directories.map((directory) => join(directory, name)));
  const path = process.env[variable] || candidates.find((candidate) => existsSync(candidate));
  if (path) return path;
  throw new Error(`No ${names[0]} is on the PATH. Install it, or set ${variable} to its path.`);
}

export function findChromium(): string {
  return findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome", "chrome.exe"]);
}

/** Starts Chromium under Playwright. Scroll bars take room. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-quic"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
}

/** A module with its imports, the built package among them, as one script for a page. */
export function bundleForPage(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    charset: "utf8",
  });
  return outputFiles[0].text;
}
