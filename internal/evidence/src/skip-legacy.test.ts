import fc from "fast-check";
import { expect, test } from "vitest";
import { Judge } from "./judge";
import { skipLegacy } from "./skip-legacy";

const utf8 = (text) => [...Buffer.from(text)];
const piece = fc.oneof(
  fc
    .constantFrom("a", "Z", "ab", "1", " ", "\n", "é", "É", "ł", "ế", "м", "ир", "中", "文", "’", "→", "😀", "\ufeff")
    .map(utf8),
  fc.constantFrom(
    [0xe9],
    [0xa0],
    [0xc3],
    [0xd0],
    [0xff, 0xfe],
    [0xe4, 0xbb],
    [0xe2, 0x80],
    [0xed, 0xa0, 0xbd, 0xed, 0xba, 0x80],
  ),
);

test.each([false, true])(
  "skipping finds the proof that judging every line finds, with isMultiByte %s",
  (isMultiByte) => {
    // An encoding that can read nothing, so that every run that may be a proof is one.
    const judge = () => Object.assign(new Judge(), { legacy: { isMultiByte, read: () => undefined } });
    const property = fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      const bytes = Uint8Array.from(pieces.flat());
      expect(judge().findProof(bytes)).toBe(judge().survey(bytes, 0).proof);
    });
    fc.assert(property, { seed: 3, numRuns: 6000 });
  },
);

test("characters that are valid by chance inside legacy words are skipped", () => {
  const bytes = Uint8Array.from([0xb9, 0xd8, 0xb1, 0xd5, 0xce, 0xc4, 0xbc, 0xfe, 0x0a, ...utf8("é\n")]);
  expect(skipLegacy(bytes, 0, true)).toBe(9);
});
