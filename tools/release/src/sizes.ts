/** How far a size may be from its published figure. */
const ROOM = 0.15;

export interface SizeRow {
  /** The exports that are bundled together. */
  readonly names: readonly string[];
  readonly from: string;
  readonly bytes: number;
}

/** The rows of the table under a page's heading "Size". */
export function sizeRows(page: string): SizeRow[] {
  const section = page.split(/^## /m).find((text) => text.startsWith("Size\n")) ?? "";
  const lines = section.match(/^\|.*/gm)?.slice(2) ?? [];
  if (lines.length === 0) throw new Error('The page has no table under "## Size"');
  return lines.map((line) => {
    const [, names, from, bytes] = /^\| (`.+?`) \| `([^`]+)` \| ([\d,]+) \|/.exec(line) ?? [];
    if (!names || !from || !bytes) throw new Error(`Write "${line}" as "| \`name\` | \`package\` | bytes |"`);
    return { names: names.match(/(?<=`)\w+(?=`)/g) ?? [], from, bytes: Number(bytes.replaceAll(",", "")) };
  });
}

export function formatRow({ names, from, bytes }: SizeRow): string {
  return `| ${names.map((name) => `\`${name}\``).join(", ")} | \`${from}\` | ${bytes.toLocaleString("en")} |`;
}

export function isNear(measured: number, published: number): boolean {
  return Math.abs(measured - published) <= published * ROOM;
}
