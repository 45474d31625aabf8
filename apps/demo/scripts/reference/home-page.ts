import { type CommentDisplayPart, type DeclarationReflection, ReflectionKind } from "typedoc";
import { text } from "./comments";

/** One entry point's part of the home page: its name, `introduction`, and a link to each function, class and value. */
export function homeSection(module: DeclarationReflection, introduction: string): CommentDisplayPart[] {
  const values = (module.children ?? [])
    .map((child) => (child.isReference() ? child.getTargetReflectionDeep() : child))
    .filter((child) => !child.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  return [
    text("\n\n## "),
    { kind: "inline-tag", tag: "@link", text: module.name, target: module },
    text(`\n\n${introduction}\n\n`),
    ...values.flatMap((target): CommentDisplayPart[] => [
      { kind: "inline-tag", tag: "@linkcode", text: target.name, target },
      text(" "),
    ]),
  ];
}
