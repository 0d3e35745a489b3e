import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { findBrokenLinks } from "../scripts/docs/links.js";
import { directoryOf } from "./support/files.js";

const SITE = {
  "index.html": '<h1 id="top">Home</h1><h2 id="한글">한글</h2>',
  "guides/other.html": '<h2 id="units">Units</h2>',
  "media/a picture.png": "",
};

const checkPage = (html) =>
  findBrokenLinks(directoryOf({ ...SITE, "guides/page.html": `<p id="here">${html}` }));

test.each([
  "",
  "#",
  "#here",
  "other.html?cache=1#units",
  "../",
  "../#top",
  "../index.html#%ED%95%9C%EA%B8%80",
  "../media/a%20picture.png",
  "https://example.com/absent",
  "data:,",
])("the link %j is accepted", (link) => {
  expect(checkPage(`<a href="${link}">link</a>`)).toEqual([]);
});

test.each([
  ["a missing page", "absent.html"],
  ["a page in another case", "Other.html"],
  ["a missing anchor", "other.html#here"],
  ["a missing anchor of the same page", "#units"],
  ["a folder with no index", "../media/"],
  ["the server's root, which a base path would break", "/index.html"],
  ["a file outside the site", "../../index.html"],
])("a link to %s is broken", (_name, link) => {
  expect(checkPage(`<a href="${link}">link</a>`)).toEqual([`guides/page.html: ${link}`]);
});

test("a missing image or script is found", () => {
  expect(checkPage('<img src="a.png"><script src="a.js"></script>')).toEqual([
    "guides/page.html: a.png",
    "guides/page.html: a.js",
  ]);
});

test("the links of the navigation and of the search index are checked", () => {
  const script = (data) =>
    `window.data = "${deflateSync(JSON.stringify(data)).toString("base64")}";`;
  const site = directoryOf({
    ...SITE,
    "assets/navigation.js": script([{ path: "index.html", children: [{ path: "absent.html" }] }]),
    "assets/search.js": script({ rows: [{ url: "index.html#top" }, { url: "index.html#end" }] }),
  });
  expect(findBrokenLinks(site)).toEqual([
    "assets/navigation.js: absent.html",
    "assets/search.js: index.html#end",
  ]);
});
