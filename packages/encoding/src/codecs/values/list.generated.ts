// pnpm --filter @selvage/encoding generate
import { big5 as big5Charset, gb18030 as gb18030Charset, gbk as gbkCharset } from "../cjk/chinese";
import { eucJp as eucJpCharset, shiftJis as shiftJisCharset } from "../cjk/japanese";
import { eucKr as eucKrCharset } from "../cjk/korean";
import { windows1252Table, windows1250Table, windows1251Table, windows1253Table, iso88591Table, windows1254Table, windows1255Table, windows1256Table, windows1257Table, windows1258Table, windows874Table, asciiTable, iso88592Table, iso88593Table, iso88594Table, iso88595Table, iso88596Table, iso88597Table, iso88598Table, iso88598ITable, iso885910Table, iso885913Table, iso885914Table, iso885915Table, iso885916Table, cp437Table, cp850Table, cp852Table, ibm866Table, macintoshTable, xMacCyrillicTable, koi8RTable, koi8UTable, xUserDefinedTable } from "../common-pages.generated";
import { cp720Table, cp737Table, cp775Table, cp808Table, cp855Table, cp856Table, cp857Table, cp858Table, cp860Table, cp861Table, cp862Table, cp863Table, cp864Table, cp865Table, cp869Table, cp1125Table, mikTable, macCenteuroTable, macCroatianTable, macGreekTable, macIcelandTable, macRomaniaTable, macThaiTable, macTurkishTable, macUkraineTable, koi8TTable, armscii8Table, cp922Table, cp1046Table, cp1124Table, cp1129Table, cp1133Table, cp1161Table, cp1162Table, cp1163Table, georgianAcademyTable, georgianPsTable, hpRoman8Table, iso646CnTable, iso646JpTable, pt154Table, rk1048Table, tcvnTable, visciiTable, cp037Table, cp273Table, cp500Table, cp1047Table, cp1140Table } from "../rare-pages.generated";
import { type Codec, iso2022JpCodec, multiByteCodec, singleByteCodec, utf7Codec, utf8Codec, utf16Codec, utf32Codec } from "./create-codec";

/**
 * The codec for utf-8 (code page 65001).
 *
 * @example
 * ```js
 * utf8.decode(utf8.encode("Text")); // => "Text"
 * ```
 */
export const utf8: Codec = /* @__PURE__ */ utf8Codec();

/**
 * The codec for utf-16le (code page 1200).
 *
 * @example
 * ```js
 * utf16le.decode(utf16le.encode("Text")); // => "Text"
 * ```
 */
export const utf16le: Codec = /* @__PURE__ */ utf16Codec("utf-16le");

/**
 * The codec for utf-16be (code page 1201).
 *
 * @example
 * ```js
 * utf16be.decode(utf16be.encode("Text")); // => "Text"
 * ```
 */
export const utf16be: Codec = /* @__PURE__ */ utf16Codec("utf-16be");

/**
 * The codec for utf-32le (code page 12000).
 *
 * @example
 * ```js
 * utf32le.decode(utf32le.encode("Text")); // => "Text"
 * ```
 */
export const utf32le: Codec = /* @__PURE__ */ utf32Codec("utf-32le");

/**
 * The codec for utf-32be (code page 12001).
 *
 * @example
 * ```js
 * utf32be.decode(utf32be.encode("Text")); // => "Text"
 * ```
 */
export const utf32be: Codec = /* @__PURE__ */ utf32Codec("utf-32be");

/**
 * The codec for windows-1252 (code page 1252).
 *
 * @example
 * ```js
 * windows1252.decode(windows1252.encode("Text")); // => "Text"
 * ```
 */
export const windows1252: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1252", asciiCompatible: true }, windows1252Table);

/**
 * The codec for windows-1250 (code page 1250).
 *
 * @example
 * ```js
 * windows1250.decode(windows1250.encode("Text")); // => "Text"
 * ```
 */
export const windows1250: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1250", asciiCompatible: true }, windows1250Table);

/**
 * The codec for windows-1251 (code page 1251).
 *
 * @example
 * ```js
 * windows1251.decode(windows1251.encode("Text")); // => "Text"
 * ```
 */
