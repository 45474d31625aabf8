// https://git-scm.com/docs/gitattributes

import { basename, dirname, join, relative, sep } from "node:path";
import { compileGlob } from "../patterns";
import { byFolder, IGNORES_CASE, readIfThere, readInfo, topFolder } from "./repository";

/** One line: a pattern or the name of a macro, and attributes such as "binary" or "-whitespace". */
interface Rule {
  readonly pattern: string;
  readonly attributes: readonly string[];
  matches(path: string): boolean;
}

const LINE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)+)"|([^\s#!"]\S*))[ \t]+(\S.*)/gm;
const MACRO = "[attr]";
const SYNTAX = { dot: true, nobrace: true, nocase: IGNORES_CASE };

/** Makes a test of whether git's attributes mark a file `binary` or `-whitespace`. It takes an absolute path. */
export function readAttributes(): (path: string) => boolean {
  const inherited: (folder: string) => Rule[] = byFolder((folder) => [
    ...(topFolder(folder) === folder ? [] : inherited(dirname(folder))),
    ...parse(readIfThere(join(folder, ".gitattributes")), folder),
  ]);
  const rulesIn = byFolder((folder) => {
    const top = topFolder(folder);
    const rules = [...inherited(folder), ...parse(readInfo(top, "attributes"), top)];
    const macros = rules.filter(({ pattern }) => pattern.startsWith(MACRO));
    const expand = (name: string): readonly string[] =>
      macros.findLast(({ pattern }) => pattern === MACRO + name)?.attributes ?? [name];
    return rules
      .filter((rule) => !macros.includes(rule))
      .map((rule) => ({ ...rule, attributes: rule.attributes.flatMap(expand) }));
  });

  return (path) => {
    const rules = rulesIn(dirname(path));
    // The last rule that names an attribute decides.
    const stateOf = (name: RegExp): string | undefined =>
      rules
        .findLast((rule) => rule.attributes.some((each) => name.test(each)) && rule.matches(path))
        ?.attributes.findLast((each) => name.test(each));
    return stateOf(/^[-!]?binary$/) === "binary" || stateOf(/^[-!]?whitespace(?:=|$)/) === "-whitespace";
  };
}

function parse(text: string, folder: string): Rule[] {
  return Array.from(text.replace(/^\ufeff/, "").matchAll(LINE), ([, quoted, bare, attributes]) => {
    const pattern = quoted ?? bare!;
    const isMatch = compileGlob(pattern.replace(/^\/(?=.)/, ""), SYNTAX);
    return {
      pattern,
      attributes: attributes!.trim().split(/\s+/),
      matches: (path) => isMatch(pattern.includes("/") ? relative(folder, path).replaceAll(sep, "/") : basename(path)),
    };
  });
}
