import { invalidArgument, show } from "../base/error.js";
import type { LoadParams } from "../base/loader-contract.js";
import { settings } from "../locale/settings.js";
import { codePoints } from "../text/unicode/code-points.js";
import { type Form, toForm } from "../text/unicode/normalization/form.js";
import {
  addCombiningClass,
  addCompositions,
  addDecomposition,
} from "../text/unicode/normalization/tables.js";
import { type FileKind, toRecord } from "./file-kind.js";
import { pinParams } from "./load-params.js";
import { load } from "./load.js";
import type { Task } from "./task.js";

/** The directories that each form needs. */
const DIRECTORIES: Record<Form, string[]> = {
  nfd: ["nfd"],
  nfc: ["nfd", "nfc"],
  nfkd: ["nfd", "nfkd"],
  nfkc: ["nfd", "nfkd", "nfc"],
};

/** ISO 15924 codes that stand for other scripts. Hangul needs data for its compatibility forms. */
const SCRIPT_GROUPS: Partial<Record<string, string[]>> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Hrkt: ["Hira", "Kana"],
  Jpan: ["Hani", "Hira", "Kana"],
  Kore: ["Hang", "Hani"],
};

/** The longest decomposition in Unicode has 18 code points. */
const LONGEST_EXPANSION = 32;

/** A file goes straight into the engine's tables, so the cache holds no second copy of it. */
const TABLE: FileKind<true> = {
  name: "normalization",
  read(content, path) {
    install(path.split(/[/.]/)[0], Object.entries(toRecord(content)));
    return true;
  },
};

/** Loads a script's tables from the application's loader, and any missing tables from the package. */
export function* loadNormalizationData(
  form: Parameters<typeof toForm>[0],
  script: unknown,
  loadParams: LoadParams | undefined,
): Task<void> {
  const params = pinParams(loadParams);
  const scripts = toScripts(script);
  const files = DIRECTORIES[toForm(form)].flatMap((folder) =>
    scripts.map((name) => `${folder}/${name}.json`),
  );
  let missing = ["ccc.json", ...files];
  for (const loader of [settings().loader, settings().host?.loader()]) {
    const found = loader ? yield* load({ loader, kind: TABLE, params }, missing) : [];
    missing = missing.filter((_, index) => !found[index]);
  }
}

function toScripts(script: unknown): string[] {
  if (typeof script !== "string" || !/^(all|[a-z]{4})$/i.test(script)) {
    throw invalidArgument("script", 'an ISO 15924 code such as Cyrl, or "all"', script);
  }
  const code = script[0].toUpperCase() + script.slice(1).toLowerCase();
  return code === "All" ? ["all"] : ["Zyyy", ...(SCRIPT_GROUPS[code] ?? [code])];
}

/** Checks a whole file before any of it takes effect. */
function install(table: string, entries: [string, unknown][]): void {
  const rows = entries.map(([key, value]) => {
    const row = toRow(table, [...codePoints(key)], value);
    if (!row) throw new Error(`${show(key)} cannot map to ${show(value)}`);
    return row;
  });
  if (table === "nfc") return addCompositions(rows as [number, number, number][]);
  for (const [codePoint, ...value] of rows) {
    if (table === "ccc") addCombiningClass(codePoint, value[0]);
    else addDecomposition(table === "nfd" ? "canonical" : "compatibility", codePoint, value);
  }
}

/** An entry's key and value as one list of numbers, or `undefined` if either has the wrong shape. */
function toRow(table: string, key: number[], value: unknown): number[] | undefined {
  if (key.length !== (table === "nfc" ? 2 : 1)) return undefined;
  if (table === "ccc") {
    return typeof value === "number" && (value & 0xff) === value ? [...key, value] : undefined;
  }
  const parts = typeof value === "string" ? [...codePoints(value)] : [];
  const most = table === "nfc" ? 1 : LONGEST_EXPANSION;
  return parts.length && parts.length <= most && !parts.includes(0)
    ? [...key, ...parts]
    : undefined;
}
