import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import istring from "istring/vite";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openChromium } from "../../scripts/lib/engines/puppeteer.js";
import { applicationOf, DE, EN, LOCALES, MALFORMED, PATIENTLY } from "../support/application.js";
import { writeFiles } from "../support/files.js";

const PAGE = {
  "index.html": `<!doctype html><meta charset="utf-8"><p></p><script type="module" src="/src/main.js"></script>`,
  "src/main.js": `import { createI18n } from "virtual:istring";
    const t = await createI18n().load(["fr", "de"]);
    document.querySelector("p").textContent = t("hi", { name: "Ada" }) + ": " + t("files", 1200);`,
};
const GERMAN = "Hallo, Ada: 1.200 Dateien";
const LOOPBACK = { host: "127.0.0.1", port: 0 };

let tab;
beforeAll(async () => void (tab = await openChromium()));
afterAll(() => tab?.close());

/** It asks again if the page was reloading. */
const inPage = (read) => expect.poll(() => tab.run(read), PATIENTLY);
const text = () => document.querySelector("p").textContent;
const overlay = () =>
  document.querySelector("vite-error-overlay")?.shadowRoot.querySelector(".window").innerText ?? "";

const configOf = (root, options) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [istring(options)],
});

async function openInDev(root, options) {
  const server = await createServer({ ...configOf(root, options), server: LOOPBACK });
  onTestFinished(async () => {
    await tab.goto("about:blank");
    await server.close();
  });
  await server.listen();
  await tab.goto(server.resolvedUrls.local[0]);
}

test("saving, adding or removing a catalog updates the open page and the declaration", async () => {
  const root = applicationOf({ ...PAGE, ...LOCALES });
  await openInDev(root, { dir: "locales" });
  await inPage(text).toBe(GERMAN);
  writeFiles(root, { "locales/de.json": { ...DE, hi: "Moin, {name}" } });
  await inPage(text).toBe("Moin, Ada: 1.200 Dateien");
  writeFiles(root, {
    "locales/fr.json": { hi: "Salut" },
    "locales/en.json": { ...EN, bye: "Bye" },
  });
  await inPage(text).toBe("Salut: 1\u202f200 files");
  await expect
    .poll(() => readFileSync(join(root, "src/istring-env.d.ts"), "utf8"), PATIENTLY)
    .toContain('"bye"');
  rmSync(join(root, "locales/fr.json"));
  await inPage(text).toBe("Moin, Ada: 1.200 Dateien");
});

test("a save that changes no message leaves the page as it is", async () => {
  const root = applicationOf({ ...PAGE, ...LOCALES });
  await openInDev(root, { dir: "locales" });
  await inPage(text).toBe(GERMAN);
  await tab.run(() => void (window.state = "kept"));
  writeFiles(root, { "locales/.de.json.swp": "", "locales/de.json": JSON.stringify(DE) });
  await sleep(1000);
  expect(await tab.run(() => window.state)).toBe("kept");
});

test("a broken catalog shows in the overlay with its file and line, until it is mended", async () => {
  const root = applicationOf({ ...PAGE, ...LOCALES, "locales/en.json": '{\n"hi": }' });
  await openInDev(root, { dir: "locales" });
  await inPage(overlay).toMatch(/locales\/en\.json:2:7/);
  writeFiles(root, LOCALES);
  await inPage(text).toBe(GERMAN);
  writeFiles(root, { "locales/de.json": MALFORMED });
  await inPage(overlay).toMatch(/locales\/de\.json:3:\d+: "files": syntax error/);
  writeFiles(root, LOCALES);
  await inPage(text).toBe(GERMAN);
  await inPage(overlay).toBe("");
});

test("a config file is followed, also to catalogs outside the root", async () => {
  const outside = applicationOf(LOCALES);
  const root = applicationOf(PAGE);
  await openInDev(root);
  await inPage(overlay).toContain("dir must be");
  writeFiles(root, {
    "istring.config.js": `export default { dir: ${JSON.stringify(join(outside, "locales"))} }`,
  });
  await inPage(text).toBe(GERMAN);
  writeFiles(outside, { "locales/de.json": { ...DE, hi: "Moin" } });
  await inPage(text).toBe("Moin: 1.200 Dateien");
});

test("a build runs under a strict Content-Security-Policy, and fetches only its language", async () => {
  const root = applicationOf({ ...PAGE, ...LOCALES });
  const config = configOf(root, { dir: "locales" });
  await build(config);
  const policy = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";
  const server = await preview({
    ...config,
    preview: { ...LOOPBACK, headers: { "content-security-policy": policy } },
  });
  onTestFinished(() => server.close());
  await tab.goto(server.resolvedUrls.local[0]);
  await inPage(text).toBe(GERMAN);

  const fetched = await tab.run(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .join(),
  );
  const chunks = readdirSync(join(root, "dist/assets"));
  expect(chunks.filter((name) => !fetched.includes(name))).toEqual([expect.stringMatching(/^en-/)]);
  // The policy is in force.
  await expect(tab.run(() => void (document.createElement("script").text = "0"))).rejects.toThrow(
    /TrustedScript/,
  );
});
