import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { misreadPages } from "../misread-page";
import { undoUtf8 } from "./exact";

test("undoes exactly what the runtime calls valid UTF-8", () => {
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
  const nearlyValid = fc.array(fc.constantFrom(...edges), { maxLength: 4 }).map((bytes) => Buffer.from(bytes));
  const valid = fc.string({ unit: "binary" }).map((text) => Buffer.from(text));
  fc.assert(
    fc.property(fc.oneof(nearlyValid, valid), (bytes) => {
      const fixed = undoUtf8(bytes.toString("latin1"), 0, misreadPages()[0], "fail");
      expect(fixed).toBe(isUtf8(bytes) ? bytes.toString() : undefined);
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test("can keep what it does not explain", () => {
  expect(undoUtf8("é Ã© Ã", 0, misreadPages()[0], "keep")).toBe("é é Ã");
});
