import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { unescape } from "node:querystring";
import { inflateSync } from "node:zlib";
import { type DefaultTreeAdapterTypes, parse } from "parse5";

/** Links are resolved under a base path, so one that works only at a server's root is broken. */
const BASE = "https://site.invalid/base/";

/** TypeDoc's scripts that hold links, and the JSON field in which they do. */
const SCRIPTS = { "assets/navigation.js": "path", "assets/search.js": "url" };

interface Page {
  links: string[];
  ids: Set<string>;
}

function readPage(html: string): Page {
  const page: Page = { links: [], ids: new Set() };
  const visit = (node: DefaultTreeAdapterTypes.Node): void => {
    // An icon's <use> refers to a symbol that a script adds.
    if (node.nodeName === "svg") return;
    for (const { name, value } of "attrs" in node ? node.attrs : []) {
      if (name === "id") page.ids.add(value);
      if (name === "href" || name === "src") page.links.push(value);
    }
    if ("childNodes" in node) node.childNodes.forEach(visit);
  };
  visit(parse(html));
  return page;
}

/** Such a script assigns one string: JSON, deflated and in base 64. */
function linksInScript(script: string, field: string): string[] {
  const links: string[] = [];
  const json = inflateSync(Buffer.from(script.split('"')[1], "base64")).toString();
  JSON.parse(json, (key, value: unknown) => {
    if (key === field && typeof value === "string") links.push(value);
    return value;
  });
  return links;
}

/** Each link to a file or an anchor that the site lacks, as `file: link`. Other sites are not asked. */
export function findBrokenLinks(directory: string): string[] {
  const read = (path: string): string => readFileSync(join(directory, path), "utf8");
  const files = new Set(
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(directory, join(entry.parentPath, entry.name)).replaceAll(sep, "/")),
  );
  const pages = new Map(
    [...files].filter((path) => path.endsWith(".html")).map((path) => [path, readPage(read(path))]),
  );

  const isBroken = (link: string, from: string): boolean => {
    const { href, origin, pathname, hash } = new URL(link, BASE + from);
    if (origin !== new URL(BASE).origin) return false;
    if (!href.startsWith(BASE)) return true;
    const path = unescape(pathname.replace(/\/$/, "/index.html")).slice("/base/".length);
    const anchor = unescape(hash.slice(1));
    return !files.has(path) || (anchor !== "" && pages.get(path)?.ids.has(anchor) === false);
  };

  const broken = new Set<string>();
  for (const [path, { links }] of pages) {
    for (const link of links) if (isBroken(link, path)) broken.add(`${path}: ${link}`);
  }
  for (const [path, field] of Object.entries(SCRIPTS)) {
    const links = files.has(path) ? linksInScript(read(path), field) : [];
    for (const link of links) if (isBroken(link, "index.html")) broken.add(`${path}: ${link}`);
  }
  return [...broken];
}
