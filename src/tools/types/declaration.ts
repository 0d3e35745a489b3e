// `istring types`. It parses the source locale's messages, works out what a call must pass for each
// key (signatures.ts), and prints that as additions to the interfaces `Messages` and `MessageSetup`
// of `istring/i18n`.
import { IStringError, show } from "../../base/error.js";
import { findMessage } from "../../messages/catalog/catalog.js";
import { keyOf, splitKey } from "../../messages/catalog/po/keys.js";
import { predefinedMessages } from "../../messages/syntaxes/web-extension/predefined.js";
import { separatorOf } from "../../messages/translator/split-key.js";
import { type Bundle, hasSource, sourceMessagesOf } from "../project/bundle.js";
import { notesIn } from "../project/notes.js";
import { formsOf } from "../project/content.js";
import { keysOf } from "../project/flatten.js";
import { stringLiteral } from "../project/literals.js";
import type { Project } from "../project/project.js";
import type { SyntaxName } from "../project/syntaxes.js";
import { type Signature, signaturesOf } from "./signatures.js";
import { type Usage, usageOf } from "../project/usage.js";

/** The declaration defines these once, as thousands of keys may use them. */
const ALIASES = {
  Plain: "[object, never]",
  Shown: "NonNullable<unknown> | null",
  Count: "number | bigint",
  Moment: "Date | number | string | { epochMilliseconds: number }",
};

/**
 * A declaration of the source's messages, for `istring/i18n`. Every text in it is a string literal.
 * A malformed message is reported to `warn`, and takes any values.
 */
export function declarationOf(
  project: Project,
  firstName: string | undefined,
  warn: (message: string) => void,
): string {
  const named = [...project.bundles].filter(([, bundle]) => hasSource(bundle));
  const bundles = named.map(([, bundle]) => bundle);
  if (!bundles.length) {
    const message = `there is no catalog for the source locale ${project.source.spec}; set the source locale with --source`;
    throw new IStringError("INVALID_DATA", message);
  }
  const names = named.map(([name]) => name);
  const first = firstName ?? names[0];
  if (!names.includes(first)) {
    throw new IStringError(
      "INVALID_ARGUMENT",
      `--name must be one of ${names.join(", ")}, not ${show(first)}`,
    );
  }

  const hasNames = bundles.length > 1 || project.names;
  const separator = separatorOf(project.rules.namespaceSeparator);
  // With no separator, a key is written the same in every namespace.
  const isBare = project.rules.namespaceSeparator === false;
  const usages = new Map<string, Usage>();
  bundles.forEach((bundle, index) => {
    const name = names[index];
    for (const [key, usage] of usagesOf(bundle, project, warn)) {
      if (name === first || (isBare && !usages.has(key))) usages.set(key, usage);
      if (hasNames) usages.set(withName(name + separator, key, project.syntax), usage);
    }
  });
  const members = Array.from(
    signaturesOf(usages, project),
    ([key, signature]) => `    ${stringLiteral(key)}: ${typeOf(signature)};\n`,
  );
  const aliases = Object.entries(ALIASES).map(([name, type]) => `type ${name} = ${type};\n`);
  return `import "istring/i18n";

${aliases.join("")}
declare module "istring/i18n" {
  interface MessageSetup {
    syntax: ${stringLiteral(project.syntax)};
    names: ${hasNames ? names.map(stringLiteral).join(" | ") : "never"};
    separator: ${stringLiteral(separator)};
  }
}

declare module "istring/i18n" {
  interface Messages {
${members.join("")}  }
}
`;
}

/**
 * In gettext's syntax a call passes the context separately, so the namespace goes before the id and
 * not before the context.
 */
function withName(prefix: string, key: string, syntax: SyntaxName): string {
  const [id, context] = syntax === "gettext" ? splitKey(key) : [key];
  return keyOf(prefix + id, context);
}

function usagesOf(
  bundle: Bundle,
  project: Project,
  warn: (message: string) => void,
): [string, Usage][] {
  const { rules, formats, syntax, source } = project;
  const failure = bundle.sources.find((file) => file.failure)?.failure;
  if (failure) throw new IStringError("INVALID_DATA", `${failure.file}: ${failure.message}`);
  const notesOf = notesIn(bundle, project);
  const messages = sourceMessagesOf(bundle);
  const usages = Array.from(messages, ([key, { entry = "", file, holder }]): [string, Usage] => {
    const usage = usageOf(formsOf(key, entry), rules, formats, notesOf(holder, key));
    if (usage.failure) {
      warn(`${show(key)} in ${file?.path ?? bundle.pattern}: ${usage.failure.error.message}`);
    }
    return [key, usage];
  });
  const predefined = syntax === "web-extension" ? Object.keys(predefinedMessages(source)) : [];
  const members = syntax === "web-extension" ? [] : memberTextsOf(bundle);
  return [
    ...members.map(([key, text]): [string, Usage] => [
      key,
      usageOf(formsOf(key, text), rules, formats),
    ]),
    ...usages,
    ...predefined.map((key): [string, Usage] => [key, usageOf([], rules, formats)]),
  ];
}

/** Among other messages, `{ message, description }` may be a group of two as well as one entry. */
function memberTextsOf({ sources }: Bundle): [key: string, text: string][] {
  return sources.flatMap(({ content: { catalog, entries, originals } }) =>
    (originals ? [] : keysOf(catalog))
      .filter((key) => !entries.has(key) && entries.has(key.replace(/\.[^.]*$/, "")))
      .map((key): [string, string] => [key, findMessage(catalog, key, true) ?? ""]),
  );
}

/** A member of `Messages`: the type of the values, and the names of the tags. */
function typeOf({ values, optional, tags, contexts, isCountedByEither }: Signature): string {
  const members = Array.from(
    values,
    ([name, types]) =>
      `${stringLiteral(name)}${optional.has(name) ? "?" : ""}: ${[...types].join(" & ") || "Shown"}`,
  );
  const named = [...contexts].filter((context) => context !== undefined);
  if (named.length) {
    members.push(
      `context${contexts.has(undefined) ? "?" : ""}: ${named.map(stringLiteral).join(" | ")}`,
    );
  }
  if (!members.length && !tags.size && !isCountedByEither) return "Plain";
  const objectOf = (...more: string[]): string => `{ ${[...members, ...more].join("; ")} }`;
  const plainType = members.length ? objectOf() : "object";
  const valuesType = isCountedByEither
    ? `${objectOf("count: Count", "n?: Shown")} | ${objectOf("n: Count", "count?: Shown")}`
    : plainType;
  const tagsType = [...tags].map(stringLiteral).join(" | ") || "never";
  return `[${valuesType}, ${tagsType}]`;
}
