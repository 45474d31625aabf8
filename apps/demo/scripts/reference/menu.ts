// The menu beside every page: the guides under one heading, and the API under another.
import {
  DefaultTheme,
  type DefaultThemeRenderContext,
  type DocumentReflection,
  JSX,
  type NavigationElement,
  type PageEvent,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";

const tag = JSX.createElement;

export class MenuTheme extends DefaultTheme {
  /** TypeDoc's script puts these in the list under "API". */
  override buildNavigation(project: ProjectReflection): NavigationElement[] {
    return super.buildNavigation(project).filter(({ kind }) => kind !== ReflectionKind.Document);
  }

  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    context.navigation = () =>
      tag(
        "nav",
        { class: "tsd-navigation" },
        tag("h2", null, "Guides"),
        guideMenu(page.project.documents!, page.model, context),
        tag("h2", null, "API"),
        tag("ul", { class: "tsd-small-nested-navigation", id: "tsd-nav-container" }),
      );
    return context;
  }
}

/** The pages below a guide are listed while the reader is on one of them, or on the guide. */
function guideMenu(guides: DocumentReflection[], shown: Reflection, context: DefaultThemeRenderContext): JSX.Element {
  const items = guides.map((guide) => {
    const current = guide === shown && { class: "current", "aria-current": "page" };
    const name = guide.name === guide.project.name ? "Introduction" : guide.name;
    const isOpen = guide === shown || guide === shown.parent;
    return tag(
      "li",
      null,
      tag("a", { href: context.urlTo(guide), ...current }, name),
      isOpen && guide.children && guideMenu(guide.children, shown, context),
    );
  });
  return tag("ul", { class: "guides" }, items);
}
