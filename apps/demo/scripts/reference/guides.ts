// The manual's Markdown pages, as pages of the site.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  type CommentDisplayPart,
  type Converter,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  type ProjectReflection,
} from "typedoc";
import { text } from "./comments";

/** Pages that belong together: a package's, or the repository's. The first leads to the others. */
type Manual = [first: string, ...others: string[]];

/** The pages of the repository at `root`, and then those of each public package. */
export function findManuals(root: string): Manual[] {
  const packages = ["packages", "apps"].flatMap((group) => filesIn(resolve(root, group))).filter(isPublic);
  return [resolve(root), ...packages].map((home) => [
    join(home, "README.md"),
    ...filesIn(join(home, "docs")).filter((file) => file.endsWith(".md")),
    ...[join(home, "CONTRIBUTING.md")].filter(existsSync),
  ]);
}

function filesIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).sort().map((name) => join(folder, name));
}

function isPublic(home: string): boolean {
  const manifest = join(home, "package.json");
  return existsSync(manifest) && !JSON.parse(readFileSync(manifest, "utf8")).private;
}

/** Adds each page to `project`, under the name in its first heading. */
export function addGuides(converter: Converter, project: ProjectReflection, manuals: readonly Manual[]): void {
  const pages = manuals.flat();
  const add = (path: string, parent: ProjectReflection | DocumentReflection): DocumentReflection => {
    const markdown = readFileSync(path, "utf8");
    const title = /^# (.+)/.exec(markdown)?.[1];
    if (!title) throw new Error(`${path} has no title: start it with a "# " heading`);
    const file = new MinimalSourceFile(withSiteLinks(markdown, path, pages), normalizePath(path));
    const { content } = converter.parseRawComment(file, project.files);
    const guide = new DocumentReflection(title.replaceAll("`", ""), parent, content, { group: "Guides" });
    parent.addChild(guide);
    project.registerReflection(guide, undefined, normalizePath(path));
    return guide;
  };
  for (const [first, ...others] of manuals) {
    const parent = add(first, project);
    for (const page of others) add(page, parent);
  }
}

/** Leaves only the text of each link to a file that the site lacks, such as source code. */
function withSiteLinks(markdown: string, path: string, pages: readonly string[]): string {
  const codeOrLink = /^```.*?^```|`[^`\n]*`|(?<!!)\[([^\][\n]*)\]\((?![a-z]+:|#)([^)#]+)[^)]*\)/gms;
  return markdown.replace(codeOrLink, (whole, label: string, target: string | undefined) =>
    target === undefined || pages.includes(resolve(dirname(path), target)) ? whole : label,
  );
}

/** The home page's list of the guides, with a line for each manual. */
export function guideList(project: ProjectReflection): CommentDisplayPart[] {
  const link = (target: DocumentReflection): CommentDisplayPart => ({
    kind: "inline-tag",
    tag: "@link",
    text: target.name,
    target,
  });
  const lines = project.documents!.flatMap((first) => [
    text("\n- **"),
    link(first),
    text("**"),
    ...(first.children ?? []).flatMap((guide) => [text(" · "), link(guide)]),
  ]);
  return [text("\n\n## Guides\n"), ...lines];
}
