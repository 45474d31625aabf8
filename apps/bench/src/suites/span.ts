import { trim as toolkitTrim } from "es-toolkit";
import lodash from "lodash";
import { charSet, ignoreAsciiCase, ignoreCase, ordinal, skipEnd, skipStart, span, stripPrefix, trim } from "selvage";
import { asRead, type Row, row } from "../row";
import { fields, texts } from "../texts";

export function spanRows(): Row[] {
  const { ASCII: english, Cyrillic: russian } = texts();
  const links = (i: number, field: string): string =>
    `${["http://", "HTTP://", "", "mailto:"][i % 4]}example.org/${field.trim().replaceAll(" ", "-")}`;
  const marks = "-_*.";
  const markSet = charSet(marks);
  const markList = [...marks];
  const log = (scale: number): string[] => {
    const block = fields(english, 1000)
      .map((field, i) => `${i % 2 ? "  " : ""}${links(i, field)}${i % 3 ? " " : ""}\n`)
      .join("");
    return [asRead(block.repeat(Math.ceil((10e6 * scale) / block.length)))];
  };

  return [
    row({
      work: "default trim, short fields",
      inputs: () => fields(english, 1000).map(asRead),
      selvage: (field) => trim(field),
      peers: [{ name: "String.prototype.trim", run: (field) => field.trim(), atLeast: 0.8 }],
    }),
    row({
      work: "trim a set, short fields",
      inputs: () => fields(english, 1000, ["", "-", "**", "_.", ""]).map(asRead),
      selvage: (field) => trim(field, markSet),
      peers: [
        { name: "es-toolkit", run: (field) => toolkitTrim(field, markList), atLeast: 2 },
        { name: "lodash", run: (field) => lodash.trim(field, marks), atLeast: 10 },
      ],
    }),
    caseless("ignoreCase, links", "http://", ignoreCase, () =>
      fields(english, 1000).map((field, i) => links(i, field)),
    ),
    caseless("ignoreAsciiCase, links", "http://", ignoreAsciiCase, () =>
      fields(english, 1000).map((field, i) => links(i, field)),
    ),
    caseless("ignoreCase, Cyrillic lines", "статья ", ignoreCase, () => russian.split("\n")),
    row({
      work: "ordinal stripPrefix, links",
      inputs: () => fields(english, 1000).map((field, i) => asRead(links(i, field))),
      selvage: (link) => stripPrefix(link, "http://"),
      peers: [
        {
          name: "startsWith and slice",
          run: (link) => (link.startsWith("http://") ? link.slice(7) : link),
          atLeast: 0.8,
        },
      ],
    }),
    row({
      work: "split, trim and strip 10 MB, with offsets",
      inputs: log,
      grows: true,
      selvage: withOffsets,
      peers: [{ name: "the same with substrings", run: withSubstrings, atLeast: 1.5 }],
    }),
    row({
      work: "split, trim and strip 10 MB, with Span",
      inputs: log,
      grows: true,
      selvage: withSpans,
      peers: [{ name: "the same with substrings", run: withSubstrings }],
    }),
  ];
}

function caseless(name: string, prefix: string, comparison: typeof ignoreCase, inputs: () => string[]): Row {
  return row({
    work: `caseless stripPrefix, ${name}`,
    inputs: () => inputs().map(asRead),
    selvage: (text) => stripPrefix(text, prefix, comparison),
    peers: [
      {
        name: "toLowerCase().startsWith()",
        run: (text) => (text.toLowerCase().startsWith(prefix) ? text.slice(prefix.length) : text),
        atLeast: 1.5,
      },
    ],
  });
}

// Each of these three adds up the lengths of the lines once they are trimmed and stripped.

function withOffsets(text: string): number {
  let total = 0;
  for (let at = 0, lineEnd = text.indexOf("\n"); lineEnd >= 0; at = lineEnd + 1, lineEnd = text.indexOf("\n", at)) {
    const start = skipStart(text, undefined, at, lineEnd);
    const end = skipEnd(text, undefined, start, lineEnd);
    total += end - start - Math.max(0, ordinal.matchPrefix(text, "http://", start, end));
  }
  return total;
}

function withSpans(text: string): number {
  let total = 0;
  for (const line of span(text).lines()) total += line.trim().stripPrefix("http://").length;
  return total;
}

function withSubstrings(text: string): number {
  let total = 0;
  for (const line of text.split("\n")) {
    const trimmed = line.trim();
    total += (trimmed.startsWith("http://") ? trimmed.slice("http://".length) : trimmed).length;
  }
  return total;
}
