// What the reference adds to the doc comments.
import {
  Comment,
  type CommentDisplayPart,
  CommentTag,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
} from "typedoc";
import type { EntryPoint } from "./entry-points";
import type { ImportPaths } from "./import-paths";

export const text = (content: string): CommentDisplayPart => ({ kind: "text", text: content });

/** Says where a module's exports come from, on its own page and on the page of each. */
export function addImports(module: DeclarationReflection, entryPoint: EntryPoint, paths: ImportPaths): void {
  module.comment ??= new Comment();
  module.comment.summary.push(text(`\n\n${introduce(entryPoint, paths)}`));

  for (const child of module.children ?? []) {
    if (child.kindOf(ReflectionKind.Reference)) continue;
    const keyword = child.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? "import type" : "import";
    const home = paths.umbrellaFor(entryPoint, child.name) ?? entryPoint;
    const others = paths.of(entryPoint, child.name).filter((other) => other !== home);
    const code = `\`\`\`ts\n${keyword} { ${child.name} } from "${home.path}";\n\`\`\``;
    const also = others.length > 0 ? `\n\nAlso in ${others.map(({ path }) => `\`${path}\``).join(", ")}.` : "";
    // A function's comment is on its signature.
    const owner = child.signatures?.at(-1) ?? child;
    owner.comment ??= new Comment();
    owner.comment.blockTags.push(new CommentTag("@import", [{ kind: "code", text: code }, text(also)]));
  }
}

/** A sentence or two on what an entry point has, and its path in the umbrella. */
export function introduce(entryPoint: EntryPoint, paths: ImportPaths): string {
  const umbrellas = paths.umbrellasOf(entryPoint).map(({ path }) => `\`${path}\``);
  return [
    entryPoint.description?.replace(/\.?$/, "."),
    umbrellas.length > 0 && `You can also import all of this from ${umbrellas.join(" or ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Puts all of a comment's `@throws` tags under one heading. */
export function joinThrows(project: ProjectReflection): void {
  for (const { comment } of Object.values(project.reflections)) {
    const [first, ...others] = comment?.getTags("@throws") ?? [];
    if (!comment || !first) continue;
    first.content = [first, ...others].flatMap((tag) => [...sentenceOf(tag), text("\n\n")]);
    first.typeAnnotation = undefined;
    comment.blockTags = comment.blockTags.filter((tag) => !others.includes(tag));
  }
}

/** Makes `@throws {TypeError} If…` read like `@throws TypeError if…`. */
function sentenceOf({ typeAnnotation, content }: CommentTag): CommentDisplayPart[] {
  if (!typeAnnotation) return content;
  const errors = typeAnnotation.slice(1, -1).replaceAll(" | ", " or ");
  const [first, ...rest] = content;
  if (first?.kind !== "text") return [text(`${errors} `), ...content];
  return [text(`${errors} ${first.text.replace(/^[A-Z](?=[a-z]* )/, (letter) => letter.toLowerCase())}`), ...rest];
}
