import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages";
import { run } from "./run";

export function emptyProject(folder: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  return folder;
}

/** Makes an empty project in `folder` and installs `specs` into it with npm. */
export async function installInto(folder: string, specs: readonly string[]): Promise<string> {
  await run(emptyProject(folder), ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs]);
  return folder;
}

/** The files of the working tree that git does not ignore, committed or not. */
export async function workingFiles(): Promise<string[]> {
  const listed = await run(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  return listed.split("\0").filter((file) => file !== "" && existsSync(join(root, file)));
}

/** Makes `folder` a repository that holds the working tree, uncommitted changes too, as one commit. */
export async function snapshotInto(folder: string): Promise<string> {
  for (const file of await workingFiles()) cpSync(join(root, file), join(folder, file));
  await run(folder, ["git", "init", "--quiet", "--initial-branch=main"]);
  await commitAll(folder);
  return folder;
}

export async function commitAll(repository: string): Promise<void> {
  const settings = ["user.name=check", "user.email=check@example.com", "commit.gpgsign=false"];
  await run(repository, ["git", "add", "--all"]);
  await run(repository, ["git", ...settings.flatMap((one) => ["-c", one]), "commit", "--quiet", "-m", "Snapshot"]);
}
