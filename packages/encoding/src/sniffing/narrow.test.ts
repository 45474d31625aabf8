import fc from "fast-check";
import { expect, test } from "vitest";
import { allReaders } from "../codecs/all-codecs";
import { Fallback } from "./fallback";
import { examineNarrow, weighWindow } from "./narrow";
import { skipAscii } from "./scan";

const piece = fc.oneof(
  fc.constantFrom("a", "Zo", " ", "\n", "é", "мир", "中文", "’", "😀").map((text) => [...Buffer.from(text)]),
  fc.constantFrom(
    [0xe9],
    [0xa0],
    [0xc3],
    [0xb9, 0xd8],
    [0x82, 0xc4],
    [0xe4, 0xbb],
    [0xed, 0xa0, 0xbd, 0xed, 0xba, 0x80],
  ),
);

test("the fast path for legacy text finds what weighing every run finds", () => {
  const names = fc.constantFrom("windows-1252", "gbk", "shift_jis");
  const modes = fc.constantFrom("throw", "replace", "fallback");
  const property = fc.property(fc.array(piece, { maxLength: 12 }), names, modes, (pieces, name, onInvalid) => {
    const bytes = Uint8Array.from(pieces.flat());
    const start = skipAscii(bytes, 0);
    const found = examineNarrow(bytes, start, new Fallback(allReaders, name), onInvalid);
    fc.pre(found !== undefined);
    const plain = weighWindow(bytes, start, bytes.length, new Fallback(allReaders, name), onInvalid);
    expect([found.kind, found.isMostlyUtf8]).toEqual([plain.kind, plain.isMostlyUtf8]);
  });
  fc.assert(property, { seed: 12, numRuns: 4000 });
});
