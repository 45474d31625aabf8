import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

describeInChromium("the whitespace panel", (demo) => {
  let panel: Panel;
  beforeEach(() => {
    panel = new Panel(demo.page, "whitespace");
  });

  test("draws and names each invisible character, and shows what each function removes", async () => {
    await panel.fill({ Text: "\u00a0a\u2003\tb\u200b c\u3000" });
    expect(await panel.text(".contents > .drawing")).toBe("NBSPa2003TABbZWSP c3000");
    expect(await panel.texts(".contents td:nth-child(2)")).toEqual([
      "U+00A0 no-break space",
      "U+2003 em space",
      "U+0009 tab",
      "U+200B zero width space",
      "U+0020 space",
      "U+3000 ideographic space",
    ]);
    expect(await panel.verdict()).toBe("6 invisible characters: 5 in the set, 1 outside it.");
    expect(await panel.texts(".trim del")).toEqual(["NBSP", "3000"]);
    expect(await panel.texts(".collapseWhitespace del")).toEqual(["NBSP", "TAB", "3000"]);
    expect(await panel.texts(".collapseWhitespace .replaced")).toEqual(["2003"]);
    expect(await panel.texts(".removeWhitespace del")).toEqual(["NBSP", "2003TAB", " ", "3000"]);
    expect(await panel.texts(".result .drawing")).toEqual(["a2003TABbZWSP c", "a bZWSP c", "abZWSPc", " a TABb c "]);
  });

  test("what is not marked as removed is the result, in every set", async () => {
    await panel.fill({ Text: "\ufeff\u0085 a\u001f\u00a0 \n b\u200b\u200bc \u180e" });
    const seen = new Set();
    for (const set of await panel.texts("option")) {
      await panel.fill({ "Set of characters": set });
      const left = await panel.root
        .locator(".card:not(.contents) > .drawing")
        .evaluateAll((drawings) =>
          drawings.map((drawing) =>
            [...drawing.childNodes].map((node) => ({ DEL: "", MARK: " " })[node.nodeName] ?? node.textContent).join(""),
          ),
        );
      expect(left, set).toEqual(await panel.texts(".result .drawing"));
      expect(runSnippet(await panel.code())).toBe(4);
      seen.add(left.join());
    }
    expect(seen.size).toBeGreaterThan(8);
  });

  test("keeps CR through pasting, typing, deleting and undoing", async () => {
    const field = panel.field("Text");
    await panel.paste("Text", "a\r\nb\rc\nd");
    expect(await panel.code()).toContain(String.raw`text = "a\r\nb\rc\nd";`);
    await field.press("ControlOrMeta+Home");
    await field.pressSequentially("x\n");
    expect(await panel.code()).toContain(String.raw`text = "x\na\r\nb\rc\nd";`);
    await field.press("End");
    await field.press("Delete");
    expect(await panel.code()).toContain(String.raw`text = "x\nab\rc\nd";`);
    await field.press("ControlOrMeta+z");
    expect(await panel.code()).toContain(String.raw`text = "x\na\r\nb\rc\nd";`);
    await field.press("ControlOrMeta+End");
    await panel.press(/^Insert CR/);
    expect(await panel.code()).toContain(String.raw`text = "x\na\r\nb\rc\nd\r";`);
    await demo.page.keyboard.press("ControlOrMeta+z");
    expect(await panel.code()).toContain(String.raw`text = "x\na\r\nb\rc\nd";`);
  });

  test("refuses a huge paste, and draws only the ends of a long one", async () => {
    await panel.fill({ Text: "kept" });
    await panel.paste("Text", "word ".repeat(1e6));
    expect(await panel.text(".refusal")).toMatch(/^Nothing was added: that would make 5,000,000 characters/);
    expect(await panel.field("Text").inputValue()).toBe("kept");

    await panel.paste("Text", `\t${"word ".repeat(19_000)}end\u00a0`);
    expect(await panel.text(".refusal")).toBe("");
    expect(await panel.verdict()).toMatch(/^19,002 invisible/);
    expect(await panel.texts(".trim del")).toEqual(["TAB", "NBSP"]);
    expect(await panel.root.locator("*").count()).toBeLessThan(2500);
    expect(runSnippet(await panel.copy("the code"))).toBe(4);
    expect(await panel.copy("the result of trim")).toBe(`${"word ".repeat(19_000)}end`);
  });
});
