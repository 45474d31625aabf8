import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { latin1, sandbox, utf16le } from "./run";

test("a reader that takes nothing holds the input back, and then gets it all", async () => {
  const { child, ended } = sandbox().start("clean --trim");
  const lines = 1 << 20;
  let taken = false;
  child.stdin.end(" some words é \n".repeat(lines), () => {
    taken = true;
  });
  await once(child.stdout, "readable");
  await setTimeout(1500);
  expect(taken).toBe(false);
  expect(Buffer.concat(await child.stdout.toArray()).equals(Buffer.from("some words é\n".repeat(lines)))).toBe(true);
  expect(await ended).toEqual([0, null]);
});

test.each(["a\n", "café\n"])("the line %j comes out while the input is still open", async (line) => {
  const { child } = sandbox().start("find a");
  child.stdin.write(line);
  expect(String(await once(child.stdout, "data"))).toBe(line);
});

test("a log that never pauses comes out while it goes on", async () => {
  const { child } = sandbox().start("find é");
  const timer = setInterval(() => child.stdin.write("café\n"), 20);
  const [data] = await once(child.stdout, "data").finally(() => clearInterval(timer));
  // Far less than the 64 KiB that a decoder waits for.
  expect(data.length).toBeLessThan(30_000);
});

test("with no step, a line may be of any length", () => {
  const box = sandbox({ json: Buffer.concat([latin1("\xef\xbb\xbf"), Buffer.alloc(68e6, "1,")]) });
  expect(box.run("clean --eol lf --final-newline --to utf-8 --write json")).toMatchObject({ status: 0, stderr: "" });
  expect(statSync(box.path("json")).size).toBe(68e6 + 1);
});

test("a line of 64 MiB passes, and a longer one is refused", () => {
  const longest = Buffer.alloc(64 << 20, "a");
  const box = sandbox({
    fits: Buffer.concat([longest, latin1("\r\n")]),
    long: Buffer.concat([latin1("\na"), longest]),
  });
  expect(box.run("find --count a fits long")).toMatchObject({
    status: 2,
    stdout: "fits:1\n",
    stderr:
      "selvage: long: a line is longer than the limit of 67,108,864 characters; only clean with no step can read such a line\n",
  });
});

test("the repair package is loaded only when it is needed", () => {
  const box = sandbox({
    unicode: "é€".repeat(50_000),
    marked: utf16le("\ufeffé"),
    legacy: latin1("un café noir"),
    "spy.cjs": `const { prototype } = require("node:module");
      const load = prototype.require;
      prototype.require = function (name) {
        if (name === "selvage/repair") throw new Error("asked for repair");
        return load.call(this, name);
      };`,
  });
  const env = { ...process.env, NODE_OPTIONS: "--require ./spy.cjs" };
  expect(box.run("clean --trim unicode marked legacy", { env }).stderr).toBe("selvage: legacy: asked for repair\n");
});

describe.skipIf(process.platform === "win32")("in a shell", () => {
  test.each(["clean", "find a", "inspect"])("%s ends quietly on a closed pipe, though its input never ends", (args) => {
    const script = `yes 'a\u00a0' 2>/dev/null | { selvage ${args}; echo "status $?" >&2; } | head -n 1`;
    expect(sandbox().shell(script).stderr).toBe("status 0\n");
  });

  test.each(["--diff", "--check"])("%s that has found a change exits 1 into a closed pipe too", (mode) => {
    const script = `mkfifo pipe; true < pipe & exec 3> pipe; wait; selvage clean --trim ${mode} a >&3`;
    expect(sandbox({ a: "a \n" }).shell(script)).toMatchObject({ status: 1, stderr: "" });
  });

  test("reads a redirected file, a named pipe and an empty device", () => {
    const { stdout, stderr } = sandbox({ a: " a\n" }).shell("selvage clean --trim - <(echo ' b') /dev/null < a");
    expect([stdout, stderr]).toEqual(["a\nb\n", ""]);
  });

  test("a redirected file is read from where another program stopped", () => {
    const box = sandbox({ a: `header\n${"a\n".repeat(99_999)}` });
    expect(box.shell("{ read -r first; selvage find -c '' ; } < a").stdout).toBe("99999\n");
  });

  test("does not feed on its own output", () => {
    const box = sandbox({ a: "a\n" });
    expect(box.shell("selvage clean a >> a").stderr).toContain("a: is also the output");
    expect(String(box.read("a"))).toBe("a\n");
  });

  test("output that is cut short is an error", () => {
    expect(sandbox({ a: "a\n".repeat(9_000) }).shell("ulimit -f 8; selvage clean a > b")).toMatchObject({
      status: 2,
      stderr: "selvage: standard output: the file size limit is reached; raise it (ulimit -f)\n",
    });
  });

  test.runIf(existsSync("/dev/full"))("a full disk ends the run at once", () => {
    expect(sandbox({ a: "a\n" }).shell("selvage clean a a > /dev/full")).toMatchObject({
      status: 2,
      stderr: "selvage: standard output: the disk is full; free some space\n",
    });
  });
});
