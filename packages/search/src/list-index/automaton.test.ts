import fc from "fast-check";
import { expect, test } from "vitest";
import { Automaton, NO_KEY } from "./automaton";

const string = (maxLength) => fc.string({ unit: fc.constantFrom(..."ab\u0161東"), maxLength, size: "max" });

test("finds the keys that endsWith finds", () => {
  const property = fc.property(fc.array(string(4), { maxLength: 60, size: "max" }), string(30), (keys, text) => {
    const automaton = new Automaton(keys);
    let state = 0;
    for (let end = 1; end <= text.length; end++) {
      state = automaton.advance(state, text.charCodeAt(end - 1));
      const found = [];
      for (let key = automaton.longestKey[state]; key !== NO_KEY; key = automaton.nextKey[key]) found.push(key);
      const expected = keys.flatMap((key, i) => (key !== "" && text.endsWith(key, end) ? i : []));
      expect(found.sort((a, b) => a - b)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 100 });
});
