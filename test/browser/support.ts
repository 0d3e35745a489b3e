import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { bundleForPage, launchBrowser } from "../../scripts/lib/browser.js";

// A ResizeObserver loop is reported to the window only, not as an exception.
const LISTEN = `errors = []; addEventListener("error", (event) => errors.push(event.message))`;

/** Gives each test a new page with the globals of in-page.ts, and fails it on any error there. */
export function usePage() {
  const context = {};
  let browser;
  let content;

  beforeAll(async () => {
    browser = await launchBrowser();
    content = bundleForPage("test/browser/in-page.ts");
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    await page.addInitScript(LISTEN);
    await page.setContent(
      `<!doctype html><style>span span { padding: 5px; font-size: 9px }</style><body style="margin:0;font:16px 'Noto Sans'">`,
    );
    await page.addScriptTag({ content: `${LISTEN};${content}` });
    Object.assign(context, {
      page,
      run: page.evaluate.bind(page),
      devTools: await page.context().newCDPSession(page),
    });
  });
  afterEach(async () => {
    const errors = await context.run(
      () =>
        new Promise((resolve) =>
          requestAnimationFrame(() => setTimeout(() => resolve(window.errors))),
        ),
    );
    await context.page.close();
    expect(errors).toEqual([]);
  });
  return context;
}
