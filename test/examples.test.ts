import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { istring } from "./support/processes.js";
import { stepsOf } from "./support/tutorial.js";

test.each(["inbox", "inbox-next", "inbox-vue"])(
  "the catalogs of the example %s are clean",
  (name) => {
    expect(istring(["check", `examples/${name}/locales`])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("4 files, 0 errors, 0 warnings"),
    });
  },
);

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(path, "utf8");
const squeeze = (code) => code.replace(/\s+/g, " ").trim();

/** The code that test/browser/inbox.test.ts and tutorials.test.ts run. */
const TESTED = [
  ...["inbox/src", "inbox-next/app", "inbox-vue/src"]
    .flatMap((folder) => filesIn(`examples/${folder}`, /\.(tsx?|vue)$/))
    .map(read),
  ...["next", "react", "vue"].flatMap(stepsOf).map(({ code = "" }) => code),
].map(squeeze);

/**
 * A page's code for a framework. `js` blocks are left out because docs.test.ts runs them, and those
 * with a label, such as `tsx React`, because test/browser/frameworks.test.ts does.
 */
function recipesOf(page) {
  const isAboutFramework = /(next|react|vue)\.md$/.test(page);
  return Array.from(read(page).matchAll(/^```(jsx|tsx?|vue)\n([^]*?)^```/gm))
    .filter(
      ([, language, code]) =>
        language !== "ts" || isAboutFramework || /"istring\/(react|vue)"/.test(code),
    )
    .map(([, , code]) => squeeze(code));
}

test("every framework recipe in the manual is taken from an example or a tutorial", () => {
  const pages = ["docs/guides", "docs/reference"].flatMap((folder) => filesIn(folder, /\.md$/));
  const recipes = ["README.md", ...pages].flatMap(recipesOf);
  expect(recipes.length).toBeGreaterThan(10);
  expect(recipes.filter((recipe) => !TESTED.some((code) => code.includes(recipe)))).toEqual([]);
});
