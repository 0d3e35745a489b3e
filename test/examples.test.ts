import { expect, test } from "vitest";
import { istring, outputOf } from "./support/processes.js";

test("the inbox example speaks four languages", () => {
  const lines = outputOf("node_modules/.bin/tsx", ["examples/inbox/main.ts"]).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      "3 unread messages",
      "  From \u2068CI\u2069: \u2068✅ The nightly build passed…\u2069",
      "3 непрочитанных письма",
      "До архивации старых писем остался 21 день",
      "3 رسائل غير مقروءة",
      "ستتم أرشفة البريد القديم بعد 21 يومًا",
      "읽지 않은 메일 3통",
    ]),
  );
});

test("its catalogs are clean", () => {
  expect(istring(["check", "examples/inbox/locales"])).toMatchObject({
    status: 0,
    stdout: "4 files, 0 errors, 0 warnings\n",
  });
});
