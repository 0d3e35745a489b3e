// Signs that the catalogs are read in another syntax than the one that they were written for.
import { IStringError } from "../../base/error.js";
import { classify } from "../../locale/plural/plural-category.js";
import type { LocaleTag } from "../../locale/tag.js";
import { render } from "../../messages/render/render.js";
import { type FormatContext, partsOf } from "../../messages/tree/tree.js";
import { filesOf } from "./bundle.js";
import type { CatalogFile } from "./catalog-file.js";
import { formsOf, type MessageForm } from "./content.js";
import { type Finding, type Problem, warning } from "./problem.js";
import type { Project } from "./project.js";
import { SYNTAXES, type SyntaxName } from "./syntaxes.js";

interface Written {
  file: CatalogFile;
  form: MessageForm;
}

/** The messages that a rival syntax may show differently. */
const TELLING_MARKS: Partial<Record<SyntaxName, RegExp>> = {
  icu: /'['{}]|,\s*plural\s*,/,
  choice: /\|/,
  flutter: /'['{}]/,
  "vue-i18n": /\||@:/,
};

/** Counts at which ICU's `=1` and `zero` differ from Flutter's. */
const COUNTS = [0, 1, 2, 21];

/** Placeholders and markup that no built-in syntax reads, by an example of each. */
const FOREIGN_MARKS = {
  "%name%": /%[A-Za-z_]\w{2,}%/,
  "%{name}": /%\{\w+\}/,
  "{#b}": /\{#\w+\s*\/?\}/,
  "{$name}": /\{\s*\$\w+\s*\}/,
  __name__: /(?<!\w)__[a-z][A-Za-z]*__(?!\w)/,
};

/**
 * An unsupported syntax is reported if at least this number and this share of the messages use it.
 */
const MANY = { messages: 3, share: 0.01 };

/** Warnings, each at the first message that it is about. */
export function syntaxDoubtsOf(project: Project): Problem[] {
  const bundles = [...project.bundles.values()];
  const files = bundles.flatMap(filesOf);
  const sources = bundles.flatMap((each) => (each.sources.length ? each.sources : filesOf(each)));
  return [
    ...project.rivals.flatMap((rival) => doubtGuess(files, rival, project)),
    ...findForeignMarks(sources),
  ];
}

function doubtGuess(files: CatalogFile[], rival: SyntaxName, project: Project): Problem[] {
  const { syntax, source } = project;
  const differing = formsMatching(files, TELLING_MARKS[rival] as RegExp).filter(
    ({ file: { tag = source }, form: { text } }) =>
      resultsOf(text, syntax, tag) !== resultsOf(text, rival, tag),
  );
  if (!differing.length) return [];
  const others = differing.length > 1 ? ` and ${differing.length - 1} more` : "";
  const message = `the syntax ${syntax} is a guess, and ${rival} reads this message${others} differently; set the syntax with --syntax or in istring.config.js`;
  return [problemAt(differing[0], warning("guessed-syntax", message))];
}

/**
 * A message's output with all variables set to each of `COUNTS` in turn, or undefined if formatting
 * fails.
 */
function resultsOf(text: string, syntax: SyntaxName, tag: LocaleTag): string | undefined {
  try {
    const message = SYNTAXES[syntax].parse(text, undefined);
    const names = partsOf(message).flatMap((part) => ("name" in part ? part.name : []));
    const valuesOf = (count: number): object => new Map(names.map((name) => [name, count]));
    return COUNTS.map((count) => render(message, valuesOf(count), plainContextOf(tag))).join();
  } catch (error) {
    if (error instanceof IStringError) return undefined;
    throw error;
  }
}

/** How a locale's messages are formatted when the application sets no option. */
export function plainContextOf(tag: LocaleTag): FormatContext {
  return {
    locale: tag.spec,
    pluralLocale: tag.spec,
    categoryOf: (quantity, type) => classify(quantity, tag, type),
    timeZone: undefined,
    isolate: false,
    localizeNumbers: false,
  };
}

function findForeignMarks(files: CatalogFile[]): Problem[] {
  const total = files.reduce((sum, { content }) => sum + content.entries.size, 0);
  return Object.entries(FOREIGN_MARKS).flatMap(([example, mark]) => {
    const marked = formsMatching(files, mark);
    if (marked.length < Math.max(MANY.messages, total * MANY.share)) return [];
    const message = `${marked.length} messages have placeholders or markup like ${example}, which istring does not support`;
    return problemAt(marked[0], warning("foreign-syntax", message));
  });
}

function formsMatching(files: CatalogFile[], mark: RegExp): Written[] {
  const found: Written[] = [];
  for (const file of files) {
    const { entries, originals } = file.content;
    for (const [key, entry] of entries) {
      for (const form of formsOf(key, entry || (originals?.get(key) ?? ""))) {
        if (mark.test(form.text)) found.push({ file, form });
      }
    }
  }
  return found;
}

/**
 * The problem has no key, so that a baseline still suppresses it when another message comes first.
 */
function problemAt({ file, form }: Written, finding: Finding): Problem {
  return { file: file.path, ...file.content.locate(form), key: null, ...finding };
}