export const windows1251: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1251", asciiCompatible: true }, windows1251Table);

/**
 * The codec for windows-1253 (code page 1253).
 *
 * @example
 * ```js
 * windows1253.decode(windows1253.encode("Text")); // => "Text"
 * ```
 */
export const windows1253: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1253", asciiCompatible: true }, windows1253Table);

/**
 * The codec for iso-8859-1 (code page 28591).
 *
 * @example
 * ```js
 * iso88591.decode(iso88591.encode("Text")); // => "Text"
 * ```
 */
export const iso88591: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-1", asciiCompatible: true }, iso88591Table);

/**
 * The codec for windows-1254 (code page 1254).
 *
 * @example
 * ```js
 * windows1254.decode(windows1254.encode("Text")); // => "Text"
 * ```
 */
export const windows1254: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1254", asciiCompatible: true }, windows1254Table);

/**
 * The codec for windows-1255 (code page 1255).
 *
 * @example
 * ```js
 * windows1255.decode(windows1255.encode("Text")); // => "Text"
 * ```
 */
export const windows1255: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1255", asciiCompatible: true }, windows1255Table);

/**
 * The codec for windows-1256 (code page 1256).
 *
 * @example
 * ```js
 * windows1256.decode(windows1256.encode("Text")); // => "Text"
 * ```
 */
export const windows1256: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1256", asciiCompatible: true }, windows1256Table);

/**
 * The codec for windows-1257 (code page 1257).
 *
 * @example
 * ```js
 * windows1257.decode(windows1257.encode("Text")); // => "Text"
 * ```
 */
export const windows1257: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1257", asciiCompatible: true }, windows1257Table);

/**
 * The codec for windows-1258 (code page 1258).
 *
 * @example
 * ```js
 * windows1258.decode(windows1258.encode("Text")); // => "Text"
 * ```
 */
export const windows1258: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-1258", asciiCompatible: true }, windows1258Table);

/**
 * The codec for windows-874 (code page 874).
 *
 * @example
 * ```js
 * windows874.decode(windows874.encode("Text")); // => "Text"
 * ```
 */
export const windows874: Codec = /* @__PURE__ */ singleByteCodec({ name: "windows-874", asciiCompatible: true }, windows874Table);

/**
 * The codec for ascii (code page 20127).
 *
 * @example
 * ```js
 * ascii.decode(ascii.encode("Text")); // => "Text"
 * ```
 */
export const ascii: Codec = /* @__PURE__ */ singleByteCodec({ name: "ascii", asciiCompatible: true }, asciiTable);

/**
 * The codec for iso-8859-2 (code page 28592).
 *
 * @example
 * ```js
 * iso88592.decode(iso88592.encode("Text")); // => "Text"
 * ```
 */
export const iso88592: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-2", asciiCompatible: true }, iso88592Table);

/**
 * The codec for iso-8859-3 (code page 28593).
 *
 * @example
 * ```js
 * iso88593.decode(iso88593.encode("Text")); // => "Text"
 * ```
 */
export const iso88593: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-3", asciiCompatible: true }, iso88593Table);

/**
 * The codec for iso-8859-4 (code page 28594).
 *
 * @example
 * ```js
 * iso88594.decode(iso88594.encode("Text")); // => "Text"
 * ```
 */
export const iso88594: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-4", asciiCompatible: true }, iso88594Table);

/**
 * The codec for iso-8859-5 (code page 28595).
 *
 * @example
 * ```js
 * iso88595.decode(iso88595.encode("Text")); // => "Text"
 * ```
 */
export const iso88595: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-5", asciiCompatible: true }, iso88595Table);

/**
 * The codec for iso-8859-6 (code page 28596).
 *
 * @example
 * ```js
 * iso88596.decode(iso88596.encode("Text")); // => "Text"
 * ```
 */
export const iso88596: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-6", asciiCompatible: true }, iso88596Table);

/**
 * The codec for iso-8859-7 (code page 28597).
 *
 * @example
 * ```js
 * iso88597.decode(iso88597.encode("Text")); // => "Text"
 * ```
 */
