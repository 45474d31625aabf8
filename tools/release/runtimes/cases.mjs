// The one set of cases that every runtime runs, against the packages as installed. It uses nothing but the language
// and the web platform. `known` has answers written down; the sweeps must give what the host's Node gives.
import * as s from "selvage";
import * as bytes from "selvage/bytes";
import * as invisibles from "selvage/invisibles";
import * as lite from "selvage/lite";
import * as repair from "selvage/repair";
import samples from "./samples.mjs";

const range = (length) => Array.from({ length }, (_, i) => i);
const hex = (text) => Uint8Array.from(text.match(/\w\w/g), (pair) => Number.parseInt(pair, 16));
const loose = (locale) => s.culture(locale, { sensitivity: "base" });

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return [error.name, error.code, error.offset];
  }
}

function digest(value) {
  let hash = 0x811c9dc5;
  const text = JSON.stringify(value);
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}

/** The same numbers below a bound on every runtime. */
function seeded(state) {
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % bound;
  };
}

async function through(chunks, ...streams) {
  const source = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  const reader = streams.reduce((readable, stream) => readable.pipeThrough(stream), source).getReader();
  const items = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) items.push(...next.value);
  return items;
}

const known = {
  "remove, Latin-1": [() => s.removeWhitespace("é \0\u00a0\x80\x85".repeat(9999)) === "é\0\x80".repeat(9999), true],
  "remove, surrogates": [
    () => s.removeWhitespace("\ufeff\ud800 я😀".repeat(9999)) === "\ufeff\ud800я😀".repeat(9999),
    true,
  ],
  "remove, leading U+FEFF": [
    () => s.removeWhitespace(`\ufeff${"я ".repeat(999)}`) === `\ufeff${"я".repeat(999)}`,
    true,
  ],
  "collapse, ASCII": [() => s.collapseWhitespace(" a \n".repeat(9999)) === "a ".repeat(9999).trim(), true],
  trim: [() => s.trim("\u0085 x\ufeff "), "x\ufeff"],
  cursor: [
    () => {
      const c = s.cursor("١٢ Straße", loose("de"));
      return [c.eatInteger(), c.skip().eat("STRASSE"), c.atEnd];
    },
    [12, true, true],
  ],
  "text elements": [() => [s.countTextElements("e\u0301🇩🇪👩‍💻"), s.truncate("ab🇩🇪cd", 9, { by: "utf-8" })], [3, "ab"]],
  "dotless i": [
    () => [s.ignoreCase, loose("en"), loose("tr"), loose("zxx")].map((c) => c.equals("I", "i")),
    [true, true, false, true],
  ],
  "sharp s": [() => s.stripSuffix("Hauptstraße", "STRASSE", s.culture("de", { sensitivity: "accent" })), "Haupt"],
  "Czech ch": [() => [loose("cs"), loose("en")].map((c) => c.matchPrefix("chata", "c")), [-1, 1]],
  months: [
    () => loose("cs").oneOf(["červen", "červenec"]).matchPrefix("3. C\u030cERVENEC", 3),
    { which: 1, length: 9 },
  ],
  flags: [() => s.previousTextElement("a🇩🇪🇫🇷", 9), 5],
  bytes: [() => [...bytes.trim(hex("20 61 0a"))], [0x61]],
  "windows-1252": [() => lite.decode(hex("80 85"), { encoding: 1252 }), "€…"],
  cp949: [() => s.decode(hex("8c63"), { encoding: 949 }), "똠"],
  "bad byte": [() => outcome(() => s.decode(hex("636166 e9 21")))[2], 3],
  streams: [
    () => through(["ff", "fee9", "00"].map(hex), new s.DecodeStream(), new s.EncodeStream("utf-8")),
    [0xc3, 0xa9],
  ],
  lenient: [
    () => s.highlight("Diyarbakır, 1914–18", "diyarbakir 4-1"),
    [
      { start: 0, end: 10 },
      { start: 15, end: 18 },
    ],
  ],
  "Korean, while typed": [
    () =>
      s
        .createFilter(["부산", "서울"])("성")
        .map(({ item }) => item),
    ["서울"],
  ],
  invisibles: [() => invisibles.removeInvisibles("👩\u200d🔬a\u200db\u00a0"), "👩\u200d🔬ab "],
  mixed: [() => s.decode(hex("52656ec3a9 0a 4a6f73e9 0a"), { fallback: 1252, onInvalid: "fallback" }), "René\nJosé\n"],
  mojibake: [() => repair.fixMojibake("ï»¿RenÃ©e"), "Renée"],
};

const encodings =
  `utf-8 utf-16le utf-16be utf-32le utf-32be ascii iso-8859-1 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-16
  windows-874 windows-1250 windows-1251 windows-1252 windows-1253 windows-1255 windows-1256 windows-1258 koi8-r koi8-u
  ibm866 macintosh cp437 cp850 cp852 gbk gb18030 big5 euc-jp iso-2022-jp shift_jis euc-kr cp737 cp037 utf-7`.split(
    /\s+/,
  );

