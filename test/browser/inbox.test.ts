import { afterAll, beforeAll, expect, test } from "vitest";
import { createInbox } from "../../examples/inbox/server.js";
import { listenOnLoopback } from "../../examples/listen.js";
import { launchBrowser } from "../../scripts/lib/browser.js";

const server = createInbox();
let url;
let browser;

beforeAll(async () => {
  [url, browser] = await Promise.all([listenOnLoopback(server, 0), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  server.close();
});

test.each([
  ["fr-FR", "en", "ltr", "3 unread messages", "2 unread messages"],
  ["ru-UA", "ru", "ltr", "3 непрочитанных письма", "2 непрочитанных письма"],
  ["ar-MA", "ar", "rtl", "3 رسائل غير مقروءة", "رسالتان غير مقروءتين"],
  ["ko-KR", "ko", "ltr", "읽지 않은 메일 3통", "읽지 않은 메일 2통"],
])(
  "a browser in %s gets %s, which hydrates in silence",
  async (locale, lang, direction, three, two) => {
    const page = await browser.newPage({ locale });
    const [problems, catalogs] = [[], []];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "console",
      (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
    );
    page.on("request", (request) =>
      catalogs.push(...(/\/(\w\w)-\w+\.js$/.exec(request.url())?.slice(1) ?? [])),
    );

    const response = await page.goto(url);
    expect(await response.text()).toContain(`<a href="#unread">${three}</a>`);
    expect(
      await page.evaluate(() => [
        document.documentElement.lang,
        getComputedStyle(document.body).direction,
      ]),
    ).toEqual([lang, direction]);

    // React marks each element that it has taken over.
    await page.waitForFunction(() => Object.keys(document.querySelector("button")).length > 0);
    await page.click("button");
    await expect.poll(() => page.textContent("p a"), { timeout: 20_000 }).toBe(two);
    await page.click("p a");
    expect([page.url(), problems, catalogs.sort()]).toEqual([
      `${url}#unread`,
      [],
      [...new Set(["en", lang])].sort(),
    ]);
    await page.close();
  },
);