export const iso88597: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-7", asciiCompatible: true }, iso88597Table);

/**
 * The codec for iso-8859-8 (code page 28598).
 *
 * @example
 * ```js
 * iso88598.decode(iso88598.encode("Text")); // => "Text"
 * ```
 */
export const iso88598: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-8", asciiCompatible: true }, iso88598Table);

/**
 * The codec for iso-8859-8-i (code page 38598).
 *
 * @example
 * ```js
 * iso88598I.decode(iso88598I.encode("Text")); // => "Text"
 * ```
 */
export const iso88598I: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-8-i", asciiCompatible: true }, iso88598ITable);

/**
 * The codec for iso-8859-10 (code page 28600).
 *
 * @example
 * ```js
 * iso885910.decode(iso885910.encode("Text")); // => "Text"
 * ```
 */
export const iso885910: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-10", asciiCompatible: true }, iso885910Table);

/**
 * The codec for iso-8859-13 (code page 28603).
 *
 * @example
 * ```js
 * iso885913.decode(iso885913.encode("Text")); // => "Text"
 * ```
 */
export const iso885913: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-13", asciiCompatible: true }, iso885913Table);

/**
 * The codec for iso-8859-14 (code page 28604).
 *
 * @example
 * ```js
 * iso885914.decode(iso885914.encode("Text")); // => "Text"
 * ```
 */
export const iso885914: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-14", asciiCompatible: true }, iso885914Table);

/**
 * The codec for iso-8859-15 (code page 28605).
 *
 * @example
 * ```js
 * iso885915.decode(iso885915.encode("Text")); // => "Text"
 * ```
 */
export const iso885915: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-15", asciiCompatible: true }, iso885915Table);

/**
 * The codec for iso-8859-16 (code page 28606).
 *
 * @example
 * ```js
 * iso885916.decode(iso885916.encode("Text")); // => "Text"
 * ```
 */
export const iso885916: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso-8859-16", asciiCompatible: true }, iso885916Table);

/**
 * The codec for shift_jis (code page 932).
 *
 * @example
 * ```js
 * shiftJis.decode(shiftJis.encode("Text")); // => "Text"
 * ```
 */
export const shiftJis: Codec = /* @__PURE__ */ multiByteCodec("shift_jis", shiftJisCharset);

/**
 * The codec for euc-jp (code page 51932).
 *
 * @example
 * ```js
 * eucJp.decode(eucJp.encode("Text")); // => "Text"
 * ```
 */
export const eucJp: Codec = /* @__PURE__ */ multiByteCodec("euc-jp", eucJpCharset);

/**
 * The codec for iso-2022-jp (code page 50220).
 *
 * @example
 * ```js
 * iso2022Jp.decode(iso2022Jp.encode("Text")); // => "Text"
 * ```
 */
export const iso2022Jp: Codec = /* @__PURE__ */ iso2022JpCodec();

/**
 * The codec for gbk (code page 936).
 *
 * @example
 * ```js
 * gbk.decode(gbk.encode("Text")); // => "Text"
 * ```
 */
export const gbk: Codec = /* @__PURE__ */ multiByteCodec("gbk", gbkCharset);

/**
 * The codec for gb18030 (code page 54936).
 *
 * @example
 * ```js
 * gb18030.decode(gb18030.encode("Text")); // => "Text"
 * ```
 */
export const gb18030: Codec = /* @__PURE__ */ multiByteCodec("gb18030", gb18030Charset);

/**
 * The codec for big5 (code page 950).
 *
 * @example
 * ```js
 * big5.decode(big5.encode("Text")); // => "Text"
 * ```
 */
export const big5: Codec = /* @__PURE__ */ multiByteCodec("big5", big5Charset);

/**
 * The codec for euc-kr (code page 949).
 *
 * @example
 * ```js
 * eucKr.decode(eucKr.encode("Text")); // => "Text"
 * ```
 */
export const eucKr: Codec = /* @__PURE__ */ multiByteCodec("euc-kr", eucKrCharset);

/**
 * The codec for cp437 (code page 437).
 *
 * @example
 * ```js
 * cp437.decode(cp437.encode("Text")); // => "Text"
 * ```
 */
