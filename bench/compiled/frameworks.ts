// The bindings for React and Vue beside other libraries': the size of an application, and its speed.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Table, times } from "../table.js";
import { bundle, bundleSize } from "./bundle.js";
import { FRAMEWORK_APPS } from "./framework-apps.js";

const RUN_FRAMEWORK = fileURLToPath(new URL("run-framework.ts", import.meta.url));

export async function measureFrameworks(root: string, filter: string): Promise<Table> {
  const rows: string[][] = [];
  for (const { framework, peer, catalogs, ours, theirs } of FRAMEWORK_APPS) {
    if (!`${framework} ${peer}`.includes(filter)) continue;
    const folders = [
      await bundle(join(root, `ours-${rows.length}`), ours, catalogs),
      await bundle(join(root, `theirs-${rows.length}`), theirs, catalogs),
    ];
    const speedup = execFileSync(
      process.execPath,
      [...process.execArgv, RUN_FRAMEWORK, framework, ...folders],
      { encoding: "utf8", env: { ...process.env, NODE_ENV: "production" } },
    );
    rows.push([framework, peer, times(Number(speedup)), ...folders.map((dir) => bundleSize(dir))]);
  }
  return { name: "frameworks", head: ["Framework", "Peer", "Speed-up", "Our kB", "Its kB"], rows };
}
