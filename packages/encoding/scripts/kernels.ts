/// <reference types="node" />
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const kernels = [
  { file: "pairing", folder: "codecs", name: "pairingKernel" },
  { file: "look-up", folder: "codecs", name: "lookUpKernel" },
  { file: "wide-lines", folder: "detect/wide", name: "wideLinesKernel" },
  { file: "skip-legacy", folder: "detect/utf8", name: "skipLegacyKernel" },
];

for (const { file, folder, name } of kernels) {
  const source = readFileSync(new URL(`../kernel/${file}.ts`, import.meta.url), "utf8");
  const built = await asc.compileString(source, {
    optimizeLevel: 3,
    enable: ["simd"],
    runtime: "stub",
    initialMemory: 1,
  });
  if (!built.binary) throw new Error(`kernel/${file}.ts does not compile:\n${built.stderr}`);

  writeFileSync(
    new URL(`../src/${folder}/${file}.generated.ts`, import.meta.url),
    `// pnpm --filter @selvage/encoding generate

/** kernel/${file}.ts as WebAssembly. */
export const ${name}: readonly number[] = [${built.binary.join()}];
`,
  );
}
