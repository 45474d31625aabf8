import { fix_encoding } from "ftfy-js";
import { expect, test } from "vitest";
import { fixMojibake } from "../src/fix-mojibake";
import { casesOf, kinds, languages, score, sorts } from "./misreadings";
import { joins, partlyGarbled, wordsOf } from "./partly-garbled";

const prose = (language) => sorts.prose(language);
const others = (language) => [...sorts.messages(language), ...sorts["file names"](language)];

test.each(kinds.map((kind) => [kind.name, kind]))("%s: 80 percent of lines are fixed", (_, kind) => {
  const count = Math.ceil(60 / kind.languages.length);
  const { lines, fixed, wrong } = score(
    [...casesOf(kind, prose, count), ...casesOf(kind, others, count / 2)],
    fixMojibake,
  );
  expect(lines).toBeGreaterThan(50);
  expect(fixed / lines).toBeGreaterThanOrEqual(0.8);
  expect(wrong / lines).toBeLessThanOrEqual(0.03);
});

test("lines that join a correct word and a garbled one are fixed more often than by ftfy, and hardly ever made wrong", () => {
  const patterns = Object.values(joins).flat();
  const cases = languages.flatMap((language) => partlyGarbled(wordsOf(prose(language)), patterns, 100));
  const { lines, fixed, wrong } = score(cases, fixMojibake);
  expect(lines).toBeGreaterThan(2000);
  expect(fixed).toBeGreaterThan(score(cases, fix_encoding).fixed);
  expect(wrong / lines).toBeLessThanOrEqual(0.001);
});

test("no correct file name changes", () => {
  expect(languages.flatMap(sorts["file names"]).filter((name) => fixMojibake(name) !== name)).toEqual([]);
});
