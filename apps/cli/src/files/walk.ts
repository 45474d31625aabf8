import { type Dirent, existsSync, readdirSync } from "node:fs";
import { resolve, sep } from "node:path";
import { Failure } from "../failure";
import { STDIN } from "../input/source";
import { TEMPORARY_NAME } from "../output/replace-file";
import { IgnoreRules } from "./git/ignore-rules";
import { isRepository, topFolder } from "./git/repository";
import { type Pattern, readFilter, readPattern } from "./patterns";
import type { Operand, Selection } from "./selection";

/** A file that was found, or a place that could not be read. */
export interface Found {
  readonly path: string;
  readonly error?: unknown;
}

/** A changed file in one of these would damage the history. */
const VERSION_CONTROL = new Set([".git", ".hg", ".svn"]);

/** The regular files that an operand stands for, depth first and in the order of their names. */
export function* walk({ path, kind }: Operand, selection: Selection): Generator<Found> {
  if (kind === "file") {
    // As in grep, --include holds for a named file too.
    if (path === STDIN || selection.includes.length === 0 || readFilter(selection.includes)(path, path)) yield { path };
    return;
  }
  if (kind === "folder") {
    yield* walkFrom(path.endsWith("/") || path.endsWith(sep) ? path : `${path}/`, undefined, selection);
    return;
  }
  const pattern = readPattern(path);
  let matched = false;
  for (const found of walkFrom(pattern.base, pattern, selection)) {
    matched = true;
    yield found;
  }
  if (matched) return;
  const advice = selection.obeysIgnoreFiles ? "check it; files in .gitignore need --no-ignore" : "check it";
  yield { path, error: new Failure("the pattern matches no file", advice) };
}

function walkFrom(base: string, pattern: Pattern | undefined, selection: Selection): Generator<Found> {
  const isExcluded = readFilter(selection.excludes);
  const isExcludedFolder = readFilter(selection.excludedFolders);
  const isIncluded = selection.includes.length > 0 ? readFilter(selection.includes) : (): boolean => true;

  /** `below` is the way from `base` to a folder: "" or "src/lib/". Without `wanted`, all that it holds is taken. */
  function* visit(
    below: string,
    inherited: IgnoreRules | undefined,
    wanted: Pattern | undefined,
    inRepository: boolean,
  ): Generator<Found> {
    const folder = base + below || "./";
    let entries: Dirent[];
    let rules: IgnoreRules | undefined;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const hasEntry = (name: string): boolean => entries.some((entry) => entry.name === name);
      // A submodule, or a repository inside another, is someone else's.
      if (hasEntry(".git") && inRepository && below !== "") return;
      inRepository ||= hasEntry(".git");
      if (selection.obeysIgnoreFiles) rules = (inherited ?? IgnoreRules.above(folder)).withFilesOf(folder, hasEntry);
    } catch (error) {
      yield { path: (error as NodeJS.ErrnoException).path ?? folder, error };
      return;
    }
    for (const entry of entries) {
      const { name } = entry;
      const kind = entry.isFile() ? "file" : entry.isDirectory() ? "folder" : undefined;
      const fromBase = below + name;
      const path = base + fromBase;
      if (!kind || VERSION_CONTROL.has(name) || rules?.ignores(name, kind) || isExcluded(path, fromBase)) continue;
      if (kind === "folder" ? isExcludedFolder(path, fromBase) : !isIncluded(path, fromBase)) continue;
      if (TEMPORARY_NAME.test(name)) continue;

      const isWanted = !wanted || wanted.matches(fromBase);
      if (!isWanted && (kind === "file" || !wanted.mayMatchInside(fromBase))) continue;
      if (name.includes("\ufffd") && !existsSync(path)) {
        yield { path, error: new Failure("the name is not UTF-8", "rename it, or leave it out with --exclude") };
      } else if (kind === "file") yield { path };
      else yield* visit(`${fromBase}/`, rules?.inside(name), isWanted ? undefined : wanted, inRepository);
    }
  }

  return visit("", undefined, pattern, isRepository(topFolder(resolve(base))));
}
