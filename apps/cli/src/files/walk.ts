import { type Dirent, existsSync, readdirSync } from "node:fs";
import { sep } from "node:path";
import { Failure } from "../failure";
import { IgnoreRules } from "./ignore-rules";
import { type Pattern, readExcludes, readPattern } from "./patterns";
import type { Operand, Selection } from "./selection";

/** A file that was found, or a place that could not be read. */
export interface Found {
  readonly path: string;
  readonly error?: unknown;
}

/** A changed file in one of these would damage the history. */
const VERSION_CONTROL = new Set([".git", ".hg", ".svn"]);

/** The regular files that a folder or a pattern stands for, depth first and in the order of their names. */
export function* walk({ path, kind }: Operand, selection: Selection): Generator<Found> {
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
  const isExcluded = readExcludes(selection.excludes);

  /** `below` is the way from `base` to a folder: "" or "src/lib/". Without `wanted`, all that it holds is taken. */
  function* visit(below: string, inherited: IgnoreRules | undefined, wanted: Pattern | undefined): Generator<Found> {
    const folder = base + below || "./";
    let entries: Dirent[];
    let rules: IgnoreRules | undefined;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const hasEntry = (name: string): boolean => entries.some((entry) => entry.name === name);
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

      const isWanted = !wanted || wanted.matches(fromBase);
      if (!isWanted && (kind === "file" || !wanted.mayMatchInside(fromBase))) continue;
      if (name.includes("\ufffd") && !existsSync(path)) {
        yield { path, error: new Failure("the name is not UTF-8", "rename it, or leave it out with --exclude") };
      } else if (kind === "file") yield { path };
      else yield* visit(`${fromBase}/`, rules?.inside(name), isWanted ? undefined : wanted);
    }
  }

  return visit("", undefined, pattern);
}
