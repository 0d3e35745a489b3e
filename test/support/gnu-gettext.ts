import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { directoryOf } from "./files.js";
import { outputOf, run } from "./processes.js";

/** What GNU gettext finds in a PO file for each call. A call with a `plural` needs a `count`. */
export function askGettext(file, calls) {
  const root = directoryOf({});
  mkdirSync(join(root, "C.UTF-8/LC_MESSAGES"), { recursive: true });
  outputOf("msgfmt", ["-o", join(root, "C.UTF-8/LC_MESSAGES/app.mo"), file]);
  const quote = (word) => `'${String(word).replaceAll("'", "'\\''")}'`;
  const lines = calls.map(({ id, plural, count, context }) => {
    const options = context === undefined ? [] : ["-c", context];
    const words =
      plural === undefined
        ? ["gettext", ...options, "--", id]
        : ["ngettext", ...options, "--", id, plural, count];
    return `${words.map(quote).join(" ")}; printf '\\0'`;
  });
  const env = { LC_ALL: "C.UTF-8", LANGUAGE: "", TEXTDOMAIN: "app", TEXTDOMAINDIR: root };
  return run("sh", [], { input: lines.join("\n"), env })
    .stdout.split("\0")
    .slice(0, -1);
}
