// The shape of a line is what is left when the text of its cells or values is taken out. A step that keeps the shape
// of every line keeps the structure of the file.

/** A line of a table. `inQuotes` says whether a quoted cell is open, before the line and then after it. */
export function tableShape(line: string, delimiter: string, inQuotes: boolean): { shape: string; inQuotes: boolean } {
  const isTabs = delimiter === "\t";
  let shape = "";
  // A quote opens only at the start of a cell, or right after a closing one, with which it stands for a quote.
  let mayOpen = !inQuotes;
  for (const char of line) {
    const opens: boolean = mayOpen && char === '"';
    mayOpen = false;
    if (opens || (inQuotes && char === '"')) {
      shape += opens ? "(" : ")";
      inQuotes = opens;
      mayOpen = !opens;
    } else if (char === delimiter) {
      // Many programs read TSV with no regard to quotes.
      if (!inQuotes || isTabs) shape += inQuotes ? "." : ",";
      mayOpen = !inQuotes;
    } else if ((char === '"' && !isTabs) || char === "\n" || char === "\r") {
      shape += char;
    }
  }
  return { shape, inQuotes };
}

/** A line of JSON, where no string goes past its line. Keys are part of the shape, and so are escapes. */
export function jsonShape(line: string): string {
  let shape = "";
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (char === "/" && line[at + 1] === "/" && !/[\r\n]/.test(line)) break;
    if (char !== '"') {
      if (char.trim() !== "") shape += char;
      continue;
    }
    const start = at;
    let escapes = "";
    for (at++; at < line.length && line[at] !== '"'; at++) {
      if (line[at] === "\\") escapes += `\\${line[++at]}`;
      else if (line[at]! < " ") escapes += line[at];
    }
    shape += isKeyEnd(line, at) ? line.slice(start, at + 1) : `"${escapes}${line[at] ?? ""}`;
  }
  return shape;
}

const COLON = /\s*:/y;

function isKeyEnd(line: string, quote: number): boolean {
  COLON.lastIndex = quote + 1;
  return COLON.test(line);
}
