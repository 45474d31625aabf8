import { expect, test } from "vitest";
import { checkRange, checkStrings } from "./checks";

test("checkRange returns the end, or the length when there is none", () => {
  expect([checkRange("abc", 0, undefined), checkRange("abc", 1, 2), checkRange("abc", 3, 3)]).toEqual([3, 2, 3]);
});

test.each([
  [[null, 0], new TypeError("text has the wrong type (null): pass a string")],
  [["abc", "1"], new TypeError("start has the wrong type (string): pass an integer from 0 to 3")],
  [["abc", -1], new RangeError("start is -1: pass an integer from 0 to 3")],
  [["abc", 0.5], new RangeError("start is 0.5: pass an integer from 0 to 3")],
  [["abc", Number.NaN], new RangeError("start is NaN: pass an integer from 0 to 3")],
  [["abc", 2, 1], new RangeError("end is 1: pass an integer from 2 to 3")],
  [["abc", 0, 4], new RangeError("end is 4: pass an integer from 0 to 3")],
])("checkRange refuses %j", (given, error) => {
  expect(() => checkRange(...given)).toThrow(error);
});

test("checkStrings names the element at fault", () => {
  expect(() => checkStrings(["a", 1], "names")).toThrow("names[1] has the wrong type (number)");
  expect(() => checkStrings("a", "names")).toThrow("pass an array of strings");
});
