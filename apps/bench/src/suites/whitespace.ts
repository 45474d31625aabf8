import { collapseWhitespace, removeWhitespace, splitWhitespace } from "selvage";
import { asRead, type Peer, type Row, row } from "../row";

/** Prose by script. It is handed in, because a browser cannot read the corpus. */
export type Texts = Record<"ASCII" | "ASCII messages" | "Latin-1" | "Cyrillic" | "Chinese", string>;

export type Browser = "Chromium" | "Firefox";

/** The ratios to the regular expression that the project promises. */
type Minimums = Partial<Record<"node" | Browser, number>>;

export function whitespaceRows(texts: Texts, where: "node" | Browser): Row[] {
  const excerpts = (script: keyof Texts, length: number) => (scale: number) => {
    const text = texts[script].repeat(1 + Math.ceil((length * scale) / texts[script].length));
    return Array.from({ length: length > 100 ? 16 : 64 }, (_, i) =>
      asRead(text.slice(i * 37, i * 37 + length * scale)),
    );
  };
  const title = (verb: string, script: string, length: number): string =>
    `${where === "node" ? "" : `${where}: `}${verb} whitespace, ${length.toLocaleString("en")} ${script}`;

  const remove = (script: keyof Texts, length: number, atLeast: Minimums, others: Peer<string>[] = []): Row =>
    row({
      work: title("remove", script, length),
      inputs: excerpts(script, length),
      grows: length > 100,
      selvage: (text) => removeWhitespace(text),
      peers: [
        { name: 'replace(/\\s+/g, "")', run: (text) => text.replace(/\s+/g, ""), atLeast: atLeast[where] },
        ...(where === "node" ? others : []),
        ...(where === "node" && length > 100 ? [floor(script.startsWith("ASCII") || script === "Latin-1")] : []),
      ],
    });
  const collapse = (script: keyof Texts, length: number, atLeast: Minimums): Row =>
    row({
      work: title("collapse", script, length),
      inputs: excerpts(script, length),
      grows: true,
      selvage: (text) => collapseWhitespace(text),
      peers: [
        {
          name: 'replace(/\\s+/g, " ").trim()',
          run: (text) => text.replace(/\s+/g, " ").trim(),
          atLeast: atLeast[where],
        },
      ],
    });
  const split = (script: keyof Texts, length: number): Row =>
    row({
      work: title("split at", script, length),
      inputs: excerpts(script, length),
      grows: length > 100,
      selvage: (text) => splitWhitespace(text),
      peers: [{ name: "trim().split(/\\s+/)", run: (text) => text.trim().split(/\s+/), atLeast: 0.9 }],
    });

  const everywhere = [
    remove("ASCII", 20, { node: 1.3, Chromium: 1 }, handWritten),
    remove("ASCII", 100, { Chromium: 2.5 }),
    remove("ASCII", 1024, { node: 15, Chromium: 2.5 }, handWritten),
    remove("ASCII", 10_000, { node: 25, Chromium: 1 }),
    remove("Latin-1", 100, { Chromium: 2.5 }),
    remove("Latin-1", 1024, { Chromium: 2.5 }),
    remove("Cyrillic", 20, { Chromium: 1 }),
    remove("Cyrillic", 100, { Chromium: 2.5 }),
    remove("Cyrillic", 1024, { node: 6, Chromium: 2.5 }, handWritten),
    remove("Cyrillic", 10_000, { node: 10, Chromium: 1 }),
    remove("Chinese", 20, { Chromium: 1 }),
    remove("Chinese", 100, { Chromium: 2.5 }),
    remove("Chinese", 1024, { Chromium: 2.5 }),
    collapse("ASCII", 1024, { node: 10, Chromium: 1 }),
    collapse("Cyrillic", 1024, { Chromium: 1 }),
    collapse("Chinese", 1024, { Chromium: 1 }),
  ];
  if (where !== "node") return everywhere;
  return [
    ...everywhere,
    remove("ASCII messages", 1024, {}),
    split("ASCII", 40),
    split("ASCII", 1024),
    split("Latin-1", 1024),
    split("Cyrillic", 40),
    split("Cyrillic", 1024),
    split("Chinese", 1024),
  ];
}

/** Enough for this prose, and kinder to the peers than all of Unicode's whitespace would be. */
const isSpace = (code: number): boolean => code === 0x20 || (code >= 9 && code <= 13) || code === 0xa0;

const handWritten: Peer<string>[] = [
  { name: "split and join", run: (text) => text.split(/\s+/).join("") },
  {
    name: "filtered array",
    run: (text) =>
      text
        .split("")
        .filter((char) => !isSpace(char.charCodeAt(0)))
        .join(""),
  },
  {
    name: "char-array loop",
    run(text) {
      const kept: number[] = [];
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (!isSpace(code)) kept.push(code);
      }
      return String.fromCharCode(...kept);
    },
  },
];

function floor(isOneByte: boolean): Peer<string> {
  const buffer = Buffer.alloc(20_000);
  const encoding = isOneByte ? "latin1" : "utf16le";
  return {
    name: "floor: copy in and out",
    isFloor: true,
    run: (text) => buffer.toString(encoding, 0, buffer.write(text, encoding)),
  };
}
