import { KindRouter, PageEvent, type Reflection, type Renderer } from "typedoc";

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
  "site-menu": 'role="complementary" aria-label="All exports"',
};

/** Adds the router "plain", and the landmarks that TypeDoc's pages lack. */
export function extendRenderer(renderer: Renderer): void {
  renderer.defineRouter("plain", PlainRouter);
  renderer.on(PageEvent.END, (page) => {
    for (const [name, attributes] of Object.entries(LANDMARKS)) {
      page.contents = page.contents?.replace(`<div class="${name}"`, `$& ${attributes}`);
    }
    page.contents = page.contents?.replace('<nav id="tsd-sidebar-links"', '$& aria-label="Site"');
  });
}
