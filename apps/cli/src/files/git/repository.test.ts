import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { folder } from "../../../test/in-process";

const repositories = {
  a: "x",
  "sub/.git": "gitdir: ../.git/modules/sub\n",
  "sub/b": "x",
  "own/.git/HEAD": "",
  "own/c": "x",
};

test("a walk stops at a repository inside another, unless that is named", async () => {
  const box = folder({ ".git/HEAD": "", ...repositories });
  expect(await box.run("find -l x . sub")).toMatchObject({ stdout: "./a\nsub/b\n" });
  expect(await folder(repositories).run("find -l x .")).toMatchObject({ stdout: "./a\n./own/c\n./sub/b\n" });
});

test("a linked worktree has the excludes of its repository", async () => {
  const box = folder({
    "main/.git/info/exclude": "private\n",
    "main/.git/worktrees/w/commondir": "../..\n",
    "w/.git": "gitdir: ../main/.git/worktrees/w\n",
    "w/private": "x",
    "w/public": "x",
  });
  expect(await box.run("find -l x w")).toMatchObject({ stdout: "w/public\n" });
});

test.skipIf(process.platform === "win32")("a dangling .gitignore is only a warning", async () => {
  const box = folder({ a: "x" });
  symlinkSync("nowhere", box.path(".gitignore"));
  expect(await box.run("find -l x .")).toMatchObject({
    status: 0,
    stdout: "./a\n",
    stderr: ".gitignore: leads to no file, so it has no rules\n",
  });
});
