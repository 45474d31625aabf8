import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

describeInChromium("the search panel", (demo) => {
  let panel: Panel;
  beforeEach(() => {
    panel = new Panel(demo.page, "search");
  });

  test("filters and highlights at each key, beside lower-casing", async () => {
    await panel.fill({ "Search for": "" });
    expect(await panel.verdict()).toMatch(/^Type to search \d,\d{3} names/);
    await panel.root.locator("#more-filtered").press("Enter");
    expect(await panel.texts(".filtered li")).toHaveLength(36);

    await panel.field("Search for").pressSequentially("osterr");
    expect(await panel.texts(".filtered mark")).toContain("Österr");
    expect(await panel.texts(".included bdi")).not.toContain("Österreich");

    await panel.fill({ "Search for": "protugal" });
    expect((await panel.texts(".filtered mark"))[0]).toBe("Portugal");
    await panel.fill({ "Allow one typo": "none" });
    expect(await panel.verdict()).toMatch(/^No name matches. No typos are allowed/);

    await panel.press("A typo");
    expect(await panel.texts(".filtered bdi")).toContain("Italy");
    expect(await panel.code()).toContain("{ minTypoLength: 4 }");
    await panel.fill({ "Allow one typo": "5" });
    expect(await panel.verdict()).toMatch(/^No name matches. A word of five letters or more/);

    await panel.fill({ "Search for": '<img src=x>"' });
    expect(await panel.root.locator("img").count()).toBe(0);
    expect(runSnippet(await panel.code())).toBe(1);
  });

  test("tabs through the fields from top to bottom on a phone", async () => {
    await demo.page.setViewportSize({ width: 375, height: 667 });
    await panel.field("Extra spellings").press("Tab");
    expect(await panel.root.locator(":focus").getAttribute("name")).toBe("query");
  });

  test("keeps a word found while an input method composes it", async () => {
    await panel.fill({ "Search for": "" });
    const session = await demo.page.context().newCDPSession(demo.page);
    for (const text of ["캐", "캔", "캐나", "캐낟", "캐나다"]) {
      await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      expect(await panel.field("Search for").inputValue()).toBe(text);
      expect(await panel.code()).toContain(`search("${text}")`);
      expect(await panel.texts(".filtered bdi"), text).toContain("캐나다");
    }
  });
});
