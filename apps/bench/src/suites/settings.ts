import { charSet, cursor, lineBreaks, span, trim, trimEnd } from "selvage";
import { asRead, type Row, row } from "../row";
import { fields, texts } from "../texts";

type Settings = [key: string, value: string][];

/** A file of 1,000 `key = value` lines, with a comment or an empty line now and then. */
export function settingsRows(): Row[] {
  const { ASCII: English, Cyrillic: Russian } = texts();
  const peer = { name: "split, indexOf and trim", run: withSubstrings };
  return Object.entries({ English, Russian }).flatMap(([language, text]) => {
    const inputs = (scale: number): string[] => [asRead(settingsFile(text, 1000 * scale))];
    return [
      row({
        work: `a settings file in ${language}, with a cursor`,
        inputs,
        grows: true,
        selvage: withCursor,
        peers: [{ ...peer, atLeast: 0.6 }],
      }),
      row({ work: `a settings file in ${language}, a cursor and sets`, inputs, selvage: withSets, peers: [peer] }),
      row({ work: `a settings file in ${language}, with Span`, inputs, selvage: withSpans, peers: [peer] }),
    ];
  });
}

function settingsFile(text: string, count: number): string {
  const words = fields(text, count + 1, [""]);
  const line = (i: number): string => `${words[i]!.replaceAll(" ", ".")} = ${words[i + 1]}\n`;
  return Array.from({ length: count }, (_, i) => (i % 10 ? line(i) : `\n# ${words[i]}\n`)).join("");
}

function withCursor(text: string): Settings {
  const settings: Settings = [];
  const c = cursor(text);
  while (!c.skip().atEnd) {
    if (c.eat("#")) {
      c.eatUntil("\n");
      continue;
    }
    const key = trimEnd(c.eatUntil("="));
    c.expect("=");
    settings.push([key, trim(c.eatUntil("\n"))]);
  }
  return settings;
}

const nameChars = charSet(/[\p{L}\p{M}\p{N}._-]/u);
const spaces = charSet(" \t");

/** The parser in span's README. It does more than the peer: it checks each name, and takes any line end. */
function withSets(text: string): Settings {
  const settings: Settings = [];
  const c = cursor(text);
  while (!c.skip().atEnd) {
    if (c.eat("#")) {
      c.eatUntil(lineBreaks);
      continue;
    }
    const name = c.eatWhile(nameChars);
    if (name === "") throw c.error("expected a name");
    c.skip(spaces).expect("=");
    settings.push([name, trim(c.eatUntil(lineBreaks))]);
  }
  return settings;
}

function withSpans(text: string): Settings {
  const settings: Settings = [];
  for (const whole of span(text).lines()) {
    const line = whole.trim();
    if (line.isEmpty || line.startsWith("#")) continue;
    const [key, value] = line.cut("=")!;
    settings.push([key.trim().toString(), value.trim().toString()]);
  }
  return settings;
}

function withSubstrings(text: string): Settings {
  const settings: Settings = [];
  for (const whole of text.split("\n")) {
    const line = whole.trim();
    if (line === "" || line.startsWith("#")) continue;
    const at = line.indexOf("=");
    settings.push([line.slice(0, at).trim(), line.slice(at + 1).trim()]);
  }
  return settings;
}
