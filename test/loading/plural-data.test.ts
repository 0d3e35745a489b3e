import { describe, expect, test, vi } from "vitest";
import {
  formatChoice,
  GlyphString,
  IString,
  Loader,
  MemoryLoader,
  pluralCategory,
  setDefaults,
} from "../../src/node/main.js";
import { failure } from "../support/errors.js";

const RULES = { few: "n = 7" };
const lookUp = (paths) => paths.map((path) => (path === "en/plurals.json" ? RULES : undefined));
const serve = (files) => setDefaults({ loader: new MemoryLoader(files) });

function spyOnLoads(loadFiles) {
  const spy = vi.fn(loadFiles);
  setDefaults({ loader: { loadFiles: spy } });
  return spy;
}

const SYNC_LOADERS = {
  returns: lookUp,
  "calls back at once": (paths, _sync, _params, callback) => void callback(lookUp(paths)),
  "consumes its paths": (paths) => lookUp(paths.splice(0)),
};
const ASYNC_LOADERS = {
  "calls back later": (paths, _sync, _params, callback) =>
    setTimeout(() => callback(lookUp(paths))),
  "returns a promise": async (paths) => lookUp(paths),
  "is async and calls back": async (paths, _sync, _params, callback) =>
    void setTimeout(() => callback(lookUp(paths))),
};

describe("overrides take effect", () => {
  const SYNC_CALLS = {
    setLocale: () => new IString().setLocale("en-GB"),
    loadPlurals: () => IString.loadPlurals(true, "en"),
    "a constructor with sync": () => new IString("", { sync: true }),
  };
  const ASYNC_CALLS = {
    create: () => GlyphString.create("", { locale: "en" }),
    "setLocale's promise": () => new IString().setLocale("en", false),
    "setLocale's callback": () =>
      new Promise((done) => new IString().setLocale("en", false, {}, done)),
    "loadPlurals' promise": () => IString.loadPlurals(false, "en"),
    "a constructor's callback": () =>
      new Promise((onLoad) => new IString("", { sync: false, onLoad })),
    "a callback without sync": () => new Promise((onLoad) => new IString("", { onLoad })),
  };
  const pairs = (loaders, calls) =>
    Object.keys(loaders).flatMap((loader) => Object.keys(calls).map((call) => [loader, call]));

  test.each(pairs(SYNC_LOADERS, SYNC_CALLS))(
    "from a loader that %s, at once on %s",
    (loader, call) => {
      spyOnLoads(SYNC_LOADERS[loader]);
      expect(pluralCategory(7, "en")).toBe("other");
      SYNC_CALLS[call]();
      expect([pluralCategory(7, "en"), pluralCategory(1, "en"), pluralCategory(7, "de")]).toEqual([
        "few",
        "other",
        "other",
      ]);
    },
  );

  const ALL = { ...SYNC_LOADERS, ...ASYNC_LOADERS };
  test.each(pairs(ALL, ASYNC_CALLS))("from a loader that %s, on %s", async (loader, call) => {
    spyOnLoads(ALL[loader]);
    await ASYNC_CALLS[call]();
    expect(formatChoice("few#few|#other", 7)).toBe("few");
  });
});

test.each(Object.keys(ASYNC_LOADERS))(
  "a loader that %s cannot be asked for sync, but setLocale works",
  (loader) => {
    spyOnLoads(ASYNC_LOADERS[loader]);
    expect(() => IString.loadPlurals(true, "en")).toThrow(
      failure("SYNC_UNSUPPORTED", "en/plurals.json"),
    );
    const string = new IString("few#few|#other");
    string.setLocale("ru");
    expect(string.formatChoice(3)).toBe("few");
  },
);

test("a plain constructor and formatting never call the loader", () => {
  const loads = spyOnLoads(lookUp);
  expect(new IString("one#a|#b", { locale: "en" }).slice(0).formatChoice(1)).toBe("a");
  expect(loads).not.toHaveBeenCalled();
});

test("callbacks get the instance or the rules, and a string that exists already follows an override", () => {
  const onLoad = vi.fn();
  const string = new IString("few#few|#other", { onLoad });
  expect(onLoad.mock.calls[0][0]).toBe(string);
  expect(string.formatChoice(7)).toBe("other");
  spyOnLoads(lookUp);
  IString.loadPlurals(true, "en", undefined, onLoad);
  expect(onLoad).toHaveBeenLastCalledWith(RULES);
  expect(string.formatChoice(7)).toBe("few");
});

test("without an override, loadPlurals gives the package's file", () => {
  setDefaults({ loader: new Loader() });
  expect(IString.loadPlurals(true, "de-AT")).toEqual({ one: "i = 1 and v = 0" });
  expect(IString.loadPlurals(true, "xyz")).toBeUndefined();
});

test("the most specific rules win, and ordinals are not overridden", () => {
  serve({
    "pt/plurals.json": RULES,
    "en/plurals.json": RULES,
    "en/GB/plurals.json": { two: "n = 7" },
  });
  for (const locale of ["pt-PT", "en-GB"]) IString.loadPlurals(true, locale);
  expect(["pt-BR", "pt-PT", "en-US", "en-GB"].map((locale) => pluralCategory(7, locale))).toEqual([
    "few",
    "other",
    "few",
    "two",
  ]);
  expect(pluralCategory(1, "en", { type: "ordinal" })).toBe("one");
});

test("a new loader drops the old one's rules, also those on their way", async () => {
  serve({ "en/plurals.json": RULES, "de/plurals.json": RULES });
  IString.loadPlurals(true, "en");
  const late = IString.loadPlurals(false, "de");
  serve({});
  await late;
  expect([pluralCategory(7, "en"), pluralCategory(7, "de")]).toEqual(["other", "other"]);
});

