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

/** A PO file's header, of six lines. */
export const poHeader = (charset = "UTF-8", rule = "nplurals=2; plural=n != 1;") =>
  `msgid ""\nmsgstr ""\n"Project-Id-Version: app\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;

/** An entry of four lines. */
export const poEntry = (flags, id, translation = "") =>
  `#, ${flags}\nmsgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(translation)}\n\n`;

export const poFileOf = (content) => join(directoryOf({ "a.po": content }), "a.po");

/** Whether `msgfmt --check-format` accepts each pair of a source text and its translation. */
export function askMsgfmt(flag, pairs) {
  const entries = pairs.map(([id, translation], index) =>
    poEntry(flag, `${index} ${id}`, `${index} ${translation}`),
  );
  const file = poFileOf(poHeader() + entries.join(""));
  const { stderr } = run("msgfmt", ["--check-format", "-o", `${file}.mo`, file], {
    env: { LC_ALL: "C" },
  });
  const lines = Array.from(stderr.matchAll(/a\.po:(\d+):/g), ([, line]) => Number(line));
  const refused = new Set(lines.map((line) => Math.floor((line - 7) / 4)));
  return pairs.map((_, index) => !refused.has(index));
}
