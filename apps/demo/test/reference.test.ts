import { readdirSync, readFileSync } from "node:fs";
import axe from "axe-core";
import { expect, test } from "vitest";
import { findEntryPoints } from "../scripts/reference/entry-points";
import { findManuals } from "../scripts/reference/guides";
import { describeInChromium } from "./demo";

test("a class's page names the base class that users know", () => {
  const page = readFileSync("dist/reference/classes/selvage_span.ParseError.html", "utf8");
  expect(new Set(page.match(/\w*SyntaxError/g))).toEqual(new Set(["SyntaxError"]));
});

describeInChromium("the API reference", (demo) => {
  test("lists every guide, and shows one", async () => {
    const { page } = demo;
    await page.locator("header").getByRole("link", { name: "Guides and API" }).click();
    const links = page.locator('.tsd-typography li a[href^="documents/"]');
    await links.first().waitFor();
    expect(await links.count()).toBe(findManuals("../..").flat().length);
    await links.getByText("@selvage/span", { exact: true }).click();
    await page.waitForURL(/documents/);
    expect(await page.locator(".col-content").innerText()).toContain('from "@selvage/span"');
  });

  test("has a menu of guides and API, and leads back to the demo from any depth", async () => {
    const { page } = demo;
    const home = page.url();
    for (const path of ["index.html", `documents/${readdirSync("dist/reference/documents")[0]}`]) {
      await page.goto(`${home}reference/${path}`);
      const menu = page.locator(".site-menu");
      await menu.locator("#tsd-nav-container a").first().waitFor();
      expect(await menu.getByRole("heading").allTextContents()).toEqual(["Guides", "API"]);
      expect(await menu.getByRole("link", { name: "Selvage", exact: true }).count()).toBe(0);
      const links = await page.locator('a:text-is("Demo")').evaluateAll((all) => all.map(({ href }) => href));
      expect(links).toEqual([`${home}index.html`, `${home}index.html`]);
    }
    await page.locator("header").getByRole("link", { name: "Demo" }).click();
    await page.locator("#bytes .download").waitFor();
  });

  test("every guide fits a phone", async () => {
    const { page } = demo;
    await page.setViewportSize({ width: 360, height: 700 });
    await page.goto(`${page.url()}reference/documents/${readdirSync("dist/reference/documents")[0]}`);
    // Each guide is put into the one page, since loading a page also loads the index for the search.
    const tooWide = await page.evaluate(async (names) => {
      const found = [];
      for (const name of names) {
        const guide = new DOMParser().parseFromString(await (await fetch(name)).text(), "text/html");
        document.querySelector(".col-content").replaceWith(guide.querySelector(".col-content"));
        await Promise.all(Array.from(document.images, (image) => image.decode()));
        if (document.documentElement.scrollWidth > innerWidth) found.push(name);
      }
      return found;
    }, readdirSync("dist/reference/documents"));
    expect(tooWide).toEqual([]);
  });

  test("a phone shows the second column of a table with long names", async () => {
    const { page } = demo;
    await page.setViewportSize({ width: 390, height: 700 });
    const guide = readdirSync("dist/reference/documents").find((name) => name.includes("Coming_from"));
    await page.goto(`${page.url()}reference/documents/${guide}`);
    expect((await page.locator("th").nth(1).boundingBox()).x).toBeLessThan(300);
  });

  test("searches for any signs, and opens the first result with Enter", async () => {
    const { page } = demo;
    await page.goto(`${page.url()}reference/index.html`);
    await page.locator("#tsd-search-status:empty").waitFor({ state: "attached" });
    await page.keyboard.press("/");
    const field = page.locator("#tsd-search-input");
    await field.fill("error: x^y ~z -+-");
    await page.locator("#tsd-search-results a").first().waitFor();
    await field.fill("stripSuffix");
    await field.press("Enter");
    await page
      .getByRole("heading", { name: /^(Function )?stripSuffix/ })
      .first()
      .waitFor();
    expect(page.url()).toContain("stripSuffix");
  });

  test("lists all that the umbrella exports, and finds a function by keyboard", async () => {
    const { page } = demo;
    await page.locator("header").getByRole("link", { name: "Guides and API" }).press("Enter");
    await page.getByRole("heading", { name: "API reference" }).waitFor();
    const listed = await page.locator(".tsd-typography a code").allTextContents();
    for (const { path } of findEntryPoints("../../packages").filter(({ isUmbrella }) => isUmbrella)) {
      expect(listed).toEqual(expect.arrayContaining(Object.keys(await import(path))));
    }

    await page.waitForLoadState();
    await page.keyboard.press("/");
    await page.keyboard.type("removeInvisibles");
    await page
      .getByRole("option", { name: /removeInvisibles/ })
      .first()
      .waitFor();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Function removeInvisibles" }).waitFor();
    const content = await page.locator(".col-content").innerText();
    expect(content).toMatch(/Returns.*Throws.*TypeError.*Example.*\/\/ =>/s);
    expect(content).toContain('import { removeInvisibles } from "selvage/invisibles";');
    expect(content).toContain("Also in @selvage/whitespace/invisibles.");

    await page.setViewportSize({ width: 375, height: 667 });
    await page.evaluate(axe.source);
    // TypeDoc's own markup skips heading levels, and has links inside the toggles of its menu.
    const rules = { "heading-order": { enabled: false }, "nested-interactive": { enabled: false } };
    const { violations } = await page.evaluate((rules) => window.axe.run({ preload: false, rules }), rules);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

    await page.getByRole("link", { name: "Menu", exact: true }).press("Enter");
    await page.locator(".site-menu a:focus").waitFor();
    expect(page.url()).toContain("removeInvisibles");
    await page.keyboard.press("Escape");
    await page.locator(".site-menu").waitFor({ state: "hidden" });
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Menu");
  });
});
