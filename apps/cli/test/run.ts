import { type SpawnSyncOptions, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const bin = fileURLToPath(new URL("../bin/selvage.js", import.meta.url));

export const hasProgram = (name: string) => spawnSync("sh", ["-c", `command -v ${name}`]).status === 0;

/** A folder that lasts for one test, and ways to run the built command in it. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "selvage-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name: string) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function execute(program: string, args: string[], options: SpawnSyncOptions) {
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, maxBuffer: 1 << 28, ...options });
    if (status === null && error) throw error;
    return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout as Buffer };
  }

  return {
    cwd,
    path,
    read: (name: string) => readFileSync(path(name)),
    list: () => readdirSync(cwd).sort(),
    run: (args: string | string[], options: SpawnSyncOptions = {}) =>
      execute(process.execPath, [bin, ...words(args)], options),
    /** Runs a bash script in which `selvage` is the command. */
    shell: (script: string, env = {}) =>
      execute("bash", ["-c", `selvage() { "$NODE" "$BIN" "$@"; }; export -f selvage; ${script}`], {
        env: { ...process.env, NODE: process.execPath, BIN: bin, ...env },
      }),
    start(args: string | string[]) {
      const child = spawn(process.execPath, [bin, ...words(args)], { cwd });
      onTestFinished(() => void child.kill("SIGKILL"));
      return { child, ended: once(child, "close") };
    },
  };
}

/** Runs the command as a filter. */
export const filter = (args: string | string[], input: string | Uint8Array = "") => sandbox().run(args, { input });

export async function until(condition: () => boolean) {
  while (!condition()) await setTimeout(2);
}

export const latin1 = (text: string) => Buffer.from(text, "latin1");
export const utf16le = (text: string) => Buffer.from(text, "utf16le");

const words = (args: string | string[]) => (typeof args === "string" ? args.split(" ").filter(Boolean) : args);
