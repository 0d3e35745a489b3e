import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/lib/browser.js";
import { writeFiles } from "../support/files.js";
import { stepsOf } from "../support/tutorial.js";
import { folderWithTarball, serve, shell } from "../support/user-project.js";
import { hydrated, visit, WAIT } from "./visit.js";

const STARTS_A_SERVER = /^npx (vite( preview)?$|next (dev|start) )/;
const WITH_INSTALL = { timeout: 600_000 };

let browser, place;
beforeAll(async () => {
  place = folderWithTarball();
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser.close();
  place.remove();
});

/** Takes each step of a tutorial, and calls `look` while each of its servers runs. */
async function follow(name, look) {
  const done = { cwd: place.folder, servers: 0, outputs: 0 };
  for (const { path, code, command, output } of stepsOf(name)) {
    if (path) {
      writeFiles(done.cwd, { [path]: code });
    } else if (command.startsWith("cd ")) {
      done.cwd = join(done.cwd, command.slice(3));
    } else if (STARTS_A_SERVER.test(command)) {
      const server = await serve(command, done.cwd);
      await look(server.url).finally(server.stop);
      done.servers++;
    } else if (output) {
      expect(await shell(command, done.cwd)).toBe(output);
      done.outputs++;
    } else {
      await shell(command, done.cwd);
    }
  }
  return done;
}

test("every tutorial is followed here", () => {
  expect(readdirSync("docs/tutorials").sort()).toEqual(
    ["classes", "file-list", "next", "react", "vue"].map((name) => `${name}.md`),
  );
});

test("classes: each program prints what the tutorial shows", WITH_INSTALL, async () => {
  expect(await follow("classes")).toMatchObject({ outputs: 3 });
});

const ONLY_IN_CATALOG = { en: "One more", de: "Noch eine" };
const byMenu = (page) => page.selectOption("select", { label: "Deutsch" });
const byButton = (page) => page.click("text=Deutsch");

test.for([
  { name: "react", file: "src/app.tsx", checker: "tsc", chooseGerman: byMenu },
  { name: "vue", file: "src/App.vue", checker: "vue-tsc", chooseGerman: byMenu },
  { name: "next", file: "app/page.tsx", checker: "tsc", chooseGerman: byButton },
])(
  "$name: the page counts and changes its language, and its keys are typed",
  WITH_INSTALL,
  async ({ name, file, checker, chooseGerman }) => {
    const { cwd, servers } = await follow(name, async (url) => {
      const { page, logged, loadedOf } = await visit(browser, url, "en-GB");
      const shown = () =>
        page.evaluate(() => [
          `${document.documentElement.lang} ${document.documentElement.dir}`,
          ...["h1", "p", "p a"].map((selector) => document.querySelector(selector)?.textContent),
        ]);

      await expect
        .poll(shown, WAIT)
        .toEqual(["en ltr", "Hello, Ada!", "You have 1 message.", "1 message"]);
      if (name === "next") await hydrated(page, "p + button");
      await page.click("text=One more");
      await expect.poll(shown, WAIT).toContain("You have 2 messages.");
      expect(await loadedOf(ONLY_IN_CATALOG)).toEqual(["en"]);

      await chooseGerman(page);
      await expect
        .poll(shown, WAIT)
        .toEqual(["de ltr", "Hallo, Ada!", "Du hast 2 Nachrichten.", "2 Nachrichten"]);
      expect([await loadedOf(ONLY_IN_CATALOG), logged]).toEqual([["en", "de"], []]);

      const german = await visit(browser, url, "de-AT");
      expect(await german.page.textContent("h1")).toBe("Hallo, Ada!");
      // Vite's client would report the stop of its server.
      await Promise.all([page.close(), german.page.close()]);
    });
    expect(servers).toBe(2);

    const { code } = stepsOf(name).find(({ path }) => path === file);
    writeFiles(cwd, { [file]: code.replace('"hello"', '"helo"') });
    await expect(shell(`npx ${checker}`, cwd)).rejects.toThrow(/error TS[^]*"helo"/);
  },
);

test("file-list: long names are cut in the middle, and grow back", WITH_INSTALL, async () => {
  const { servers } = await follow("file-list", async (url) => {
    const { page, logged } = await visit(browser, url);
    const count = () => page.textContent("output");
    await expect.poll(count, WAIT).toBe("2");
    const cuts = await page.$$eval("[truncated]", (names) =>
      names.map((name) => name.shadowRoot.textContent),
    );
    expect(cuts).toEqual([
      expect.stringMatching(/annual.*….*v2\.pdf/),
      expect.stringMatching(/Family.*….*day\.jpeg/),
    ]);

    const { x, y, width, height } = await page.locator("ul").boundingBox();
    await page.mouse.move(x + width - 5, y + height - 5);
    await page.mouse.down();
    await page.mouse.move(x + width + 600, y + height - 5);
    await page.mouse.up();
    await expect.poll(count, WAIT).toBe("0");
    expect(logged).toEqual([]);
    await page.close();
  });
  expect(servers).toBe(2);
});
