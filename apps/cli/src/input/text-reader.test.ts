import { encode } from "selvage";
import { expect, test } from "vitest";
import { folder } from "../../test/in-process";
import { filter, latin1, sandbox, utf16le } from "../../test/run";
import { TICK, withHead } from "./pipe";
import { TextReader } from "./text-reader";

const lines = ["  Grüße aus München\u00a0", "", "Le café coûte 3 € à l’hôtel "];
const forms = Object.fromEntries(
  ["\n", "\r\n", "\r"].flatMap((ending, index) => {
    const text = lines.map((line) => line + ending).join("");
    const unicode = ["utf-8", "utf-16le", "utf-16be", "utf-32le"].flatMap((encoding) => [
      [`${encoding}-${index}`, encode(text, encoding)],
      [`${encoding}-bom-${index}`, encode(text, encoding, { bom: true })],
    ]);
    return [...unicode, [`windows-1252-${index}`, encode(text, 1252)]];
  }),
);
const names = Object.keys(forms);

test.each([
  ["clean --trim --eol lf", () => "Grüße aus München\n\nLe café coûte 3 € à l’hôtel\n"],
  ["find -in CAFÉ", (name) => `${name}:3:${lines[2]}\n`],
])("%s gives the same for every way of saving a text, and owns up to its guesses", (args, expected) => {
  expect(sandbox(forms).run([...args.split(" "), ...names])).toMatchObject({
    status: 0,
    stdout: names.map(expected).join(""),
    stderr: [0, 1, 2]
      .map((index) => `selvage: windows-1252-${index}: guessed windows-1252; pass --from windows-1252 to confirm it\n`)
      .join(""),
  });
});

test("inspect finds the same in every way of saving a text", () => {
  const { stdout } = sandbox(forms).run(["inspect", "--json", ...names]);
  const findings = [{ line: 1, column: 20, kind: "invisible", codePoint: "U+00A0", name: "NO-BREAK SPACE" }];
  expect(stdout.trimEnd().split("\n").map(JSON.parse)).toMatchObject(
    names.map((file) => ({ file, findings, encoding: file.replace(/(-bom)?-\d$/, ""), bom: file.includes("bom") })),
  );
});

test("--from is obeyed in silence, except by a file with a BOM", () => {
  const box = sandbox({ dos: latin1("\x9a\n"), marked: utf16le("\ufeffé\n") });
  expect(box.run("clean --from 850 dos marked")).toMatchObject({ stdout: "Ü\né\n", stderr: "" });
});

test("a doubled BOM goes too, but inspect shows it", () => {
  expect(filter("clean", "\ufeff\ufeffa\ufeff").stdout).toBe("a\ufeff");
  expect(filter("inspect", "\ufeff\ufeffa").stdout).toContain(":1:1: U+FEFF ZERO WIDTH NO-BREAK SPACE");
});

test.each([
  [
    "clean",
    Buffer.concat([Buffer.from("ééééé "), latin1("\xe9 ")]),
    "byte 11: not valid utf-8, unlike other parts of the text; pass --mixed",
  ],
  ["clean", latin1("\xef\xbb\xbfa\xe9 "), "byte 4: not valid utf-8"],
  ["clean", utf16le("\ufeffab").subarray(0, 5), "byte 4: ends inside a character of utf-16le"],
  ["inspect --from ascii", latin1("ab\xe9"), "byte 2: not valid ascii"],
])("%s gives the offset of bad bytes (%#)", async (args, bytes, message) => {
  const box = folder({ bad: bytes });
  expect(await box.run(`${args} bad`)).toMatchObject({ status: 2, stderr: expect.stringContaining(`bad: ${message}`) });
  expect((await box.run(`${args} --replace-invalid bad`)).status).toBe(0);
});

test("UTF-16 appended to other text is refused where it starts", () => {
  const log = Buffer.concat([latin1("plain text\n".repeat(999)), utf16le("\ufeffmore text\r\n")]);
  expect(filter("clean", log)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("byte 10989: part of the text is in another encoding"),
  });
});

async function textsOf(chunks) {
  const texts = [];
  const pipe = { file: "test", form: "ascii", attributes: new Map(), chunks: () => withHead(chunks) };
  for await (const block of new TextReader(pipe, {}, { onGuess() {} }).blocks()) texts.push(block.text);
  return texts;
}

test("a pause lets whole lines through, and offsets still count from the start", async () => {
  expect(await textsOf([Buffer.from("é\n"), TICK, Buffer.from("\ufeffü\n")])).toEqual(["é\n", "\ufeffü\n"]);
  expect(await textsOf([Buffer.from("a\n"), TICK, latin1("caf\xe9 noir\n")])).toEqual(["a\n", "café noir\n"]);
  await expect(textsOf([Buffer.from("é\n"), TICK, latin1("a\xff\n")])).rejects.toThrow("byte 4: not valid utf-8");
});

test("a pause anywhere in UTF-16 changes nothing", async () => {
  const text = "one line\nand another\n";
  for (const bytes of [encode(text, "utf-16le"), encode(text, "utf-16be")]) {
    for (let at = 1; at < bytes.length; at++) {
      expect((await textsOf([bytes.subarray(0, at), TICK, bytes.subarray(at)])).join("")).toBe(text);
    }
  }
});
