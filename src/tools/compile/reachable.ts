// Which messages a locale's page can ever show: its own, and of the catalogs that it falls back on,
// only those that some call gets to.
import { IStringError } from "../../base/error.js";
import type { FoundMessage } from "../../messages/syntaxes/syntax.js";
import type { Project } from "../project/project.js";
import { ANY_FAILURE, type Failures, includes } from "./failures.js";
import type { MessageSource, ParsedCatalog } from "./parsed-catalog.js";
import { COMPILERS } from "./syntaxes/index.js";
import type { SampleCall } from "./syntaxes/syntax-compiler.js";

/** By the key of their entry, in the order of the keys. */
export type Reached = Map<string, FoundMessage[]>;

/** For each source, the messages to ship. `keys` are those of every entry that may be reached. */
export function reachableIn(
  sources: MessageSource[],
  keys: Iterable<string>,
  project: Project,
): Reached[] {
  const reached = sources.map((): Reached => new Map());
  const { callsFor } = COMPILERS[project.syntax];
  for (const key of keys) {
    for (const call of callsFor?.(key, project) ?? [[key, {}]]) follow(call, sources, reached);
  }
  return reached;
}

function follow([key, values]: SampleCall, sources: MessageSource[], reached: Reached[]): void {
  /** How all of the messages so far may fail. */
  let failures: Failures | undefined;
  for (const [index, source] of sources.entries()) {
    const found = source.find(key, values);
    if (!found) continue;
    const parsed = source.parse(found);
    const isMalformed = parsed instanceof IStringError;
    // A key's second failure is not reported, so after the first, only a message that may work is of use.
    if (failures && (isMalformed || includes(source.failures.certain(parsed.message), failures)))
      {continue;}

    const messages = reached[index].get(found.key) ?? [];
    if (!messages.some(({ text }) => text === found.text)) messages.push(found);
    reached[index].set(found.key, messages);

    const own = isMalformed ? ANY_FAILURE : source.failures.possible(parsed.message);
    if (!own.size) return;
    if (!failures || failures === ANY_FAILURE) failures = own;
  }
}

export function keysIn(catalogs: ParsedCatalog[]): Set<string> {
  const keys = new Set<string>();
  for (const catalog of catalogs) for (const key of catalog.keys) keys.add(key);
  return keys;
}
