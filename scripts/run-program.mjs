import { spawnSync } from "node:child_process";

/**
 * `spawnSync` for a program such as npx, which on Windows is a batch file. Only a shell runs those, and it would split
 * an argument at its spaces.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {import("node:child_process").SpawnSyncReturns<string | Buffer>}
 */
export function runProgram(program, args, options) {
  if (process.platform !== "win32") return spawnSync(program, args, options);
  // The backslashes before a quote are doubled, or they would escape it.
  const quoted = args.map((arg) => `"${arg.replace(/(\\+)(?="|$)/g, "$1$1").replaceAll('"', '""')}"`);
  return spawnSync([program, ...quoted].join(" "), { ...options, shell: true });
}
