import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { FetchLoader, ResBundle } from "../../src/index.js";
import { failure } from "../support/errors.js";
import { ENCODINGS } from "../support/files.js";

const send = (status, body, headers) => (response) => response.writeHead(status, headers).end(body);
const json = (value) => send(200, JSON.stringify(value), { "content-type": "application/json" });
const GERMAN = json({ Yes: "Ja" });

/** A server on loopback, with routes under /locales/. */
async function serve(routes, otherwise = send(404, "Not found")) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    (routes[request.url.replace("/locales/", "")] ?? otherwise)(response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/locales`, requests };
}

const translate = async (loader, locale = "de-CH") =>
  (await ResBundle.create({ locale, loader })).getStringJS("Yes");

test.each([
  ["404", undefined],
  [
    "a single-page application's HTML",
    send(200, "<!doctype html><p>{app}", { "content-type": "text/html; charset=utf-8" }),
  ],
])("%s is a missing file", async (_, otherwise) => {
  const { url } = await serve({ "de.json": GERMAN }, otherwise);
  expect(await new FetchLoader(url).loadFiles(["fr.json", "de.json"])).toEqual([
    undefined,
    { Yes: "Ja" },
  ]);
  expect(await translate(new FetchLoader(new URL(`${url}/`)))).toBe("Ja");
});

test.each(Object.entries(ENCODINGS))(
  "reads %s with CRLF, whatever the server calls it",
  async (_, encode) => {
    const { url } = await serve({
      "de.json": send(200, encode('{\r\n"Yes": "Jä"}'), { "content-type": "text/html" }),
    });
    expect(await translate(new FetchLoader(url))).toBe("Jä");
  },
);

test.each([
  ["a 503", send(503, "Busy"), "LOAD_FAILED", /de\.json: the server answered 503/],
  ["a 403", send(403, "No"), "LOAD_FAILED", /de\.json: the server answered 403/],
  ["no answer", () => {}, "LOAD_FAILED", /de\.json: timed out after 1000 ms/],
  [
    "a body that stalls",
    (response) => response.writeHead(200).write("{"),
    "LOAD_FAILED",
    /de\.json: timed out/,
  ],
  [
    "a dropped connection",
    (response) => response.destroy(),
    "LOAD_FAILED",
    /de\.json: fetch failed \(.+\)/,
  ],
  ["broken JSON", send(200, '{\n"Yes" "Ja"}'), "INVALID_DATA", /de\.json .* line 2, column 7/],
  [
    "a legacy code page",
    send(200, Buffer.from('{"Yes":"Jä"}', "latin1")),
    "INVALID_ENCODING",
    /de\.json at byte offset 9/,
  ],
  [
    "a declared size over the limit",
    (response) => response.writeHead(200, { "content-length": 2 ** 26 + 1 }).write("{"),
    "INVALID_DATA",
    /de\.json .* 64 MiB/,
  ],
])("%s is an error, and a later call tries again", async (_, broken, code, message) => {
  const routes = { "de.json": broken };
  const loader = new FetchLoader((await serve(routes)).url, { timeout: 1000 });
  await expect(translate(loader)).rejects.toEqual(failure(code, message));
  routes["de.json"] = GERMAN;
  expect(await translate(loader)).toBe("Ja");
});

test("an undeclared size is refused once it passes the limit", async () => {
  const { url } = await serve({
    "de.json": (response) => response.write(Buffer.alloc(2 ** 26 + 1, " ")),
  });
  await expect(new FetchLoader(url, { timeout: 60_000 }).loadFiles(["de.json"])).rejects.toEqual(
    failure("INVALID_DATA", "64 MiB"),
  );
});

test("with a manifest it asks only for files that exist, once, however they are spelt", async () => {
  const manifest = json({ files: ["pt_br/strings.json", "ru.json"] });
  const { url, requests } = await serve({
    "ilibmanifest.json": manifest,
    "pt_br/strings.json": json({ Yes: "Sim" }),
  });
  const loader = new FetchLoader(url, { manifest: true });
  expect(
    new Set(await Promise.all(Array.from({ length: 1000 }, () => translate(loader, "pt-BR")))),
  ).toEqual(new Set(["Sim"]));
  expect(requests).toEqual(["/locales/ilibmanifest.json", "/locales/pt_br/strings.json"]);
  expect([loader.isAvailable("de.json"), loader.listAvailableFiles()]).toEqual([
    false,
    { [`${url}/`]: ["pt_br/strings.json", "ru.json"] },
  ]);
});

test("a manifest may be a list, and one that fails is asked for again", async () => {
  const routes = { "de.json": GERMAN, "list.json": json({ files: "de.json" }) };
  const { url, requests } = await serve(routes);
  expect([await translate(new FetchLoader(url, { manifest: ["de.json"] })), requests]).toEqual([
    "Ja",
    ["/locales/de.json"],
  ]);
  const loader = new FetchLoader(url, { manifest: "list.json" });
  await expect(translate(loader)).rejects.toEqual(
    failure("INVALID_DATA", "list.json is malformed"),
  );
  delete routes["list.json"];
  expect(await translate(loader)).toBe("Ja");
});

test("a path stays under the base URL, which keeps its query", async () => {
  const { url, requests } = await serve({});
  const loader = new FetchLoader(`${url}?v=2`);
  await loader.loadFiles(["%2e%2e/a?b#c.json"]);
  await expect(loader.loadFiles(["../secret.json"])).rejects.toEqual(
    failure("INVALID_ARGUMENT", "inside the loader's root"),
  );
  expect(requests).toEqual(["/locales/%252e%252e/a%3Fb%23c.json?v=2"]);
});

test("the fetch option can add headers", async () => {
  const { url } = await serve({
    "de.json": (response, { headers }) => json({ Yes: headers["x-tenant"] })(response),
  });
  const withHeader = (address, init) =>
    fetch(address, { ...init, headers: { "x-tenant": "Acme" } });
  expect(await translate(new FetchLoader(url, { fetch: withHeader }))).toBe("Acme");
});

test("a bundle's basePath may be a URL", async () => {
  const { url } = await serve({ "de.json": GERMAN });
  expect((await ResBundle.create({ locale: "de", basePath: url })).getStringJS("Yes")).toBe("Ja");
});

test("sync mode and bad options are clear errors", async () => {
  const { url, requests } = await serve({});
  expect(() => new ResBundle({ loader: new FetchLoader(url) })).toThrow(
    failure("SYNC_UNSUPPORTED", "await create()"),
  );
  expect(() => new FetchLoader(url, { timeout: 0 })).toThrow(
    failure("INVALID_ARGUMENT", "timeout"),
  );
  expect(() => new FetchLoader()).toThrow(failure("INVALID_ARGUMENT", "baseUrl"));
  expect(requests).toEqual([]);
});
