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
import { button, element, query, table } from "../dom";
import { drawText, labelled, type Mark } from "../drawing";
import { Form } from "../form";
import { invisible } from "../invisibles";
import { literal } from "../literal";
import { caption, card, type Outcome, show } from "../outcome";
import { importLine } from "../snippet";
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
  "Disguised file name": { text: " invoice\u202efdp.exe\u202c " },
};

const insertable = ["\t", "\r", "\u00a0", "\u200b", "\u00ad", "\ufeff"];

const CENSUS_ROWS = 50;

const operations = [
  { name: "trim", run: trim, marks: trimmed },
  { name: "collapseWhitespace", run: collapseWhitespace, marks: collapsed },
  { name: "removeWhitespace", run: removeWhitespace, marks: runs },
];

export function connectWhitespace(panel: HTMLElement): void {
  query(panel, "[name=set]").append(...Object.keys(sets).map((code) => new Option(code)));
  const form = new Form(panel, { defaults, examples, onChange: (values) => show(panel, outcome(values)) });
  for (const char of insertable) {
    const { label, name, code } = invisible(char)!;
    const attributes = { title: `${code} ${name}`, "aria-label": `Insert ${label}, ${name.toLowerCase()}` };
    query(panel, ".palette").append(button(attributes, label, () => form.text.insert(char)));
  }
}

function outcome({ text, set: setCode }: Values): Outcome {
  const set = sets[setCode]!;
  const results = operations.map((operation) => ({ ...operation, result: operation.run(text, set) }));
  const code = [
    `const text = ${literal(text)};`,
    `const set = ${setCode};`,
    ...results.map(({ name, result }) => `${name}(text, set); // => ${literal(result)}`),
  ].join("\n");
  const imports = importLine(["charSet", "except", ...operations.map(({ name }) => name), ...Object.keys(sets)], code);

  const counts = countInvisibles(text);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const members = counts.reduce((sum, [char, count]) => sum + (set.has(char.codePointAt(0)!) ? count : 0), 0);
  return {
    verdict: total
      ? `${counted(total, "invisible character")}: ${figure(members)} in the set, ${figure(total - members)} outside it.`
      : "No invisible characters. Type a space, or insert one of the others.",
    cards: [
      card("census", "What is there", counted(text.length, "UTF-16 unit"), drawText(text), ...census(counts, set)),
      ...results.map(({ name, marks, result }) =>
        card(
          name,
          element("code", {}, name),
          `${counted(text.length - result.length, "unit")} shorter`,
          drawText(text, marks(text, set)),
          element("div", { class: "result" }, caption("gives"), drawText(result)),
        ),
      ),
    ],
    code: `${imports}\n\n${code}`,
  };
}

function countInvisibles(text: string): [char: string, count: number][] {
  const counts = new Map<string, number>();
  for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  return [...counts].filter(([char]) => invisible(char));
}

function census(counts: [char: string, count: number][], set: CharSet): HTMLElement[] {
  if (counts.length === 0) return [];
  const rows = counts.slice(0, CENSUS_ROWS).map(([char, count]) => {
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
    table(["Drawn", "Character", "Count", "In set"], rows),
    ...(rest ? [caption(`and ${counted(rest, "more kind")}`)] : []),
  ];
}

function trimmed(text: string, set: CharSet): Mark[] {
  const start = skipStart(text, set);
  return [
    { kind: "taken", start: 0, end: start },
    { kind: "taken", start: skipEnd(text, set, start), end: text.length },
  ];
}

function runs(text: string, set: CharSet): Mark[] {
  const others = not(set);
  const found: Mark[] = [];
  for (let start = skipStart(text, others); start < text.length; ) {
    const end = skipStart(text, set, start);
    found.push({ kind: "taken", start, end });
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
