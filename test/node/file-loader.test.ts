import { truncateSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { MemoryLoader } from "../../src/index.js";
import { FileLoader } from "../../src/node/index.js";
import { failure } from "../support/errors.js";
import { directoryOf, ENCODINGS } from "../support/files.js";

describe.each([true, false])("with sync %s", (sync) => {
  const load = async (directories, ...paths) => new FileLoader(directories).loadFiles(paths, sync);

  test.each([
    ["FileLoader", (files) => new FileLoader(directoryOf(files))],
    ["MemoryLoader", (files) => new MemoryLoader(files)],
  ])("%s returns files, calls back, and knows what it has", async (_, make) => {
    const loader = make({ "de/a.json": { a: 1 } });
    const callback = vi.fn();
    const returned = loader.loadFiles(
      ["none.json", "de/a.json", "de/a.json/b.json", "toString"],
      sync,
      {},
      callback,
    );
    expect(returned instanceof Promise).toBe(!sync);
    expect(await returned).toEqual([undefined, { a: 1 }, undefined, undefined]);
    expect(callback.mock.calls).toEqual([[await returned]]);
    expect([loader.isAvailable("de/a.json"), loader.isAvailable("none.json")]).toEqual([
      true,
      false,
    ]);
    expect(Object.values(loader.listAvailableFiles())).toEqual([["de/a.json"]]);
  });

  test("the first directory that has a file supplies it", async () => {
    const [first, second] = [
      directoryOf({ "a.json": [1] }),
      directoryOf({ "a.json": [2], "b.json": [3] }),
    ];
    expect(
      await load([pathToFileURL(first), join(first, "absent"), second], "a.json", "b.json"),
    ).toEqual([[1], [3]]);
  });

  test.each(Object.entries(ENCODINGS))("reads %s with CRLF", async (_, encode) => {
    expect(
      await load(directoryOf({ "a.json": encode('{\r\n"é": "🧪"\r\n}\r\n') }), "a.json"),
    ).toEqual([{ é: "🧪" }]);
  });

  test.each([
    [
      "a trailing comma",
      '{\n  "a": 1,\n}',
      "INVALID_DATA",
      /a\.json .* unexpected "}" at line 3, column 1/,
    ],
    ["an empty file", "", "INVALID_DATA", /a\.json .* end of file at line 1, column 1/],
    [
      "deep nesting",
      "[".repeat(101) + "]".repeat(101),
      "INVALID_DATA",
      /a\.json .* nested over 100 deep/,
    ],
    [
      "a legacy code page",
      Buffer.from('{"é": 1}', "latin1"),
      "INVALID_ENCODING",
      /a\.json at byte offset 2/,
    ],
  ])("names the file and the place of %s", async (_, content, code, message) => {
    await expect(load(directoryOf({ "a.json": content }), "a.json")).rejects.toEqual(
      failure(code, message),
    );
  });

  test("refuses what is no file, or too large", async () => {
    const root = directoryOf({ "folder.json/x": "", "huge.json": "" });
    truncateSync(join(root, "huge.json"), 64 * 1024 * 1024 + 1);
    await expect(load(root, "folder.json")).rejects.toEqual(
      failure("LOAD_FAILED", /folder\.json: .* regular file/),
    );
    await expect(load(root, "huge.json")).rejects.toEqual(
      failure("INVALID_DATA", /huge\.json .* 64 MiB/),
    );
  });

  test("a path cannot leave the root", async () => {
    const root = directoryOf({ "outside.json": {}, "inner/a.json": {} });
    for (const path of [
      "../outside.json",
      "a/../../outside.json",
      join(root, "outside.json"),
      "..\\outside.json",
      "C:x",
      "a\0",
    ]) {
      await expect(load(join(root, "inner"), path)).rejects.toEqual(
        failure("INVALID_ARGUMENT", "inside the loader's root"),
      );
    }
  });
});

test.each([undefined, "", 5, [null]])("refuses the directory %j", (directory) => {
  expect(() => new FileLoader(directory)).toThrow(failure("INVALID_ARGUMENT", "a directory"));
});
