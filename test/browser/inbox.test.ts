import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { launchBrowser } from "../../scripts/lib/browser.js";
import { writeFiles } from "../support/files.js";
import { run } from "../support/processes.js";

const LINKED = ["@types", "@vitejs", "make-plural", "react", "react-dom", "vite", "vue"];
const LOOPBACK = { host: "127.0.0.1", port: 0 };
const WAIT = { timeout: 30_000 };

/** A copy of an example, with the files that the package publishes in its node_modules. */
function install(example) {
  const root = mkdtempSync(join(tmpdir(), "istring-example-"));
  cpSync(join("examples", example), root, { recursive: true });
  rmSync(join(root, "src/istring-env.d.ts"), { force: true });
  writeFiles(root, { "package.json": { type: "module" } });
  for (const path of ["package.json", ...manifest.files]) {
    cpSync(path, join(root, "node_modules/istring", path), { recursive: true });
  }
  for (const name of LINKED) {
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  }
  return root;
}

const SERVERS = {
  async development(root) {
    const server = await createServer({ root, logLevel: "warn", server: LOOPBACK });
    return server.listen();
  },
  async production(root) {
    await build({ root, logLevel: "warn" });
    return preview({ root, logLevel: "warn", preview: LOOPBACK });
  },
};

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

describe.each([
  ["inbox", "tsc", "docs/guides/react.md", ["vite.config.ts", "src/main.tsx", "src/app.tsx"]],
  ["inbox-vue", "vue-tsc", "docs/guides/vue.md", ["vite.config.ts", "src/main.ts", "src/App.vue"]],
])("%s", (example, checker, manual, sources) => {
  let root;
  beforeAll(() => void (root = install(example)));
  afterAll(() => rmSync(root, { recursive: true }));
  const read = (path) => readFileSync(join("examples", example, path), "utf8");

  describe.each(Object.keys(SERVERS))("in %s", (mode) => {
    let server;
    beforeAll(async () => {
      vi.stubEnv("NODE_ENV", mode);
      server = await SERVERS[mode](root);
    });
    afterAll(async () => {
      await server.close();
      vi.unstubAllEnvs();
    });

    test("it starts in the browser's language, and loads another only when asked", async () => {
      const page = await browser.newPage({ locale: "ru-UA" });
      const [problems, catalogs] = [[], []];
      page.on("pageerror", (error) => problems.push(error.message));
      page.on(
        "console",
        (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
      );
      page.on("request", (request) =>
        catalogs.push(...(/\/(en|ru|ar|ko)\b[^/]*$/.exec(request.url())?.slice(1) ?? [])),
      );
      const shown = () =>
        page.evaluate(() => [
          document.documentElement.lang,
          getComputedStyle(document.body).direction,
          document.querySelector("p a")?.textContent,
          document.querySelector("li b")?.textContent,
        ]);

      await page.goto(server.resolvedUrls.local[0]);
      await expect.poll(shown, WAIT).toEqual(["ru", "ltr", "3 непрочитанных письма", "CI"]);
      expect(catalogs).toEqual(["ru"]);
      await page.click("button");
      await page.selectOption("select", "ar");
      await expect.poll(shown, WAIT).toEqual(["ar", "rtl", "رسالتان غير مقروءتين", "배송 알림"]);
      expect([await page.title(), problems, catalogs]).toEqual(["البريد الوارد", [], ["ru", "ar"]]);
      await page.close();
    });
  });

  test("its declaration is current, and only a mistyped key fails the type check", async () => {
    await build({ root, logLevel: "warn" });
    expect(readFileSync(join(root, "src/istring-env.d.ts"), "utf8")).toBe(
      read("src/istring-env.d.ts"),
    );
    const app = sources.at(-1);
    writeFiles(root, {
      [app.replace("src/", "src/wrong-")]: read(app).replace("inbox.unread", "inbox.unred"),
    });
    const { stdout } = run(resolve("node_modules/.bin", checker), [], { cwd: root });
    expect(stdout.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^src\/wrong-.*inbox\.unred/)]);
  });

  test("the manual's recipes are taken from it", () => {
    const squeeze = (code) => code.replace(/\s+/g, " ").trim();
    const recipes = [...readFileSync(manual, "utf8").matchAll(/^```(?:tsx?|vue)\n([^]*?)^```/gm)];
    expect(recipes.length).toBeGreaterThan(2);
    for (const [, code] of recipes) {
      expect(squeeze(sources.map(read).join("\n"))).toContain(squeeze(code));
    }
  });
});
