import { spawnSync } from "node:child_process";

export function run(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
    env: { ...process.env, ...options.env },
  });
  return { status, stdout, stderr };
}

/** The output of a command that has to succeed. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Runs a module in a new process, where `istring` is the built package, and reads the JSON that it prints. */
export const evaluate = (code, { flags = [], ...options } = {}) =>
  JSON.parse(outputOf(process.execPath, [...flags, "--input-type=module", "-e", code], options));

export const istring = (args, options) =>
  run(process.execPath, ["dist/esm/cli.js", ...args], options);
