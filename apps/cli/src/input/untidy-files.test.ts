import { encode } from "selvage";
import { describe, expect, test } from "vitest";
import { capture, cleanFile, folder, rewriteFile } from "../../test/in-process";
import { latin1, utf16le } from "../../test/run";
import { TICK, withHead } from "./pipe";
import { TextReader } from "./text-reader";

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const rows = "7;Main Street 1;12.50\n".repeat(4000);
const cities = "Zürich, Köln, Malmö, Genève\n";
const french = "un café à Orléans\n";
const russian = "Съешь ещё этих мягких французских булок.\n".repeat(3000);

/** Reads chunks as from a pipe. */
const readPipe = (chunks, options = {}) =>
  capture(async () => {
    const texts = [];
    const pipe = { name: "pipe", form: "ascii", attributes: new Map(), chunks: () => withHead(chunks) };
    for await (const text of new TextReader(pipe, options).texts()) texts.push(text);
    return texts.filter(Boolean);
  });

const inPieces = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

describe.each([
  ["a legacy line after UTF-8", "1252", join(cities, latin1(french)), cities + french],
  ["a late legacy line", "1252", join(cities, rows, latin1(french)), cities + rows + french],
  ["late UTF-8", "1252", join(latin1(french), rows, cities), french + rows + cities],
  ["UTF-8 after much legacy text", "1251", join(encode(russian, 1251), "Конец"), `${russian}Конец`],
  [
    "CJK lines",
    "gbk",
    join("// 打开文件\n", encode("// 关闭文件并释放内存\n", "gbk")),
    "// 打开文件\n// 关闭文件并释放内存\n",
  ],
  [
    "UTF-8 after much UTF-16",
    "utf-16",
    join(utf16le(`\ufeff${rows}`), "finished\n".repeat(3)),
    rows + "finished\n".repeat(3),
  ],
  ["CESU-8", "1252", latin1("done \xed\xa0\xbd\xed\xba\x80\n"), "done 🚀\n"],
  ["UTF-8 after UTF-16", "utf-16", join(utf16le("\ufeffstarted\r\n"), "finished\r\n"), "started\r\nfinished\r\n"],
])("a mixed file with %s", (_, from, bytes, text) => {
  test.each(["clean", "clean --write", "clean --check", "inspect"])("stops %s, with --from too", async (args) => {
    // A guess from the first 64 KiB is told of, or stops --write, before UTF-8 that comes later is seen.
    for (const more of text.startsWith(russian) ? [`--from ${from}`] : ["", `--from ${from}`]) {
      const box = folder({ file: bytes });
      const { status, stderr } = await box.run(`${args} ${more} file`);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^file: byte \d+: .*; pass --mixed .*\n$/)]);
      expect(box.read("file").equals(bytes)).toBe(true);
    }
  });

  test("is searched to its end, with a warning", async () => {
    for (const more of ["", `--from ${from}`]) {
      const { status, stdout, stderr } = await folder({ file: bytes }).run(`find -v ${more} ~ file`);
      // CESU-8 is no change of encoding.
      const warning = text.includes("🚀") ? /^$/ : /^file: byte \d+: .*; each part is read/m;
      expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
      expect(stdout.trimEnd() === text.replaceAll("\r\n", "\n").trimEnd()).toBe(true);
    }
  });

  test.each(["clean", "clean --write", "find -c ~", "inspect"])("is one encoding to %s --force", async (args) => {
    const { stderr } = await folder({ file: bytes }).run(`${args} --force --replace-invalid --from ${from} file`);
    expect(stderr).not.toContain("another encoding");
  });

  test("is read with --mixed", async () => {
    expect((await cleanFile("--mixed", bytes)).stdout === text).toBe(true);
    expect((await rewriteFile(`--mixed --from ${from}`, bytes)).text === text).toBe(true);
  });

  test("fares the same on a pipe", async () => {
    const chunks = inPieces(bytes, 5001);
    const encoding = { 1252: "windows-1252", 1251: "windows-1251", gbk: "gbk", "utf-16": "utf-16le" }[from];
    await expect(readPipe(chunks)).rejects.toThrow("--mixed");
    await expect(readPipe(chunks, { encoding })).rejects.toThrow("--mixed");
    expect((await readPipe(chunks, { encoding, mixed: true })).result.join("") === text).toBe(true);
  });
});

test("--write --mixed does not rest on a guess", async () => {
  expect(await rewriteFile("--mixed", join(cities, latin1(french)))).toMatchObject({
    isUntouched: true,
    stderr: expect.stringContaining("only a guess"),
  });
});

test("legacy text that holds UTF-8 by chance is legacy", async () => {
  const text = "«CAFÉ» ist groß“ und schön\n";
  expect(await rewriteFile("--from 1252 --to utf-8", encode(text, 1252))).toMatchObject({ stderr: "", text });
});

test.each(["", "--from gbk", "--mixed --from gbk"])(
  "so is a first word that is, far from the rest: %j",
  async (args) => {
    const text = `小\n${rows}关闭文件并释放内存\n`;
    expect((await cleanFile(args, encode(text, "gbk"))).stdout === text).toBe(true);
  },
);

