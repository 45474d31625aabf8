import {
  asciiWhitespace,
  type CharSet,
  charSet,
  collapseWhitespace,
  controls,
  dotnet35Whitespace,
  ecmaWhitespace,
  except,
  javaWhitespace,
  jsonWhitespace,
  lineBreaks,
  not,
  pythonWhitespace,
  removeWhitespace,
  skipEnd,
  skipStart,
  trim,
  unicodeWhitespace,
  zeroWidth,
} from "selvage";
import { findInvisibles, removeInvisibles } from "selvage/invisibles";
import { button, element, query, table } from "../dom";
import { drawText, labelled, type Mark } from "../drawing";
import { Form } from "../form";
import { invisible } from "../invisibles";
import { literal } from "../literal";
import { caption, card, type Outcome, resultRow, show } from "../outcome";
import { importLines } from "../snippet";
import { counted, figure } from "../wording";

/** By the code that makes each. */
const sets: Record<string, CharSet> = {
  unicodeWhitespace,
  ecmaWhitespace,
  pythonWhitespace,
  javaWhitespace,
  dotnet35Whitespace,
  asciiWhitespace,
  jsonWhitespace,
  lineBreaks,
  controls,
  zeroWidth,
  "charSet(unicodeWhitespace, zeroWidth)": charSet(unicodeWhitespace, zeroWidth),
  "except(unicodeWhitespace, lineBreaks)": except(unicodeWhitespace, lineBreaks),
};

/** For the menu, where the code would be cut short on a phone. */
const shortNames: Record<string, string> = {
  "charSet(unicodeWhitespace, zeroWidth)": "Unicode and zeroWidth",
  "except(unicodeWhitespace, lineBreaks)": "Unicode but lineBreaks",
};

const defaults = { text: "", set: "unicodeWhitespace" };
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "Spreadsheet cell": { text: "\u00a0 Ada\u00a0 Love\u200blace\t \r\n" },
  "Bank number": {
    text: "\ufeffDE89\u00a03704\u202f0044 0532\u200b0130 00 ",
    set: "charSet(unicodeWhitespace, zeroWidth)",
  },
  "JavaScript’s trim": { text: "\ufeff end of record\u0085", set: "ecmaWhitespace" },
  "Keep the lines": {
    text: "  warp \t and  weft\r\nedge\u3000\u3000to edge  ",
    set: "except(unicodeWhitespace, lineBreaks)",
  },
  "Emoji and Persian": { text: "👩\u200d🔬 pass\u200dword\u00a0می\u200cخواهم" },
  "Disguised file name": { text: " invoice\u202efdp.exe\u202c " },
};

const insertable = ["\t", "\r", "\u00a0", "\u200b", "\u00ad", "\ufeff"];

const TABLE_ROWS = 50;

const operations = [
  { name: "trim", takesSet: true, run: trim, marks: trimmed },
  { name: "collapseWhitespace", takesSet: true, run: collapseWhitespace, marks: collapsed },
  { name: "removeWhitespace", takesSet: true, run: removeWhitespace, marks: runs },
  { name: "removeInvisibles", takesSet: false, run: removeInvisibles, marks: cleaned },
];

export function connectWhitespace(panel: HTMLElement): void {
  query(panel, "[name=set]").append(...Object.keys(sets).map((code) => new Option(shortNames[code] ?? code, code)));
  const form = new Form(panel, {
    defaults,
    examples,
    resetBy: "text",
    onChange: (values) => show(panel, outcome(values)),
  });
  for (const char of insertable) {
    const { label, name, code } = invisible(char)!;
    const attributes = { title: `${code} ${name}`, "aria-label": `Insert ${label}, ${name.toLowerCase()}` };
    query(panel, ".palette").append(button(attributes, label, () => form.text!.insert(char)));
  }
}