test("concurrent and later requests load each file once, missing ones too", async () => {
  const loads = spyOnLoads(ASYNC_LOADERS["calls back later"]);
  await Promise.all(
    Array.from({ length: 100 }, (_, index) =>
      IString.create("", { locale: index % 2 ? "en-US" : "en" }),
    ),
  );
  IString.loadPlurals(true, "en-US");
  expect(loads.mock.calls.flatMap(([paths]) => paths).sort()).toEqual([
    "en/US/plurals.json",
    "en/plurals.json",
  ]);
});

test("loadParams reach the loader, and different ones are cached apart", () => {
  const loads = spyOnLoads((paths, _sync, { tenant }) =>
    paths.map(() => ({ few: `n = ${tenant}` })),
  );
  const rulesOf = (tenant) => IString.loadPlurals(true, "en", { tenant }).few;
  expect([rulesOf(1), rulesOf(2), rulesOf(1)]).toEqual(["n = 1", "n = 2", "n = 1"]);
  expect(loads).toHaveBeenCalledTimes(2);
});

describe.each([
  [
    "throws",
    () => {
      throw new Error("disk on fire");
    },
    "LOAD_FAILED",
    /en\/plurals.json: disk on fire/,
  ],
  [
    "gives an Error",
    () => [new Error("disk on fire")],
    "LOAD_FAILED",
    /en\/plurals.json: disk on fire/,
  ],
  ["gives an array for a file", () => [[]], "INVALID_DATA", /en\/plurals.json is malformed/],
  [
    "gives a bad rule",
    () => [{ one: "n == 1" }],
    "INVALID_DATA",
    /en\/plurals.json .* "one".* "n == 1"/,
  ],
])("a loader that %s", (_, broken, code, message) => {
  const error = failure(code, message, { path: "en/plurals.json" });

  test("makes the call throw, reject or call onError", async () => {
    spyOnLoads(broken);
    expect(() => new IString().setLocale("en")).toThrow(error);
    await expect(IString.create("", { locale: "en" })).rejects.toEqual(error);
    const onLoad = vi.fn();
    expect(
      await new Promise(
        (onError) => new IString("", { locale: "en", sync: false, onLoad, onError }),
      ),
    ).toEqual(error);
    expect(onLoad).not.toHaveBeenCalled();
  });

  test("is asked again", async () => {
    spyOnLoads(lookUp).mockImplementationOnce(broken);
    await expect(IString.loadPlurals(false, "en")).rejects.toEqual(error);
    expect(await IString.loadPlurals(false, "en")).toEqual(RULES);
  });
});

test("a loader that rejects, or answers with no array, is a failure", async () => {
  spyOnLoads(() => Promise.reject(new Error("offline")));
  await expect(IString.loadPlurals(false, "en")).rejects.toEqual(failure("LOAD_FAILED", "offline"));
  spyOnLoads(async () => RULES);
  await expect(IString.loadPlurals(false, "en")).rejects.toEqual(
    failure("LOAD_FAILED", "not an array"),
  );
});

test.each([
  ["n is 3", [3], [4]],
  ["n is not 3", [4, 3.5], [3]],
  ["n mod 10 in 2..3", [12, 23], [2.5, 14]],
  ["n not in 2..3", [2.5, 4], [2]],
  ["n within 2..3", [2.5, 3], [3.5]],
  ["n%7=1,3 .. 4 @integer 1, 3", [8, 10, 7n ** 40n + 4n], [2]],
  ["w = 1 and v = 2 or t = 25", ["1.10", "0.250"], ["1.1", "1.11"]],
  [{ is: ["n", 3] }, [3], [4]],
  [{ isnot: ["n", 3] }, [4], [3]],
  [{ inrange: [{ mod: ["n", 10] }, [[2, 3], 9]] }, [12, 19], [2.5, 14]],
  [{ notin: ["n", [[2, 3]]] }, [4], [3]],
  [{ within: ["n", [[2, 3]]] }, [2.5], [3.5]],
  [{ or: [{ eq: ["i", [2, 4]] }, { eq: ["i", [10, 20, 30]] }] }, [3, 20], [5, 15]],
])("reads the rule %j", (few, members, others) => {
  serve({ "ja/plurals.json": { few } });
  IString.loadPlurals(true, "ja");
  expect(
    [...members, ...others].filter((quantity) => pluralCategory(quantity, "ja") === "few"),
  ).toEqual(members);
});

test.each([
  [{ single: "n = 1" }, '"single" is not a plural category'],
  [{ one: "" }, "cannot read"],
  [{ one: "x = 1" }, '"x = 1"'],
  [{ one: "n % 0 = 1" }, '"n % 0 = 1"'],
  [{ one: "n = 1 and" }, '"n = 1 and"'],
  [{ one: "n = 1.5" }, '"n = 1.5"'],
  [{ one: 1 }, "found 1"],
  [{ one: { gt: ["n", 1] } }, '"gt"'],
  [{ one: { eq: ["q", 1] } }, '"q"'],
  [{ one: { eq: [{ mod: ["n", 0] }, 1] } }, "modulus"],
  [{ one: JSON.parse('{"or":['.repeat(200) + "]}".repeat(200)) }, "nested over 100"],
])("refuses malformed rules (%#)", (rules, message) => {
  serve({ "ja/plurals.json": rules });
  expect(() => IString.loadPlurals(true, "ja")).toThrow(failure("INVALID_DATA", message));
});
