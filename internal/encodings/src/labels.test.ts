import { expect, test } from "vitest";
import { asksForBom, encodingNamed, encodingsByName, findEncoding, simplify } from "./index";

const all = [...encodingsByName().values()];

test("each label and code page finds its own row, so no two rows share one", () => {
  for (const encoding of all) {
    const labels = [encoding.name, simplify(encoding.name), `${encoding.codePage ?? encoding.name}`];
    for (const label of [...labels, ...encoding.labels]) expect(findEncoding(label), label).toBe(encoding);
  }
});

test("the table spells labels as simplify does", () => {
  expect(all.flatMap(({ labels }) => labels).filter((label) => simplify(label) !== label)).toEqual([]);
});

test("a record has the facts of its family and of its row", () => {
  expect(encodingNamed("utf-16be")).toMatchObject({
    codePage: 1201,
    codec: "utf-16",
    unitWidth: 2,
    bigEndian: true,
    asciiCompatible: false,
    bom: [0xfe, 0xff],
  });
  expect(encodingNamed("cp850")).toMatchObject({ family: "dos", unitWidth: 1, asciiCompatible: true, bom: [] });
  expect(() => encodingNamed("CP850")).toThrow(RangeError);
});

test("only a label that says so asks for a byte order mark", () => {
  expect(["utf-8-sig", "UTF_8_SIG", "utf-8-bom"].map(asksForBom)).toEqual([true, true, true]);
  expect(["utf-8", "utf8", "utf-16", 65001].map(asksForBom)).toEqual([false, false, false, false]);
});
