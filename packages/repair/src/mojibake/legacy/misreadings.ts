/** A page that text is wrongly shown in, and the encodings that such text is really in. */
export interface WrongPage {
  name: string;
  /** How much less often this happens than with windows-1252, in bits. */
  rarity: number;
  /** Encodings of Latin letters, where only the accented ones come out wrong. */
  latin: string[];
  /** The others, grouped by script. Common ones come first, since the search stops at a group with a sure reading. */
  scripts: string[][];
}

/** These are tried only so that they are not taken for others. Too many small languages look like them when correct. */
export const NEVER_CHOSEN: readonly string[] = ["windows-1257", "macintosh"];

// koi8-u has all the letters of koi8-r, and gb18030 all of GBK. euc-jp has the same kana as gb18030.
export const shownIn: readonly WrongPage[] = [
  {
    name: "windows-1252",
    rarity: 0,
    latin: ["windows-1250", "windows-1254", "cp850", "windows-1257", "iso-8859-2", "cp852", "macintosh"],
    scripts: [
      ["windows-1251", "x-mac-cyrillic"],
      ["gb18030", "euc-jp"],
      ["shift_jis"],
      ["euc-kr"],
      ["big5"],
      ["windows-1253", "iso-8859-7"],
      ["koi8-r", "koi8-u", "ibm866", "iso-8859-5"],
      ["windows-1255"],
      ["windows-1256", "iso-8859-6"],
      ["windows-874"],
    ],
  },
  {
    name: "windows-1251",
    rarity: 2,
    latin: ["windows-1252", "windows-1250", "windows-1254", "windows-1257"],
    scripts: [["koi8-r", "koi8-u", "ibm866"]],
  },
  { name: "ibm866", rarity: 2, latin: [], scripts: [["windows-1251", "koi8-r", "koi8-u"]] },
  { name: "koi8-r", rarity: 2, latin: [], scripts: [["windows-1251", "ibm866"]] },
  { name: "cp850", rarity: 2, latin: ["windows-1252", "windows-1250", "windows-1254"], scripts: [] },
  {
    name: "cp437",
    rarity: 2,
    latin: ["windows-1252", "windows-1250", "windows-1254"],
    scripts: [["shift_jis"], ["gb18030", "euc-jp"], ["euc-kr"], ["big5"], ["ibm866", "windows-1251"]],
  },
];
