/// <reference types="node" />
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const source = readFileSync(new URL("../kernel/pairing.ts", import.meta.url), "utf8");
const built = await asc.compileString(source, {
  optimizeLevel: 3,
  enable: ["simd"],
  runtime: "stub",
  initialMemory: 1,
});
if (!built.binary) throw new Error(`kernel/pairing.ts does not compile:\n${built.stderr}`);

writeFileSync(
  new URL("../src/codecs/pairing.generated.ts", import.meta.url),
  `// pnpm --filter @selvage/encoding generate

/** kernel/pairing.ts as WebAssembly. */
export const pairingKernel: readonly number[] = [${built.binary.join()}];
`,
);
