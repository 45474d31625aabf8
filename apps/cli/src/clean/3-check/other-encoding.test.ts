import { encode } from "selvage";
import { expect, test } from "vitest";
import { folder, rewriteFile } from "../../../test/in-process";

const french = "Un café crème à Orléans, s'il vous plaît.\n";
const russian = "Съешь ещё этих мягких французских булок, да выпей чаю.\n";
const files = { fr: encode(french, 1252), ru: encode(russian, 1251) };

test("--from on a folder does not garble a file that is clearly in another encoding", async () => {
  const box = folder(files);
  expect(await box.run("clean --write --from 1252 .")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("ru: not rewritten, since it looks like windows-1251 and not windows-1252"),
  });
  expect(String(box.read("fr"))).toBe(french);
  expect(box.read("ru").equals(files.ru)).toBe(true);
});

test("--from is obeyed for a file that is named, and where the text leaves room for doubt", async () => {
  expect(await rewriteFile("--from 1252", files.ru)).toMatchObject({ status: 0, isUntouched: false });
  const box = folder({ cs: encode("Plzeň\n", 1250) });
  await box.run("clean --write --from 1250 .");
  expect(String(box.read("cs"))).toBe("Plzeň\n");
});

test.each([".", "fr ru"])("in a run on %s, advice that suits one file says so", async (operands) => {
  const { stderr } = await folder(files).run(`clean --write ${operands}`);
  expect(stderr).toContain("in a run on this file alone, pass --from windows-1252");
});