export const cp437: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp437", asciiCompatible: true }, cp437Table);

/**
 * The codec for cp850 (code page 850).
 *
 * @example
 * ```js
 * cp850.decode(cp850.encode("Text")); // => "Text"
 * ```
 */
export const cp850: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp850", asciiCompatible: true }, cp850Table);

/**
 * The codec for cp852 (code page 852).
 *
 * @example
 * ```js
 * cp852.decode(cp852.encode("Text")); // => "Text"
 * ```
 */
export const cp852: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp852", asciiCompatible: true }, cp852Table);

/**
 * The codec for ibm866 (code page 866).
 *
 * @example
 * ```js
 * ibm866.decode(ibm866.encode("Text")); // => "Text"
 * ```
 */
export const ibm866: Codec = /* @__PURE__ */ singleByteCodec({ name: "ibm866", asciiCompatible: true }, ibm866Table);

/**
 * The codec for cp720 (code page 720).
 *
 * @example
 * ```js
 * cp720.decode(cp720.encode("Text")); // => "Text"
 * ```
 */
export const cp720: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp720", asciiCompatible: true }, cp720Table);

/**
 * The codec for cp737 (code page 737).
 *
 * @example
 * ```js
 * cp737.decode(cp737.encode("Text")); // => "Text"
 * ```
 */
export const cp737: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp737", asciiCompatible: true }, cp737Table);

/**
 * The codec for cp775 (code page 775).
 *
 * @example
 * ```js
 * cp775.decode(cp775.encode("Text")); // => "Text"
 * ```
 */
export const cp775: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp775", asciiCompatible: true }, cp775Table);

/**
 * The codec for cp808 (code page 808).
 *
 * @example
 * ```js
 * cp808.decode(cp808.encode("Text")); // => "Text"
 * ```
 */
export const cp808: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp808", asciiCompatible: true }, cp808Table);

/**
 * The codec for cp855 (code page 855).
 *
 * @example
 * ```js
 * cp855.decode(cp855.encode("Text")); // => "Text"
 * ```
 */
export const cp855: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp855", asciiCompatible: true }, cp855Table);

/**
 * The codec for cp856 (code page 856).
 *
 * @example
 * ```js
 * cp856.decode(cp856.encode("Text")); // => "Text"
 * ```
 */
export const cp856: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp856", asciiCompatible: true }, cp856Table);

/**
 * The codec for cp857 (code page 857).
 *
 * @example
 * ```js
 * cp857.decode(cp857.encode("Text")); // => "Text"
 * ```
 */
export const cp857: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp857", asciiCompatible: true }, cp857Table);

/**
 * The codec for cp858 (code page 858).
 *
 * @example
 * ```js
 * cp858.decode(cp858.encode("Text")); // => "Text"
 * ```
 */
export const cp858: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp858", asciiCompatible: true }, cp858Table);

/**
 * The codec for cp860 (code page 860).
 *
 * @example
 * ```js
 * cp860.decode(cp860.encode("Text")); // => "Text"
 * ```
 */
export const cp860: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp860", asciiCompatible: true }, cp860Table);

/**
 * The codec for cp861 (code page 861).
 *
 * @example
 * ```js
 * cp861.decode(cp861.encode("Text")); // => "Text"
 * ```
 */
export const cp861: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp861", asciiCompatible: true }, cp861Table);

/**
 * The codec for cp862 (code page 862).
 *
 * @example
 * ```js
 * cp862.decode(cp862.encode("Text")); // => "Text"
 * ```
 */
export const cp862: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp862", asciiCompatible: true }, cp862Table);

/**
 * The codec for cp863 (code page 863).
 *
 * @example
 * ```js
 * cp863.decode(cp863.encode("Text")); // => "Text"
 * ```
 */
export const cp863: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp863", asciiCompatible: true }, cp863Table);

/**
 * The codec for cp864 (code page 864).
 *
 * @example
 * ```js
 * cp864.decode(cp864.encode("Text")); // => "Text"
 * ```
 */
export const cp864: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp864", asciiCompatible: false }, cp864Table);

