import axe from "axe-core";
import { expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

const ids = ["whitespace", "ends", "matching", "elements", "bytes", "search"];

describeInChromium("the whole page", (demo) => {
  const overflow = () => demo.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  test.each(ids)("each example of %s shows code that runs, and fits a small phone", async (id) => {
    await demo.page.setViewportSize({ width: 320, height: 640 });
    const panel = new Panel(demo.page, id);
    const examples = await panel.texts(".examples button:not(.own)");
    const snippets = new Set();
    for (const example of examples) {
      await panel.press(example);
      snippets.add(await panel.code());
      expect(runSnippet(await panel.code())).toBeGreaterThan(0);
      expect(await overflow(), example).toBe(0);
    }
    expect(snippets.size).toBe(examples.length);
    expect(examples.length).toBeGreaterThan(3);
  });

  test.each(ids.slice(0, -1))("markup, bidi controls and lone surrogates stay text in %s", async (id) => {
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
    expect(runSnippet(await panel.code())).toBeGreaterThan(0);

    await type("a\ud83d");
    expect(await panel.text(".verdict, .cards")).toContain(String.raw`\ud83d"`);
  });

  test("can be worked by keyboard alone", async () => {
    const { keyboard } = demo.page;
    const panel = new Panel(demo.page, "ends");
    for (const key of [...Array(5).fill("Tab"), "Enter", "Tab", "Tab", "Space"]) await keyboard.press(key);
    expect(await panel.text(".as-affix .kept")).toBe("shop.test");

    const reached = new Set();
    for (let presses = 0; presses < 80 && !reached.has("download"); presses++) {
      await keyboard.press("Tab");
      reached.add(await demo.page.evaluate(() => document.activeElement.type || document.activeElement.className));
    }
    expect([...reached]).toEqual(expect.arrayContaining(["textarea", "select-one", "checkbox", "file", "download"]));
  });

  test("on a phone, the bar leads to each panel and the guides, and covers no focused control", async () => {
    const { page } = demo;
    await page.setViewportSize({ width: 390, height: 700 });
    const links = await page.locator("nav a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    expect(links).toEqual([...ids.map((id) => `#${id}`), "reference/index.html"]);
    const sections = await page.locator("section").evaluateAll((all) => all.map(({ id }) => id));
    expect(sections).toEqual([...ids, "install"]);

    // Each control starts partly under the bar.
    for (const [id, next] of [
      ["#bytes [type=file]", "#bytes-text"],
      ["#whitespace-text", "#whitespace-set"],
      ["#matching-offset", "#matching-needle"],
    ]) {
      const bar = (await page.locator("nav").boundingBox()).height;
      await page.locator(next).focus();
      await page
        .locator(id)
        .evaluate((control, bar) => scrollBy(0, control.getBoundingClientRect().bottom - bar - 45), bar);
      await page.keyboard.press("Shift+Tab");
      expect((await page.locator(`${id}:focus`).boundingBox()).y, id).toBeGreaterThanOrEqual(bar);
    }
  });

  test("keeps what was typed through an example and a reload", async () => {
    const panel = new Panel(demo.page, "ends");
    await panel.paste("Text", "mine\r\n.txt");
    await panel.press("Web address");
    await panel.press("Your input");
    await demo.page.reload();
    expect(await panel.copy("the result as a suffix")).toBe("mine\r\n");
  });

  test("on a phone, cuts no choice short and shows a file's result at once", async () => {
    await demo.page.setViewportSize({ width: 375, height: 667 });
    await demo.page.reload();
    await demo.page.evaluate(() => document.fonts.ready);
    const cut = await demo.page.locator("select").evaluateAll((selects) =>
      selects.flatMap((select) => {
        const canvas = document.createElement("canvas").getContext("2d");
        canvas.font = getComputedStyle(select).font;
        const room = select.clientWidth - 40;
        return [...select.options]
          .map(({ text }) => text)
          .filter((text) => room > 0 && canvas.measureText(text).width > room);
      }),
    );
    expect(cut).toEqual([]);

    const panel = new Panel(demo.page, "bytes");
    await panel.root.locator("[type=file]").setInputFiles({ name: "a.txt", mimeType: "", buffer: Buffer.from("abc") });
    await panel.settled();
    const { y, height } = await panel.root.locator(".decoded").boundingBox();
    expect(y + height).toBeLessThan(667);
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
    await demo.page.reload();
    expect(await background()).toBe(backgrounds[0]);
  });
});
