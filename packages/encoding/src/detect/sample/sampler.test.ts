import fc from "fast-check";
import { expect, test } from "vitest";
import { createSampler, SAMPLE_SIZE } from "./sampler";

const latin1 = (text) => Buffer.from(text, "latin1");
const asUtf8 = (text) => Buffer.from(text).toString("latin1");

function sampleOf(text, size = text.length || 1) {
  const sampler = createSampler();
  for (let start = 0; start < text.length; start += size) sampler.write(latin1(text.slice(start, start + size)));
  const sample = sampler.end();
  return sample && Buffer.from(sample).toString("latin1");
}

const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join("");

test.each([
  ["plain\n", undefined],
  [asUtf8("Zoë и 中\n"), undefined],
  [`${asUtf8("crème ")}brûlée`, "crme brûlée"],
  ["id\nJosé\nend", "id\nJosé\nend"],
  [`${asUtf8("René\n")}José\n${asUtf8("Zoë, à ")}Müller\n`, "José\nZo,  Müller\n"],
  [`${Buffer.from("Zoë\r\n", "utf16le").toString("latin1")}José\n`, "\0José\n"],
])("the sample of %j is %j", (text, sample) => {
  expect(sampleOf(text)).toBe(sample);
});

test.each([
  ["ASCII", () => "7;John Carter;Main Street\n"],
  ["one repeated line", () => "Jméno;café\n"],
  ["lines that all differ", (i) => `é${i.toString(36)}á${(i * 7).toString(36)}í\n`],
  ["one long line", (i) => `café ${i},`],
  ["UTF-8", () => asUtf8("Příliš žluťoučký\n")],
])("a telling word is found in the middle of %s", (_, row) => {
  const sample = sampleOf(`Jméno\n${rows(30_000, row)} Plzeò ${rows(10_000, row)}`);
  expect(sample.length).toBeLessThanOrEqual(SAMPLE_SIZE);
  expect([sample.startsWith("Jméno"), sample.includes("Plzeò")]).toEqual([true, true]);
});

test("a declaration stays, however far off the legacy text is", () => {
  const head = `<html><title>${asUtf8("Zoë")}</title><meta charset="iso-8859-15">`;
  const sample = sampleOf(`${head}\n${"<p>text</p>\n".repeat(20_000)}5 ¤\n${"é\n".repeat(40_000)}`);
  expect(sample.startsWith('<html><title>Zo</title><meta charset="iso-8859-15">')).toBe(true);
  expect([sample.includes("5 ¤"), sample.length <= SAMPLE_SIZE]).toEqual([true, true]);
});

test("text with no spaces is cut only at the end of the sample", () => {
  const text = `${"\xce\xc4\xd7\xd6".repeat(30_000)}\n\xfe\xa1\n`;
  expect(sampleOf(text)).toBe(text.slice(0, SAMPLE_SIZE));
});

test("the chunks make no difference", () => {
  const piece = fc.constantFrom(
    "José\n",
    "ø ",
    "þ\r\n",
    asUtf8("Zoë\n"),
    "\0",
    "text\n".repeat(9000),
    "é à,".repeat(9000),
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 8 }),
    fc.constantFrom(511, 8192, 70_000),
    (pieces, size) => {
      expect(sampleOf(pieces.join(""), size)).toBe(sampleOf(pieces.join("")));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 40 });
});
