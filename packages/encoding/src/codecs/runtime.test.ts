import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { bytes, joined, outcome } from "../../test/bytes";
import { unicode } from "../../test/encodings";
import { damaged } from "../../test/plain-decoder";
import * as onNode from "../index";
import { node } from "./runtime";

let elsewhere: typeof onNode;

beforeAll(async () => {
  expect(node).toBeDefined();
  vi.resetModules();
  const hidden = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  elsewhere = await import("../index");
  expect((await import("./runtime")).node).toBeUndefined();
  hidden.mockRestore();
});

test.each([...unicode, "windows-1252", "windows-1253"])("%s reads the same without node:buffer", (encoding) => {
  const settings = fc.record({
    encoding: fc.constantFrom(encoding, undefined),
    fallback: fc.constantFrom(1252, undefined),
    onInvalid: fc.constantFrom("throw", "replace"),
  });
  const heads = fc.constantFrom("", "\ufeff", "a".repeat(5000), "é".repeat(600), "α".repeat(600));
  const property = fc.property(heads, damaged(encoding), settings, (head, rest, options) => {
    const input = joined(onNode.encode(head, encoding, { onUnmappable: () => "?" }), rest);
    expect(outcome(() => elsewhere.decode(input, options))).toEqual(outcome(() => onNode.decode(input, options)));
  });
  fc.assert(property, { seed: 9, numRuns: 200 });
});

test("shared memory reads without node:buffer", () => {
  const shared = new Uint8Array(new SharedArrayBuffer(3));
  shared.set(bytes("61c3a9"));
  expect(elsewhere.decode(shared)).toBe("aé");
});