test("find reads on past a byte that nothing can read", async () => {
  const box = folder({ a: join(encode("日本語 1\n", 932), [0xff], encode("\n日本語 2\n", 932)) });
  expect(await box.run("find --from 932 日本語 a")).toMatchObject({
    stdout: "日本語 1\n日本語 2\n",
    stderr: expect.stringContaining("byte 9: not valid shift_jis; the bad bytes are read as U+FFFD"),
  });
});

describe("late evidence", () => {
  const text = `id;Jméno\n${rows}9;Plzeň;Příbram;Děčín\n`;
  const bytes = encode(text, 1250);

  test("counts in a regular file", async () => {
    expect((await cleanFile("", bytes)).stdout.slice(-22)).toBe(text.slice(-22));
  });

  test("gives a warning on a pipe", async () => {
    const { stderr } = await readPipe(inPieces(bytes, 9000));
    expect(stderr).toMatch(/^pipe: guessed .*\npipe: later text looks like .*; run again with --from .*\n$/);
  });

  test("gives none where it agrees", async () => {
    const { stderr } = await readPipe(inPieces(encode(russian.repeat(3), 1251), 9000));
    expect(stderr).toMatch(/^pipe: guessed windows-1251; .*\n$/);
  });
});

test("a declaration counts however far off the text is", async () => {
  const text = `<?xml version="1.0" encoding="ISO-8859-15"?>\n<a>${rows}€</a>`;
  expect((await cleanFile("", encode(text, "iso-8859-15"))).stdout.slice(-5)).toBe("€</a>");
});

test("ISO-2022-JP is guessed, and terminal colours are not taken for it", async () => {
  expect((await cleanFile("", encode(`${rows}日本語の文章\n`, "iso-2022-jp"))).stdout.slice(-7)).toBe("日本語の文章\n");
  const log = "\x1b[1mok\x1b(B\x1b[m\n";
  expect(await cleanFile("", log)).toMatchObject({ stdout: log, stderr: "" });
});

test("find says of a binary file only that it matches", async () => {
  const { stderr } = await folder({ a: latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR") }).run("find IHDR a");
  expect(stderr).toBe("a: binary file matches; pass --from to read it as text\n");
});

test("find reads a live stream by --from, even a word that is UTF-8 by chance", async () => {
  const chunks = [Buffer.from("start\n"), TICK, encode("小\n", "gbk"), TICK, encode("关闭文件\n", "gbk")];
  const { result } = await readPipe(chunks, { encoding: "gbk", goesOn: true });
  expect(result.join("")).toBe("start\n小\n关闭文件\n");
});

describe("find --from on a pipe that turns legacy", () => {
  const options = { encoding: "windows-1252", goesOn: true };

  test.each([5001, 1 << 16])("reads the later parts in their own encodings, in chunks of %d", async (size) => {
    const start = rows.repeat(2);
    const { result, stderr } = await readPipe(inPieces(join(start, latin1(french), rows, cities), size), options);
    expect(result.join("") === start + french + rows + cities).toBe(true);
    const offset = Number(/^pipe: byte (\d+): .*; each part is read in its own encoding\n$/.exec(stderr)[1]);
    expect(offset).toBeGreaterThanOrEqual(start.length);
  });

  test("does so in a live stream", async () => {
    const chunks = [join("start\n"), TICK, latin1(french), TICK, join(cities), TICK];
    expect((await readPipe(chunks, options)).result).toEqual(["start\n", french, cities]);
  });

  test("takes a character that is cut in two for no sign of it", async () => {
    const bytes = join(rows.repeat(2), cities.repeat(9));
    expect((await readPipe(inPieces(bytes, 97), options)).result.join("") === bytes.toString("latin1")).toBe(true);
  });
});

test("a stray NUL does not hide legacy text", async () => {
  const box = folder({ z: latin1("Zürich,Köln\nx\0y\n") });
  expect(await box.run("find Zürich z")).toMatchObject({ status: 0, stdout: "Zürich,Köln\n" });
});

test("a folder in EBCDIC is text once --from says so", async () => {
  const box = folder({ a: encode("ID\tNAME\r\n1\tÄrger\r\n".repeat(9), "cp273") });
  expect((await box.run("find -c --from cp273 Ärger .")).stdout).toBe("./a:9\n");
});

test.each([{}, { mixed: true }, { encoding: "utf-8" }])(
  "a live stream gives its lines at each tick: %j",
  async (options) => {
    const lines = ["é 1\n", "plain\n", "ü 2\n"];
    const { result } = await readPipe(
      [...lines.flatMap((line) => [Buffer.from(line), TICK]), Buffer.from("end")],
      options,
    );
    expect(result).toEqual([...lines, "end"]);
  },
);

test("a tick inside a character lets the lines before it through", async () => {
  const bytes = Buffer.from("é 1\né 2\n");
  expect((await readPipe([bytes.subarray(0, 6), TICK, bytes.subarray(6)])).result).toEqual(["é 1\n", "é 2\n"]);
});
