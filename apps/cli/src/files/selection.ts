import { lstatSync, type Stats, statSync } from "node:fs";
import type { Given, Options } from "../arguments/command";
import { unquote } from "../arguments/parse";
import { chooseEncoding } from "../arguments/reading";
import { Failure } from "../failure";
import { STDIN } from "../input/source";

export const fileOptions: Options = {
  exclude: { value: "PATTERN", help: "leave these out of folders, such as '*.min.js'" },
  "exclude-dir": { value: "PATTERN", help: "  the same, but only folders" },
  include: { value: "PATTERN", help: "take only the files that match, such as '*.md'" },
  "no-ignore": { help: "also take the files that .gitignore lists" },
  "skip-binary": { help: "skip binary files that are named, as in folders" },
  "skip-links": { help: "skip symbolic links that are named, as in folders" },
};

/** A word of the command line that stands for one file or for many. */
export interface Operand {
  readonly path: string;
  /** A name that cannot be opened counts as a file, so that reading it reports the cause. */
  readonly kind: "file" | "folder" | "pattern";
}

/** Which files a command works on. */
export interface Selection {
  readonly operands: readonly Operand[];
  readonly excludes: readonly string[];
  readonly excludedFolders: readonly string[];
  /** With none, every file is taken. */
  readonly includes: readonly string[];
  readonly obeysIgnoreFiles: boolean;
  readonly skipsNamedBinaries: boolean;
  /** From `--from`, without which EBCDIC may look binary. */
  readonly encoding: string | undefined;
  /** Whether any operand is a folder or a pattern. */
  readonly walks: boolean;
}

/** With no `paths`, the selection is standard input. */
export function chooseFiles(given: Given, paths: readonly string[]): Selection {
  const operands = (paths.length > 0 ? paths : [STDIN])
    .map((typed) => (unquote(typed) === typed || entryAt(typed) ? typed : unquote(typed)))
    .filter((path) => !(given.has("skip-links") && path !== STDIN && entryAt(path)?.isSymbolicLink()))
    .map((path) => ({ path, kind: kindOf(path) }));
  return {
    operands,
    excludes: choosePatterns(given, "exclude"),
    excludedFolders: choosePatterns(given, "exclude-dir"),
    includes: choosePatterns(given, "include"),
    obeysIgnoreFiles: !given.has("no-ignore"),
    skipsNamedBinaries: given.has("skip-binary"),
    encoding: chooseEncoding(given, "from"),
    walks: operands.some(({ kind }) => kind !== "file"),
  };
}

function choosePatterns(given: Given, option: string): string[] {
  const patterns = given.values(option).map(unquote);
  if (patterns.includes("")) throw new Failure(`--${option} has an empty pattern`, "give one such as '*.min.js'");
  return patterns;
}

function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

function kindOf(path: string): Operand["kind"] {
  if (path === STDIN) return "file";
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    // Only now, so that a file that is really called "[id].ts" is no pattern.
    return /[*?]|\[.+\]|\{.*,.*\}/.test(path) ? "pattern" : "file";
  }
}
