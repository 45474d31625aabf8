import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages";
import { run } from "./run";

/** Makes an empty project in `folder` and installs `specs` into it with npm. */
export async function installInto(folder: string, specs: readonly string[]): Promise<string> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  await run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs]);
  return folder;
}

/** Makes `folder` a repository that holds the working tree, uncommitted changes too, as one commit. */
export async function snapshotInto(folder: string): Promise<string> {
  const list = async (...flags: string[]): Promise<string[]> =>
    (await run(root, ["git", "ls-files", "-z", ...flags])).split("\0");
  const deleted = await list("--deleted");
  for (const file of await list("--cached", "--others", "--exclude-standard")) {
    if (!deleted.includes(file)) cpSync(join(root, file), join(folder, file));
  }
  await run(folder, ["git", "init", "--quiet", "--initial-branch=main"]);
  await run(folder, ["git", "add", "--all"]);
  await run(folder, [
    "git",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@example.com",
    "commit",
    "--quiet",
    "-m",
    "Snapshot",
  ]);
  return folder;
}
