import { expect, test } from "vitest";
import { culture } from "../culture";
import { sharedIdOf } from "./shared-ids";

const sharing = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).filter(sharedIdOf);

test.each(["zh", "ja", "ko-u-co-searchjl"])("in %s, characters that share an id form no contraction", (locale) => {
  const { compare } = new Intl.Collator(locale);
  // A different mix of neighbours for each stride. Trying every pair would take minutes.
  const runs = [1, 7919].map((stride) => sharing.map((_, i) => sharing[(i * stride) % sharing.length]));
  for (const neighbour of "ー々重庆") runs.push(sharing.flatMap((char) => [char, neighbour]));
  expect(runs.map((run) => compare(run.join(""), run.join("\u034f")))).toEqual(runs.map(() => 0));
});

test.each(["重庆", "沈阳", "藏文"])("%s stays a contraction after other ideographs are learned", (word) => {
  const { includes, startsWith } = culture("zh");
  expect(includes(`水火${word[0]}水${word[1]}火`, word[1])).toBe(true);
  expect([includes(`水火${word}水火`, word[1]), startsWith(word, word[0])]).toEqual([false, false]);
});

test("characters that share an id keep their own weights, and join their own marks", () => {
  const { find } = culture("ko");
  expect([find("가\u11a8 나\u11a8", "낙"), find("가\u11a8 나\u11a8", "나")]).toEqual([{ start: 3, end: 5 }, null]);
  expect([find("각\u1161 가\u1161", "각"), find("각\u1161 가\u1161", "가")]).toEqual([{ start: 0, end: 1 }, null]);
  expect(find("水\ufe00火\ufe00", "火")).toEqual({ start: 2, end: 4 });
});
