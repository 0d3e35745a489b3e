// An ESLint rule that keeps the imports of src/ one-way. docs/reference/architecture.md has the same table.
import { dirname, relative, resolve, sep } from "node:path";

/** What each folder of src/ may import, besides itself and base/. `index.ts` is the main entry. */
const MAY_IMPORT = {
  base: [],
  text: [],
  locale: [],
  loading: ["text", "locale"],
  messages: ["locale", "loading"],
  string: ["text", "locale", "loading", "messages"],
  ilib: ["text", "locale", "loading", "messages", "string"],
  "index.ts": ["text", "locale", "loading", "messages", "string", "ilib"],
  web: ["text"],
  korean: ["text"],
  datetime: ["locale"],
  node: ["locale", "loading", "ilib", "index.ts"],
  tools: "text locale loading messages string ilib korean datetime node index.ts".split(" "),
};

const MAY_IMPORT_TYPES = { web: ["messages"] };

/** The folders inside a folder. Each may import those of an earlier rank, and none of its own rank. */
const RANKS = {
  text: ["unicode", "truncate search", "wrap", "html terminal"],
  messages: ["tree", "formats", "render", "catalog", "syntaxes", "translator", "icu i18n compiled"],
  "messages/syntaxes": ["choice icu gettext i18next vue-i18n web-extension", "flutter"],
  tools: ["project", "check types", "compile", "cli vite"],
};

export const MAY_USE_NODE = ["node", "tools"];

/** Why one file of src/ may not import another, or `undefined` if it may. Paths are from src/. */
function objectionTo(from, to, isTypeOnly) {
  const [[folder], [target]] = [from, to];
  if (!MAY_IMPORT[folder]) return `${folder} is not one of the folders of src/`;
  if (folder !== target) {
    const allowed = ["base", ...MAY_IMPORT[folder]];
    if (allowed.includes(target)) return undefined;
    if (!MAY_IMPORT_TYPES[folder]?.includes(target)) return `${folder} may not import ${target}`;
    return isTypeOnly ? undefined : `${folder} may import only types from ${target}`;
  }

  const depth = from.findIndex((name, index) => name !== to[index]);
  const ranks = RANKS[from.slice(0, depth).join("/")];
  // A file that is directly in a ranked folder serves the folders beside it.
  const rankOf = (path) =>
    path.length === depth + 1
      ? -1
      : ranks.findIndex((rank) => rank.split(" ").includes(path[depth]));
  if (!ranks || to.length === depth + 1) return undefined;
  const isEarlier = rankOf(to) >= 0 && rankOf(to) < rankOf(from);
  return isEarlier ? undefined : `${from[depth]} may not import ${to[depth]}`;
}

export const importOrder = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const inSource = (path) =>
      relative(resolve(context.cwd, "src"), path).replace(/\.js$/, ".ts").split(sep);
    const from = inSource(context.filename);

    function check({ source, importKind, exportKind }) {
      const path = source?.value;
      if (typeof path !== "string") return;
      let message;
      if (path.startsWith("node:") && !MAY_USE_NODE.includes(from[0])) {
        message = `only ${MAY_USE_NODE.join(" and ")} may import Node's modules`;
      } else if (path.startsWith(".")) {
        const to = inSource(resolve(dirname(context.filename), path));
        message = objectionTo(from, to, (importKind ?? exportKind) === "type");
      }
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
