// One row for each encoding. packages/encoding/CONTRIBUTING.md says how to add a code page.
import { boms } from "./boms";
import type { Encoding, Family } from "./encoding";

/** What sets an encoding apart from a single-byte page that extends ASCII. */
type Traits = Partial<Pick<Encoding, "codec" | "unitWidth" | "bigEndian" | "asciiCompatible">>;

/** `labels` has a space between labels. */
type Row = readonly [name: string, codePage?: number | undefined, labels?: string, traits?: Traits];

const notAscii: Traits = { asciiCompatible: false };

function family(family: Family, shared: Traits, rows: readonly Row[]): Encoding[] {
  return rows.map(([name, codePage, labels, traits]) => ({
    name,
    codePage,
    labels: labels ? labels.split(" ") : [],
    family,
    codec: "single-byte",
    unitWidth: 1,
    bigEndian: false,
    asciiCompatible: true,
    bom: boms[name] ?? [],
    ...shared,
    ...traits,
  }));
}

/** Common encodings come first, since the first of two equally near labels is the one suggested for a typing error. */
export function createTable(): Encoding[] {
  return [
    ...family("unicode", { codec: "utf-8" }, [
      ["utf-8", 65001, "unicode11utf8 unicode20utf8 utf8mb3 utf8mb4 utf8sig utf8bom u8 utf utf8ucs2 utf8ucs4"],
    ]),
    ...family("unicode", { codec: "utf-16", unitWidth: 2, ...notAscii }, [
      ["utf-16le", 1200, "utf16 ucs2 ucs2le unicode unicodefeff iso10646ucs2 u16 unicodelittleunmarked"],
      ["utf-16be", 1201, "ucs2be unicodefffe bigendianunicode unicodebigunmarked", { bigEndian: true }],
    ]),
    ...family("unicode", { codec: "utf-32", unitWidth: 4, ...notAscii }, [
      ["utf-32le", 12000, "utf32 ucs4 ucs4le u32"],
      ["utf-32be", 12001, "ucs4be", { bigEndian: true }],
    ]),
    ...family("windows", {}, [
      ["windows-1252", 1252, "msansi"],
      ["windows-1250", 1250, "msee"],
      ["windows-1251", 1251, "mscyrl"],
      ["windows-1253", 1253, "msgreek"],
    ]),
    ...family("iso", {}, [["iso-8859-1", 28591, "819 latin1 l1 isoir100 binary latin iso8859"]]),
    ...family("windows", {}, [
      ["windows-1254", 1254, "28599 iso88599 latin5 l5 isoir148 msturk turkish turkish8"],
      ["windows-1255", 1255, "mshebr"],
      ["windows-1256", 1256, "msarab"],
      ["windows-1257", 1257, "winbaltrim"],
      ["windows-1258", 1258],
      [
        "windows-874",
        874,
        "28601 iso885911 iso8859112001 thai thai8 isoir166 tis620 tis6200 tis62025290 tis62025291 tis62025330",
      ],
    ]),
    ...family("iso", {}, [
      ["ascii", 20127, "367 646 us usascii ansix34 iso646us iso646irv iso646irv1991 isoir6 ascii8bit"],
      ["iso-8859-2", 28592, "latin2 l2 isoir101"],
      ["iso-8859-3", 28593, "latin3 l3 isoir109"],
      ["iso-8859-4", 28594, "latin4 l4 isoir110"],
      ["iso-8859-5", 28595, "cyrillic latincyrillic isoir144"],
      ["iso-8859-6", 28596, "708 arabic latinarabic isoir127 arabic8 asmo708 ecma114 iso88596e iso88596i"],
      ["iso-8859-7", 28597, "greek latingreek isoir126 greek8 ecma118 elot928 suneugreek"],
      ["iso-8859-8", 28598, "hebrew latinhebrew isoir138 hebrew8 iso88598e visual"],
      ["iso-8859-8-i", 38598, "logical"],
      ["iso-8859-10", 28600, "latin6 l6 isoir157 iso8859101992"],
      ["iso-8859-13", 28603, "latin7 l7 isoir179"],
      ["iso-8859-14", 28604, "latin8 l8 isoir199 iso8859141998 celtic celtic8 isoceltic"],
      ["iso-8859-15", 28605, "latin9 l9 isoir203"],
      ["iso-8859-16", 28606, "latin10 l10 isoir226 iso8859162001"],
    ]),
    ...family("cjk", { codec: "cjk" }, [
      ["shift_jis", 932, "sjis mskanji windows31j ms31j macjapanese"],
      ["euc-jp", 51932, "20932 eucpkdfmtjapanese ujis eucjpms"],
      ["iso-2022-jp", 50220, "50221", notAscii],
      ["gbk", 936, "gb2312 euccn chinese isoir58 gb231280 iso58gb231280 eucgb2312cn macsimpchinese"],
      ["gb18030", 54936, "gb180302000"],
      ["big5", 950, "big5hkscs cnbig5 big5tw hkscs mactradchinese"],
      ["euc-kr", 949, "51949 uhc korean isoir149 ksc5601 ksx1001 mackorean"],
    ]),
    ...family("dos", {}, [
      ["cp437", 437, "pc8codepage437"],
      ["cp850", 850, "pc850multilingual"],
      ["cp852", 852, "pcp852"],
      ["ibm866", 866],
      ["cp720", 720],
      ["cp737", 737],
      ["cp775", 775, "pc775baltic"],
      ["cp808", 808],
      ["cp855", 855],
      ["cp856", 856],
      ["cp857", 857],
      ["cp858", 858, "00858"],
      ["cp860", 860],
      ["cp861", 861, "cpis"],
      ["cp862", 862, "pc862latinhebrew"],
      ["cp863", 863],
      ["cp864", 864, "", notAscii],
      ["cp865", 865],
      ["cp869", 869, "cpgr"],
      ["cp1125", 1125, "cp866u ruscii"],
      ["mik"],
    ]),
    ...family("mac", {}, [
      ["macintosh", 10000, "mac macroman"],
      ["x-mac-cyrillic", 10007, "10017 macukrainian"],
      ["mac-centeuro", 10029, "macce maccentraleurope maclatin2"],
      ["mac-croatian", 10082],
      ["mac-greek", 10006],
      ["mac-iceland", 10079, "macicelandic"],
      ["mac-romania", 10010, "macromanian"],
      ["mac-thai", 10021],
      ["mac-turkish", 10081],
      ["mac-ukraine"],
    ]),
    ...family("other", {}, [
      ["koi8-r", 20866, "koi koi8 878"],
      ["koi8-u", 21866, "koi8ru 1168"],
      ["koi8-t"],
      ["x-user-defined"],
      ["armscii-8"],
      ["cp922", 922],
      ["cp1046", 1046],
      ["cp1124", 1124],
      ["cp1129", 1129],
      ["cp1133", 1133],
      ["cp1161", 1161],
      ["cp1162", 1162],
      ["cp1163", 1163],
      ["georgian-academy"],
      ["georgian-ps"],
      ["hp-roman8", 1051, "roman8 r8 hp8"],
      ["iso646-cn", undefined, "cn isoir57 gb198880", notAscii],
      ["iso646-jp", undefined, "jp isoir14 iso14jisc6220ro jisc62201969ro", notAscii],
      ["pt154", undefined, "154 ptcp154 cyrillicasian"],
      ["rk1048", undefined, "kz1048 strk10482002"],
      ["tcvn", undefined, "tcvn5712 tcvn57121 tcvn571211993", notAscii],
      ["viscii", undefined, "", notAscii],
    ]),
    ...family("unicode", { codec: "utf-7", ...notAscii }, [
      ["utf-7", 65000, "u7 unicode11utf7 unicode20utf7"],
      ["utf-7-imap", undefined, "imaputf7 imap4utf7"],
    ]),
    ...family("ebcdic", notAscii, [
      ["cp037", 37, "039 ebcdiccpus ebcdiccpca ebcdiccpnl ebcdiccpwt"],
      ["cp273", 273, "20273"],
      ["cp500", 500, "ebcdiccpbe ebcdiccpch"],
      ["cp1047", 1047, "01047"],
      ["cp1140", 1140, "01140"],
    ]),
  ];
}
