import { openChromium, openFirefox } from "./puppeteer.js";
import type { Tab } from "./tab.js";
import { openWebKit } from "./webkit.js";

const ALL: Record<string, () => Promise<Tab>> = {
  chromium: openChromium,
  firefox: openFirefox,
  webkit: openWebKit,
};

/** How to start each engine, or those that `ENGINES` lists: `ENGINES=firefox,webkit`. */
export const ENGINES = (process.env.ENGINES?.split(",") ?? Object.keys(ALL)).map((name) => {
  if (name in ALL) return { name, open: ALL[name] };
  throw new Error(`ENGINES may list ${Object.keys(ALL).join(", ")}, not "${name}".`);
});
