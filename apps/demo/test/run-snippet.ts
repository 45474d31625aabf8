import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as selvage from "selvage";
import * as codecs from "selvage/codecs";
import * as invisibles from "selvage/invisibles";
import * as repair from "selvage/repair";
import { expect } from "vitest";

/** Runs code that the page shows, with only what it imports, and checks each result. Returns how many it checked. */
export function runSnippet(code: string, folder = "."): number {
  let checks = 0;
  const same = (actual: unknown, shown: unknown): unknown => {
    checks++;
    expect(actual, code).toEqual(shown);
    return actual;
  };
  const throws = (call: () => unknown, name: string): void => {
    checks++;
    expect(call, code).toThrow(expect.objectContaining({ name }));
  };
  const body = code
    .replace(/^import (.*) from (.*);$/gm, "const $1 = modules[$2];")
    .replace(/^(const \w+ = )?(.*); \/\/ => (.*)$/gm, "$1same($2, $3);")
    .replace(/^(.*); \/\/ throws (\w+)$/gm, 'throws(() => $1, "$2");');
  const modules = {
    selvage,
    "selvage/codecs": codecs,
    "selvage/invisibles": invisibles,
    "selvage/repair": repair,
    "node:fs": { readFileSync: (name: string): Buffer => readFileSync(join(folder, name)) },
  };
  new Function("modules", "same", "throws", body)(modules, same, throws);
  return checks;
}
