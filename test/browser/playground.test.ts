import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { listenOnLoopback } from "../../examples/listen.js";
import { createPlayground } from "../../examples/playground/server.js";
import { usePage } from "./support.js";

const tab = usePage();
const server = createPlayground();
let url;
let problems;

beforeAll(async () => void (url = await listenOnLoopback(server, 0)));
afterAll(() => void server.close());

beforeEach(async () => {
  problems = [];
  tab.page.on("console", (message) => problems.push(message.text()));
  await tab.page.goto(url);
  await tab.page.waitForSelector("#messages tr");
  await tab.page.waitForSelector("#forms tr");
});

const cells = (selector) => () => tab.page.locator(selector).allTextContents();

test("typed text is cut, split and normalized", async () => {
  await tab.page.fill("#text", "<b>ﬁ🇰🇷 and a good deal more text than fits the box");
  await tab.page.selectOption("#position", "middle");
  await expect
    .poll(cells("#ours [aria-hidden]"))
    .toEqual([expect.stringMatching(/^<b>ﬁ🇰🇷.*….*box$/)]);
  await expect.poll(cells("#graphemes .several code")).toEqual(["1F1F0 1F1F7"]);
  await expect
    .poll(cells("#forms tr:nth-child(3) td:last-child"))
    .toEqual([expect.stringContaining("<b>fi")]);
  await tab.page.fill("#width", "100");
  await expect.poll(cells("#ours-note")).toEqual(["truncated: false"]);
  expect(problems).toEqual([]);
});

test("plurals follow the count, and a malformed message shows its error", async () => {
  await tab.page.fill("#count", "22");
  await expect
    .poll(cells("#messages b"))
    .toEqual(expect.arrayContaining(["22 files", "22 файла", "22 pliki", "22 ملفًا"]));
  await tab.page.fill("#template", "one#a|b");
  await expect.poll(cells("#plurals .error")).toEqual([expect.stringContaining("offset 6")]);
});

test("it fits a narrow screen", async () => {
  await tab.page.setViewportSize({ width: 340, height: 700 });
  const overflow = () =>
    tab.run(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow).toBe(0);
});

test("the Korean panel pronounces, conjugates and explains", async () => {
  await tab.page.fill("#word", "신라");
  await tab.page.fill("#verb", "모르다");
  await tab.page.getByRole("button", { name: "몰랐다" }).click();
  await expect.poll(cells("#word-facts td")).toEqual(expect.arrayContaining(["실라", "silla"]));
  await expect.poll(cells("#steps b")).toEqual(["모르", "몰라", "몰랐다"]);
});

test("the dates panel knows history, and names an unknown zone", async () => {
  await tab.page.fill("#locale", "de");
  await expect
    .poll(cells("#date-facts td"))
    .toEqual(expect.arrayContaining(["1. Juni 2021 um 07:00", "CDT, UTC-0500"]));
  await tab.page.fill("#zone", "Mars/Olympus");
  await expect.poll(cells("#dates .error")).toEqual([expect.stringContaining("Mars/Olympus")]);
});
