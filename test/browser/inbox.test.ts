import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../scripts/lib/browser.js";
import { writeFiles } from "../support/files.js";
import { outputOf } from "../support/processes.js";
import { folderWithTarball, serve, shell } from "../support/user-project.js";
import { hydrated, visit, WAIT } from "./visit.js";

const GENERATED = [
  "node_modules",
  "package-lock.json",
  "dist",
  ".next",
  "i18n",
  "istring-env.d.ts",
];
const LINKED = [".bin", "@types", "@vitejs", "make-plural", "react", "react-dom", "vite", "vue"];
const ONLY_IN_CATALOG = {
  en: "Mark as read",
  ru: "Прочитано",
  ar: "تحديد كمقروءة",
  ko: "읽음으로 표시",
};

let browser, place;
beforeAll(async () => {
  place = folderWithTarball();
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser.close();
  place.remove();
});

/** Copies an example's sources to where they are in a clone that has the tarball. */
function copyOf(example) {
  const root = join(place.clone, "examples", example);
  const filter = (path) => !GENERATED.includes(basename(path));
  cpSync(join("examples", example), root, { recursive: true, filter });
  return root;
}

/** The Vite examples have no package.json. They get the tarball, and the repository's tools. */
function unpackInto(root) {
  const target = join(root, "node_modules/istring");
  mkdirSync(target, { recursive: true });
  outputOf("tar", ["-xzf", place.tarball, "--strip-components=1", "-C", target]);
  for (const name of LINKED) {
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  }
  return writeFiles(root, { "package.json": { type: "module" } });
}

const shownIn = (page) => () =>
  page.evaluate(() => [
    document.documentElement.lang,
    document.documentElement.dir,
    document.querySelector("p a")?.textContent,
    document.querySelector("li b")?.textContent,
  ]);

/** The errors of a type check, once a copy of `file` has a misspelt key. */
async function errorsWithTypo(root, checker, file, key) {
  const wrong = file.replace(/[^/]+$/, "wrong-$&");
  const code = readFileSync(join(root, file), "utf8");
  writeFiles(root, { [wrong]: code.replace(`"${key}"`, '"misspelt"') });
  onTestFinished(() => rmSync(join(root, wrong)));
  return (await shell(`npx ${checker} || true`, root)).match(/^\S.*/gm);
}
const ONLY_THE_TYPO = [expect.stringMatching(/\/wrong-.*"misspelt"/)];

describe.each([
  ["inbox", "tsc", "src/app.tsx"],
  ["inbox-vue", "vue-tsc", "src/App.vue"],
])("%s", (example, checker, app) => {
  let root;
  beforeAll(() => void (root = unpackInto(copyOf(example))));

  test.each([
    ["development", "npx vite --host 127.0.0.1"],
    ["production", "npx vite build && npx vite preview --host 127.0.0.1"],
  ])(
    "in %s, it starts in the browser's language, and loads another only when asked",
    async (_, command) => {
      const server = await serve(command, root);
      onTestFinished(server.stop);
      const { page, logged, loadedOf } = await visit(browser, server.url, "ru-UA");
      const shown = shownIn(page);

      await expect.poll(shown, WAIT).toEqual(["ru", "ltr", "3 непрочитанных письма", "CI"]);
      expect(await loadedOf(ONLY_IN_CATALOG)).toEqual(["ru"]);
      await page.click("button");
      await page.selectOption("select", "ar");
      await expect.poll(shown, WAIT).toEqual(["ar", "rtl", "رسالتان غير مقروءتين", "배송 알림"]);
      expect(await page.title()).toBe("البريد الوارد");
      expect([await loadedOf(ONLY_IN_CATALOG), logged]).toEqual([["ru", "ar"], []]);
    },
  );

  test("its declaration is current, and only a misspelt key fails the type check", async () => {
    await shell("npx vite build", root);
    const declarationIn = (folder) => readFileSync(join(folder, "src/istring-env.d.ts"), "utf8");
    expect(declarationIn(root)).toBe(declarationIn(join("examples", example)));
    expect(await errorsWithTypo(root, checker, app, "inbox.unread")).toEqual(ONLY_THE_TYPO);
  });
});

describe("inbox-next", () => {
  let root;
  beforeAll(async () => {
    root = copyOf("inbox-next");
    await shell("npm install", root);
  });

  describe.each([
    ["development", "npm run dev"],
    ["production", "npm run build && npm start"],
  ])("in %s", (_, command) => {
    let server;
    beforeAll(async () => void (server = await serve(command, root)));
    afterAll(() => server.stop());

    test("requests that overlap get their own languages, in server and client components", async () => {
      const pages = ["ko-KR", "fr, ar;q=0.5", "fr"].map(async (wanted) => {
        const response = await fetch(server.url, { headers: { "Accept-Language": wanted } });
        const html = await response.text();
        const patterns = [/<html ([^>]*)>/, /<footer>.*?<a .*?>(.*?)</, /<li><button>(.*?)</];
        return patterns.map((pattern) => pattern.exec(html)?.[1]);
      });
      expect(await Promise.all(pages)).toEqual([
        ['lang="ko" dir="ltr"', "영어", ONLY_IN_CATALOG.ko],
        ['lang="ar" dir="rtl"', "بالإنجليزية", ONLY_IN_CATALOG.ar],
        ['lang="en" dir="ltr"', "English", ONLY_IN_CATALOG.en],
      ]);
    });

    test("it hydrates in the browser's language, and loads another only when asked", async () => {
      const { page, logged, loadedOf } = await visit(browser, server.url, "ru-UA");
      const shown = shownIn(page);

      await expect.poll(shown, WAIT).toEqual(["ru", "ltr", "3 непрочитанных письма", "CI"]);
      await hydrated(page, "li button");
      await page.click("li button");
      await expect.poll(shown, WAIT).toEqual(["ru", "ltr", "2 непрочитанных письма", "배송 알림"]);
      expect(await loadedOf(ONLY_IN_CATALOG)).toEqual(["ru"]);

      await page.selectOption("select", "ar");
      await expect.poll(shown, WAIT).toEqual(["ar", "rtl", "3 رسائل غير مقروءة", "CI"]);
      await expect.poll(() => page.title(), WAIT).toBe("البريد الوارد");
      expect(await loadedOf(ONLY_IN_CATALOG)).toEqual(["ru", "ar"]);

      await page.click("footer a");
      await expect.poll(shown, WAIT).toEqual(["en", "ltr", "3 unread messages", "CI"]);
      expect(logged).toEqual([]);
    });
  });

  test("only a misspelt key fails the type check", async () => {
    const errors = await errorsWithTypo(root, "tsc", "app/[locale]/page.tsx", "original");
    expect(errors).toEqual(ONLY_THE_TYPO);
  });
});
