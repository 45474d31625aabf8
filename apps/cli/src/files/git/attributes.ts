// https://git-scm.com/docs/gitattributes

import { basename, dirname, join, sep } from "node:path";
import { knownEncoding } from "../../arguments/reading";
import { compileGlob } from "../patterns";
import { byFolder, IGNORES_CASE, readIfThere, readInfo, topFolder } from "./repository";

/** True for "text", false for "-text", "auto" for "text=auto", and undefined for "!text". */
type State = boolean | string | undefined;
type Attribute = readonly [name: string, state: State];
export type Attributes = ReadonlyMap<string, State>;

/** One line of a file. Its attributes are in reverse order, since the last has the final word. */
interface Rule {
  readonly macro: string | undefined;
  readonly attributes: readonly Attribute[];
  matches(path: string): boolean;
}

const LINE = /^[ \t]*(?:"((?:[^"\\\n]|\\.)+)"|([^\s#!"]\S*))(.*)/gm;
const BUILT_IN = "[attr]binary -diff -merge -text\n";
const SYNTAX = { dot: true, nobrace: true, strictSlashes: true, nocase: IGNORES_CASE };

/** Makes a function that gives a file's attributes by its absolute path, as `git check-attr` does. */
export function readAttributes(): (path: string) => Attributes {
  /** The rule with the final word comes first. Only the top folder may define a macro. */
  const inherited: (folder: string) => Rule[] = byFolder((folder) => {
    const text = readIfThere(join(folder, ".gitattributes"));
    if (topFolder(folder) === folder) return [...parse(text, folder), ...parse(BUILT_IN, folder)];
    return [...parse(text, folder).filter(({ macro }) => !macro), ...inherited(dirname(folder))];
  });
  const rulesIn = byFolder((folder) => {
    const top = topFolder(folder);
    return [...parse(readInfo(top, "attributes"), top), ...inherited(folder)];
  });

  return (path) => {
    const rules = rulesIn(dirname(path));
    const bytes = asBytes(path);
    const states = new Map<string, State>();
    const add = (rule: Rule | undefined): void => {
      for (const [name, state] of rule?.attributes ?? []) {
        if (states.has(name)) continue;
        states.set(name, state);
        if (state === true) add(rules.find(({ macro }) => macro === name));
      }
    };
    for (const rule of rules) if (!rule.macro && rule.matches(bytes)) add(rule);
    return states;
  };
}

/** Undefined if git leaves the file's encoding alone. */
export function workingTreeEncoding(attributes: Attributes): string | undefined {
  const label = attributes.get("working-tree-encoding");
  return typeof label === "string" && !/^(?:utf-?8)?$/i.test(label) ? label : undefined;
}

/** Its usual name, if it is a known one. Git's own "UTF-16LE-BOM" is UTF-16LE. */
export function knownWorkingTreeEncoding(attributes: Attributes): string | undefined {
  const label = workingTreeEncoding(attributes);
  return label && knownEncoding(label.replace(/-bom$/i, ""));
}

function parse(text: string, folder: string): Rule[] {
  const start = asBytes(join(folder, sep)).length;
  return Array.from(text.replace(/^\ufeff/, "").matchAll(LINE), ([, quoted, bare, words]): Rule => {
    const pattern = bare ? asBytes(bare) : unescaped(asBytes(quoted!));
    let isMatch: ((path: string) => boolean) | undefined;
    return {
      macro: /^\[attr\](.+)/.exec(pattern)?.[1],
      attributes: (words!.match(/\S+/g) ?? []).map(toAttribute).reverse(),
      matches(path) {
        isMatch ??= compileGlob(pattern.replace(/^\/(?=.)/, ""), SYNTAX);
        return isMatch(pattern.includes("/") ? path.slice(start).replaceAll(sep, "/") : basename(path));
      },
    };
  }).reverse();
}

function toAttribute(word: string): Attribute {
  const [, sign, name, value] = /^([-!]?)([^=]*)(?:=(.*))?/.exec(word)!;
  return [name!, sign === "!" ? undefined : sign === "-" ? false : (value ?? true)];
}

/** Git compares bytes, so a "?" is half of an "é". */
function asBytes(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** In quotes, git spells "é" as "\303\251". */
function unescaped(quoted: string): string {
  return quoted.replace(/\\([0-7]{3})|\\(.)/g, (_, code: string, char?: string) =>
    char === "t" ? "\t" : (char ?? String.fromCharCode(Number.parseInt(code, 8))),
  );
}