/**
 * The codec for cp865 (code page 865).
 *
 * @example
 * ```js
 * cp865.decode(cp865.encode("Text")); // => "Text"
 * ```
 */
export const cp865: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp865", asciiCompatible: true }, cp865Table);

/**
 * The codec for cp869 (code page 869).
 *
 * @example
 * ```js
 * cp869.decode(cp869.encode("Text")); // => "Text"
 * ```
 */
export const cp869: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp869", asciiCompatible: true }, cp869Table);

/**
 * The codec for cp1125 (code page 1125).
 *
 * @example
 * ```js
 * cp1125.decode(cp1125.encode("Text")); // => "Text"
 * ```
 */
export const cp1125: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1125", asciiCompatible: true }, cp1125Table);

/**
 * The codec for mik.
 *
 * @example
 * ```js
 * mik.decode(mik.encode("Text")); // => "Text"
 * ```
 */
export const mik: Codec = /* @__PURE__ */ singleByteCodec({ name: "mik", asciiCompatible: true }, mikTable);

/**
 * The codec for macintosh (code page 10000).
 *
 * @example
 * ```js
 * macintosh.decode(macintosh.encode("Text")); // => "Text"
 * ```
 */
export const macintosh: Codec = /* @__PURE__ */ singleByteCodec({ name: "macintosh", asciiCompatible: true }, macintoshTable);

/**
 * The codec for x-mac-cyrillic (code page 10007).
 *
 * @example
 * ```js
 * xMacCyrillic.decode(xMacCyrillic.encode("Text")); // => "Text"
 * ```
 */
export const xMacCyrillic: Codec = /* @__PURE__ */ singleByteCodec({ name: "x-mac-cyrillic", asciiCompatible: true }, xMacCyrillicTable);

/**
 * The codec for mac-centeuro (code page 10029).
 *
 * @example
 * ```js
 * macCenteuro.decode(macCenteuro.encode("Text")); // => "Text"
 * ```
 */
export const macCenteuro: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-centeuro", asciiCompatible: true }, macCenteuroTable);

/**
 * The codec for mac-croatian (code page 10082).
 *
 * @example
 * ```js
 * macCroatian.decode(macCroatian.encode("Text")); // => "Text"
 * ```
 */
export const macCroatian: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-croatian", asciiCompatible: true }, macCroatianTable);

/**
 * The codec for mac-greek (code page 10006).
 *
 * @example
 * ```js
 * macGreek.decode(macGreek.encode("Text")); // => "Text"
 * ```
 */
export const macGreek: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-greek", asciiCompatible: true }, macGreekTable);

/**
 * The codec for mac-iceland (code page 10079).
 *
 * @example
 * ```js
 * macIceland.decode(macIceland.encode("Text")); // => "Text"
 * ```
 */
export const macIceland: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-iceland", asciiCompatible: true }, macIcelandTable);

/**
 * The codec for mac-romania (code page 10010).
 *
 * @example
 * ```js
 * macRomania.decode(macRomania.encode("Text")); // => "Text"
 * ```
 */
export const macRomania: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-romania", asciiCompatible: true }, macRomaniaTable);

/**
 * The codec for mac-thai (code page 10021).
 *
 * @example
 * ```js
 * macThai.decode(macThai.encode("Text")); // => "Text"
 * ```
 */
export const macThai: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-thai", asciiCompatible: true }, macThaiTable);

/**
 * The codec for mac-turkish (code page 10081).
 *
 * @example
 * ```js
 * macTurkish.decode(macTurkish.encode("Text")); // => "Text"
 * ```
 */
export const macTurkish: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-turkish", asciiCompatible: true }, macTurkishTable);

/**
 * The codec for mac-ukraine.
 *
 * @example
 * ```js
 * macUkraine.decode(macUkraine.encode("Text")); // => "Text"
 * ```
 */
export const macUkraine: Codec = /* @__PURE__ */ singleByteCodec({ name: "mac-ukraine", asciiCompatible: true }, macUkraineTable);

/**
 * The codec for koi8-r (code page 20866).
 *
 * @example
 * ```js
 * koi8R.decode(koi8R.encode("Text")); // => "Text"
 * ```
 */
