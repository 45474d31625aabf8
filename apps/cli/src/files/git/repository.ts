import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { note } from "../../output/stderr";

/** As git sets core.ignoreCase for the usual file system of each platform. */
export const IGNORES_CASE: boolean = process.platform === "win32" || process.platform === "darwin";

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** Where the rules for a folder start: at the root of its repository, or else at the current folder if it lies in that. */
export function topFolder(folder: string): string {
  const current = process.cwd();
  let top = folder;
  for (let path = folder; ; path = dirname(path)) {
    if (isRepository(path)) return path;
    if (path === current) top = path;
    if (path === dirname(path)) return top;
  }
}

/** The text of a repository's `info/exclude` or `info/attributes`, or "" if it has none. */
export function readInfo(root: string, name: "exclude" | "attributes"): string {
  let folder = join(root, ".git");
  // In a linked worktree or a submodule, .git is a file that leads to the real folder.
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) {
    folder = resolve(root, readIfThere(folder).replace("gitdir:", "").trim());
  }
  return readIfThere(resolve(folder, readIfThere(join(folder, "commondir")).trim(), "info", name));
}

export function readIfThere(file: string): string {
  return isFile(file) ? readFileSync(file, "utf8") : "";
}

/** Reads an ignore file that its folder lists. One that cannot be read is an error, since its rules would be lost. */
export function readListed(file: string): string {
  if (!isFile(file)) note(`${file}: leads to no file, so it has no rules`);
  return readIfThere(file);
}

const MOST_FOLDERS = 1000;

/** Remembers an answer for each folder, since its files come one after another. */
export function byFolder<Answer extends object>(find: (folder: string) => Answer): (folder: string) => Answer {
  const known = new Map<string, Answer>();
  return (folder) => {
    if (known.size >= MOST_FOLDERS) known.clear();
    if (!known.has(folder)) known.set(folder, find(folder));
    return known.get(folder)!;
  };
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
