import fc from "fast-check";
import { expect, test } from "vitest";
import { capture } from "../../../test/in-process";
import { parse } from "../../arguments/parse";
import { TextReader } from "../../input/text-reader";
import { clean } from "../command";
import { Conversion } from "../conversion";
import { chooseEdits } from "../edits";
import { chooseFormat } from "../format";
import { isPlainAndClean } from "./plain-file";

const unit = fc.constantFrom("a", "é", " ", "\n", "\r", "\ufeff", "\0", "\x04", '<?xml version="1.0" encoding="l1"?>');
const texts = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 1, numRuns: 300 });

test.each(["", "--trim-end --final-newline", "--eol crlf --to same", "--to utf-8", "--bom"])(
  "a file that is called clean comes out of the whole conversion as it was: %j",
  async (args) => {
    const given = parse(clean, args.split(" ").filter(Boolean));
    const job = { reading: {}, format: chooseFormat(given), edits: await chooseEdits(given) };
    const sources = texts
      .map((text) => Buffer.from(text))
      .map((whole) => ({
        file: "a",
        whole,
        head: whole,
        chunks: () => [whole],
        scan: () => [whole],
        isBinary: () => false,
      }))
      .filter((source) => isPlainAndClean(source, job));
    expect(sources.length > 0).toBe(args !== "--bom");
    for (const source of sources) {
      const parts = [];
      const { stderr } = await capture(async () => {
        for await (const bytes of new Conversion(job).convert(new TextReader(source, {}), job)) parts.push(bytes);
      });
      expect([String(Buffer.concat(parts)), stderr]).toEqual([String(source.whole), ""]);
    }
  },
);