function outcome({ text, set: setCode }: Values): Outcome {
  const set = sets[setCode]!;
  const results = operations.map((operation) => ({ ...operation, result: operation.run(text, set) }));
  const code = [
    `const text = ${literal(text)};`,
    `const set = ${setCode};`,
    ...results.map(
      ({ name, takesSet, result }) => `${name}(${takesSet ? "text, set" : "text"}); // => ${literal(result)}`,
    ),
  ].join("\n");
  const imports = [
    ...importLines(["charSet", "collapseWhitespace", "except", "removeWhitespace", "trim", ...Object.keys(sets)], code),
    ...importLines(["removeInvisibles"], code, "selvage/invisibles"),
  ];

  const counts = countInvisibles(text);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const members = counts.reduce((sum, [char, count]) => sum + (set.has(char.codePointAt(0)!) ? count : 0), 0);
  return {
    verdict: total
      ? `${counted(total, "invisible character")}: ${figure(members)} in the set, ${figure(total - members)} outside it.`
      : "No invisible characters. Type a space, or insert one of the others.",
    cards: [
      card(
        "contents",
        "What is in the text",
        counted(text.length, "UTF-16 unit"),
        drawText(text),
        ...countTable(counts, set),
      ),
      ...results.map(({ name, takesSet, marks, result }) =>
        card(
          name,
          element("code", {}, name),
          changeOf(text, result),
          drawText(text, marks(text, set)),
          ...(takesSet ? [] : [caption("Uses no set. It keeps what emoji and some scripts need.")]),
          resultRow("gives", drawText(result), `the result of ${name}`, result),
        ),
      ),
    ],
    code: [...imports, "", code].join("\n"),
  };
}

function changeOf(text: string, result: string): string {
  if (result === text) return "no change";
  return result.length === text.length ? "same length" : `${counted(text.length - result.length, "unit")} shorter`;
}

function countInvisibles(text: string): [char: string, count: number][] {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  return [...counts].filter(([char]) => invisible(char));
}

function countTable(counts: [char: string, count: number][], set: CharSet): HTMLElement[] {
  if (counts.length === 0) return [];
  const rows = counts.slice(0, TABLE_ROWS).map(([char, count]) => {
    const { code, name } = invisible(char)!;
    const member = set.has(char.codePointAt(0)!);
    return [
      element("span", { class: "drawing" }, ...labelled(char)),
      element("span", {}, element("code", { class: "code-point" }, code), " ", name.toLowerCase()),
      figure(count),
      element("span", { class: member ? "yes" : "no" }, member ? "yes" : "no"),
    ];
  });
  const rest = counts.length - rows.length;
  return [
    table(["Shown", "Character", "Count", "In set"], rows),
    ...(rest ? [caption(`and ${counted(rest, "more kind")}`)] : []),
  ];
}

function trimmed(text: string, set: CharSet): Mark[] {
  const start = skipStart(text, set);
  return [
    { kind: "removed", start: 0, end: start },
    { kind: "removed", start: skipEnd(text, set, start), end: text.length },
  ];
}

function runs(text: string, set: CharSet): Mark[] {
  const others = not(set);
  const found: Mark[] = [];
  for (let start = skipStart(text, others); start < text.length; ) {
    const end = skipStart(text, set, start);
    found.push({ kind: "removed", start, end });
    start = skipStart(text, others, end);
  }
  return found;
}

/** Of an inner run, one space stays. If it has none, its first character is drawn as becoming one. */
function collapsed(text: string, set: CharSet): Mark[] {
  return runs(text, set).flatMap((run): Mark[] => {
    const { start, end } = run;
    if (start === 0 || end === text.length) return [run];
    const space = text.slice(start, end).indexOf(" ");
    const first: Mark = space < 0 ? { kind: "replaced", start, end: start + 1 } : { ...run, end: start + space };
    return [first, { ...run, start: start + Math.max(space, 0) + 1 }];
  });
}

function cleaned(text: string): Mark[] {
  return Array.from(findInvisibles(text), ({ start, end, codePoint, needed }): Mark => {
    if (needed) return { kind: "kept", start, end };
    return { kind: unicodeWhitespace.has(codePoint) ? "replaced" : "removed", start, end };
  });
}