const hardMaterial = {
  en: "a A e é e\u0301 \u0323 \u0301 æ \ufb01 f i ß s - \0 \u00ad 👍 \u{1f3fd} \ud83d",
  de: "a ä a\u0308 e u ü ß ẞ s S",
  "de-u-co-phonebk": "a ä a\u0308 e u ü ß s",
  fr: "e é è o œ c ç E",
  tr: "i I ı İ \u0307 s ş",
  da: "a A å æ e ø o",
  sv: "a å ä ö v w o",
  cs: "c h C H č \u030c r ř",
  hu: "c s d z g y n ö ő",
  vi: "a â \u0302 \u0323 ậ ă đ d",
  el: "σ ς Σ α ά \u0301 ι",
  ru: "е ё \u0308 и й \u0306 И",
  ar: "ا أ إ \u064e \u0640 ل ة ت",
  he: "ש \u05c1 \u05b8 ם מ",
  hi: "क \u093f \u094d ष \u093c त",
  th: "เ ก \u0e48 \u0e33 า -",
  ja: "か カ ｶ ー \u3099 が ゝ",
  ko: "가 \u1100 \u1161 \u11a8 각 ㄱ",
  zh: "中 文 一 \u2f00 a ā",
};

function sweeps() {
  const units = range(0x10000).map((unit) => String.fromCharCode(unit));
  const all = {
    whitespace: () =>
      [units.join(""), units.join(" "), units.slice(0, 256).join(" "), ...samples.map(({ text }) => text)].flatMap(
        (text) =>
          [s.unicodeWhitespace, s.ecmaWhitespace, s.controls].map((set) => [
            s.removeWhitespace(text, set),
            s.collapseWhitespace(text, set),
          ]),
      ),
    trim: () => units.map((unit) => s.trim(`${unit}x${unit}`).length),
    "case folding": () =>
      units.slice(0, 0x500).map((unit) => s.ignoreCase.findLast(units.slice(0, 0x500).join(""), unit)),
    "lenient search": () =>
      samples.map(({ text }) => range(40).map((at) => s.lenient().findLast(text, text.slice(7 * at, 7 * at + 3)))),
    "text elements": () => samples.map(({ text }) => range(200).map((at) => s.nextTextElement(text, at))),
    "fixMojibake and toAscii": () =>
      samples.map(({ text }) => [
        repair.toAscii(text),
        repair.fixMojibake(text),
        repair.fixMojibake(s.decode(s.encode(text, "utf-8"), { encoding: 1252 })),
      ]),
    rankEncodings: () =>
      samples.flatMap(({ text, legacy }) =>
        [20, 400].map((length) =>
          repair.rankEncodings(s.encode(text.slice(0, length), legacy, { onUnmappable: () => "?" })),
        ),
      ),
    sniff: () =>
      samples.flatMap(({ text }) =>
        ["utf-8", "utf-16le", "utf-16be", "utf-32le"].map((name) => outcome(() => s.sniff(s.encode(text, name)))),
      ),
  };
  for (const encoding of encodings) {
    all[`decode ${encoding}`] = () => {
      const random = seeded(1);
      return range(600).flatMap((i) => {
        const input = Uint8Array.from(range(i % 50 === 0 ? 3000 : 1 + random(6)), () => random(256));
        return ["throw", "replace"].map((onInvalid) => outcome(() => s.decode(input, { encoding, onInvalid })));
      });
    };
    all[`encode ${encoding}`] = () => {
      const encoded = s.encode(units.filter((_, i) => i < 0x600 || i % 11 === 0).join(""), encoding, {
        onUnmappable: () => "?",
      });
      return [[...encoded], s.decode(encoded, { encoding })];
    };
  }
  for (const [locale, material] of Object.entries(hardMaterial)) {
    for (const usage of ["sort", "search"]) {
      all[`culture ${locale} ${usage}`] = () => {
        const pieces = material.split(" ");
        const random = seeded(2);
        const draw = (most) =>
          range(1 + random(most))
            .map(() => pieces[random(pieces.length)])
            .join("");
        return ["base", "accent", "case", "variant"].flatMap((sensitivity) =>
          range(60).map((i) => {
            const c = s.culture(locale, { sensitivity, usage, ignorePunctuation: i % 4 === 0 });
            const [text, needle] = [draw(7), draw(2)];
            return [
              c.matchPrefix(text, needle),
              c.matchSuffix(text, needle),
              c.findLast(text, needle),
              [...c.findAll(text, needle)],
            ];
          }),
        );
      };
    }
  }
  return all;
}

/** What the runtime's own collator says of each locale's material, with no Selvage involved. */
function collationData() {
  const entries = Object.entries(hardMaterial).flatMap(([locale, material]) =>
    ["sort", "search"].map((usage) => {
      const pieces = material.split(" ");
      const texts = pieces.flatMap((first) => ["", ...pieces].map((second) => first + second));
      const verdicts = ["base", "accent", "variant"].map((sensitivity) => {
        const { compare } = new Intl.Collator(locale, { usage, sensitivity });
        return texts.map((text) => texts.findIndex((other) => compare(text, other) === 0));
      });
      return [`culture ${locale} ${usage}`, digest(verdicts)];
    }),
  );
  return Object.fromEntries(entries);
}

function hasWebAssembly() {
  return outcome(() => new WebAssembly.Module(hex("0061736d 01000000")) && true) === true;
}

export async function runCases() {
  const wrong = {};
  for (const [name, [call, expected]] of Object.entries(known)) {
    const actual = await outcome(call);
    if (JSON.stringify(actual) !== JSON.stringify(expected)) wrong[name] = actual;
  }
  const digests = Object.fromEntries(Object.entries(sweeps()).map(([name, sweep]) => [name, digest(sweep())]));
  return {
    wrong,
    digests,
    collationData: collationData(),
    hasWebAssembly: hasWebAssembly(),
    locale: new Intl.Collator().resolvedOptions().locale,
  };
}
