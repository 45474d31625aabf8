import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { detach } from "./detach";

test.each(["", " ", "\ufeffa\0", "\ud800 a lone surrogate in a longer text"])("%j stays equal", (text) => {
  expect(detach(text)).toBe(text);
});

test("a detached field lets its parent go, where a slice does not", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const megabytesKeptBy = (keep) => {
    collect();
    const before = process.memoryUsage().heapUsed;
    const fields = Array.from({ length: 20 }, (_, i) => keep(`${i}`.padEnd(2e6, "x").slice(0, 40)));
    collect();
    expect(fields).toHaveLength(20);
    return (process.memoryUsage().heapUsed - before) / 1e6;
  };
  expect(megabytesKeptBy(detach)).toBeLessThan(10);
  expect(megabytesKeptBy((field) => field)).toBeGreaterThan(30);
});
