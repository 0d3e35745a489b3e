import puppeteer, { type LaunchOptions } from "puppeteer-core";
import { findChromium, findProgram } from "../browser.js";
import { callInPage, resultOf, type Tab, VIEWPORT } from "./tab.js";

/** Puppeteer itself turns off background networking and sync. */
const CHROMIUM_FLAGS = ["--disable-quic", "--disable-gpu", "--disable-component-update"];

const FIREFOX_PREFERENCES = {
  // Pages come from 127.0.0.1, so this stops only the browser's own requests.
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "privacy.reduceTimerPrecision": false,
  "widget.gtk.overlay-scrollbars.enabled": false,
};

export function openChromium(): Promise<Tab> {
  const isRoot = process.getuid?.() === 0;
  return open({
    browser: "chrome",
    executablePath: findChromium(),
    args: isRoot ? [...CHROMIUM_FLAGS, "--no-sandbox"] : CHROMIUM_FLAGS,
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
}

export function openFirefox(preferences?: Record<string, unknown>): Promise<Tab> {
  return open({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...preferences },
  });
}

async function open(options: LaunchOptions): Promise<Tab> {
  const browser = await puppeteer.launch({
    ...options,
    defaultViewport: VIEWPORT,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const session = options.browser === "chrome" ? await page.createCDPSession() : undefined;
  return {
    version: (await browser.version()).replace(/^.*\//, ""),
    goto: async (url) => void (await page.goto(url)),
    run: (action, argument) => page.evaluate(callInPage(action, argument)).then(resultOf<never>),
    async drag(from, to = from) {
      await page.mouse.move(...from);
      await page.mouse.down();
      if (to !== from) await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    },
    async hover([x, y]) {
      await page.mouse.move(x + 1, y);
      await page.mouse.move(x, y);
    },
    click: ([x, y], count) => page.mouse.click(x, y, { count }),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
    print: () => page.pdf({ format: "a5" }),
    devTools:
      session && ((method, parameters) => session.send(method as never, parameters as never)),
    close: () => browser.close(),
  };
}
