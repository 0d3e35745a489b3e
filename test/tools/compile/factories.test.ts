import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as runtime from "../../../src/messages/compiled/index.js";

test("the runtime exports every factory that a parser puts into a tree", () => {
  const sources = readdirSync("src/messages", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(`src/messages/${file}`, "utf8"));
  const factories = sources.flatMap((source) =>
    Array.from(source.matchAll(/\bmade\(\s*(\w+)[,)]/g), ([, name]) => name),
  );
  const isExported = (name) =>
    sources.some((source) => source.includes(`export function ${name}(`));
  expect(factories.length).toBeGreaterThan(40);
  expect(factories.filter((name) => isExported(name) && !(name in runtime))).toEqual([]);
});
