import { isRecord } from "../../base/arguments.js";
import { IStringError } from "../../base/error.js";
import type { Problem } from "../project/problem.js";

const VERSION = 1;

/**
 * The problems that a team has accepted, as keys by file and rule. It stores no line numbers or
 * message texts, so neither an edit nor an upgrade turns an accepted problem into a new one.
 */
export interface Baseline {
  version: typeof VERSION;
  problems: Record<string, Record<string, (string | null)[]>>;
}

export function baselineOf(problems: Problem[]): Baseline {
  const byFile = new Map<string, Record<string, (string | null)[]>>();
  // In a fixed order, so that an update makes a small diff.
  const sorted = problems
    .map((problem) => [idOf(problem), problem] as const)
    .sort(([first], [second]) => (first < second ? -1 : 1));
  for (const [, { file, rule, key }] of sorted) {
    const byRule = byFile.get(file) ?? {};
    byRule[rule] ??= [];
    byRule[rule].push(key);
    byFile.set(file, byRule);
  }
  return { version: VERSION, problems: Object.fromEntries(byFile) };
}

/**
 * The problems that are not in a baseline, and how many of its entries are fixed. Each entry
 * suppresses one problem.
 */
export function applyBaseline(
  problems: Problem[],
  content: unknown,
  path: string,
): { fresh: Problem[]; fixed: number } {
  const excused = new Map<string, number>();
  for (const id of idsIn(content, path)) excused.set(id, (excused.get(id) ?? 0) + 1);
  const fresh = problems.filter((problem) => {
    const left = excused.get(idOf(problem)) ?? 0;
    if (left) excused.set(idOf(problem), left - 1);
    return !left;
  });
  return { fresh, fixed: [...excused.values()].reduce((sum, left) => sum + left, 0) };
}

/** Throws if a file's content is not a baseline. */
export function checkBaseline(content: unknown, path: string): void {
  idsIn(content, path);
}

function idsIn(content: unknown, path: string): string[] {
  const refuse = (): never => {
    throw new IStringError("INVALID_DATA", `${path} is not a version ${VERSION} baseline file`, {
      path,
    });
  };
  const entriesOf = (value: unknown): [string, unknown][] =>
    isRecord(value) ? Object.entries(value) : refuse();
  if (!isRecord(content) || content.version !== VERSION) refuse();
  return entriesOf((content as Baseline).problems).flatMap(([file, byRule]) =>
    entriesOf(byRule).flatMap(([rule, keys]) =>
      Array.isArray(keys) ? keys.map((key: unknown) => idOf({ file, rule, key })) : refuse(),
    ),
  );
}

function idOf({ file, rule, key }: { file: string; rule: string; key: unknown }): string {
  return JSON.stringify([file, rule, key]);
}
