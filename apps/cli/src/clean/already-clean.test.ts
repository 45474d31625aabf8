import fc from "fast-check";
import { isBinary } from "selvage";
import { expect, test } from "vitest";
import { capture, folder } from "../../test/in-process";
import { parse } from "../arguments/parse";
import { Source } from "../input/source";
import { chooseJob } from "./1-plan/job";
import { isAlreadyClean } from "./already-clean";
import { clean } from "./command";
import { Pass } from "./pass";

const unit = fc.constantFrom(
  "a",
  "é",
  " ",
  "\n",
  "\r",
  "\ufeff",
  "\0",
  "\x04",
  "%PDF-1.",
  '<?xml version="1.0" encoding="l1"?>',
);
const texts = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: 1, numRuns: 200 });

test.each(["", "--trim-end --final-newline", "--eol auto --to same", "--to utf-8", "--bom"])(
  "a file that is called clean comes out of a whole pass as it was: %j",
  async (args) => {
    const box = folder({ ...texts });
    const job = await chooseJob(parse(clean, args.split(" ").filter(Boolean)), true);
    let count = 0;
    for (const name of box.list()) {
      const source = new Source(box.path(name), () => new Map());
      if (isAlreadyClean(source, job)) {
        const { result, stderr } = await capture(() => new Pass({ source, job, isNamed: true }).wouldChange());
        expect([result, stderr, isBinary(source.whole)]).toEqual([false, "", false]);
        count++;
      }
      source.close();
    }
    expect(count > 0).toBe(args !== "--bom");
  },
);
