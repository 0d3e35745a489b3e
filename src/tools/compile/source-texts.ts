import type { LocaleTag } from "../../locale/tag.js";
import type { FoundMessage } from "../../messages/syntaxes/syntax.js";
import type { Project } from "../project/project.js";
import { FailureFinder } from "./failures.js";
import {
  type MessageSource,
  type Parsed,
  type ParsedCatalog,
  parseText,
} from "./parsed-catalog.js";
import { COMPILERS } from "./syntaxes/index.js";

/** Keys that are their own source text, for a locale whose catalogs do not translate them. */
export class SourceTexts implements MessageSource {
  readonly tag: LocaleTag;
  readonly failures: FailureFinder;
  readonly #catalogs: ParsedCatalog[];
  readonly #project: Project;
  /** The catalog that has notes on a key, if one has. */
  readonly #noted = new Map<string, ParsedCatalog>();

  constructor(catalogs: ParsedCatalog[], project: Project) {
    this.tag = project.source;
    this.failures = new FailureFinder(this.tag, project.syntaxOptions);
    this.#catalogs = catalogs;
    this.#project = project;
  }

  /** Finds nothing for a key that is plain text, which needs no compiling. */
  find(key: string, values: object): FoundMessage | undefined {
    for (const catalog of this.#catalogs) {
      const found = this.#project.rules.untranslated?.(catalog.view, key, values);
      if (!found) continue;
      this.#noted.set(found.key, catalog);
      return found;
    }
    const { simplePlaceholder, otherMarks, entryKeyOf } = COMPILERS[this.#project.syntax];
    const isText = !simplePlaceholder.test(key) && !otherMarks.test(key) && !key.includes("<");
    return isText ? undefined : { key: entryKeyOf?.(key, values) ?? key, text: key };
  }

  entryOf(key: string): unknown {
    return this.#noted.get(key)?.entryOf(key);
  }

  parse(found: FoundMessage): Parsed {
    return (
      this.#noted.get(found.key)?.parse(found) ?? parseText(found.text, undefined, this.#project)
    );
  }
}
