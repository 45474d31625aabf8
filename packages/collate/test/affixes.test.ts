import {
  cut,
  cutLast,
  span,
  stripPrefix,
  stripRepeatedPrefix,
  stripRepeatedSuffix,
  stripSuffix,
  stripSurrounding,
} from "@selvage/span";
import { expect, test } from "vitest";
import { culture } from "../src";

const german = culture("de", { sensitivity: "accent" });
const french = culture("fr", { sensitivity: "base" });
const czech = culture("cs", { sensitivity: "base" });
const english = culture("en");

const functions = {
  stripPrefix,
  stripSuffix,
  stripRepeatedPrefix,
  stripRepeatedSuffix,
  stripSurrounding,
  cut,
  cutLast,
};

test.each([
  ["stripPrefix", "E\u0301cole", ["e", french], "cole"],
  ["stripPrefix", "Straßenbahn", [["STR", "STRASSE"], german], "nbahn"],
  ["stripPrefix", "chata", ["c", czech], "chata"],
  ["stripPrefix", "<a/>", ["\ufeff", english], "<a/>"],
  ["stripPrefix", "\ufeff<a/>", ["\ufeff", english], "<a/>"],
  ["stripSuffix", "Hauptstraße", ["STRASSE", german], "Haupt"],
  ["stripSuffix", "Hauptstraße", [["e", "SSE", "se"], german], "Hauptstra"],
  ["stripRepeatedPrefix", "éEe\u0301x", ["e", french], "x"],
  ["stripRepeatedPrefix", "\0\0a", ["\0", english], "a"],
  ["stripRepeatedSuffix", "sßSSẞ", ["ss", german], "s"],
  ["stripRepeatedSuffix", "chHh", ["h", czech], "ch"],
  ["stripSurrounding", "Été", ["e", "E", french], "t"],
  ["stripSurrounding", "ß", ["ss", "ss", german], "ß"],
  ["cut", "un a\u0300 deux À trois", [" a ", french], ["un", "deux À trois"]],
  ["cutLast", "un À deux a\u0300 trois", [" a ", french], ["un À deux", "trois"]],
  ["cut", "chata", ["h", czech], null],
])("%s of %j, as a function and as a method of a span", (name, text, rest, expected) => {
  expect(functions[name](text, ...rest)).toEqual(expected);
  // What stands around the span would join its text if it were seen.
  const result = span(`c${text}\u0301`, 1, 1 + text.length)[name](...rest);
  expect(Array.isArray(result) ? result.map(String) : result && String(result)).toEqual(expected);
});

test("a span compares and splits", () => {
  const street = span("(Straße)", 1, 7);
  expect([street.equals("STRASSE", german), street.equals("STRASSE", english)]).toEqual([true, false]);
  expect([street.startsWith("STRASS", german), street.startsWith("STRAS", german)]).toEqual([true, false]);
  expect([street.endsWith("SSE", german), street.endsWith("SE", german)]).toEqual([true, false]);
  expect(Array.from(span("1é2E\u03013").split("e", french), String)).toEqual(["1", "2", "3"]);
  expect(street.stripPrefix("x", german)).toBe(street);
});
