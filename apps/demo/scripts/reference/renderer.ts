import { KindRouter, PageEvent, type Reflection, type Renderer } from "typedoc";
import { MenuTheme } from "./menu";

/** The demo's address, from the reference's home page. */
export const DEMO = "../index.html";

/** TypeDoc writes the "@" of a package's name as "_", and some hosts do not serve a file whose name starts so. */
class PlainRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return super.getIdealBaseName(reflection).replace("/_", "/");
  }
}

/** By the class of each part of a page, what a screen reader needs to jump to it. */
const LANDMARKS = {
  "col-content": 'role="main"',
  "page-menu": 'role="complementary" aria-label="This page"',
  "site-menu": 'role="complementary" aria-label="Guides and API"',
};

/** Adds the router "plain" and the theme "selvage", and corrects TypeDoc's pages. */
export function extendRenderer(renderer: Renderer): void {
  renderer.defineRouter("plain", PlainRouter);
  renderer.defineTheme("selvage", MenuTheme);
  renderer.on(PageEvent.END, (page) => {
    for (const [name, attributes] of Object.entries(LANDMARKS)) {
      page.contents = page.contents?.replace(`<div class="${name}"`, `$& ${attributes}`);
    }
    const toHome = "../".repeat(page.url.split("/").length - 1);
    page.contents = page.contents
      ?.replace('<nav id="tsd-sidebar-links"', '$& aria-label="Site"')
      // TypeDoc writes this link the same on every page, however deep.
      .replace(/(?<=<a href=")[^"]*(?="[^>]*>Demo<\/a>)/g, toHome + DEMO)
      // So that the keyboard can scroll a wide table.
      .replaceAll("<table>", '<table tabindex="0">');
  });
}
