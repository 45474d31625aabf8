import fc from "fast-check";
import { expect, test } from "vitest";
import { pack } from "../../scripts/pack";
import { UNUSED, unpack } from "./unpack";

test("any list of runs and gaps comes back from printable ASCII", () => {
  const run = fc
    .tuple(fc.oneof(fc.nat(3), fc.nat(0x10ff00)), fc.nat(70))
    .map(([first, length]) => Array.from({ length }, (_, i) => first + i));
  const gap = fc.nat(70).map((length) => Array(length).fill(UNUSED));
  const property = fc.property(fc.array(fc.oneof(run, gap)), (parts) => {
    const packed = pack(parts.flat());
    expect(packed).toMatch(/^[!-~]*$/);
    expect(unpack(packed)).toEqual(parts.flat());
  });
  fc.assert(property, { seed: 1 });
});
