// https://spec.editorconfig.org

import { dirname, join, relative } from "node:path";
import type { ECFile, Props } from "editorconfig";
import { byFolder, readIfThere } from "../../files/git/repository";
import { loadEditorConfig } from "../../late";
import { note } from "../../output/stderr";

const VALUES = {
  charset: ["utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be"],
  end_of_line: ["lf", "crlf", "cr"],
  trim_trailing_whitespace: ["true", "false"],
  insert_final_newline: ["true", "false"],
} as const;

/** The settings that `clean` follows. */
export type Settings = { readonly [Name in keyof typeof VALUES]?: (typeof VALUES)[Name][number] };

/** The library stops in silence at any other line, and throws at a comment that is not UTF-8. */
const SECTION_OR_PAIR = /^[ \t\ufeff]*(?:\[.*\]|\[.*|[^\s#;=][^=\r\n]*=.*)/gm;
const ROOT = /^[ \t\ufeff]*root[ \t]*=[ \t]*true[ \t]*$/im;

/** Makes a function that gives the settings for a file, by its absolute path, or undefined if it has no `.editorconfig`. */
export function readEditorConfig(): (path: string) => Settings | undefined {
  const cache = new Map();
  const warned = new Set<string>();
  /** The nearest comes first. */
  const filesFor: (folder: string) => ECFile[] = byFolder((folder) => {
    const name = join(folder, ".editorconfig");
    const lines = readIfThere(name).match(SECTION_OR_PAIR);
    // The library would stop at "root = False" too, so it gets only the sections.
    const [preamble, ...sections] = ["", ...(lines ?? [])].join("\n").split(/^(?=[ \t\ufeff]*\[)/m);
    const isTop = dirname(folder) === folder || ROOT.test(preamble!);
    const above = isTop ? [] : filesFor(dirname(folder));
    return lines ? [{ name, contents: Buffer.from(sections.join("")) }, ...above] : above;
  });
  let library: ReturnType<typeof loadEditorConfig> | undefined;
  const propsOf = (path: string, files: ECFile[]): Props => {
    library ??= loadEditorConfig();
    return library.parseFromFilesSync(path, files, { cache });
  };

  return (path) => {
    const files = filesFor(dirname(path));
    if (files.length === 0) return undefined;
    const props = propsOf(path, files);
    const settings: Record<string, string> = {};
    for (const [name, known] of Object.entries<readonly string[]>(VALUES)) {
      const value = String(props[name] ?? "unset").toLowerCase();
      if (known.includes(value)) settings[name] = value;
      else if (value !== "unset") {
        const wrong = relative("", files.find((file) => name in propsOf(path, [file]))!.name);
        const warning = `${wrong}: "${name} = ${value}" is ignored; write ${known.join(", ")} or unset`;
        if (!warned.has(warning)) note(warning);
        warned.add(warning);
      }
    }
    return settings;
  };
}
