import * as w from "../src/index";
import { cases, checkerFor, watchWebAssembly } from "./cases";

/** A module that imports the builtin `cast` with the wrong type. Only an engine that has the builtins refuses it. */
const WRONG_IMPORT = "\0asm\x01\0\0\0\x01\x04\x01\x60\0\0\x02\x17\x01\x0ewasm:js-string\x04cast\0\0";

/** Runs every case in a browser, and says which exports of a kernel were called. */
globalThis.runCases = () => {
  const probe = Uint8Array.from(WRONG_IMPORT, (char) => char.charCodeAt(0));
  const hasBuiltins = !WebAssembly.validate(probe, { builtins: ["js-string"] });
  const { standIn, called } = watchWebAssembly();
  globalThis.WebAssembly = standIn;
  for (const run of Object.values(cases)) run(w, checkerFor(w));
  return { hasBuiltins, called: [...called].sort() };
};
