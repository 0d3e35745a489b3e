import { invalidArgument } from "../base/error.js";

/** Refuses a path that could leave a loader's root on any platform, or in a URL. */
export function checkRelativePath(path: string): string {
  const isSafe =
    typeof path === "string" &&
    !/[\\:\p{Cc}]/u.test(path) &&
    path.split("/").every((segment) => segment !== "" && segment !== "..");
  if (isSafe) return path;
  throw invalidArgument("a path", "relative, and stay inside the loader's root", path);
}
