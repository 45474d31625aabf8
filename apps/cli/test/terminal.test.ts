import { describe, expect, test } from "vitest";
import { hasProgram, sandbox } from "./run";

/** What a real pseudo-terminal receives from a shell command. */
function onTerminal(files, command, env = {}) {
  const settings = { COMMAND: command, TERM: "xterm", NO_COLOR: "", ...env };
  return sandbox(files).shell('SHELL=$BASH script -qec "$COMMAND" /dev/null', settings).stdout.replaceAll("\r\n", "\n");
}

describe.runIf(process.platform === "linux" && hasProgram("script"))("on a terminal", () => {
  const file = "Die Straße, die STRASSE\n";

  test("each match is highlighted over the text that it covers", () => {
    expect(onTerminal({ file }, "selvage find -in strasse file")).toBe(
      "\x1b[32m1\x1b[0m:Die \x1b[1;31mStraße\x1b[0m, die \x1b[1;31mSTRASSE\x1b[0m\n",
    );
  });

  test.each([
    ["", { NO_COLOR: "1" }],
    ["", { TERM: "dumb" }],
    ["| cat", {}],
  ])("there is no colour with %j %j", (pipe, env) => {
    expect(onTerminal({ file }, `selvage find Die file ${pipe}`, env)).toBe(file);
  });

  test.each(["clean", "find a"])("%s shows a file's controls instead of sending them", (args) => {
    expect(onTerminal({ file: "a\t\x1b[2J\x9b\r" }, `selvage ${args} file`, { NO_COLOR: "1" })).toBe(
      "a\t\\u001b[2J\\u009b\n",
    );
  });

  const long = { file: "some words\n".repeat(400_000) };
  const slowly = "| { head -c 1500000; sleep 0.7; cat; } > /dev/null";

  test("a long job shows its progress, and erases it", () => {
    const drawn = onTerminal(long, `selvage clean file ${slowly}`).split("\r\x1b[K");
    expect(drawn.join("|")).toMatch(/^(\|file: \d+% of 4 MB)+\|$/);
  });

  test("progress never goes to a file", () => {
    expect(onTerminal(long, `selvage clean file 2> errors ${slowly}; wc -c < errors`)).toBe("0\n");
  });
});
