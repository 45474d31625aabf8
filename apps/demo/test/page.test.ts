import axe from "axe-core";
import { expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

const ids = ["whitespace", "affixes", "matching", "bytes"];

describeInChromium("the whole page", (demo) => {
  const overflow = () => demo.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  test.each(ids)("each example of %s shows code that runs, and fits a small phone", async (id) => {
    await demo.page.setViewportSize({ width: 320, height: 640 });
    const panel = new Panel(demo.page, id);
    const examples = await panel.texts(".examples button");
    const snippets = new Set();
    for (const example of examples) {
      await panel.press(example);
      snippets.add(await panel.code());
      expect(runSnippet(await panel.code())).toBeGreaterThan(1);
      expect(await overflow(), example).toBe(0);
    }
    expect(snippets.size).toBe(examples.length);
    expect(examples.length).toBeGreaterThan(3);
  });

  test.each(ids)("markup, bidi controls and lone surrogates stay text in %s", async (id) => {
    const panel = new Panel(demo.page, id);
    // By code unit, since a lone surrogate would not survive the trip to the browser.
    const type = async (text) => {
      const units = text.split("").map((unit) => unit.charCodeAt(0));
      await panel.root.locator("textarea").evaluate((area, codes) => {
        area.value = String.fromCharCode(...codes);
        area.dispatchEvent(new Event("input", { bubbles: true }));
      }, units);
      await panel.settled();
    };

    await type('<img src=x>"\\ \u202eabc\u2028\0');
    expect(await panel.text(".cards")).toContain("<img src=x>");
    expect(await panel.root.locator("img").count()).toBe(0);
    expect(await panel.texts(".chip")).toContain("RLO");
    expect(await panel.text(".cards")).not.toContain("\u202e");
    expect(runSnippet(await panel.code())).toBeGreaterThan(1);

    await type("a\ud83d");
    expect(await panel.text(".verdict, .cards")).toContain(String.raw`\ud83d"`);
  });

  test("can be worked by keyboard alone", async () => {
    const { keyboard } = demo.page;
    const panel = new Panel(demo.page, "affixes");
    for (const key of ["Tab", "Tab", "Tab", "Enter", "Tab", "Tab", "Space"]) await keyboard.press(key);
    expect(await panel.text(".as-affix .kept")).toBe("shop.test");

    const reached = new Set();
    for (let presses = 0; presses < 80 && !reached.has("download"); presses++) {
      await keyboard.press("Tab");
      reached.add(await demo.page.evaluate(() => document.activeElement.type || document.activeElement.className));
    }
    expect([...reached]).toEqual(expect.arrayContaining(["textarea", "select-one", "checkbox", "file", "download"]));
  });

  test("copies the call", async () => {
    const panel = new Panel(demo.page, "matching");
    await panel.press("Copy");
    await panel.root.getByText("Copied").waitFor();
    expect(await demo.page.evaluate(() => navigator.clipboard.readText())).toBe(await panel.code());
  });

  test("follows the system's theme or its own button, and passes axe in both", async () => {
    const background = () => demo.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await demo.page.evaluate(axe.source);
    const backgrounds = [];
    for (const colorScheme of ["light", "dark"]) {
      await demo.page.emulateMedia({ colorScheme });
      backgrounds.push(await background());
      const { violations } = await demo.page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
    expect(backgrounds[1]).not.toBe(backgrounds[0]);
    await demo.page.getByRole("button", { name: "Dark", pressed: true }).click();
    expect(await background()).toBe(backgrounds[0]);
  });
});
