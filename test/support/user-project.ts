// Projects outside the repository, installed and run with the commands that a user types.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { outputOf } from "./processes.js";

/** A new folder that holds `istring/istring-VERSION.tgz`, as a clone does after `npm pack`. */
export function folderWithTarball() {
  const folder = mkdtempSync(join(tmpdir(), "istring-user-"));
  const clone = join(folder, "istring");
  mkdirSync(clone);
  const flags = ["--ignore-scripts", "--silent", "--pack-destination", clone];
  const tarball = join(clone, outputOf("npm", ["pack", ...flags]));
  return { folder, clone, tarball, remove: () => rmSync(folder, { recursive: true }) };
}

/** Without what Vitest and `npm run` add, so that a project cannot use the repository's tools. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*)$/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join("node_modules", ".bin")))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  // `npx` must not fetch a program that the project did not install.
  npm_config_yes: "false",
  NEXT_TELEMETRY_DISABLED: "1",
  // Next.js takes a free port.
  PORT: "0",
};

/** Starts a command in a process group of its own, so that its children can be stopped with it. */
function start(command, cwd, env) {
  const child = spawn("bash", ["-c", `${command} 2>&1`], {
    cwd,
    env: { ...ENVIRONMENT, ...env },
    stdio: ["ignore", "pipe", "inherit"],
    detached: true,
  });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  return { child, closed: once(child, "close"), output: () => stripVTControlCharacters(output) };
}

/** The output of a command that has to succeed. Otherwise the error holds the output. */
export async function shell(command, cwd) {
  const { closed, output } = start(command, cwd);
  const [status] = await closed;
  if (status !== 0) throw new Error(`${command} failed:\n${output()}`);
  return output();
}

/** Starts a server, and gives the address that it prints. */
export async function serve(command, cwd) {
  // `next dev` asks the registry for the latest version of Next.js. This one knows nothing.
  const registry = createServer((_, response) => response.writeHead(404).end());
  await once(registry.listen(0, "127.0.0.1").unref(), "listening");
  const { child, closed, output } = start(command, cwd, {
    npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
  });

  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const printed = /Local: +(http:\S+)\s/.exec(output());
      if (printed) resolve(printed[1]);
    });
    closed.then(() => reject(new Error(`${command} ended:\n${output()}`)));
  });

  async function stop() {
    if (child.exitCode === null) process.kill(-child.pid, "SIGINT");
    await closed;
    registry.close();
  }
  return { url, output, stop };
}
