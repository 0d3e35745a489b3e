// Prints how many times as fast one build renders as another. Usage: tsx run-framework.ts FRAMEWORK OURS THEIRS
import { match, strictEqual } from "node:assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { App } from "vue";
import { renderToString } from "vue/server-renderer";
import { median } from "../median.js";

const COUNTS = Array.from({ length: 1000 }, (_, count) => count);
const WARM_UP_ROUNDS = 20;
const ROUNDS = 41;

const [framework, ...folders] = process.argv.slice(2);

async function rendererOf(folder: string): Promise<() => string | Promise<string>> {
  const { load } = (await import(pathToFileURL(join(folder, "main.js")).href)) as {
    load(locale: string): Promise<(counts: number[]) => unknown>;
  };
  const page = await load("ru");
  return framework === "Vue"
    ? () => renderToString(page(COUNTS) as App)
    : () => renderToStaticMarkup(page(COUNTS) as ReactNode);
}

async function time(render: () => unknown): Promise<number> {
  const start = performance.now();
  await render();
  return performance.now() - start;
}

const withoutComments = (html: string): string => html.replace(/<!--.*?-->/g, "");

const [ours, theirs] = await Promise.all(folders.map(rendererOf));
const html = withoutComments(await ours());
match(html, /999 писем/);
strictEqual(html, withoutComments(await theirs()));

const ratios: number[] = [];
for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
  ratios.push((await time(theirs)) / (await time(ours)));
}
console.log(median(ratios.slice(WARM_UP_ROUNDS)));
