import { expect, test } from "vitest";
import { istring } from "./support/processes.js";

test("the inbox example's catalogs are clean", () => {
  expect(istring(["check", "examples/inbox/locales"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("4 files, 0 errors, 0 warnings"),
  });
});
