import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasProgram, sandbox } from "../../../test/run";
import { readAttributes } from "./attributes";

const NAMES = ["binary", "text", "eol", "whitespace", "working-tree-encoding"];
const PATTERNS = String.raw`* a /a *.bin "b c" "\303\251" [a-b] [!a] ? {a,y} x x/ x/* x/** **/y/a x/**/a ** y/ y/** #a !a \a`;
const WORDS = "binary -binary !binary text -text text=auto !text eol=lf eol=crlf -whitespace whitespace=-x,y raw -raw";

test.runIf(hasProgram("git"))("random attributes mean what they mean to git", () => {
  const names = ["a", "b c", ".d.bin", "é"];
  const paths = ["y", ...["", "x/", "x/y/"].flatMap((path) => names.map((name) => path + name))];
  const box = sandbox(Object.fromEntries(paths.map((path) => [path, ""])));
  // No setting of the user or the system is read.
  const env = { PATH: process.env.PATH, HOME: box.cwd, GIT_CONFIG_NOSYSTEM: "1", GIT_ATTR_NOSYSTEM: "1" };
  const git = (...args) => String(execFileSync("git", args, { cwd: box.cwd, env, stdio: "pipe" }));
  git("init", "--quiet");

  const pattern = fc.constantFrom(...PATTERNS.match(/"[^"]*"|\S+/g), "[attr]raw", "[attr]binary");
  const words = fc.array(fc.constantFrom(...WORDS.split(" "), "working-tree-encoding=UTF-16"), { maxLength: 3 });
  const rules = fc.array(fc.tuple(pattern, words), { maxLength: 5 });
  const property = fc.property(rules, rules, rules, (...files) => {
    const [top, inner, info] = files.map((lines) => lines.map((line) => `${line.flat().join(" ")}\r\n`).join(""));
    writeFileSync(box.path(".gitattributes"), `[attr]raw -whitespace binary\n${top}`);
    writeFileSync(box.path("x/.gitattributes"), inner);
    writeFileSync(box.path(".git/info/attributes"), info);
    const attributesOf = readAttributes();
    const spell = (state) => ({ true: "set", false: "unset", undefined: "unspecified" })[state] ?? state;
    const lines = paths.flatMap((path) =>
      NAMES.map((name) => `${path}: ${name}: ${spell(attributesOf(box.path(path)).get(name))}\n`),
    );
    expect(lines.join("")).toBe(git("-c", "core.quotePath=false", "check-attr", ...NAMES, "--", ...paths));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
