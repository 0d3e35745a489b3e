// Prints the speed-ups of one build over another, as JSON. Usage: tsx run-peer.ts OURS THEIRS
import { compare } from "../speed/compare.js";
import { sampleParams } from "../speed/sample-params.js";
import { loadBuild } from "./load-build.js";
import { commonCatalogs, wholeCatalogs } from "./catalogs.js";

const COUNTS = [1, 3, 25];

const catalogs = commonCatalogs(wholeCatalogs("seerr", "ru"));
const languages = Object.entries(catalogs).map(async ([locale, messages]) => {
  const [ours, theirs] = await Promise.all(
    process.argv.slice(2).map((folder) => loadBuild(folder, locale)),
  );
  return Object.entries(messages).map(([key, source], index) => {
    const values = sampleParams(source, COUNTS[index % COUNTS.length]);
    return { source, key, values, id: theirs.idOf(key), ours: ours.t, theirs: theirs.t };
  });
});
const calls = (await Promise.all(languages)).flat();

const speedups = compare(
  {
    whole: calls,
    values: calls.filter(({ source }) => source.includes("{")),
    plurals: calls.filter(({ source }) => /,\s*plural\s*,/.test(source)),
  },
  ({ ours, key, values }) => ours(key, values),
  ({ theirs, id, values }) => theirs(id, values),
);
console.log(JSON.stringify(speedups));
