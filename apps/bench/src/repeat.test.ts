import { expect, test } from "vitest";
import { summarize } from "./repeat";

test("a ratio is taken within each run, and then its median", () => {
  const run = (time, peer) => ({ work: "w", time, peers: [{ name: "p", time: peer }] });
  expect(summarize([run(1, 4), run(10, 10), run(3, 6)])).toMatchObject({
    time: 3,
    peers: [{ time: 6, ratio: 2, lowest: 1, highest: 4 }],
  });
});
