// https://spec.editorconfig.org

import { dirname, join } from "node:path";
import type { ECFile, Props } from "editorconfig";
import { readIfThere } from "../../files/git/repository";
import { byFolder } from "./by-folder";

/** The library stops in silence at any other line, and throws at a comment that is not UTF-8. */
const SECTION_OR_PAIR = /^[ \t\ufeff]*(?:\[.*\]|\[.*|[^\s#;=][^=\r\n]*=.*)/gm;

/** Makes a function that gives the settings for a file, by its absolute path. */
export function readEditorConfig(): (path: string) => Promise<Props> {
  const cache = new Map();
  let library: typeof import("editorconfig") | undefined;
  /** The nearest comes first. */
  const filesFor: (folder: string) => ECFile[] = byFolder((folder) => {
    const name = join(folder, ".editorconfig");
    const lines = readIfThere(name).match(SECTION_OR_PAIR);
    const above = dirname(folder) === folder ? [] : filesFor(dirname(folder));
    return lines ? [{ name, contents: Buffer.from(lines.join("\n")) }, ...above] : above;
  });

  return async (path) => {
    const files = filesFor(dirname(path));
    if (files.length === 0) return {};
    library ??= await import("editorconfig");
    return library.parseFromFilesSync(path, files, { cache, unset: true });
  };
}
