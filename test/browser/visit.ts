import { onTestFinished } from "vitest";

/** For `expect.poll`. A dev server compiles a page when it is first asked for. */
export const WAIT = { timeout: 60_000 };

/** What the dev servers of Vite and Next.js, and React's development build, say on every page. */
const GREETING =
  /^\[(vite|HMR)\] connect|^\[Fast Refresh\] (rebuilding|done)|Download the React DevTools/;

/** Opens a page for one test, and collects its uncaught errors and console messages in `logged`. */
export async function visit(browser, url, locale) {
  const page = await browser.newPage({ locale });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(WAIT.timeout);

  const logged = [];
  page.on("pageerror", (error) => logged.push(error.message));
  page.on("console", (message) => {
    const isGreeting = !/error|warning/.test(message.type()) && GREETING.test(message.text());
    if (!isGreeting) logged.push(`${message.text()} (${message.location().url})`);
  });

  const scripts = [];
  page.on("response", (response) => {
    if (response.request().resourceType() !== "script") return;
    const text = response.text();
    // A script may still be arriving when the page closes. That fails only a test that reads it.
    text.catch(() => {});
    scripts.push(text);
  });
  /** The names of those texts that are in a script that the page has loaded. */
  async function loadedOf(texts) {
    const code = (await Promise.all(scripts)).join();
    return Object.keys(texts).filter((name) => code.includes(texts[name]));
  }

  await page.goto(url);
  return { page, logged, loadedOf };
}

/** Waits until React has hydrated an element. A click before that would be lost. */
export function hydrated(page, selector) {
  return page.waitForFunction(
    (selector) =>
      Object.keys(document.querySelector(selector) ?? {}).some((key) =>
        key.startsWith("__reactProps"),
      ),
    selector,
  );
}
