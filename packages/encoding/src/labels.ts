import { wrongType } from "@selvage/arguments";
import { UnknownEncodingError } from "./errors";
import { nearest } from "./nearest";

/**
 * An encoding's name in any usual spelling, or its Windows code page number.
 *
 * @example
 * ```js
 * ["Windows-1252", "cp1252", 1252].map(encodingName); // => ["windows-1252", "windows-1252", "windows-1252"]
 * ```
 */
export type Label = string | number;

/** Each row is a name, then its other labels as `simplify` leaves them. Commoner rows come first, for suggestions. */
const ROWS = `utf-8 65001 unicode11utf8 unicode20utf8 utf8mb4
utf-16le 1200 utf16 ucs2 ucs2le unicode unicodefeff iso10646ucs2
utf-16be 1201 ucs2be unicodefffe bigendianunicode
utf-32le 12000 utf32 ucs4 ucs4le
utf-32be 12001 ucs4be
windows-1252 1252
windows-1250 1250
windows-1251 1251
windows-1253 1253
iso-8859-1 28591 819 latin1 l1 isoir100 binary
windows-1254 1254 28599 iso88599 latin5 l5 isoir148
windows-1255 1255
windows-1256 1256
windows-1257 1257
windows-1258 1258
windows-874 874 iso885911 tis620
ascii 20127 367 usascii ansix34 iso646us
iso-8859-2 28592 latin2 l2 isoir101
iso-8859-3 28593 latin3 l3 isoir109
iso-8859-4 28594 latin4 l4 isoir110
iso-8859-5 28595 cyrillic latincyrillic isoir144
iso-8859-6 28596 708 arabic latinarabic isoir127 asmo708 ecma114 iso88596e iso88596i
iso-8859-7 28597 greek latingreek isoir126 greek8 ecma118 elot928 suneugreek
iso-8859-8 28598 hebrew latinhebrew isoir138 iso88598e visual
iso-8859-8-i 38598 logical
iso-8859-10 28600 latin6 l6 isoir157
iso-8859-13 28603 latin7 l7
iso-8859-14 28604 latin8 l8
iso-8859-15 28605 latin9 l9
iso-8859-16 28606 latin10 l10
koi8-r 20866 koi koi8
koi8-u 21866 koi8ru
cp437 437
cp850 850
cp852 852
ibm866 866
macintosh 10000 mac macroman
x-mac-cyrillic 10007 10017 macukrainian
x-user-defined
shift_jis 932 sjis mskanji windows31j
euc-jp 51932 20932 eucpkdfmtjapanese
iso-2022-jp 50220 50221
gbk 936 gb2312 euccn chinese isoir58 gb231280 iso58gb231280
gb18030 54936
big5 950 big5hkscs cnbig5
euc-kr 949 51949 uhc korean isoir149 ksc5601`;

/** Drops case, punctuation, the year of a standard, and the prefixes that registries and vendors add. */
function simplify(label: string): string {
  return label
    .toLowerCase()
    .replace(/[\s_.:-]/g, "")
    .replace(/^(x+|cs)|19[68]\d$/g, "")
    .replace(/^(cp|windows|win|ibm|ms|dos|oem)(?=\d+$)|^iso(?=latin)/, "")
    .replace(/^(?=8859)/, "iso");
}

let names: Map<string, string> | undefined;

function indexLabels(): Map<string, string> {
  const index = new Map<string, string>();
  for (const row of ROWS.split("\n")) {
    const [name, ...others] = row.split(" ") as [string, ...string[]];
    for (const label of [name, simplify(name), ...others]) index.set(label, name);
  }
  return index;
}

/**
 * The name that this library gives the encoding with that label. Use it to check a label early.
 *
 * @throws {UnknownEncodingError} With the nearest name as its `suggestion`.
 * @example
 * ```js
 * encodingName("Latin-1"); // => "iso-8859-1"
 * encodingName(932); // => "shift_jis"
 * ```
 */
export function encodingName(label: Label): string {
  return nameOf(label, "encoding");
}

/** `encodingName` for the argument or option called `argument`. */
export function nameOf(label: Label, argument: string): string {
  if (typeof label !== "string" && typeof label !== "number") {
    throw wrongType(argument, label, 'a name such as "utf-8" or a code page number');
  }
  names ??= indexLabels();
  const spelling = typeof label === "number" && !(Number.isInteger(label) && label > 0) ? "" : `${label}`;
  const name = names.get(spelling) ?? names.get(simplify(spelling));
  if (name !== undefined) return name;

  const suggestion = names.get(
    nearest(spelling.toLowerCase(), names.keys()) ?? nearest(simplify(spelling), names.keys()) ?? "",
  );
  const mend = suggestion ? `did you mean "${suggestion}"?` : 'pass a name such as "utf-8" or a code page number';
  const shown = typeof label === "string" ? JSON.stringify(label) : label;
  throw new UnknownEncodingError(`${argument} is ${shown}, which is no known encoding: ${mend}`, label, suggestion);
}

export function isCjk(name: string): boolean {
  return /^(shift|euc|gb|big|iso-2022)/.test(name);
}

/** Whether the encoding reads every ASCII byte as ASCII. */
export function extendsAscii(name: string): boolean {
  return !/^(utf-16|utf-32|iso-2022)/.test(name);
}
