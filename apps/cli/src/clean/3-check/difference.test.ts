import fc from "fast-check";
import { expect, test } from "vitest";
import { Difference } from "./difference";

const chunks = fc.array(fc.uint8Array({ max: 1, maxLength: 3 }), { maxLength: 3 });

test("the answer is that of comparing the two wholes, however they are cut", () => {
  fc.assert(
    fc.property(chunks, chunks, (before, after) => {
      const difference = new Difference();
      const rest = [...after];
      let lead = 0;
      for (const bytes of before) {
        difference.before(bytes);
        for (lead += bytes.length; rest[0]?.length <= lead; lead -= rest.shift().length) difference.after(rest[0]);
      }
      for (const bytes of rest) difference.after(bytes);
      expect(difference.end()).toBe(!Buffer.concat(before).equals(Buffer.concat(after)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
