import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** Starts the browser that `CHROMIUM` names, or the first on the `PATH`. Scroll bars take room. */
export function launchBrowser(): Promise<Browser> {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => directories.map((directory) => join(directory, name)));
  const executablePath = process.env.CHROMIUM || candidates.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error("No Chromium is on the PATH. Install it, or set CHROMIUM to its path.");
  return chromium.launch({
    executablePath,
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