export const koi8R: Codec = /* @__PURE__ */ singleByteCodec({ name: "koi8-r", asciiCompatible: true }, koi8RTable);

/**
 * The codec for koi8-u (code page 21866).
 *
 * @example
 * ```js
 * koi8U.decode(koi8U.encode("Text")); // => "Text"
 * ```
 */
export const koi8U: Codec = /* @__PURE__ */ singleByteCodec({ name: "koi8-u", asciiCompatible: true }, koi8UTable);

/**
 * The codec for koi8-t.
 *
 * @example
 * ```js
 * koi8T.decode(koi8T.encode("Text")); // => "Text"
 * ```
 */
export const koi8T: Codec = /* @__PURE__ */ singleByteCodec({ name: "koi8-t", asciiCompatible: true }, koi8TTable);

/**
 * The codec for x-user-defined.
 *
 * @example
 * ```js
 * xUserDefined.decode(xUserDefined.encode("Text")); // => "Text"
 * ```
 */
export const xUserDefined: Codec = /* @__PURE__ */ singleByteCodec({ name: "x-user-defined", asciiCompatible: true }, xUserDefinedTable);

/**
 * The codec for armscii-8.
 *
 * @example
 * ```js
 * armscii8.decode(armscii8.encode("Text")); // => "Text"
 * ```
 */
export const armscii8: Codec = /* @__PURE__ */ singleByteCodec({ name: "armscii-8", asciiCompatible: true }, armscii8Table);

/**
 * The codec for cp922 (code page 922).
 *
 * @example
 * ```js
 * cp922.decode(cp922.encode("Text")); // => "Text"
 * ```
 */
export const cp922: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp922", asciiCompatible: true }, cp922Table);

/**
 * The codec for cp1046 (code page 1046).
 *
 * @example
 * ```js
 * cp1046.decode(cp1046.encode("Text")); // => "Text"
 * ```
 */
export const cp1046: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1046", asciiCompatible: true }, cp1046Table);

/**
 * The codec for cp1124 (code page 1124).
 *
 * @example
 * ```js
 * cp1124.decode(cp1124.encode("Text")); // => "Text"
 * ```
 */
export const cp1124: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1124", asciiCompatible: true }, cp1124Table);

/**
 * The codec for cp1129 (code page 1129).
 *
 * @example
 * ```js
 * cp1129.decode(cp1129.encode("Text")); // => "Text"
 * ```
 */
export const cp1129: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1129", asciiCompatible: true }, cp1129Table);

/**
 * The codec for cp1133 (code page 1133).
 *
 * @example
 * ```js
 * cp1133.decode(cp1133.encode("Text")); // => "Text"
 * ```
 */
export const cp1133: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1133", asciiCompatible: true }, cp1133Table);

/**
 * The codec for cp1161 (code page 1161).
 *
 * @example
 * ```js
 * cp1161.decode(cp1161.encode("Text")); // => "Text"
 * ```
 */
export const cp1161: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1161", asciiCompatible: true }, cp1161Table);

/**
 * The codec for cp1162 (code page 1162).
 *
 * @example
 * ```js
 * cp1162.decode(cp1162.encode("Text")); // => "Text"
 * ```
 */
export const cp1162: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1162", asciiCompatible: true }, cp1162Table);

/**
 * The codec for cp1163 (code page 1163).
 *
 * @example
 * ```js
 * cp1163.decode(cp1163.encode("Text")); // => "Text"
 * ```
 */
export const cp1163: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1163", asciiCompatible: true }, cp1163Table);

/**
 * The codec for georgian-academy.
 *
 * @example
 * ```js
 * georgianAcademy.decode(georgianAcademy.encode("Text")); // => "Text"
 * ```
 */
export const georgianAcademy: Codec = /* @__PURE__ */ singleByteCodec({ name: "georgian-academy", asciiCompatible: true }, georgianAcademyTable);

/**
 * The codec for georgian-ps.
 *
 * @example
 * ```js
 * georgianPs.decode(georgianPs.encode("Text")); // => "Text"
 * ```
 */
export const georgianPs: Codec = /* @__PURE__ */ singleByteCodec({ name: "georgian-ps", asciiCompatible: true }, georgianPsTable);

