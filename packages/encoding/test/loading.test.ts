import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";

const packageFolder = new URL("..", import.meta.url);

test("a table is unpacked at its first use, and only then", async () => {
  vi.doMock("../src/codecs/unpack", { spy: true });
  const { unpack } = await import("../src/codecs/unpack");
  const { decode, encode, stripBom } = await import("../src/index");
  stripBom("\ufeffa");
  decode(encode("é", "utf-8"), { fallback: "shift_jis" });
  expect(unpack).not.toHaveBeenCalled();
  for (let i = 0; i < 2; i++) expect(decode(Uint8Array.of(0x93, 0xfa), { encoding: 932 })).toBe("日");
  expect(unpack).toHaveBeenCalledOnce();
});

test("the build imports only its own files, and node:stream for the Node entry point", () => {
  const dist = new URL("dist/", packageFolder);
  const imports = readdirSync(dist)
    .filter((file) => /\.c?js$/.test(file))
    .flatMap((file) => {
      const code = readFileSync(new URL(file, dist), "utf8");
      return [...code.matchAll(/(?:^(?:import|export) .*|require\()['"]([^'"]+)['"]\)?;$/gm)].map(([, id]) => ({
        file,
        id,
      }));
    });
  expect(imports.length).toBeGreaterThan(0);
  const foreign = imports.filter(({ id }) => !id.startsWith("./"));
  expect(foreign.filter(({ file, id }) => !(file.startsWith("node.") && id === "node:stream"))).toEqual([]);
});

test.each([
  ["module", 'await import("@selvage/encoding")'],
  ["commonjs", 'require("@selvage/encoding")'],
])("as %s, the build works without the globals that a bare engine lacks", (format, load) => {
  const script = `
    const { stdout } = process;
    for (const name of ["TextDecoder", "TextEncoder", "Buffer", "WebAssembly", "TransformStream", "process"]) {
      delete globalThis[name];
    }
    const { decode, encode } = ${load};
    const names = ["utf-8", "utf-16be", "shift_jis", "gb18030"];
    stdout.write(names.map((encoding) => decode(encode("日本", encoding), { encoding })).join());`;
  const options = { cwd: packageFolder, encoding: "utf8" };
  expect(execFileSync(process.execPath, [`--input-type=${format}`, "-e", script], options)).toBe("日本,日本,日本,日本");
});
