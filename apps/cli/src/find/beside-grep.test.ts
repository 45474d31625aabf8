import { describe, expect, test } from "vitest";
import { folder } from "../../test/in-process";
import { hasProgram } from "../../test/run";

const filler = (count) => Array.from({ length: count }, (_, i) => `line ${i} of the long file\n`).join("");
const files = {
  a: "one\ncafé two\ncafeteria\ncafé_noir café\nfour\n\nfive\nsix\nCAFÉ, café\nx-y -y a-y\n_café\nlast café",
  b: "café first\nsecond\n",
  none: "nothing\n",
  empty: "",
  // Matches lie on both sides of the places where the file is cut into blocks.
  long: `${filler(9000)}`.replaceAll(/^line (\d*00) /gm, "café $1 "),
};

describe.runIf(process.platform === "linux" && hasProgram("grep"))("find prints and exits as grep does", () => {
  test.each([
    "-l café a none b",
    "-lv café none empty b",
    "-cv café a b empty",
    "-vn café a",
    "-wn café a",
    "-wio café a b",
    "-wo -- -y a",
    "-wc '' a",
    "-onC1 café a b",
    "-ovA1 café a",
    "-nA1 café a none b",
    "-nB2 -A0 café a b",
    "-A0 -C2 six a",
    "-nv -C1 e a",
    "-nC40 café long",
    "-nB5000 'café 8000' long",
    "-nA5000 'café 100 ' long",
    "-lc café a b",
    "-q café missing a",
    "-q absent missing a",
    "-q absent a",
    "-h -F -e four -e first a b",
    "-o -e caf -e cafeteria -e te a",
    "-e --count -e -y a",
    "-Hn four a",
    "-hH four a b",
    "-L café a none empty",
    "-L absent a",
    "-xn -e four -e caf -e '' a",
    "-xio 'café, café' a",
    "-nm2 café a b",
    "-cvm3 café a empty",
    "-nm2 -A150 café long",
    "-m0 café a",
    "-s café missing b",
    "--include b café a b",
    "--color=never four a",
  ])("%s", async (args) => {
    const box = folder(files);
    const { status, stdout } = box.shell(`grep -F ${args}`, { LC_ALL: "C.UTF-8" });
    const words = Array.from(args.matchAll(/'(.*?)'|\S+/g), ([word, quoted]) => quoted ?? word);
    expect(await box.run(["find", ...words])).toMatchObject({ status, stdout });
  });

  test("in a folder", () => {
    const box = folder(files);
    const args = "-r --include 'n*' --include b -l i . | sort";
    expect(box.shell(`selvage find ${args}`).stdout).toBe(box.shell(`grep -F ${args}`).stdout);
  });
});