/**
 * The codec for hp-roman8 (code page 1051).
 *
 * @example
 * ```js
 * hpRoman8.decode(hpRoman8.encode("Text")); // => "Text"
 * ```
 */
export const hpRoman8: Codec = /* @__PURE__ */ singleByteCodec({ name: "hp-roman8", asciiCompatible: true }, hpRoman8Table);

/**
 * The codec for iso646-cn.
 *
 * @example
 * ```js
 * iso646Cn.decode(iso646Cn.encode("Text")); // => "Text"
 * ```
 */
export const iso646Cn: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso646-cn", asciiCompatible: false }, iso646CnTable);

/**
 * The codec for iso646-jp.
 *
 * @example
 * ```js
 * iso646Jp.decode(iso646Jp.encode("Text")); // => "Text"
 * ```
 */
export const iso646Jp: Codec = /* @__PURE__ */ singleByteCodec({ name: "iso646-jp", asciiCompatible: false }, iso646JpTable);

/**
 * The codec for pt154.
 *
 * @example
 * ```js
 * pt154.decode(pt154.encode("Text")); // => "Text"
 * ```
 */
export const pt154: Codec = /* @__PURE__ */ singleByteCodec({ name: "pt154", asciiCompatible: true }, pt154Table);

/**
 * The codec for rk1048.
 *
 * @example
 * ```js
 * rk1048.decode(rk1048.encode("Text")); // => "Text"
 * ```
 */
export const rk1048: Codec = /* @__PURE__ */ singleByteCodec({ name: "rk1048", asciiCompatible: true }, rk1048Table);

/**
 * The codec for tcvn.
 *
 * @example
 * ```js
 * tcvn.decode(tcvn.encode("Text")); // => "Text"
 * ```
 */
export const tcvn: Codec = /* @__PURE__ */ singleByteCodec({ name: "tcvn", asciiCompatible: false }, tcvnTable);

/**
 * The codec for viscii.
 *
 * @example
 * ```js
 * viscii.decode(viscii.encode("Text")); // => "Text"
 * ```
 */
export const viscii: Codec = /* @__PURE__ */ singleByteCodec({ name: "viscii", asciiCompatible: false }, visciiTable);

/**
 * The codec for utf-7 (code page 65000).
 *
 * @example
 * ```js
 * utf7.decode(utf7.encode("Text")); // => "Text"
 * ```
 */
export const utf7: Codec = /* @__PURE__ */ utf7Codec("utf-7");

/**
 * The codec for utf-7-imap.
 *
 * @example
 * ```js
 * utf7Imap.decode(utf7Imap.encode("Text")); // => "Text"
 * ```
 */
export const utf7Imap: Codec = /* @__PURE__ */ utf7Codec("utf-7-imap");

/**
 * The codec for cp037 (code page 37).
 *
 * @example
 * ```js
 * cp037.decode(cp037.encode("Text")); // => "Text"
 * ```
 */
export const cp037: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp037", asciiCompatible: false }, cp037Table);

/**
 * The codec for cp273 (code page 273).
 *
 * @example
 * ```js
 * cp273.decode(cp273.encode("Text")); // => "Text"
 * ```
 */
export const cp273: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp273", asciiCompatible: false }, cp273Table);

/**
 * The codec for cp500 (code page 500).
 *
 * @example
 * ```js
 * cp500.decode(cp500.encode("Text")); // => "Text"
 * ```
 */
export const cp500: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp500", asciiCompatible: false }, cp500Table);

/**
 * The codec for cp1047 (code page 1047).
 *
 * @example
 * ```js
 * cp1047.decode(cp1047.encode("Text")); // => "Text"
 * ```
 */
export const cp1047: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1047", asciiCompatible: false }, cp1047Table);

/**
 * The codec for cp1140 (code page 1140).
 *
 * @example
 * ```js
 * cp1140.decode(cp1140.encode("Text")); // => "Text"
 * ```
 */
export const cp1140: Codec = /* @__PURE__ */ singleByteCodec({ name: "cp1140", asciiCompatible: false }, cp1140Table);
