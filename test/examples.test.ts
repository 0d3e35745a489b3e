import { expect, test } from "vitest";
import { istring } from "./support/processes.js";

test.each(["inbox", "inbox-vue"])("the catalogs of the example %s are clean", (name) => {
  expect(istring(["check", `examples/${name}/locales`])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("4 files, 0 errors, 0 warnings"),
  });
});
