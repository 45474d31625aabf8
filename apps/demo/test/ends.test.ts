import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";

describeInChromium("the ends panel", (demo) => {
  let panel: Panel;
  beforeEach(() => {
    panel = new Panel(demo.page, "ends");
  });

  test("sets a character set against a suffix, key by key", async () => {
    await panel.fill({ Text: "context.txt", Remove: "" });
    expect(await panel.verdict()).toBe("An empty set or suffix changes nothing.");
    await panel.field("Remove").pressSequentially(".txt");
    expect(await panel.texts(".kept")).toEqual(["conte", "context"]);
    expect(await panel.texts("del")).toEqual(["xt.txt", ".txt"]);
    expect(await panel.texts(".card .note")).toEqual(["start 0, end 5", "start 0, end 7"]);
    expect(await panel.verdict()).toBe("They differ: the set removes 6 units, the suffix 4.");
  });

  test("follows the side, the comparison and repetition", async () => {
    await panel.fill({ Text: "ßSS😀x", Remove: "ss", From: "prefix", Comparison: "ignoreCase" });
    expect(await panel.text(".as-affix .kept")).toBe("SS😀x");
    await panel.fill({ "Remove every repeat": true });
    expect(await panel.text(".as-affix .note")).toBe("start 3, end 6");
    const boxes = panel.root.locator(".as-affix .cell");
    expect((await boxes.evaluateAll((all) => all.map((box) => box.dataset.offset))).join()).toBe("0,1,2,3,5,6");
  });
});
