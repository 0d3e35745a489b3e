import { expect, test } from "vitest";
import { istring } from "./support/processes.js";

test("the inbox example's catalogs are clean", () => {
  expect(istring(["check", "examples/inbox/locales", "--syntax=icu"])).toMatchObject({
    status: 0,
    stdout: "4 files, 0 errors, 0 warnings\n",
  });
});
