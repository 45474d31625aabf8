import { encodingOf, replaceLabel, type Target } from "./labels";

/** The files other than markup that name their own encoding, and where they do. */
const FORMATS: readonly { name: RegExp; label: RegExp }[] = [
  // https://peps.python.org/pep-0263/, which Ruby follows too
  { name: /\.(?:py[iwx]?|rb)$/i, label: /^((?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*)([\w.-]+)/ },
  { name: /\.(?:s?css|less)$/i, label: /^(@charset ["'])([\w.:-]+)/ },
  { name: /\.pot?$/i, label: /^("Content-Type: text\/plain; charset=)([\w.:-]+)/m },
];

/** In Ruby, these make strings of bytes, whatever the file is in. */
const RAW_BYTES = /^(?:binary|ascii-8bit)$/i;

/** Where a file of this name may declare its encoding. */
export function sourceLabelFor(file: string): RegExp | undefined {
  return FORMATS.find(({ name }) => name.test(file))?.label;
}

/** An unknown label, such as gettext's "CHARSET", stays. */
export function redeclareSource(head: string, label: RegExp, target: Target): string {
  const old = label.exec(head)?.[2];
  if (old === undefined || RAW_BYTES.test(old) || encodingOf(old) === undefined) return head;
  return replaceLabel(head, label, target);
}
