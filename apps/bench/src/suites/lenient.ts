import { highlight, lenient } from "selvage";
import { asRead, type Row, row } from "../row";
import { declaration, messages, type Source, stretches, strip } from "../texts";

interface Language {
  readonly name: string;
  readonly source: Source;
  /** A word that the text lacks, though it often has its first letters. */
  readonly rare: string;
  /** A word that a few lines in a hundred have. */
  readonly common: string;
}

const languages: readonly Language[] = [
  { name: "German", source: declaration("deu_1996"), rare: "strassenbahn", common: "wurde" },
  { name: "Russian", source: declaration("rus"), rare: "правописание", common: "закон" },
  { name: "Japanese", source: declaration("jpn"), rare: "自由研究", common: "教育" },
  { name: "Chinese", source: declaration("cmn_hans"), rare: "人的布边", common: "法庭" },
  { name: "German messages", source: messages("de"), rare: "strassenbahn", common: "konstruktor" },
  { name: "Russian messages", source: messages("ru"), rare: "правописание", common: "конструктор" },
  { name: "Japanese messages", source: messages("ja"), rare: "自由研究", common: "修飾子" },
  { name: "Chinese messages", source: messages("zh-cn"), rare: "人的布边", common: "构造函数" },
];

const { includes } = lenient();
const PEER = "strip, then includes";

export function lenientRows(): Row[] {
  return [...[longTextRow, linesRow, highlightRow].flatMap((makeRow) => languages.map(makeRow)), longQueryRow()];
}

function longTextRow({ name, source, rare }: Language): Row {
  const stripped = strip(rare);
  return row({
    work: `lenient includes, 100,000 characters, ${name}`,
    inputs: (scale) => [rare.toUpperCase(), ""].map((last) => asRead(`${source(100_000 * scale)} ${last}`)),
    grows: true,
    selvage: (text) => includes(text, rare),
    peers: [{ name: PEER, run: (text) => strip(text).includes(stripped), atLeast: 2 }],
  });
}

function linesRow({ name, source, common }: Language): Row {
  const stripped = strip(common);
  return row({
    work: `lenient includes, lines of 60 characters, ${name}`,
    inputs: () => stretches(source, 1500, 60),
    selvage: (text) => includes(text, common),
    peers: [{ name: PEER, run: (text) => strip(text).includes(stripped), atLeast: 2 }],
  });
}

/** The peer only says whether a line has the word. It gives no ranges, so it does less work. */
function highlightRow({ name, source, common }: Language): Row {
  const stripped = strip(common);
  return row({
    work: `highlight, lines of 60 characters that mostly miss, ${name}`,
    inputs: () => stretches(source, 1500, 60),
    selvage: (text) => highlight(text, common) !== null,
    peers: [{ name: PEER, run: (text) => strip(text).includes(stripped), atLeast: 1.2 }],
  });
}

function longQueryRow(): Row {
  return row({
    work: "highlight, 3,000 words in a text of 3,000 words",
    inputs: (scale) => {
      const words = Array.from({ length: 3000 * scale }, (_, i) => `Wört${(i + 36 ** 3).toString(36)}`);
      return [{ text: asRead(words.join(" ")), query: asRead(strip(words.reverse().join(" "))) }];
    },
    grows: true,
    selvage: ({ text, query }) => highlight(text, query) !== null,
    peers: [
      {
        name: PEER,
        run: ({ text, query }) => {
          const stripped = strip(text);
          return query.split(" ").every((word) => stripped.includes(word));
        },
      },
    ],
  });
}
