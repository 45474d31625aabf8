import { expect, test, vi } from "vitest";
import { bytes, thrown } from "../../test/bytes";
import * as first from "../index";

vi.resetModules();
const second = await import("../lite");

const failures = {
  DecodeError: ({ decode }) => decode(bytes("ff")),
  EncodeError: ({ encode }) => encode("é", "ascii"),
  UnknownEncodingError: ({ encodingName }) => encodingName("nonsense"),
};
const names = Object.keys(failures);

test.each(names)("a %s is one in every copy of the package, and nothing else is", (name) => {
  expect(second[name]).not.toBe(first[name]);
  const error = thrown(() => failures[name](second));
  expect(names.filter((other) => error instanceof first[other])).toEqual([name]);
  for (const other of [null, undefined, 1, name, new Error(), { ...error }]) {
    expect(other instanceof first[name]).toBe(false);
  }
});

test.each(names)("a subclass of %s has only its own instances", (name) => {
  class Mine extends first[name] {}
  expect([new Mine("") instanceof Mine, new Mine("") instanceof second[name]]).toEqual([true, true]);
  expect(thrown(() => failures[name](first)) instanceof Mine).toBe(false);
});
