// Compiled catalogs beside other libraries' builds of the same messages.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { skipped } from "../speed/real-catalogs.js";
import type { Table } from "../table.js";
import { measureFrameworks } from "./frameworks.js";
import { measureSizes } from "./sizes.js";
import { measureFormatting, measureStart } from "./speed.js";

/** Inside the package, so that the builds can import it and the peers. */
const FOLDER = resolve("build/compiled");

export async function measureCompiled(filter: string): Promise<Table[]> {
  if (skipped) {
    return [{ name: "compiled-speed", head: ["Peer", "Why"], rows: [["SKIPPED", skipped]] }];
  }
  rmSync(FOLDER, { recursive: true, force: true });
  try {
    return [
      await measureFormatting(`${FOLDER}/speed`, filter),
      await measureStart(`${FOLDER}/start`, filter),
      await measureSizes(`${FOLDER}/size`, filter),
      await measureFrameworks(`${FOLDER}/frameworks`, filter),
    ];
  } finally {
    rmSync(FOLDER, { recursive: true, force: true });
  }
}
