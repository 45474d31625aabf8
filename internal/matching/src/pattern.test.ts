import fc from "fast-check";
import { expect, test } from "vitest";
import { Pattern } from "./pattern";

test("advance gives the longest start of the pattern that ends the text so far", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[01]{1,6}$/), fc.stringMatching(/^[01]{0,30}$/), (needle, text) => {
      const pattern = new Pattern(Array.from(needle, Number));
      let matched = 0;
      for (let end = 1; end <= text.length; end++) {
        matched = pattern.advance(matched, Number(text[end - 1]));
        let longest = needle.length;
        while (!text.endsWith(needle.slice(0, longest), end)) longest--;
        expect(matched).toBe(longest);
      }
    }),
    { seed: 1 },
  );
});
