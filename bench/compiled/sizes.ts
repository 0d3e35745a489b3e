import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { sampleParams } from "../speed/sample-params.js";
import type { Table } from "../table.js";
import { bundle, bundleSize, kilobytes } from "./bundle.js";
import { commonCatalogs, wholeCatalogs } from "./catalogs.js";
import {
  type Build,
  type Catalogs,
  i18next,
  lingui,
  ours,
  paraglide,
  useIntl,
  vueI18n,
} from "./libraries.js";
import { loadBuild } from "./load-build.js";

interface Application {
  label: string;
  syntax: string;
  /** Its folder of real catalogs, and how that spells Russian. */
  real: [set: string, russian: string];
  /** A greeting and a plural. */
  least: Catalogs;
  peers: Record<string, Build>;
}

const APPLICATIONS: Application[] = [
  {
    label: "ICU",
    syntax: "icu",
    real: ["seerr", "ru"],
    least: {
      en: { hi: "Hi, {name}", days: "{count, plural, one {# day} other {# days}}" },
      ru: {
        hi: "Привет, {name}",
        days: "{count, plural, one {# день} few {# дня} other {# дней}}",
      },
    },
    peers: { "`use-intl`": useIntl, Lingui: lingui, Paraglide: paraglide },
  },
  {
    label: "i18next",
    syntax: "i18next",
    real: ["excalidraw", "ru-RU"],
    least: {
      en: { hi: "Hi, {{name}}", days_one: "{{count}} day", days_other: "{{count}} days" },
      ru: {
        hi: "Привет, {{name}}",
        days_one: "{{count}} день",
        days_few: "{{count}} дня",
        days_many: "{{count}} дней",
        days_other: "{{count}} дня",
      },
    },
    peers: { "`i18next`": i18next },
  },
  {
    label: "vue-i18n",
    syntax: "vue-i18n",
    real: ["elk", "ru-RU"],
    least: {
      en: { hi: "Hi, {name}", days: "{count} day | {count} days" },
      ru: { hi: "Привет, {name}", days: "{count} день | {count} дня" },
    },
    peers: { "`vue-i18n`": vueI18n },
  },
];

const MINIFIED = { format: "esm", minify: true, charset: "utf8", legalComments: "none" } as const;

/** Bundles a build, and gives the size of the files that count, and what it makes of the Russian messages. */
async function bundled(
  folder: string,
  build: Build,
  catalogs: Catalogs,
  countsEnglish: boolean,
): Promise<[size: string, results: string[]]> {
  const outdir = await bundle(folder, build, catalogs);
  const { t, idOf } = await loadBuild(outdir, "ru");
  return [
    bundleSize(outdir, countsEnglish),
    Object.entries(catalogs.ru).map(([key, source]) => t(idOf(key), sampleParams(source))),
  ];
}

export async function measureSizes(root: string, filter: string): Promise<Table> {
  const rows: string[][] = [];
  let builds = 0;
  const newFolder = (): string => join(root, `${builds++}`);
  for (const { label, syntax, real, least, peers } of APPLICATIONS) {
    const whole = wholeCatalogs(...real);
    const bundles = { code: least, page: commonCatalogs(whole, 30) };
    for (const [kind, catalogs] of Object.entries(bundles)) {
      if (!`${label}, ${kind}`.includes(filter)) continue;
      const [size, results] = await bundled(newFolder(), ours(syntax), catalogs, kind === "code");
      for (const [peer, build] of Object.entries(peers)) {
        const [theirSize, theirResults] = await bundled(
          newFolder(),
          build,
          catalogs,
          kind === "code",
        );
        deepStrictEqual(results, theirResults);
        rows.push([`${label}, ${kind}`, size, peer, theirSize]);
      }
    }
    if (!`${label}, catalog`.includes(filter)) continue;
    const folder = newFolder();
    await ours(syntax)(folder, whole);
    const { code } = transformSync(readFileSync(join(folder, "i18n/ru.js"), "utf8"), MINIFIED);
    const json = JSON.stringify({ ...whole.en, ...whole.ru });
    rows.push([`${label}, catalog`, kilobytes(code), "JSON", kilobytes(json)]);
  }
  return { name: "compiled-size", head: ["Bundle", "Our kB", "Peer", "Its kB"], rows };
}
