// Finds the messages that a locale can ever show: all of its own, and those fallback messages that
// some call can reach.
import { IStringError } from "../../base/error.js";
import type { FoundMessage } from "../../messages/syntaxes/syntax.js";
import type { Project } from "../project/project.js";
import { ANY_FAILURE, type Failures, includes } from "./failures.js";
import type { MessageSource, ParsedCatalog } from "./parsed-catalog.js";
import { COMPILERS } from "./syntaxes/index.js";
import type { SampleCall } from "./syntaxes/syntax-compiler.js";

/** Messages by their entry's key, in the order of the keys. */
export type Reached = Map<string, FoundMessage[]>;

/** For each source, the messages to ship. `keys` lists every entry that a call may reach. */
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
  /** The values for which every message so far may fail. */
  let failures: Failures | undefined;
  for (const [index, source] of sources.entries()) {
    const found = source.find(key, values);
    if (!found) continue;
    const parsed = source.parse(found);
    const isMalformed = parsed instanceof IStringError;
    // Only a key's first failure is reported, so a later message is shipped only if it may succeed.
    if (failures && (isMalformed || includes(source.failures.certain(parsed.message), failures))) {
      continue;
    }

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
