import fc from "fast-check";
import { expect, test } from "vitest";
import { PatternSet } from "./pattern-set";

test("a state lists the patterns that end the text so far, the longest first", () => {
  const needles = fc.uniqueArray(fc.stringMatching(/^[01]{1,5}$/), { maxLength: 8 });
  fc.assert(
    fc.property(needles, fc.stringMatching(/^[012]{0,30}$/), (patterns, text) => {
      const set = new PatternSet(patterns.map((pattern) => Array.from(pattern, Number)));
      let state = set.start;
      for (let at = 1; at <= text.length; at++) {
        state = set.advance(state, Number(text[at - 1]));
        const found = [];
        for (let end = state.match; end; end = end.fallback.match) found.push(patterns[end.which]);
        expect(found).toEqual(patterns.filter((each) => text.endsWith(each, at)).sort((a, b) => b.length - a.length));
      }
    }),
    { seed: 1 },
  );
});
