import { expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

describeInChromium("the text elements panel", (demo) => {
  test("sets truncate against slice, in each unit", async () => {
    const panel = new Panel(demo.page, "elements");
    await panel.fill({ Text: "é🇫🇷e\u0301x" });
    expect(await panel.texts(".all-elements .face")).toEqual(["é", "🇫🇷", "e\u0301", "x"]);
    expect(await panel.text(".all-elements .note")).toBe("4 elements, 8 UTF-16 units, 14 UTF-8 bytes");

    for (const [limit, unit, ellipsis, truncated, broken, verdict] of [
      ["3", "elements", false, "é🇫🇷e\u0301", "🇫", "3 of 4 elements. Slicing keeps 1, and breaks the next."],
      ["6", "utf-16", false, "é🇫🇷", "e", "2 of 4 elements. Slicing keeps 2, and breaks the next."],
      ["5", "utf-16", true, "é…", "", "1 of 4 elements. Slicing keeps 2, and breaks none."],
      ["1", "utf-8", true, "", "\ufffd", "0 of 4 elements. Slicing keeps 0, and breaks the next."],
    ]) {
      await panel.fill({ "Keep at most": limit, "Counted in": unit, "End a shortened text with …": ellipsis });
      expect(await panel.text(".truncated .face")).toBe(truncated);
      expect(await panel.text(".sliced .wrong")).toBe(broken);
      expect(await panel.verdict()).toBe(`Selvage keeps ${verdict}`);
      expect(runSnippet(await panel.code())).toBe(4);
    }

    await panel.fill({ "Keep at most": "-1" });
    expect(await panel.verdict()).toBe("The limit must be a whole number from 0 up.");
  });
});
