import { expect, test } from "vitest";
import { readJson } from "../../support/shared.js";
import { CALLS } from "./generated-catalogs.js";
import { bothOf, differences } from "./support.js";

// Users commit the compiler's output. This file has output of format version 1: never regenerate it.
const PROJECTS = readJson("test/tools/compile/stored-output.json");

test.each(Object.keys(PROJECTS))("stored output in %s syntax still runs", async (syntax) => {
  const { files, config, output } = PROJECTS[syntax];
  const both = bothOf(files, config, { timeZone: "UTC" }, new Map(Object.entries(output)));
  expect(await differences(both, "ru", CALLS)).toEqual([]);
});
