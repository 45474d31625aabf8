import { writeFileSync } from "node:fs";

const VERSION = "17.0.0";

async function load<Data>(path: string): Promise<Data> {
  return (await import(`@unicode/unicode-${VERSION}/${path}.mjs`)).default;
}

/** The code points that have any of these properties. */
async function having(...properties: string[]): Promise<number[]> {
  return (await Promise.all(properties.map((property) => load<number[]>(`${property}/code-points`)))).flat();
}

function scripts(...names: string[]): Promise<number[]> {
  return having(...names.map((name) => `Script/${name}`));
}

function both(a: number[], b: number[]): number[] {
  const members = new Set(b);
  return a.filter((codePoint) => members.has(codePoint));
}

function without(a: number[], b: number[]): number[] {
  const members = new Set(b);
  return a.filter((codePoint) => !members.has(codePoint));
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0)!);
}

/** A character class, with neighbouring code points joined into ranges. */
function classOf(codePoints: number[], prefix = ""): string {
  const ranges: [first: number, last: number][] = [];
  for (const codePoint of [...new Set(codePoints)].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === codePoint - 1) last[1] = codePoint;
    else ranges.push([codePoint, codePoint]);
  }
  const spell = (codePoint: number): string => `\\u{${codePoint.toString(16)}}`;
  return `[${prefix}${ranges.map((range) => [...new Set(range)].map(spell).join("-")).join("")}]`;
}

/** Symbols that fonts draw as nothing, or that stand for something lost. */
const blankSymbols = codePointsOf("\u2800\u{1d159}\ufffc\ufffd");
const whitespace = await having("Binary_Property/White_Space");
const ignorable = await having("Binary_Property/Default_Ignorable_Code_Point");
const hidden = await having("General_Category/Control", "General_Category/Format");
const noncharacters = await having("Binary_Property/Noncharacter_Code_Point");
const surrogates = await having("General_Category/Surrogate");
const invisible = without(
  [...whitespace, ...ignorable, ...hidden, ...blankSymbols, ...noncharacters, ...surrogates],
  codePointsOf(" \t\n\r"),
);
const letters = await having("General_Category/Letter");
const marks = await having("General_Category/Mark");

/** The letters and marks of each script that joins its letters or has a virama, and of two more that use joiners. */
async function joinerUsers(): Promise<number[]> {
  const signs = await having(
    "Joining_Type/Dual_Joining",
    "Indic_Syllabic_Category/Virama",
    "Indic_Syllabic_Category/Invisible_Stacker",
  );
  const names = ["Hebrew", "Tifinagh"];
  for (const name of (await load<{ Script: string[] }>("index")).Script) {
    if (name !== "Unknown" && both(signs, await scripts(name)).length > 0) names.push(name);
  }
  const used = await having(...names.map((name) => `Script_Extensions/${name}`));
  return without(both(used, [...letters, ...marks]), await having("Script_Extensions/Latin"));
}

const classes: Record<string, [doc: string, members: number[]]> = {
  NONCHARACTER: ["Code points that Unicode will never assign.", noncharacters],
  VISIBLE_SIGN: [
    "Format characters that are drawn, such as the Arabic end of ayah.",
    await having("Binary_Property/Prepended_Concatenation_Mark"),
  ],
  PICTOGRAPH: [
    "Emoji that can be joined, and skin tones.",
    await having("Binary_Property/Extended_Pictographic", "Binary_Property/Emoji_Modifier"),
  ],
  RIGHT_TO_LEFT_LETTER: [
    "Letters that are written from right to left.",
    both(letters, await having("Bidi_Class/Right_To_Left", "Bidi_Class/Arabic_Letter")),
  ],
  USES_JOINERS: ["Letters and marks of the scripts that spell with U+200C and U+200D.", await joinerUsers()],
  USES_WORD_BREAKS: [
    "Scripts that mark the ends of words with U+200B.",
    [...(await having("Line_Break/Complex_Context")), ...(await scripts("Balinese", "Javanese", "Tibetan"))],
  ],
  HAS_VARIANTS: [
    "The kinds of character that have standardized variation sequences, except ideographs.",
    [
      ...(await scripts("Egyptian_Hieroglyphs", "Manichaean", "Myanmar", "Phags_Pa")),
      ...(await having("Binary_Property/Math")).filter((codePoint) => codePoint > 0x2100),
      ...codePointsOf("0０‘’“”、。！，．：；？"),
    ],
  ],
  IDEOGRAPH: ["Chinese characters and their like.", await having("Binary_Property/Ideographic", "Script/Han")],
  MARK: ["Combining marks.", marks],
  MONGOLIAN: ["Mongolian letters and marks.", both(await scripts("Mongolian"), [...letters, ...marks])],
};

const REGIONAL_INDICATOR_A = 0x1f1e6;
const regions = (await load<string[]>("Sequence_Property/RGI_Emoji_Flag_Sequence/index"))
  .map((flag) => String.fromCodePoint(...codePointsOf(flag).map((letter) => letter - REGIONAL_INDICATOR_A + 0x61)))
  .sort();

// This pattern goes without the `u` flag. With it, Babel (as in React Native) would rewrite it so that a lone surrogate
// takes in the character before it. It has two classes, since V8 searches for one of over 16 ranges 3 to 8 times slower.
const SECOND_CLASS = 0x1800;
const units = invisible.filter((codePoint) => codePoint <= 0xffff);
const unitPattern = [units.filter((unit) => unit < SECOND_CLASS), units.filter((unit) => unit >= SECOND_CLASS)]
  .map((some) => classOf(some).replace(/\{(\w+)\}/g, (_, digits: string) => digits.padStart(4, "0")))
  .join("|");

const header = `// Generated by \`pnpm generate\` from the character database of Unicode ${VERSION}. Do not edit.\n`;

writeFileSync(
  "src/invisible/classes.generated.ts",
  `${header}
/** The UTF-16 units that \`findInvisibles\` lists. Every surrogate is one, unless it is part of a pair. */
export const INVISIBLE_UNIT: RegExp = /${unitPattern}/g;

/** The surrogate pairs that it lists. */
export const INVISIBLE_PAIR: RegExp = /${classOf(invisible.filter((codePoint) => codePoint > 0xffff))}/u;

/** Every character that is seen, or leaves a gap. */
export const VISIBLE_OR_SPACE: RegExp = /${classOf(without(invisible, whitespace), "^")}/gu;
${Object.entries(classes)
  .map(([name, [doc, members]]) => `\n/** ${doc} */\nexport const ${name}: RegExp = /${classOf(members)}/u;\n`)
  .join("")}
/** The codes of the regions that have a flag. */
export const REGIONS: string = "${regions.join(" ")}";
`,
);

const controlNames = await load<Record<number, string[]>>("Names/Control/index");
const figments = await load<Record<number, string[]>>("Names/Figment/index");
const names = await load<Map<number, string>>("Names/index");
const rows = [...new Set(without(invisible, surrogates))]
  .sort((a, b) => a - b)
  .flatMap((codePoint) => {
    const name = controlNames[codePoint]?.[0] ?? figments[codePoint]?.[0] ?? names.get(codePoint);
    return name === undefined ? [] : [`  0x${codePoint.toString(16)}: "${name}",\n`];
  });

writeFileSync(
  "src/invisible/names.generated.ts",
  `${header}\nexport const names: Readonly<Record<number, string>> = {\n${rows.join("")}};\n`,
);
