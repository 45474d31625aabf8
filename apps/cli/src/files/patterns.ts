import { basename, relative, resolve, sep } from "node:path";
import type { PicomatchOptions } from "picomatch";
import { loadPicomatch } from "../late";

/** An operand such as `src/*.txt`, which the shell did not expand. */
export interface Pattern {
  /** The part before the first wildcard: "" or a path that ends in "/". */
  readonly base: string;
  /** These two take a path from `base`. */
  matches(path: string): boolean;
  mayMatchInside(folder: string): boolean;
}

// As in a shell, "[!a]" is a negated set, and "!" and round brackets are plain characters.
const SYNTAX = { posix: true, nonegate: true, noextglob: true, nocase: process.platform === "win32" };

export function readPattern(operand: string): Pattern {
  const typed = withSlashes(operand).replace(/\/+$/, "");
  const base = /^[^*?[{]*\//.exec(typed)?.[0] ?? "";
  const glob = typed.slice(base.length);
  const deepest = glob.includes("**") ? Number.POSITIVE_INFINITY : depthOf(glob);
  return { base, matches: compileGlob(glob), mayMatchInside: (folder) => depthOf(folder) < deepest };
}

/**
 * A test for the patterns of `--exclude` and its like. One without a slash is for a name at any depth. One with a slash is for a path,
 * from the current folder or from the one that is walked.
 */
export function readFilter(patterns: readonly string[]): (path: string, fromBase: string) => boolean {
  const tests = patterns.map((typed) => {
    const glob = withSlashes(typed).replace(/(?<=.)\/+$/, "");
    const matches = compileGlob(glob, { dot: true });
    if (!glob.includes("/")) return (path: string) => matches(basename(path));
    return (path: string, fromBase: string) =>
      [fromBase, `/${fromBase}`, path, relative("", path), resolve(path)].some((each) => matches(withSlashes(each)));
  });
  return (path, fromBase) => tests.some((test) => test(path, fromBase));
}

export function compileGlob(glob: string, options?: PicomatchOptions): (path: string) => boolean {
  return loadPicomatch()(glob.replace(/(?<!\\)[()|]/g, "\\$&"), { ...SYNTAX, ...options });
}

function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

function depthOf(path: string): number {
  return path.split("/").length;
}
