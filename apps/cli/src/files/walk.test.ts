import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasProgram, sandbox } from "../../test/run";
import { chooseFiles } from "./selection";
import { walk } from "./walk";

function tree(files) {
  const box = sandbox();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(box.path(name)), { recursive: true });
    writeFileSync(box.path(name), content);
  }
  const walked = (operand, { exclude = [], flags = [] } = {}) => {
    const given = {
      value: () => undefined,
      values: (option) => (option === "exclude" ? exclude : []),
      has: (flag) => flags.includes(flag),
    };
    const selection = chooseFiles(given, [box.path(operand)]);
    const found = [...walk(selection.operands[0], selection)];
    return found.map(({ path, error }) => error?.message ?? relative(box.cwd, path));
  };
  return { ...box, walked };
}

const project = {
  ".git/config": "",
  ".git/info/exclude": "private\n",
  ".gitignore": "out/\n*.log\n/top\n",
  "out/built.txt": "",
  "out/built.log": "",
  private: "",
  top: "",
  "src/.gitignore": "!keep.log\r\n!out/\r\n",
  "src/B.LOG": "",
  "src/[id].txt": "",
  "src/a.log": "",
  "src/a.txt": "",
  "src/keep.log": "",
  "src/out/b (1).txt": "",
  "src/top": "",
};

test.runIf(process.platform === "linux")("a folder gives its files in order, less what git ignores", () => {
  const box = tree(project);
  symlinkSync("..", box.path("src/loop"));
  symlinkSync("a.txt", box.path("src/link"));
  const src = [".gitignore", "B.LOG", "[id].txt", "a.txt", "keep.log", "out/b (1).txt", "top"].map(
    (name) => `src/${name}`,
  );
  expect(box.walked(".")).toEqual([".gitignore", ...src]);
  expect(box.walked("src")).toEqual(src);
});

test.each([
  ["out", {}, ["out/built.txt"]],
  ["out", { flags: ["no-ignore"] }, ["out/built.log", "out/built.txt"]],
  ["out/*.txt", {}, ["out/built.txt"]],
  ["src/*.txt", {}, ["src/[id].txt", "src/a.txt"]],
  ["src/{a,keep}.*", {}, ["src/a.txt", "src/keep.log"]],
  ["**/[!a[]*.txt", {}, ["src/out/b (1).txt"]],
  ["src/*/* (1).txt", {}, ["src/out/b (1).txt"]],
  ["s*/out", {}, ["src/out/b (1).txt"]],
  ["*.md", {}, ["the pattern matches no file; check it; files in .gitignore need --no-ignore"]],
  [".", { exclude: ["src/"] }, [".gitignore"]],
  [".", { exclude: [".*", "*.{txt,log,LOG}"] }, ["src/top"]],
  ["src", { exclude: ["out/**", ".*", "*.*g", "*G", "/top"] }, ["src/[id].txt", "src/a.txt"]],
])("%s with %j", (operand, options, expected) => {
  expect(tree(project).walked(operand, options)).toEqual(expected);
});

test.runIf(hasProgram("git"))("random ignore files leave what git leaves", () => {
  const names = ["a", "b", "a.log"];
  const paths = ["", "x/", "x/y/", "y/", "y/x/"].flatMap((folder) => names.map((name) => folder + name));
  const box = tree(Object.fromEntries(paths.map((path) => [path, ""])));
  const git = (args) => String(execFileSync("git", args.split(" "), { cwd: box.cwd }));
  git("init --quiet");
  const body = fc.constantFrom("a", "/a", "*.log", "x", "x/", "/y", "y/", "x/*", "x/y", "**/b", "y/**", "*", "*/");
  const rule = fc.tuple(fc.constantFrom("", "!"), body).map((parts) => parts.join(""));
  const rules = fc.array(rule, { maxLength: 3 });
  fc.assert(
    fc.property(fc.tuple(rules, rules, rules), (files) => {
      for (const [i, folder] of ["", "x/", "y/"].entries())
        writeFileSync(box.path(`${folder}.gitignore`), files[i].join("\n"));
      const listed = git("ls-files --others --exclude-per-directory=.gitignore").split("\n").filter(Boolean);
      expect(box.walked(".").sort()).toEqual(listed.sort());
    }),
    { seed: 1, numRuns: 100 },
  );
});
