import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { userEnvironment } from "./run";
import { installNode } from "./runtimes";

const NODE_VERSION = "20.20.0";

/** Runs a script of `folder` in conda-forge's Windows build of Node, and returns its output. Wine's files go in `scratch`. */
export async function runInWine(scratch: string, folder: string, script: string): Promise<string> {
  const node = await installNode(NODE_VERSION, "windows");
  // Without the overrides, a new prefix would offer to download Mono and Gecko.
  const settings = { WINEPREFIX: join(scratch, "wine"), WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree=;mshtml=" };
  const env = { ...userEnvironment(), ...settings, LC_ALL: "C.UTF-8" };
  const [output, errors] = [join(scratch, "wine.out"), join(scratch, "wine.err")];

  async function wine(...args: string[]): Promise<void> {
    // Windows Node crashes on a pipe of Linux.
    const stdio = [openSync(join(folder, script), "r"), openSync(output, "w"), openSync(errors, "w")];
    const [status] = await once(spawn("wine", args, { cwd: folder, env, stdio }), "exit");
    stdio.forEach(closeSync);
    if (status !== 0) throw new Error(`wine ${args.join(" ")} failed:\n${readFileSync(errors, "utf8")}`);
  }

  try {
    // Node needs Windows 10.
    await wine("winecfg", "-v", "win10");
    await wine(node, script);
    return readFileSync(output, "utf8");
  } finally {
    // Ends the server of this prefix only.
    spawnSync("wineserver", ["--kill"], { env });
  }
}
