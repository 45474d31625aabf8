import { createContext, runInContext } from "node:vm";

/** A new context has none of the web's globals or Node's. These are the engine's own that a phone lacks too. */
const MISSING = ["WebAssembly", "SharedArrayBuffer", "Intl.Locale", "Intl.Segmenter"];

/** Runs a script with nothing but the language, less `alsoMissing`, and returns what it puts in `globalThis.report`. */
export function runOnBareEngine(script: string, alsoMissing: readonly string[] = []): unknown {
  const context = createContext();
  for (const name of [...MISSING, ...alsoMissing]) runInContext(`delete globalThis.${name}`, context);
  runInContext(script, context);
  return JSON.parse(runInContext("JSON.stringify(globalThis.report)", context));
}
